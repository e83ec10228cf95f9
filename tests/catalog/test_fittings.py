import pytest
from fluids import fittings as crane

from calculators import calculate
from calculators.catalog.minor_losses.fitting_names import read_fittings
from calculators.catalog.minor_losses.fittings import FITTINGS
from calculators.units.numbers import UnreadableError

BY_NAME = {fitting.name: fitting for fitting in FITTINGS}
BORE = 0.1


def counts(text):
    return [(fitting.name, count) for fitting, count in read_fittings(text)]


@pytest.mark.parametrize(
    ("name", "k_at_unit_friction"),
    [
        ("gate valve", crane.K_gate_valve_Crane(BORE, BORE, 0, fd=1)),
        ("ball valve", crane.K_ball_valve_Crane(BORE, BORE, 0, fd=1)),
        ("plug valve", crane.K_plug_valve_Crane(BORE, BORE, 0, fd=1)),
        ("butterfly valve", crane.K_butterfly_valve_Crane(BORE, fd=1)),
        ("angle valve", crane.K_angle_valve_Crane(BORE, BORE, fd=1, style=1)),
        ("globe valve", crane.K_globe_valve_Crane(BORE, BORE, fd=1)),
        ("swing check", crane.K_swing_check_valve_Crane(BORE, fd=1)),
        ("lift check", crane.K_lift_check_valve_Crane(BORE, BORE, fd=1, angled=False)),
        ("foot valve", crane.K_foot_valve_Crane(BORE, fd=1)),
        ("hinged foot valve", crane.K_foot_valve_Crane(BORE, fd=1, style=1)),
        ("tilting check", crane.K_tilting_disk_check_valve_Crane(BORE, 5, fd=1)),
        ("tilting check 15", crane.K_tilting_disk_check_valve_Crane(BORE, 15, fd=1)),
        ("double offset butterfly valve", crane.K_butterfly_valve_Crane(BORE, fd=1, style=1)),
        ("triple offset butterfly valve", crane.K_butterfly_valve_Crane(BORE, fd=1, style=2)),
        ("diaphragm valve", crane.K_diaphragm_valve_Crane(BORE, fd=1)),
        ("y valve", crane.K_angle_valve_Crane(BORE, BORE, fd=1)),
        ("3-way valve run", crane.K_plug_valve_Crane(BORE, BORE, 0, fd=1, style=1)),
        ("3-way valve branch", crane.K_plug_valve_Crane(BORE, BORE, 0, fd=1, style=2)),
        ("medium butterfly valve", crane.K_butterfly_valve_Crane(0.3, fd=1)),
        ("large butterfly valve", crane.K_butterfly_valve_Crane(0.5, fd=1)),
        ("flanged elbow", crane.bend_rounded_Crane_fds[crane.bend_rounded_Crane_ratios.index(1)]),
        ("long elbow", crane.bend_rounded_Crane_fds[crane.bend_rounded_Crane_ratios.index(1.5)]),
        ("mitre elbow", crane.bend_miter_Crane_fds[-1]),
        ("projecting entrance", crane.entrance_distance(BORE, 0.001, method="Crane")),
        ("entrance", crane.entrance_sharp(method="Crane")),
        ("rounded entrance", crane.entrance_rounded(BORE, 0.2 * BORE, method="Crane")),
        ("exit", crane.exit_normal()),
    ],
)
def test_coefficient_agrees_with_fluids(name, k_at_unit_friction):
    assert BY_NAME[name].diameters + BY_NAME[name].fixed_k == pytest.approx(k_at_unit_friction)


@pytest.mark.parametrize("fitting", FITTINGS, ids=lambda fitting: fitting.name)
def test_every_name_reads_back_alone_and_with_a_count(fitting):
    for name in (fitting.name, fitting.label, *fitting.aliases):
        assert counts(f"{name}, 3 x {name}; {name}: 45") == [(fitting.name, n) for n in (1, 3, 45)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("4 x elbow, 2 gate valves, exit", [("elbow", 4), ("gate valve", 2), ("exit", 1)]),
        ("Elbow x4\nEXIT", [("elbow", 4), ("exit", 1)]),
        ("2 LR elbows and 1 tee branch", [("long elbow", 2), ("tee branch", 1)]),
        ("90 elbow", [("elbow", 1)]),
        ("45° elbow", [("elbow 45", 1)]),
        ("2 x 45 degree elbows", [("elbow 45", 2)]),
        ("6 90s, 2 x 45's", [("elbow", 6), ("elbow 45", 2)]),
        ("45 x elbow", [("elbow", 45)]),
        ("Elbow, 90° standard, 2 x Elbow, 90° long radius", [("elbow", 1), ("long elbow", 2)]),
        (
            "6 welded ells, 2 flanged 90° elbows, Y-strainer",
            [("long elbow", 6), ("flanged elbow", 2), ("y strainer", 1)],
        ),
        ("Kv 16, 2 x Cv 40, K 2.5", [("Kv 16", 1), ("Cv 40", 2), ("K 2.5", 1)]),
        (
            "control valve (Kvs=6,3); cv40 x 3, K=2, 3 elbows",
            [("Kv 6.3", 1), ("Cv 40", 3), ("K 2", 1), ("elbow", 3)],
        ),
    ],
)
def test_reads(text, expected):
    assert counts(text) == expected


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("45 elbows", "a count or an angle"),
        ("30 degree elbow", "not a known fitting"),
        ("valve", "Choose from: gate valve, ball valve"),
        ("check valve", "Choose from: swing check, lift check"),
        ("NRV", "Choose from: swing check, lift check"),
        ("weld tee", "Choose from: tee run, tee branch"),
        ("half open gate valve", "not a known fitting"),
        ("reduced bore ball valve", "give the seat's bore"),
        ("standard port ball valve", "not a known fitting"),
        ("elbw", "Near names: elbow"),
        ("-2 x elbow", "not a known fitting"),
        ("1.5 x elbow", "not a known fitting"),
        ("Kv 0", "Kv must be a number"),
        ("K -1", "K must be a number"),
        ("Cv 1,200", "ambiguous"),
        ("reducer 3 in to 2 in", "give the other bore as the inlet"),
        ("10000 x elbow", "from 0 to 9999"),
    ],
)
def test_refuses_with_the_reason(text, words):
    with pytest.raises(UnreadableError, match=words):
        read_fittings(text)


EVERYDAY = {
    "long elbow": "weld elbow|butt-weld 90° elbow|BW LR elbow|welding ell|90 deg LR bend|long sweep elbow|"
    "flanged long radius elbow",
    "flanged elbow": "flange elbow|short radius weld elbow",
    "threaded elbow": "NPT elbow|threaded 90 elbow",
    "elbow": "socket weld elbow|sweat elbow|copper 90 elbow|regular 90° elbow|PVC ell",
    "elbow 45": "45 weld elbow|45° long radius elbow|threaded elbow 45",
    "mitre elbow": "mitered elbow|90° mitred bend",
    "tee branch": "tee (side port)|tee side outlet|T branch|tee (branch flow)|threaded tee through branch|"
    "bullhead tee",
    "tee run": "tee (run)|tee thru|straight through tee|tee (line flow)|in-line tee|tee flow through run",
    "gate valve": "gate valve (fully open)|flanged gate valve|isolation gate valve",
    "ball valve": "full port ball valve|ball valve (open)",
    "butterfly valve": "wafer butterfly valve|BFV|butterfly",
    "double offset butterfly valve": "high performance butterfly valve|double eccentric butterfly",
    "swing check": "swing check valve|swing NRV|swing type non-return valve",
    "tilting check": "tilting disk check valve",
    "foot valve": "foot valve with strainer",
    "y strainer": "Y-type strainer|flanged Y strainer",
    "entrance": "sharp entry|entrance from tank",
    "exit": "exit into tank",
}


@pytest.mark.parametrize(
    ("text", "name"), [(text, name) for name, texts in EVERYDAY.items() for text in texts.split("|")]
)
def test_a_fitter_s_name(text, name):
    assert counts(f"2 x {text}, exit") == [(name, 2), ("exit", 1)]


@pytest.mark.parametrize(
    ("name", "words"),
    [("butterfly valve", "as centric"), ("tilting check", "open to 5°"), ("strainer", "a clean Y type")],
)
def test_the_variant_that_is_used_stands_beside_the_answer(name, words):
    report = calculate("pressure-drop", pipe="4 in sch 40", flow="30 L/s", length=10, fittings=name)
    assert any(words in str(note) for note in report.notes)
    assert report.cautions == ()
