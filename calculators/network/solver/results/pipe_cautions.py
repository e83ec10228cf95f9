"""The cautions that one pipe gets, from the same checks, each given once with the pipes that it is about."""

import re
from bisect import bisect_left
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from operator import attrgetter
from typing import NamedTuple, cast

from calculators.catalog.materials import MATERIALS
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Fluid
from calculators.hydraulics.friction import FrictionLaw
from calculators.hydraulics.line import Line, Run
from calculators.hydraulics.section import round_section
from calculators.model.checks.fittings import check_fittings
from calculators.model.checks.friction import check_friction_range
from calculators.model.checks.line import CAUTION_THRESHOLD, check_developing, check_rise
from calculators.model.checks.pipes.erosion import check_erosion
from calculators.model.checks.pipes.rating import Load, check_rating
from calculators.model.checks.speed import check_speed, check_usual_speed, uncautioned_speed
from calculators.model.checks.units import check_bore, check_roughness
from calculators.network.parts import Link, Network
from calculators.network.solver.pipes import has_coefficient
from calculators.network.solver.results.inventory import Inventory
from calculators.network.solver.wording import FEW, counted, listed_parts
from calculators.physics.friction import FILLED_PIPE
from calculators.physics.regime import TURBULENT_LIMIT, Regime
from calculators.records.report import Remark, Value
from calculators.units import measures as m
from calculators.units.reading import Quantity

Results = Mapping[str, Mapping[str, Value]]
_Found = tuple[Remark, list[Link]]
"""A caution, in the figures of the first of the pipes that have it."""


class _Check(NamedTuple):
    """Of pipes that are alike, it cautions those whose measure is greatest, so few need be tried."""

    pipes: list[Link]
    measure: Callable[[Link], float]
    run: Callable[[Link, float, Worksheet], object]
    alike: Callable[[Link], Hashable] | None = None


def check_pipes(network: Network, inventory: Inventory, nodes: Results, links: Results) -> Iterator[Remark]:
    for check in _checks(network, inventory, nodes, links):
        by_wording: dict[str, _Found] = {}
        for caution, cautioned in _cautioned(check):
            wording = re.sub(
                r"[\d.,/-]+", "", "".join(part for part in caution.parts if isinstance(part, str))
            )
            by_wording.setdefault(wording, (caution, []))[1].extend(cautioned)
        for caution, (worst, *others) in by_wording.values():
            names = listed_parts([(f"“{pipe.name}”",) for pipe in others[:FEW]], len(others))
            more = (f" So it is in {counted(len(others), 'more pipe')}: ", *names, ".") if others else ()
            yield Remark((f"Pipe “{worst.name}”: ", *caution.parts, *more))


def note_given_factors(network: Network, inventory: Inventory, links: Results) -> Iterator[Remark]:
    """One note, on the pipe that loses most among those whose factor is far from Colebrook-White's."""
    noted = []
    for pipe in inventory.detailed:
        if pipe.darcy and links[pipe.name]["flow"]:
            _compare_darcy(pipe, network, links, work := Worksheet())
            noted += [
                (abs(cast(float, links[pipe.name]["head_loss"])), pipe.name, note) for note in work.notes
            ]
    if noted:
        _, name, note = max(noted, key=lambda each: each[0])
        more = f" It differs much in {counted(len(noted) - 1, 'more pipe')} too." if len(noted) > 1 else ""
        yield Remark((f"Pipe “{name}”: ", *note.parts, more))


def _compare_darcy(pipe: Link, network: Network, links: Results, work: Worksheet) -> None:
    from calculators.model.checks.given_darcy import check_given_darcy

    assert pipe.darcy
    roughness = MATERIALS[pipe.material].roughness if pipe.material else 0.0
    law = FrictionLaw(min(roughness / pipe.diameter, FILLED_PIPE), network.laminar_limit)
    found = links[pipe.name]
    check_given_darcy(law, pipe.darcy, cast(float, found["reynolds"]), cast(Regime, found["regime"]), work)


def _cautioned(check: _Check) -> Iterator[_Found]:
    def cautions(pipe: Link) -> list[Remark]:
        check.run(pipe, check.measure(pipe), work := Worksheet())
        return work.cautions

    groups: dict[Hashable, list[Link]] = {} if check.alike else {None: check.pipes}
    for pipe in check.pipes if check.alike else ():
        groups.setdefault(check.alike and check.alike(pipe), []).append(pipe)
    for group in filter(None, groups.values()):
        if found := cautions(max(group, key=check.measure)):
            ranked = sorted(group, key=check.measure, reverse=True)
            count = bisect_left(ranked, True, 1, key=lambda pipe: not cautions(pipe))
            yield from ((caution, ranked[:count]) for caution in found)


def _checks(network: Network, inventory: Inventory, nodes: Results, links: Results) -> Iterator[_Check]:
    fluid = network.fluid or Fluid(network.kinematic_viscosity, network.density)
    pipes, detailed = inventory.pipes, inventory.detailed
    rough = [pipe for pipe in detailed if pipe.roughness]
    bore_unit, wall_unit = m.BORE.shown[network.system], m.ROUGHNESS.shown[network.system]

    found = cast("Mapping[str, Mapping[str, float]]", links)

    def size_of(key: str) -> Callable[[Link], float]:
        return lambda pipe: abs(found[pipe.name][key] or 0.0)

    def highest_pressure(pipe: Link) -> float:
        return max(cast(float, nodes[end]["pressure"] or 0.0) for end in (pipe.start, pipe.end))

    def check_range(relative_roughness: float, reynolds: float, work: Worksheet) -> None:
        law = FrictionLaw(relative_roughness, network.laminar_limit)
        check_friction_range(law, max(reynolds, 2 * TURBULENT_LIMIT), "turbulent", work)

    speed = size_of("velocity")
    slow = uncautioned_speed(fluid)
    brisk = [pipe for pipe in pipes if abs(found[pipe.name]["velocity"]) > slow]
    yield _Check(brisk, speed, lambda _, value, work: check_usual_speed(fluid, value, work))
    yield _Check(brisk, speed, lambda _, value, work: check_speed(fluid, value, work, is_compressible=True))
    yield _Check(
        [pipe for pipe in detailed if pipe.material],
        speed,
        lambda pipe, value, work: check_erosion(pipe.material, fluid, value, work),
        lambda pipe: pipe.material,
    )
    yield _Check(
        [pipe for pipe in detailed if pipe.named],
        highest_pressure,
        lambda pipe, gauge, work: check_rating(pipe.named, fluid, Load(gauge), work, material=pipe.material),
        lambda pipe: (pipe.named and pipe.named.name, pipe.material),
    )
    yield _Check(
        pipes, attrgetter("diameter"), lambda _, bore, work: check_bore(Quantity(bore, bore_unit), work)
    )
    yield _Check(
        rough,
        lambda pipe: -(pipe.roughness or 0.0),
        lambda _, height, work: check_roughness(Quantity(-height, wall_unit), work),
    )
    yield _Check(
        rough,
        lambda pipe: (pipe.roughness or 0.0) / pipe.diameter,
        lambda _, ratio, work: check_range(ratio, 0, work),
    )
    if network.physics == "handbook":
        by_colebrook = [pipe for pipe in pipes if not (has_coefficient(pipe) or pipe.darcy)]
        yield _Check(
            by_colebrook, size_of("reynolds"), lambda _, reynolds, work: check_range(0, reynolds, work)
        )
    yield from _checks_of_losses(network, fluid, inventory, links, size_of("head_loss"))


def _checks_of_losses(
    network: Network, fluid: Fluid, inventory: Inventory, links: Results, loss: Callable[[Link], float]
) -> Iterator[_Check]:
    """An error in a loss matters only where that loss does."""
    pipes, detailed = inventory.pipes, inventory.detailed
    sources = {node.name for node in network.nodes if node.head is not None}

    def that_matter(candidates: Iterable[Link]) -> list[Link]:
        flowing = [pipe for pipe in candidates if links[pipe.name]["flow"]]
        least = CAUTION_THRESHOLD * max(map(loss, pipes)) if flowing else 0.0
        return sorted((pipe for pipe in flowing if loss(pipe) >= least), key=loss, reverse=True)

    def state(pipe: Link) -> tuple[float, float, Regime]:
        found = links[pipe.name]
        return cast(tuple[float, float, Regime], (found["velocity"], found["reynolds"], found["regime"]))

    def starts_afresh(pipe: Link) -> bool:
        """Laminar flow has to develop again after any junction, and turbulent flow only after a tank."""
        velocity, _, regime = state(pipe)
        return regime == "laminar" or (pipe.start if velocity > 0 else pipe.end) in sources

    def as_line(pipe: Link, rise: float = 0) -> Line:
        law = FrictionLaw((pipe.roughness or 0.0) / pipe.diameter, network.laminar_limit)
        run = Run(pipe.length, rise, pipe.fittings, pipe.minor_k)
        return Line(fluid, round_section(pipe.diameter), law, run)

    def developing(pipe: Link, _: float, work: Worksheet) -> None:
        check_developing(as_line(pipe), *state(pipe)[1:], work)

    def fittings_case(pipe: Link) -> Hashable:
        """Equipment is checked against its rated flow, on either side, so no two such pipes are alike."""
        velocity, _, regime = state(pipe)
        return pipe.name if pipe.fittings else (velocity > 0, regime)

    yield _Check(
        that_matter(pipe for pipe in detailed if pipe.fittings or pipe.minor_k),
        loss,
        lambda pipe, _, work: check_fittings(as_line(pipe), *state(pipe)[:2], work),
        fittings_case,
    )
    yield _Check(
        that_matter(pipe for pipe in detailed if pipe.darcy),
        loss,
        lambda pipe, _, work: _compare_darcy(pipe, network, links, work),
        id,
    )
    walled = (
        pipe
        for pipe in detailed
        if pipe.roughness is not None and pipe.roughness < FILLED_PIPE * pipe.diameter
    )
    yield _Check(
        that_matter(each for each in walled if each.length and starts_afresh(each)), loss, developing, id
    )
    if network.physics == "handbook":
        levels = {node.name: node.elevation for node in network.nodes if node.head is None}
        yield _Check(
            [pipe for pipe in pipes if pipe.length and pipe.start in levels and pipe.end in levels],
            lambda pipe: abs(levels[pipe.start] - levels[pipe.end]) / pipe.length,
            lambda pipe, slope, work: check_rise(as_line(pipe, slope * pipe.length), work),
        )
