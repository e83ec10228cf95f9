"""A pump's curve, as data sheets and spreadsheets give it."""

import pytest

from calculators import InputError
from calculators.model.fields.devices.pump import CURVE

GPM, FOOT = 3.785411784e-3 / 60, 0.3048
POINTS = [(0, 50), (0.02, 46), (0.04, 34)]


def close(points, scale=(1, 1)):
    return tuple(pytest.approx((flow * scale[0], value * scale[1]), rel=2e-4) for flow, value in points)


@pytest.mark.parametrize(
    "text",
    [
        "0 m3/h, 50 m; 72 m3/h, 46 m; 144 m3/h, 34 m",
        "Q [m³/h];H [m];NPSH [m]\n0;50;1\n72,0;46;2\n144;34,0;4",
        "gpm\tft\r\n0\t164.04\r\n317.0\t150.92\r\n634.0\t111.55\r\n",
        "Flow\tHead\nm3/h\tm\n0\t50\n72\t46\n144\t34",
        "Q (m3/h)\t0\t72\t144\nH (m)\t50\t46\t34",
        "Q\tm3/h\t0\t72\t144\nH\tm\t50\t46\t34",
        "| Q (L/s) | H (m) |\n|---|---|\n| 0 | 50 |\n| 20 | 46 |\n| 40 | 34 |",
        "(0 L/s, 50 m), (20 L/s, 46 m), (40 L/s, 34 m)",
        "Flow (m3/h),Impeller (mm),Total head metres\n0,200,50\n72,200,46\n144,200,34",
        "Impeller (mm);Förderstrom (m3/h);Förderhöhe (m)\n200;0;50\n200;72;46\n200;144;34",
        "Caudal\tAltura\nm3/h\tm\n0\t50\n72\t46\n144\t34",
        "m3/h m\n0 50\n72 46\n144 34",
        "Flow L/s Head m\n0 50\n20 46\n40 34",
        "40 L/s 34 m\n20 46\n0 50",
        "Flow, Head\n0 L/s, 50 m\n20 L/s, 46 m\n40 L/s, 34 m",
        "Point,Flow (L/s),Head (m)\nShut-off,0,50\nPoint 2,20,46\nRun-out,40,34",
        "\tFlow (L/s)\tHead (m)\n1\t0\t50\n2\t20\t46\n3\t40\t34",
        "Shut-off, 0 L/s, 50 m\nRated, 20 L/s, 46 m\nEnd, 40 L/s, 34 m",
        "1\t0 L/s\t50 m\n2\t20 L/s\t46 m\n3\t40 L/s\t34 m",
        '"Flow\n(L/s)"\t"Total head\n(m)"\n0\t50\n20\t46\n40\t34',
        "P-101, 2900 rpm\nImpeller: 200 mm\n\nQ (L/s),H (m)\n0,50\n20,46,Rated\n40,34\nNote: tested on water",
        "Q (L/s)\tHead (m)\tHead (ft)\n0\t50\t164\n20\t46\t151\n40\t34\t112",
        "Q (L/s)\tSystem head (m)\tNPSHa (m)\tPump head (m)\n0\t20\t9\t50\n20\t30\t8\t46\n40\t60\t7\t34",
        "L/min\tm\n0\t50\n1,200\t46.0\n2,400\t34.0",
    ],
)
def test_a_layout(text):
    curve = CURVE.read(text)
    assert (curve.points, curve.cautions) == (close(POINTS), ())


@pytest.mark.parametrize(
    "text",
    [
        "Flow (gpm)\tHead (ft)\n0\t90\n500\t85\n1,000\t70",
        'Flow (gpm),Head (ft)\n0,90\n500,85\n"1,000",70',
        "Flow (gpm), Head (ft)\n0, 90\n500, 85\n1,000, 70",
        "0 gpm, 90 ft; 500 gpm, 85 ft; 1,000 gpm, 70 ft",
    ],
)
def test_thousands(text):
    assert CURVE.read(text).points == close([(0, 90), (500, 85), (1000, 70)], (GPM, FOOT))


def test_a_point_between_thousands_is_read_so_and_said():
    curve = CURVE.read("Q (m3/h);H (m)\n0;50,5\n1.200;46\n2.400;34,5")
    assert curve.points == close([(0, 50.5), (1200, 46), (2400, 34.5)], (1 / 3600, 1))
    assert "read as 1200" in str(curve.cautions[0])
    assert CURVE.read("0 L/s, 50 m; 1.200 L/s, 46 m; 2.400 L/s, 34 m").points[1][0] == pytest.approx(1.2e-3)


def test_several_impellers_are_offered_in_turn():
    text = "Q (L/s)\tØ210 (m)\tEff (%)\tØ200 (m)\tEff (%)\tØ190 (m)\n0\t60\t0\t55\t0\t50\n"
    text += "20\t56\t70\t51\t68\t46\n40\t44\t60\t39\t58\t34\n50\t30\t50\t\t\t"
    for heads, efficiencies in (([60, 56, 44, 30], [0, 0.7, 0.6, 0.5]), ([55, 51, 39], [0, 0.68, 0.58])):
        curve = CURVE.read(text)
        assert [head for _, head in curve.points] == heads
        assert [share for _, share in curve.efficiencies] == pytest.approx(efficiencies)
        assert "Ø190" in str(curve.cautions[0])
        text = dict(curve.cautions[0].offer.inputs)["curve"]
    curve = CURVE.read(text)
    assert (curve.points, curve.efficiencies, curve.cautions) == (close(POINTS), (), ())


@pytest.mark.parametrize(
    "raw",
    [
        "0 L/s, 50 m; 20 L/s, 46 m, 70%, 2 m; 40 L/s, 34 m, 60%, 4 m",
        "Q (L/s)\tH (m)\tNPSHr (m)\tEfficiency (%)\n0\t50\t-\t0\n20\t46\t2\t70\n40\t34\t4\t60",
        "Q\tH\tη\tNPSH3\nL/s\tm\t-\tm\n0\t50\t0\t0\n20\t46\t0,7\t2\n40\t34\t0,6\t4",
        "Q (L/s)\t0\t20\t40\nH (m)\t50\t46\t34\nEta (%)\t\t70\t60\nNPSH (m)\t\t2\t4",
        "Q (L/s),H (m),Motor eff (%),Pump eff (%),NPSH (m)\n0,50,90,,\n20,46,90,70,2\n40,34,90,60,4",
        "Q (L/s),H (m),P1 (kW),P2 (kW),NPSH (m)\n0,50,9,8,\n20,46,14,12.866,2\n40,34,24,22.189,4",
        "Q (L/s)  H (m)  Eff (%)  NPSH (m)\n0  50  0  -\n20  46  70  2\n40  34  60  4",
        "Q (L/s)  H (m)  NPSH (m)  Eff (%)\n0  50       10\n20  46  2  70\n40  34  4  60",
        "Motor A\nQ (L/s)\tH (m)\tEff (%)\tNPSH (m)\n0\t50\n20\t46\t70\t2\n40\t34\t60\t4",
        "Pump A, rev A\nQ (L/s),H (m),Eff (%),NPSH (m)\n0,50\n20,46,70,2\n40,34,60,4",
        [(0, 50), (0.02, 46, 0.7, 2), (0.04, 34, 0.6, 4)],
    ],
)
def test_efficiency_and_npsh_required(raw):
    curve = CURVE.read(raw)
    assert (curve.points, curve.cautions) == (close(POINTS), ())
    assert curve.efficiencies[-2:] == close([(0.02, 0.7), (0.04, 0.6)])
    assert curve.npsh_points == close([(0.02, 2), (0.04, 4)])


def test_the_inputs_list_the_points_as_they_were_read():
    curve = CURVE.read("Pump A\nNo.\tQ (gpm)\tH (psi)\tEff\tNPSH (ft)\n1\t0\t60\t0\t-\n2\t1,000\t45.5\t71\t9")
    assert CURVE.as_understood(curve) == "0 US gpm, 60 psi; 1000 US gpm, 45.5 psi, 71%, NPSH 9 ft"


@pytest.mark.parametrize("cell", ["good", "170", "-5"])
def test_a_bad_efficiency_leaves_the_head_in_use(cell):
    curve = CURVE.read(f"Q (L/s),H (m),Eff (%)\n0,50,0\n20,46,{cell}\n40,34,60")
    assert (curve.points, curve.efficiencies) == (close(POINTS), ())
    assert "efficiency is not used. Row 3" in str(curve.cautions[0])


@pytest.mark.parametrize(
    ("raw", "row"),
    [
        ("0 L/s, 50 m\n10 L/s, tall\n20 L/s, 40 m", 2),
        ("0 L/s, 50 m\nten litres and more\n20 L/s, 40 m", 2),
        ("L/s, m\n0, 50\n20, 46\n20, 40", 4),
        ("m3/h,m\n0,50\n72,45,5\n144,34", 3),
        ("gpm,ft\n0,90\n1,000,70", 3),
        ("m3/h\tm\n0\t50\n1,000\t46\n2,000\t34", 3),
        ("Flow (kg/h)\tHead (m)\n0\t50\n9\t46", 1),
        ("0 L/s, 50 m, 45 m\n10 L/s, 48 m, 43 m", 1),
        ("Q (L/s),H (m)\n0,50\n20,46\n\nQ (gpm),H (ft)\n0,150\n300,130", 5),
        ("0, 50\n10, 40", 1),
        ([(0, 50), (0.01, -4)], 2),
        ([(0, 50), (0.01,)], 2),
        ([(0, 50), (0.01, 40, 170)], 2),
    ],
)
def test_a_bad_curve_names_its_row(raw, row):
    with pytest.raises(InputError, match=rf"^curve: Row {row}\b"):
        CURVE.read(raw)
