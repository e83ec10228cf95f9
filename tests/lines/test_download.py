import pytest

PIPE = {"diameter": "50 mm"}


@pytest.mark.parametrize("cell", ["=1+1", "+A1", "-A1+2", "@SUM(A1)", " =1+1", "-1+1"])
def test_a_cell_like_a_formula_stays_text(run, cell):
    assert run(f"Tag,Velocity (m/s)\n{cell},1", **PIPE).row["Tag"] == f"'{cell}"


def test_a_header_like_a_formula_stays_text(run):
    assert run("=1+1,Velocity (m/s)\nA,1", **PIPE).out.startswith("'=1+1,")


def test_a_semicolon_cannot_start_a_formula_in_a_new_cell(run):
    assert '\n"A;=1+1",1,' in run("Tag,Velocity (m/s)\nA;=1+1,1", **PIPE).out


def test_a_negative_number_stays_a_number(run):
    row = run("Velocity (m/s)\n-1.5", **PIPE).row
    assert row["Velocity (m/s)"] == row["velocity (m/s)"] == "-1.5"


def test_a_guarded_cell_is_read_again(run):
    first = run("Tag,Velocity\nA,-1.5 m/s", **PIPE)
    assert first.row["Velocity"] == "'-1.5 m/s"
    assert run(first.out, **PIPE).numbers("velocity (m/s)") == [-1.5]


def test_a_formula_is_not_calculated(run):
    assert "“=1+1” is a formula" in run("Velocity (m/s)\n=1+1", **PIPE).row["error"]


def test_a_result_does_not_take_the_header_of_an_input(run):
    row = run("velocity (m/s)\n3.6 km/h", **PIPE).row
    assert (row["velocity (m/s)"], row["calculated_velocity (m/s)"]) == ("3.6 km/h", "1")
