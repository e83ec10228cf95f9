"""Finding every value at which a function meets a target, where it may also jump, turn, or be refused.

A coarse scan is split only where it could hide an answer, so an ordinary case takes about 30 trials.
"""

from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise
from math import asinh, inf

from calculators.physics.roots import find_crossing
from calculators.study.scale import Scale

Function = Callable[[float], tuple[float, Hashable] | None]
"""The result and its state, such as a regime, within which it is continuous. None for a refusal."""

# A miss is about the logarithm of the result over the target.
_CONVERGED, _EQUAL, _NOISY, _ROUNDED = 1e-12, 1e-10, 1e-7, 5e-6
_CLOSE, _IN_SIGHT = 0.3, 1.5
_SAFETY = 3
"""A trend may steepen by this much within one gap."""
# The narrowest gap that is split, for each reason to split one.
_AT_A_JUMP, _AT_AN_END, _AT_A_TURN, _TO_LOOK = 1e-12, 1e-7, 1e-5, 2e-3
_PROBE = 1e-3
_MOST_TRIALS = 600
_BLIND_HALVINGS = 3


@dataclass(frozen=True)
class Trial:
    at: float
    result: float
    state: Hashable


@dataclass(frozen=True)
class Findings:
    trials: list[Trial]
    """Those that were not refused, in order."""
    refused: list[float]
    answers: list[list[Trial]]
    """Each is one trial, or several along a stretch where the result stays at the target."""
    jumps: list[tuple[Trial, Trial]]
    """The two sides of each place where the result passes the target without meeting it."""


class _RefusedError(Exception):
    """Between two values that were not."""


def search(function: Function, target: float, scale: Scale) -> Findings:
    return _Search(function, target, scale).run()


class _Search:
    def __init__(self, function: Function, target: float, scale: Scale) -> None:
        self.function, self.target, self.scale = function, target, scale
        self.trials: dict[float, Trial | None] = {}
        self.hits: set[float] = set()
        self.probed: set[float] = set()
        self.even_below = abs(target) / 100
        self.is_thorough = False

    def run(self) -> Findings:
        self._add(self.scale.first_trials())
        for _ in range(_BLIND_HALVINGS):
            if not any(self.trials.values()):
                self._halve()
        if valid := self._valid():
            sizes = (each for each in valid if each.result)
            usual = min(sizes, key=lambda each: self.scale.distance(each.at, self.scale.guess), default=None)
            self.even_below = self.even_below or (abs(usual.result) if usual else 1)
            self._refine()
        if valid and not self.hits and not self._jumps():
            # Before saying that there is no answer, look everywhere, and find the result's range.
            self.is_thorough = True
            self._add(self.scale.last_trials())
            self._halve()
            self._refine()
            self._allow_for_rounding()
        stretches = groupby(sorted(self.trials), self.hits.__contains__)
        return Findings(
            self._valid(),
            sorted(at for at, trial in self.trials.items() if not trial),
            [[each for at in run if (each := self.trials[at])] for is_hit, run in stretches if is_hit],
            self._jumps(),
        )

    def _allow_for_rounding(self) -> None:
        """A target that was copied from the end of the result's range may lie just outside it."""
        valid = self._valid()
        nearest = min(valid, key=lambda trial: abs(trial.result - self.target)).result
        if not self.hits and abs(nearest - self.target) <= _ROUNDED * abs(self.target):
            self.target = nearest
            self.hits = {each.at for each in valid if abs(each.result - nearest) <= _EQUAL * abs(nearest)}
            self._refine()

    def _valid(self) -> list[Trial]:
        return [trial for at in sorted(self.trials) if (trial := self.trials[at])]

    def _try(self, at: float) -> Trial | None:
        outcome = self.function(at)
        return Trial(at, *outcome) if outcome else None

    def _add(self, values: list[float]) -> None:
        for at in values:
            if at not in self.trials:
                self.trials[at] = trial = self._try(at)
                if trial and abs(trial.result - self.target) <= _EQUAL * abs(self.target):
                    self.hits.add(at)

    def _halve(self) -> None:
        middles = (self.scale.middle(*gap) for gap in pairwise(sorted(self.trials)))
        self._add([at for at in middles if at is not None])

    def _miss(self, trial: Trial) -> float:
        """Nearly logarithmic, since most results are close to power laws, but defined through zero."""
        return asinh(trial.result / self.even_below) - asinh(self.target / self.even_below)

    def _straddles(self) -> Iterator[tuple[Trial, Trial]]:
        """Neighbours on opposite sides of the target."""
        for low, high in pairwise(sorted(self.trials)):
            one, other = self.trials[low], self.trials[high]
            is_across = one and other and (one.result > self.target) != (other.result > self.target)
            if one and other and is_across and low not in self.hits and high not in self.hits:
                yield one, other

    def _jumps(self) -> list[tuple[Trial, Trial]]:
        return [(low, high) for low, high in self._straddles() if self._split(low.at, high.at) is None]

    def _split(self, low: float, high: float, narrowest: float = _AT_A_JUMP) -> float | None:
        return self.scale.middle(low, high) if self.scale.distance(low, high) > narrowest else None

    def _refine(self) -> None:
        count = 0
        while count < len(self.trials) < _MOST_TRIALS:
            count = len(self.trials)
            for low, high in reversed(list(self._straddles())):
                self._close_in(low, high)
            self._add([*self._probes(), *self._midpoints()])

    def _close_in(self, low: Trial, high: Trial) -> None:
        # An even result has the same answer on the other side of zero.
        mirrored = [-at for at in self.hits if at > 0 and low.at < -at < high.at]
        if mirrored:
            self.probed.update(mirrored)
            self._add(mirrored)
            return
        # A change of state may hide two more crossings, so it is first cut out of the gap.
        while (low.state != high.state or self.scale.is_whole) and (at := self._split(low.at, high.at)):
            self._add([at])
            middle = self.trials[at]
            if not middle or at in self.hits:
                return
            is_like_low = (middle.result > self.target) == (low.result > self.target)
            low, high = (middle, high) if is_like_low else (low, middle)
        if self._split(low.at, high.at) is not None:
            self._cross(low, high)

    def _cross(self, low: Trial, high: Trial) -> None:
        """Only the last trials are kept: the rest lie too close together to show a trend."""
        seen, side = {low.at: low, high.at: high}, -1 if high.at <= 0 else 1

        def miss(size: float) -> float:
            at = side * size
            if not (trial := seen.get(at) or self._try(at)):
                self.trials[at] = None
                raise _RefusedError
            seen[at] = trial
            return self._miss(trial)

        try:
            least, most = sorted((side * low.at, side * high.at))
            size, left = find_crossing(miss, least, most, _CONVERGED)
        except _RefusedError:
            return
        found = self.trials[side * size] = seen[side * size]
        if abs(left) <= _NOISY:
            self.hits.add(found.at)
        else:
            before = side * max(side * at for at in seen if side * at < size)
            self.trials[before] = seen[before]

    def _probes(self) -> Iterator[float]:
        """Just beside each answer: these show a flat stretch, a second answer, and how sharp the first is."""
        for is_hit, run in groupby(sorted(self.trials), self.hits.__contains__):
            stretch = list(run)
            if is_hit and len(stretch) <= 2 and self.probed.isdisjoint(stretch):
                self.probed.update(stretch)
                for at in stretch:
                    step = 1 if self.scale.is_whole else _PROBE * (abs(at) or self.scale.size)
                    yield from (at - step, at + step)
        # Beside a jump, the result may come back to the target.
        for low, high in () if self.scale.is_whole else self._jumps():
            if low.at not in self.probed:
                self.probed.add(low.at)
                yield from (low.at - _PROBE * abs(low.at), high.at + _PROBE * abs(high.at))

    def _midpoints(self) -> Iterator[float]:
        """The middle of each gap that needs a closer look."""
        places = sorted(self.trials)
        row = [None, *(self.trials[at] for at in places), None]
        results = [trial.result for trial in row if trial]
        extremes = (min(results), max(results)) if self.is_thorough and not self.hits else ()
        for index, (low, high) in enumerate(pairwise(places)):
            before, one, other, after = row[index : index + 4]
            narrowest = min(
                self._narrowest(before, one, other, high, extremes),
                self._narrowest(after, other, one, low, extremes),
            )
            if narrowest < inf and (middle := self._split(low, high, narrowest)) is not None:
                yield middle

    def _narrowest(
        self,
        behind: Trial | None,
        end: Trial | None,
        ahead: Trial | None,
        ahead_at: float,
        extremes: tuple[float, ...],
    ) -> float:
        """How far a gap is worth splitting, as seen from one `end` of it."""
        if not end or (ahead and end.at in self.hits and ahead.at in self.hits):
            return inf
        if end.at in self.hits:
            return _AT_AN_END if behind and behind.at in self.hits else inf
        if not ahead and extremes:
            return _AT_AN_END
        if behind and ahead and end.result in extremes and end.result not in (behind.result, ahead.result):
            return _AT_A_TURN
        miss = abs(self._miss(end))
        is_broken = not ahead or ahead.state != end.state
        if not is_broken and ahead and abs(self._miss(ahead)) <= miss:
            return inf
        if not behind or behind.state != end.state:
            return _TO_LOOK if not ahead or (is_broken and miss < _IN_SIGHT) else inf
        gain = (self._miss(behind) - self._miss(end)) * (1 if end.result > self.target else -1)
        reach = gain * self.scale.distance(end.at, ahead_at) * _SAFETY
        if reach >= miss * self.scale.distance(behind.at, end.at):
            return _AT_AN_END if is_broken else _AT_A_TURN
        return _TO_LOOK if not ahead and miss < _CLOSE else inf
