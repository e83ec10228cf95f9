"""LaTeX and glossary terms in a page."""

import markdown
import pytest


def convert(text):
    options = {"pymdownx.arithmatex": {"generic": True}}
    return markdown.markdown(
        text, extensions=[*options, "calculators.publish.markdown"], extension_configs=options
    )


def test_latex_becomes_mathml():
    html = convert("Inline $\\sqrt{f} < 1$.\n\n$$\\frac{a}{b} \\qquad c$$")
    assert html.count("<math") == 3
    assert "<msqrt>" in html
    assert "<mfrac>" in html


def test_an_unknown_command_is_refused():
    with pytest.raises(ValueError, match="farc"):
        convert("$\\farc{a}{b}$")


def test_a_term_is_marked_once_and_only_in_prose():
    html = convert("## Moody chart\n\n`Moody chart` [Moody chart](a.md), a Moody chart, the Moody chart.")
    assert html.count("pf-term") == 1
    assert '">Moody chart</span>, the Moody chart.' in html
