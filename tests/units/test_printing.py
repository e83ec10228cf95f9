import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.units import measures as m
from calculators.units.numbers import split_number
from calculators.units.printing import Amount, format_number, format_typed

SIZES = st.floats(1e-100, 1e100) | st.floats(1e-6, 1e8) | st.floats(-1e8, -1e-6)


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (0, "0"),
        (-0.0, "0"),
        (74746.2, "74,750"),
        (1024.1, "1024"),
        (9999.6, "10,000"),
        (0.0186, "0.0186"),
        (0.99996, "1"),
        (-12.5, "−12.5"),
        (1.004e-6, "1.004 × 10⁻⁶"),
        (9_999_600, "1 × 10⁷"),
    ],
)
def test_four_significant_figures(number, text):
    assert format_number(number) == text


@given(SIZES, st.integers(1, 10))
def test_a_printed_number_reads_back_as_python_rounds_it(number, digits):
    assert split_number(format_number(number, digits), ".") == (float(f"{number:.{digits}g}"), "")


@given(SIZES)
def test_a_typed_number_reads_back_with_no_hint(number):
    assert split_number(format_typed(number)) == (float(f"{number:.6g}"), "")


@pytest.mark.parametrize(
    ("amount", "si", "us"),
    [
        (Amount(0.0508, m.BORE), "50.8 mm", "2 in"),
        (Amount(273.15, m.TEMPERATURE), "0 °C", "32 °F"),
        (Amount(459.67 / 1.8, m.TEMPERATURE), "−17.78 °C", "0 °F"),
        (Amount(101_325, m.GAUGE_PRESSURE), "0 barg", "0 psig"),
        (Amount(0.3, m.MASS_FRACTION), "30% by mass", "30% by mass"),
        (Amount(0.5), "0.5", "0.5"),
    ],
)
def test_an_amount_follows_the_system(amount, si, us):
    assert (amount.format("si"), amount.format("us")) == (si, us)
