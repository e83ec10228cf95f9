"""Hide any numeric input of any calculator: it comes back, or a true reason why it cannot."""

import random
import re
from math import isclose

import pytest

from calculators import InputError, Report, goal_seek
from calculators.physics.transients import characteristics
from calculators.sheets import find_sheet, names
from calculators.study.result import numeric_results
from calculators.units.printing import Amount
from calculators.units.reading import Quantity
from tests.study.cases import draw_case, variables, without

SEEDS = range(1)


def same(one, other, share=1e-6):
    return one is not None and isclose(one, other, rel_tol=share, abs_tol=1e-14)


def check_round_trip(sheet, variable, inputs, seed):
    """Returns whether the input itself came back."""
    hidden, report = variable.value_in(inputs), sheet.run(inputs)

    def result_at(value, key):
        outcome = variable.run(sheet, inputs, Quantity(value, hidden.unit))
        return outcome.values.get(key) if isinstance(outcome, Report) else None

    nudged = variable.run(sheet, inputs, Quantity(hidden.value * 1.01, hidden.unit))
    keys = [key for key in numeric_results(report) if key != variable.name]
    moving = [
        key
        for key in keys
        if isinstance(nudged, Report) and not same(nudged.values.get(key), report.values[key])
    ]
    key = random.Random(f"{variable.name} {seed}").choice(moving or keys)
    wanted, where = report.values[key], f"{variable.name} = {hidden.value} from {key}, in {inputs.raw}"
    try:
        solved = goal_seek(sheet.name, variable.name, {key: wanted}, **without(inputs, variable))
    except InputError as error:
        reason = error.reason
    else:
        reason = ""
    if reason:
        assert "does not depend on" in reason, f"{reason} {where}"
        others = (result_at(hidden.value * factor, key) for factor in (0.3, 0.99, 1.01, 3))
        assert all(other is None or same(other, wanted) for other in others), where
        return False
    found = solved.values[solved.headline[0]]
    if "in small steps" in " ".join(map(str, solved.cautions)):
        assert same(result_at(found, key), wanted, 0.01), where
        return False
    assert same(result_at(found, key), wanted), where
    if same(found, hidden.value, 1e-5):
        return True
    said = {re.sub(r".*(answers|does not fix).*", r"\1", str(each)): each for each in solved.cautions}
    values = {
        kind: [part.value for part in said[kind].parts if isinstance(part, Amount)]
        for kind in ("answers", "does not fix")
        if kind in said
    }
    assert values, f"{found} came back in silence: {where}"
    others = values.get("answers", [])
    assert all(same(result_at(other, key), wanted) for other in others), where
    low, high, *_ = (*values.get("does not fix", ()), float("inf"), float("inf"))
    is_listed = any(same(other, hidden.value, 1e-4) for other in others)
    # Where a result wavers, a few of its many answers are named.
    assert is_listed or low <= hidden.value <= high or "several" in str(said.get("answers")), where
    return is_listed


@pytest.mark.parametrize("name", names())
def test_a_hidden_input_comes_back(name, monkeypatch):
    monkeypatch.setattr(characteristics, "CELLS", 2000)  # A surge on a coarse grid is quicker, and no easier.
    sheet, outcomes = find_sheet(name), []
    for variable in variables(sheet):
        for seed in SEEDS:
            if inputs := draw_case(sheet, variable, seed):
                outcomes.append(check_round_trip(sheet, variable, inputs, seed))
    assert sum(outcomes) > 0.6 * len(variables(sheet)) * len(SEEDS)
