"""The heat that a pipe loses, and what becomes of the fluid: it cools, warms or condenses."""

from dataclasses import dataclass

from calculators.errors import InputError
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Conditions
from calculators.hydraulics.heat.heat_path import Cooling, HeatPath, Surroundings, follow
from calculators.model.checks.heat_loss import check_outlet, check_surface
from calculators.model.fields.heat import Layer
from calculators.model.plots.heat import temperature_along
from calculators.physics.heat import heat_loss as physics
from calculators.records.charts import Bars
from calculators.records.terms import amount
from calculators.units import measures as m

HEAT_LOSS_RESULTS = (
    *("heat_loss", "heat_loss_per_length", "outlet_temperature", "surface_temperature", "condensate"),
    *("outside_coefficient", "thermal_resistance", "wall_conductivity", "latent_heat"),
)


@dataclass(frozen=True)
class Stream:
    """The fluid as it enters."""

    temperature: float
    conditions: Conditions | None
    mass_flow: float | None
    """Steam that only condenses needs none, and no film coefficient."""
    film_coefficient: float | None
    given_specific_heat: float | None

    def state_near(self, temperature: float) -> tuple[float, float]:
        """A named fluid's specific heat and viscosity, or those at the nearest end of its data."""
        assert self.conditions
        low, high = self.conditions.state.temperature_range
        state = self.conditions.state_at(min(max(temperature, low), high), self.conditions.pressure)
        return state.specific_heat or 0.0, state.dynamic_viscosity

    def specific_heat(self, temperature: float) -> float:
        return self.given_specific_heat or self.state_near(temperature)[0]


def condensing_point(conditions: Conditions | None, ambient: float) -> float | None:
    """That of steam, if its surroundings are colder."""
    if conditions is None or conditions.record.saturation is None:
        return None
    point = conditions.record.saturation(conditions.pressure)
    return point if ambient < point else None


def show_heat_loss(
    stream: Stream,
    bore: float,
    layers: list[Layer],
    outside: Surroundings,
    length: float | None,
    work: Worksheet,
) -> None:
    ambient, dew = outside.temperature, condensing_point(stream.conditions, outside.temperature)
    inlet, parts = max(stream.temperature, dew or 0), {}
    if inlet == dew:
        work.explain("The steam condenses on the wall, so the inside film has next to no resistance.")
    else:
        assert stream.film_coefficient
        parts["Inside film"] = work.show(physics.inside_resistance, bore, stream.film_coefficient)
    for layer in layers:
        if layer.conductivity:
            parts[layer.name] = work.show(
                physics.layer_resistance, layer.inside, layer.outside, layer.conductivity
            )
            work.retitle(f"Resistance of the {layer.name.lower()}")
    film = parts.get("Inside film", 0.0)
    path = HeatPath(sum(parts.values()), layers[-1].outside if layers else bore, outside)
    _show_inlet(path, inlet, parts, work)
    if length is None:
        work.headline = ("heat_loss_per_length", "surface_temperature", "outside_coefficient")
        return
    work.labels |= {key: f"{label} at the inlet" for key, label in _AT_THE_INLET.items()}
    work.headline = ("heat_loss", "outlet_temperature", "surface_temperature")
    if inlet == dew:
        cooling, heat = Cooling(inlet, ambient, ((0.0, 0.0),), 0.0), 0.0
    else:
        assert stream.mass_flow
        cooling = follow(path, inlet, stream.mass_flow, stream.specific_heat, length, dew)
        heat = _show_cooling(cooling, stream.mass_flow, work)
    outlet = inlet - cooling.fall
    if dew is not None:
        wet = HeatPath(path.within - film, path.diameter, outside)
        heat += _show_condensing(stream, wet, dew, length - cooling.length, work)
    elif stream.conditions:
        thickening = stream.state_near(outlet)[1] / stream.conditions.state.dynamic_viscosity
        check_outlet(stream.conditions, outlet, thickening, film / path.resistance(inlet), work)
    work.give(heat_loss=heat, outlet_temperature=outlet)
    if cooling.fall:
        work.charts.insert(0, lambda: temperature_along(cooling, length))


_AT_THE_INLET = {"heat_loss_per_length": "Heat loss per length", "surface_temperature": "Surface temperature"}


def _show_inlet(path: HeatPath, inlet: float, parts: dict[str, float], work: Worksheet) -> None:
    outside, surface = path.surroundings, path.surface(inlet)
    if outside.given_coefficient:
        coefficient = outside.given_coefficient
        work.look_up("outside_coefficient", coefficient, "As given")
    else:
        work.explain(
            "The outside coefficient depends on the surface's temperature, so that is found by trial: ",
            amount("surface_temperature", surface),
            ". The air's properties are taken midway between that and ambient.",
        )
        coefficient = outside.coefficient(surface, path.diameter, work.show)
        wind = ("A wind of ", amount("velocity", outside.wind)) if outside.wind else ("Still air",)
        work.look_up(
            "outside_coefficient", coefficient, *wind, f", and an emissivity of {outside.emissivity:g}"
        )
    parts = parts | {"Outside film": work.show(physics.outside_resistance, path.diameter, coefficient)}
    resistance = sum(parts.values())
    work.explain("The resistances add up to R = ", amount("thermal_resistance", resistance), ".")
    loss = work.show(physics.loss_per_length, inlet, outside.temperature, resistance)
    work.give(heat_loss_per_length=loss, surface_temperature=surface, thermal_resistance=resistance)
    check_surface(path, surface, work)
    if loss:
        falls = tuple((name, abs(loss) * part) for name, part in parts.items())
        work.charts.insert(
            0,
            lambda: Bars(
                "Temperature across each layer",
                ("At the inlet.",),
                falls,
                "Fluid to air",
                m.TEMPERATURE_DIFFERENCE,
            ),
        )


def _show_cooling(cooling: Cooling, mass_flow: float, work: Worksheet) -> float:
    if not cooling.decay:
        return 0.0
    resistance = cooling.length / (mass_flow * cooling.specific_heat * cooling.decay)
    work.explain(
        "The fluid is followed along the pipe in steps. "
        "The next two lines use the mean specific heat and resistance."
    )
    work.show(
        physics.outlet_temperature,
        cooling.inlet,
        cooling.ambient,
        cooling.length,
        mass_flow,
        cooling.specific_heat,
        resistance,
    )
    return work.show(physics.sensible_heat_loss, mass_flow, cooling.specific_heat, cooling.fall)


def _show_condensing(stream: Stream, path: HeatPath, dew: float, length: float, work: Worksheet) -> float:
    """Over the `length` that is left once any superheat has gone."""
    work.headline = ("heat_loss", "condensate", "surface_temperature")
    if not length:
        work.give(condensate=0.0)
        work.note(
            "The steam is still superheated at the outlet. Some may condense on the wall all the same, "
            "and will at start-up."
        )
        return 0.0
    conditions = stream.conditions
    assert conditions and conditions.record.heat_given  # noqa: PT018
    if stream.temperature > dew:
        work.explain(
            "The superheat is then gone, and the steam condenses over the last ",
            amount("length", length),
            ".",
        )
    latent = conditions.record.heat_given(dew, conditions.pressure)
    work.look_up("latent_heat", latent, conditions.record.density_source)
    per_length = physics.loss_per_length(dew, path.surroundings.temperature, path.resistance(dew))
    heat = work.show(physics.steady_heat_loss, per_length, length)
    condensate = work.show(physics.condensate, heat, latent)
    if stream.mass_flow and condensate > stream.mass_flow:
        raise InputError(
            "length",
            "All of the steam condenses before the end of this pipe. Give a larger flow, "
            "or none to see what the main condenses.",
        )
    work.give(condensate=condensate)
    work.note(
        "This is the running load, at one pressure throughout. "
        "Warming a cold main makes much more condensate."
    )
    return heat
