"""What a search's findings mean for the reader: the answer with its cautions, or why there is none."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from math import inf, isclose

from calculators.errors import InputError, Offer
from calculators.records.report import Remark, Report
from calculators.study.result import Goal, measure_in
from calculators.study.scale import LARGEST, SMALLEST, Scale
from calculators.study.search import Findings, Trial
from calculators.study.variable import Variable
from calculators.study.wording import in_sentence, kind_of, words_among
from calculators.units.measures import Measure
from calculators.units.printing import DIGITS, Amount, digits_to_tell_apart, format_quantity, format_typed
from calculators.units.table import UNITS, Unit

_SAME = 1e-9
_SMALL_STEP = 0.01
"""As where a simulation changes its grid."""
_NARROWEST_STRETCH = 1e-4
_MOST_OTHERS = 3
_USUAL_ERROR, _USUAL_ERROR_IN_KELVIN = 0.01, 0.1
_MOST_SHIFT = 0.5
"""An answer is doubtful if the usual error in the result would move it by this share of itself."""


@dataclass(frozen=True, kw_only=True)
class Verdict:
    findings: Findings
    reports: Mapping[float, Report]
    errors: Mapping[float, InputError]
    variable: Variable
    scale: Scale
    measure: Measure
    """The input's."""
    typed_unit: Unit | None
    goal: Goal
    usual: Report
    """The one nearest to the first guess."""

    def answer(self) -> tuple[float, list[Remark]]:
        """Raises `InputError` if there is none."""
        results = [trial.result for trial in self.findings.trials]
        if len(results) > 1 and isclose(min(results), max(results), rel_tol=_SAME):
            words = f"The {self._result} does not depend on the {self._input} here: it stays at "
            raise InputError("solve_for", f"{words}{self._quote(results[0])}.")
        if self.findings.answers:
            return self._at_the_target()
        if self.findings.jumps:
            return self._at_a_jump(*min(self.findings.jumps, key=lambda jump: self._remoteness(jump[0])))
        raise InputError("wanted", f"{self._none_gives} {self._reach()}{self._other_datum()}")

    @property
    def _input(self) -> str:
        return in_sentence(self.variable.label)

    @property
    def _result(self) -> str:
        return in_sentence(self.usual.labels[self.goal.key])

    @property
    def _none_gives(self) -> str:
        return f"No {self._input} makes the {self._result} {self._quote(self.goal.wanted.value, 6)}."

    def _remoteness(self, trial: Trial) -> float:
        return self.scale.distance(trial.at, self.scale.guess) - (_SAME if trial.at > 0 else 0)

    def _at_the_target(self) -> tuple[float, list[Remark]]:
        answers = sorted(self.findings.answers, key=lambda stretch: min(map(self._remoteness, stretch)))
        best, *others = answers
        # The same flow backwards is no second answer.
        firsts = {stretch[0].at for stretch in answers if stretch[0].at * best[0].at > 0}
        others = [each for each in others if not any(isclose(-each[0].at, at, rel_tol=1e-6) for at in firsts)]
        # Trials that crowd against a limit are no stretch.
        is_flat = best[-1].at - best[0].at > _NARROWEST_STRETCH * max(abs(best[0].at), self.scale.size / 100)
        at, cautions = self._along(best) if is_flat else (best[0].at, [*self._if_blunt(best[0])])
        if others:
            cautions.insert(0, self._others(at, [min(each, key=self._remoteness) for each in others]))
        if warning := self._other_datum():
            cautions.append(Remark((warning.strip(),)))
        return at, cautions

    def _others(self, at: float, others: list[Trial]) -> Remark:
        own = words_among(self.reports[at].values)
        parts: list[str | Amount] = []
        for other in others[:_MOST_OTHERS]:
            words = words_among(self.reports[other.at].values)
            changed = [text for key, text in words.items() if own.get(key) != text]
            parts += [" or ", Amount(other.at, self.measure), f" ({', '.join(changed)})" if changed else ""]
        count = "two answers" if len(others) == 1 else "several answers"
        offer = None
        if not self.variable.table:
            unit = self.typed_unit or self.measure.shown["si"]
            text = f"{format_typed(unit.from_si(others[0].at))} {unit.code}".rstrip()
            offer = Offer("Show that one", ((self.variable.name, text),))
        start = f"There are {count}. The {self._result} is the same if the {self._input} is "
        return Remark((start, *parts[1:], "."), offer)

    def _along(self, stretch: list[Trial]) -> tuple[float, list[Remark]]:
        """Of a stretch that all meets the target, the answer is an end at which the result starts to move."""
        low, high, trials = stretch[0], stretch[-1], self.findings.trials
        ends = [end for end in (low, high) if end not in (trials[0], trials[-1])]
        span: tuple[str | Amount, ...] = (Amount(low.at, self.measure), " to ", Amount(high.at, self.measure))
        if high is trials[-1] and not any(at > high.at for at in self.findings.refused):
            span = (span[0], " upward") if self.scale.high == inf else span
        words = f"The {self._result} does not fix the {self._input}: it is the same from "
        return min(ends or stretch, key=self._remoteness).at, [Remark((words, *span, "."))]

    def _if_blunt(self, answer: Trial) -> Iterator[Remark]:
        unit, target = self.goal.wanted.unit, self.goal.wanted.value
        is_temperature = unit.dimension == "temperature"
        error = _USUAL_ERROR_IN_KELVIN if is_temperature else _USUAL_ERROR * abs(target - unit.offset)
        others = (each for each in self.findings.trials if each.result != answer.result)
        beside = min(others, key=lambda each: abs(each.at - answer.at), default=None)
        if beside is None or not answer.at or self.scale.is_whole:
            return
        slope = abs((beside.result - answer.result) / (beside.at - answer.at))
        if slope * _MOST_SHIFT * abs(answer.at) < error:
            size = f"{_USUAL_ERROR_IN_KELVIN} K" if is_temperature else f"{_USUAL_ERROR:.0%}"
            yield Remark(
                (
                    f"The {self._result} hardly depends on the {self._input} here, so it does not fix it "
                    f"well. An error of {size} in it would change the answer by more than half.",
                )
            )

    def _at_a_jump(self, low: Trial, high: Trial) -> tuple[float, list[Remark]]:
        one, other = (words_among(self.reports[each.at].values) for each in (low, high))
        measure = self.goal.shown_like(self.usual)
        span = (Amount(low.result, measure), " to ", Amount(high.result, measure))
        if self.scale.is_whole:
            start = f"No whole number gives exactly this. From {low.at:g} to {high.at:g} the {self._result} "
            return high.at, [Remark((f"{start}goes from ", *span, ". This is the larger."))]
        changes = [key for key in one if key in other and one[key] != other[key]]
        if changes == ["regime"]:
            words: tuple[str | Amount, ...] = (
                f"No {self._input} gives exactly this. Where {one['regime']} flow turns {other['regime']}, "
                f"the {self._result} jumps from ",
                *span,
                ", and the wanted value lies between. This is the answer at that limit.",
            )
            return (high if one["regime"] == "laminar" else low).at, [Remark(words)]
        if not changes and isclose(low.result, high.result, rel_tol=_SMALL_STEP):
            words = (f"The {self._result} is calculated in small steps: here from ", *span, ".")
            return high.at, [Remark((*words, " The answer is at that step."))]
        key = next((key for key in changes if key != "regime"), None)
        cause = f", as the {in_sentence(self.usual.labels.get(key, key))} changes" if key else ""
        cause += f" from {one[key]} to {other[key]}" if key else ""
        raise InputError(
            "wanted",
            f"{self._none_gives} At {self._quote_input(high.at)} it jumps from {self._quote(low.result)} "
            f"to {self._quote(high.result)}{cause}.",
        )

    def _reach(self) -> str:
        trials, target = self.findings.trials, self.goal.wanted.value
        for one, other in pairwise(trials):
            if (one.result > target) != (other.result > target):
                between = [self.errors[at] for at in self.errors if one.at < at < other.at]
                return (
                    f"It is {self._quote(one.result)} at {self._quote_input(one.at)} and "
                    f"{self._quote(other.result)} at {self._quote_input(other.at)}, with no result between."
                ) + (f" {between[0].reason}" if between else "")
        least, most = (pick(trials, key=lambda trial: trial.result) for pick in (min, max))
        low, high = self._limit(least), self._limit(most)
        nearest, limit = (least, low) if target < least.result else (most, high)
        if abs(limit) == inf:
            low, high = least.result, most.result
        digits = digits_to_tell_apart(target, (least.result, most.result), self._result_unit)
        if high == inf:
            reach = f"It can be {self._quote(low, digits)} or more."
        elif low == -inf:
            reach = f"It can be {self._quote(high, digits)} or less."
        else:
            reach = f"It can range from {self._quote(low, digits)} to {self._quote(high, digits)}."
        is_real = not nearest.at or SMALLEST * 1e6 < abs(nearest.at) < LARGEST / 1e9
        ties = [each.at for each in trials if isclose(each.result, nearest.result, rel_tol=_SAME / 100)]
        is_one_place = max(ties) - min(ties) < self.scale.size / 100
        where = f" It comes nearest at {self._quote_input(nearest.at)}."
        return reach + (where if is_real and is_one_place else "")

    def _limit(self, extreme: Trial) -> float:
        """Its result, or where that is heading if the input is as large or as small as can be tried."""
        trials = self.findings.trials
        if len(trials) < 2 or extreme not in (trials[0], trials[-1]):
            return extreme.result
        beside = trials[1] if extreme is trials[0] else trials[-2]
        if abs(extreme.at) in (SMALLEST, LARGEST) and abs(extreme.result) > 2 * abs(beside.result):
            return extreme.result * inf
        if abs(extreme.at) in (SMALLEST, LARGEST) and abs(extreme.result) < abs(beside.result) / 2:
            return 0.0
        return extreme.result

    def _other_datum(self) -> str:
        """For a pressure that says neither, where the report shows a gauge reading."""
        unit, gauge = self.goal.wanted.unit, UNITS["gauge pressure"]
        is_plain = self.goal.is_typed and kind_of(unit) == "pressure" and f"{unit.symbol}g" in gauge
        if is_plain and measure_in(self.usual, self.goal.key).shown["si"].datum == "gauge":
            return f" The wanted pressure is taken as absolute. For a gauge reading, write {unit.code}g."
        return ""

    @property
    def _result_unit(self) -> Unit:
        return self.goal.wanted.unit if self.goal.is_typed else self.goal.shown_like(self.usual).shown["si"]

    def _quote(self, result: float, digits: int = DIGITS) -> str:
        return format_quantity(result, self._result_unit, digits)

    def _quote_input(self, at: float) -> str:
        return format_quantity(at, self.typed_unit or self.measure.shown[self._result_unit.system or "si"])
