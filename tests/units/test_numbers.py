"""Numbers as people write them."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.units.numbers import UnreadableError, split_number

FINITE = st.floats(allow_nan=False, allow_infinity=False)
SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("1,5", 1.5),
        ("0,045", 0.045),
        (".5", 0.5),
        ("5.", 5),
        ("+3", 3),
        ("−10", -10),
        ("1.204", 1.204),
        ("1234,567", 1234.567),
        ("1,234,567", 1234567),
        ("1.234.567", 1234567),
        ("1\u202f234\u00a0567", 1234567),
        ("2 1/2", 2.5),
        ("-2-1/2", -2.5),
        ("2½", 2.5),
        ("¾", 0.75),
        ("11/16", 0.6875),
        ("10^5", 1e5),
        ("10⁻³", 1e-3),
        ("1,004e-6", 1.004e-6),
        ("1.004 x 10-6", 1.004e-6),
    ],
)
def test_reads(text, number):
    assert split_number(f"{text} m") == (number, "m")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("abc", "not a number"),
        ("nan", "not a number"),
        ("inf", "not a number"),
        ("--5", "not a number"),
        ("1.2.3", "points and commas"),
        ("1,23,4", "points and commas"),
        ("1e999", "too large"),
        ("1e-999", "too small"),
        ("1/0", "divides by zero"),
        ("2 3/2", "not a whole number and a fraction"),
        ("1,204", "1204 or 1.204"),
        ("11/2", "1 1/2 or 5.5"),
    ],
)
def test_refuses_with_the_reason(text, words):
    with pytest.raises(UnreadableError, match=words):
        split_number(text)


@pytest.mark.parametrize(
    ("text", "mark", "number"),
    [("1,204", ".", 1204), ("1,204", ",", 1.204), ("1.204", ",", 1204), ("1.204", ".", 1.204)],
)
def test_a_known_decimal_mark_settles_the_doubt(text, mark, number):
    assert split_number(text, mark) == (number, "")


def test_minus_zero_is_zero():
    assert math.copysign(1, split_number("-0")[0]) == 1


@given(FINITE)
def test_reads_whatever_python_prints(number):
    assert split_number(f"{number!r} mm") == (number, "mm")


@given(st.integers(1000, 10**12), st.text("0123456789", min_size=1, max_size=4))
def test_every_country_s_grouping_gives_one_number(whole, decimals):
    for separator, mark in (",.", ".,", " ,", " .", "\u00a0,"):
        text = f"{whole:,}".replace(",", separator) + mark + decimals
        assert split_number(text) == (float(f"{whole}.{decimals}"), "")


@given(st.integers(1, 9999), st.integers(-30, 30))
def test_every_way_to_write_a_power_gives_one_number(digits, power):
    mantissa, raised = digits / 1000, str(power).translate(SUPERSCRIPTS)
    for tail in (f"e{power}", f"E{power:+03}", f" x 10^{power}", f"*10**({power})", f"×10{raised}"):
        assert split_number(f"{mantissa}{tail} m") == (float(f"{mantissa}e{power}"), "m")


@given(st.integers(1, 99), st.integers(1, 63))
def test_mixed_fractions(whole, top):
    for joint in (" ", "-", " - "):
        assert split_number(f'{whole}{joint}{top}/64"') == (whole + top / 64, '"')


@given(st.integers(1, 999), st.integers(0, 999))
def test_one_comma_before_three_digits_is_never_guessed(whole, rest):
    with pytest.raises(UnreadableError, match="ambiguous"):
        split_number(f"{whole},{rest:03}")


@given(st.text("0123456789.,/-+ eEx^*()½⁻²٣", max_size=12) | st.text(max_size=8))
def test_any_text_is_a_finite_number_or_is_refused(text):
    try:
        number, _ = split_number(text)
    except UnreadableError:
        return
    assert math.isfinite(number)
