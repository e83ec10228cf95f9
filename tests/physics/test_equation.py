"""The formula that a reader sees is the one that the function computes."""

import pkgutil
import random
import re
from importlib import import_module

import pytest

from calculators import physics
from calculators.physics.equation import EQUATIONS
from calculators.physics.equation import equation as record_equation
from calculators.records import terms
from calculators.records.sources import SOURCES
from calculators.records.terms import TERMS
from tests.physics.formulas import NOTATION, sides

FUNCTIONS = {
    name: function
    for module in pkgutil.walk_packages(physics.__path__, f"{physics.__name__}.")
    for name, function in vars(import_module(module.name)).items()
    if name in EQUATIONS
}
RANGES = {
    "reynolds": (1e3, 1e8),
    "relative_roughness": (1e-6, 0.05),
    "diameter": (1, 3),
    "wetted_angle": (0.1, 6),
    "pressure": (5, 10),
    "mach": (0.05, 0.4),
    "exponent": (1.1, 1.7),
}


@pytest.mark.parametrize("name", EQUATIONS)
def test_printed_formula_gives_what_the_function_returns(name):
    equation, draw = EQUATIONS[name], random.Random(name).random
    for _ in range(20):
        ranges = {term: RANGES.get(term, (0.05, 0.9)) for term in equation.parameters}
        values = {term: low * (high / low) ** draw() for term, (low, high) in ranges.items()}
        values[equation.result] = FUNCTIONS[name](**values)
        left, right = sides(equation.formula, values | {"gravity": 9.80665})
        assert left == pytest.approx(right, rel=1e-11, abs=0), values


@pytest.mark.parametrize("name", EQUATIONS)
def test_every_name_in_an_equation_has_a_symbol_and_its_source_is_listed(name):
    equation = EQUATIONS[name]
    names = set(re.findall(r"[a-z_]+\d*", equation.formula)) - {*NOTATION, "sum", "for", "in", "n"}
    assert names - {"gravity"} == {equation.result, *equation.parameters}
    assert all(TERMS[term].symbol for term in (*names, *equation.limits))
    assert not equation.source or equation.source in SOURCES


def test_a_range_includes_its_ends():
    outside = EQUATIONS["colebrook"].outside
    assert outside(reynolds=4000, relative_roughness=0) == []
    assert outside(reynolds=1e8, relative_roughness=0.05 * (1 + 1e-15)) == []
    assert outside(reynolds=3999, relative_roughness=0.051) == ["reynolds", "relative_roughness"]


def test_a_second_equation_of_one_name_is_an_error():
    def colebrook(reynolds):
        return reynolds

    with pytest.raises(ValueError, match="has an equation named colebrook"):
        record_equation("Another", "darcy = reynolds")(colebrook)


def test_no_two_topics_define_one_term():
    topics = (import_module(each.name) for each in pkgutil.iter_modules(terms.__path__, f"{terms.__name__}."))
    assert len(TERMS) == sum(len(getattr(topic, "TERMS", ())) for topic in topics)
