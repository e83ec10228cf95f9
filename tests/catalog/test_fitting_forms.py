"""Fittings with dimensions, against the Crane functions of the library fluids."""

import itertools

import fluids
import pytest

from calculators import InputError, calculate, solve_network
from calculators.catalog.minor_losses.fitting_names import read_fittings
from calculators.units.numbers import UnreadableError

BORE = 0.1


def values(fittings, **more):
    return calculate("fitting", diameter=BORE, fittings=fittings, **more).values


def rough():
    return fluids.von_Karman(0.045e-3 / BORE)


@pytest.mark.parametrize("seat", [40, 75, 100])
@pytest.mark.parametrize("angle", [10, 44, 60, 180])
def test_a_tapered_seat(seat, angle):
    for name, crane in (("gate", fluids.K_gate_valve_Crane), ("ball", fluids.K_ball_valve_Crane)):
        expected = crane(seat / 1000, BORE, angle, fd=rough())
        assert values(f"{name} valve seat {seat} mm {angle}°")["k"] == pytest.approx(expected)
        assert values(f"{name} valve seat {seat}% {angle} deg")["k"] == pytest.approx(expected)


def test_a_seat_in_a_globe_body():
    assert values("lift check seat 70 mm")["k"] == pytest.approx(
        fluids.K_lift_check_valve_Crane(0.07, BORE, fd=rough(), angled=False)
    )
    # For a globe valve, fluids squares 1 - β where its check valves and Crane's problem 7.10 have 1 - β².
    assert values("globe valve seat 70 mm")["k"] == pytest.approx(
        fluids.K_globe_valve_Crane(0.07, BORE, fd=rough()), rel=0.03
    )


def test_a_smaller_valve_stands_between_reducers():
    assert values("2 in gate valve")["k"] == pytest.approx(
        fluids.K_gate_valve_Crane(0.0525, BORE, 30, fd=rough()), rel=0.002
    )
    assert values("DN150 gate valve")["k"] == values("gate valve")["k"]
    assert "wider than" in str(calculate("fitting", diameter=BORE, fittings="DN150 gate valve").cautions[0])


@pytest.mark.parametrize(
    ("angle", "radius"), list(itertools.product([45, 90, 180, 720], [1, 1.5, 4, 10, 20]))
)
def test_a_bend(angle, radius):
    """fluids has a curve through Crane's table."""
    expected = fluids.bend_rounded_Crane(BORE, angle, bend_diameters=radius) / fluids.ft_Crane(BORE)
    assert values(f"bend {angle} r/d {radius}")["fitting_diameters"] == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize("angle", [15, 22.5, 45, 80, 90])
def test_a_mitre(angle):
    expected = fluids.bend_miter(angle, Di=BORE, method="Crane") / fluids.ft_Crane(BORE)
    assert values(f"mitre {angle}°")["fitting_diameters"] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("words", "cone"), [("10°", {"angle": 10}), ("60°", {"angle": 60}), ("150 mm long", {"l": 0.15})]
)
def test_a_cone(words, cone):
    narrowing = fluids.contraction_conical_Crane(0.15, BORE, **cone)
    assert values(f"reducer {words}", inlet="150 mm")["k"] == pytest.approx(narrowing)
    widening = fluids.diffuser_conical(BORE, 0.15, method="Crane", **cone)
    assert values(f"expander {words}", outlet="150 mm")["k"] == pytest.approx(widening)
    rows = [{"diameter": 0.15, "length": 0, "fittings": f"reducer {words}"}, {"diameter": BORE, "length": 0}]
    system = calculate("system", flow=0.02, pressure="5 barg", segments=rows).values
    assert system["head_loss"] == pytest.approx(
        narrowing * (0.02 / 0.00785398) ** 2 / (2 * 9.80665), rel=1e-5
    )


@pytest.mark.parametrize("way", ["converging", "diverging"])
@pytest.mark.parametrize("angle", [30, 45, 90])
def test_a_tee_or_wye(way, angle):
    for share, bores in itertools.product([10, 35, 55, 90], [0.5, 0.62, 0.75, 1]):
        case = (BORE, BORE * bores, 100 - share, share, angle)
        branch, run = (getattr(fluids, f"K_{path}_{way}_Crane")(*case) for path in ("branch", "run"))
        tee = f"tee {angle} {way} d/D {bores}"
        in_branch = values(f"{tee} branch {share}%")
        assert (in_branch["branch_k"], in_branch["run_k"]) == pytest.approx((branch, run))
        assert in_branch["k"] == pytest.approx(max(branch, 0) * (bores**2 * 100 / share) ** 2)
        assert values(f"{tee} run {100 - share}%")["k"] == pytest.approx(
            max(run, 0) * (100 / (100 - share)) ** 2
        )
        assert values(f"{tee} branch {share}% combined")["k"] == pytest.approx(max(branch, 0))


@pytest.mark.parametrize(
    ("name", "style"),
    [
        ("swing check", "swing check angled"),
        ("lift check", "lift check straight"),
        ("tilting check", "tilting check 5°"),
        ("tilting check 15", "tilting check 15°"),
        ("foot valve", "foot valve poppet disc"),
        ("hinged foot valve", "foot valve hinged disc"),
    ],
)
def test_the_velocity_that_lifts_a_check_valve(name, style):
    least = fluids.v_lift_valve_Crane(800, BORE, BORE, style)
    line = {"density": 800, "viscosity": "1 cP", "diameter": BORE, "material": "steel", "fittings": name}
    assert values(name, density=800, viscosity="1 cP")["full_lift_velocity"] == pytest.approx(least)

    def remarks(share, length):
        report = calculate("pressure-drop", **line, velocity=share * least, length=length)
        return tuple(
            "fully open only" in " ".join(map(str, each)) for each in (report.cautions, report.notes)
        )

    assert remarks(1.01, 10) == (False, False)
    assert remarks(0.5, 10) == (True, False)
    assert remarks(0.5, 10_000) == (False, True)


def test_each_form_of_a_loss_gives_the_others():
    kv = fluids.K_to_Kv(3.0, BORE)
    given = [
        {"k": 3},
        {"kv": f"{kv}"},
        {"cv": fluids.Kv_to_Cv(kv)},
        {"equivalent_length": 3 * BORE / rough()},
    ]
    for one in given:
        found = calculate("fitting", diameter=BORE, **one).values
        ours = (found["k"], found["kv"] * 3600, found["cv"], found["equivalent_length"])
        assert ours == pytest.approx((3, kv, fluids.Kv_to_Cv(kv), 3 * BORE / rough()), rel=0.003)
    assert calculate("fitting", diameter=BORE, k=3, darcy=0.02).values["equivalent_length"] == pytest.approx(
        15
    )


FORMS = "2 x bend 180 r/d 4, ball valve seat 70% 20°, tee branch 60% dividing, mitre 30, duct elbow"


@pytest.mark.parametrize("viscosity", ["1 cP", "30 cP", "300 cP"])
def test_every_calculator_agrees(viscosity):
    fluid = {"density": 900, "viscosity": viscosity}
    run = {"length": 20, "fittings": FORMS, "material": "steel"}
    drop = calculate("pressure-drop", **fluid, **run, diameter=BORE, flow=0.008).values["pressure_drop"]
    assert calculate("flow-rate", **fluid, **run, diameter=BORE, pressure_drop=drop).values["flow"] == (
        pytest.approx(0.008)
    )
    sized = calculate("pipe-size", **fluid, **run, flow=0.008, pressure_drop=drop)
    assert sized.values["diameter"] == pytest.approx(BORE)
    system = calculate("system", **fluid, flow=0.008, pressure="5 barg", segments=[run | {"diameter": BORE}])
    assert system.values["pressure_drop"] == pytest.approx(drop)


def test_a_network_agrees(tmp_path):
    run = {"diameter": BORE, "length": 20, "material": "steel", "fittings": FORMS}
    (tmp_path / "one.csv").write_text(
        "Node,Head,Demand\nR,50 m\nJ,,20 L/s\nLink,From,To,Size,Length,Wall,Fittings\n"
        f'P,R,J,100 mm,20 m,steel,"{FORMS}"',
        encoding="utf-8",
    )
    alone = calculate("pressure-drop", **run, flow=0.02).values["head_loss"]
    assert solve_network(tmp_path / "one.csv").links["P"]["head_loss"] == pytest.approx(alone)


def test_a_seat_of_a_fixed_bore_needs_the_line_s():
    with pytest.raises(InputError, match="seat 75%"):
        calculate("pipe-size", flow=0.01, length=10, pressure_drop=1e4, fittings="2 in gate valve")


@pytest.mark.parametrize(
    ("text", "count", "label"),
    [
        ("180 bend r/d 4", 1, "Bend, 180°"),
        ("7 bend 180 r/d 4", 7, "Bend, 180°"),
        ("return bend R/D=3 x 2", 2, "Bend, 180° at r/d 3"),
        ("2 5D bends", 2, "Bend, 90° at r/d 5"),
        ("45° miter bend", 1, "Elbow, 45° mitred"),
        ("2 in gate valve", 1, "Gate valve, 2 in"),
        ("2 1/2 in lift check valve", 1, "Check valve, lift, 2 1/2 in"),
        ('3 x 2" gate valves', 3, 'Gate valve, 2"'),
        ("2 x reduced port ball valve with 60 mm seat", 2, "Ball valve, 60 mm seat"),
        ("3 way valve branch DN50", 1, "Three-way plug valve, turning, DN50"),
        ("45 wye branch 30% diverging", 1, "Wye, 45°, dividing: 30%"),
        ("3 piece duct elbow", 1, "Duct elbow, 90° three-piece"),
    ],
)
def test_a_name_is_read_and_reads_back(text, count, label):
    ((fitting, found),) = read_fittings(text)
    assert (found, fitting.label[: len(label)]) == (count, label)
    assert read_fittings(f"4 x {fitting.name}") == ((fitting, 4),)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("bend 90 r/d 0.5", "from 1 to 20"),
        ("bend -90 r/d 2", "not understood"),
        ("45 bends r/d 2", "count or an angle"),
        ("tee branch 25%", "dividing or joining"),
        ("tee branch 5 of 4 joining", "from 1 to 100"),
        ("tee branch 5 of 0 joining", "from 1 to 100"),
        ("wye 50 run 25% joining", "30, 45, 60 or 90"),
        ("gate valve 50% open", "not a known fitting"),
        ("butterfly valve 30°", "not a known fitting"),
        ("ball valve seat 0 mm", "a size must be"),
        ("reducer 200°", "from 1 to 180"),
    ],
)
def test_refusals(text, words):
    with pytest.raises(UnreadableError, match=words):
        read_fittings(text)
