"""The page of problem sheets as it is built: the teacher's choices, with room for the sheets."""

from collections.abc import Mapping
from html import escape
from itertools import groupby

from calculators.problems.page import EDITIONS
from calculators.publish.content.booklet import Example, examples
from calculators.publish.content.forms.calculator import PYTHON_STATUS
from calculators.publish.content.forms.scripts import load_scripts, load_styles
from calculators.publish.content.pages import Page
from calculators.render.form import render_switch

_SHOWN = {"questions": "Questions", "answers": "Answers", "both": "Both"}
_FIRST_CHOSEN = ("water-50-mm", "steel-pipe", "pump-line")


def render_problem_sheets(pages: Mapping[str, Page], app: str, to_root: str) -> str:
    edition = max(EDITIONS, key=int)
    titles = {problem.name: problem.title for problem in EDITIONS[edition]}

    def choice(each: Example) -> str:
        checked = " checked" if each.name in _FIRST_CHOSEN else ""
        box = f'<input type="checkbox" name="problems" value="{each.name}"{checked}>'
        return f"<label>{box}{each.number} {escape(titles[each.name])}</label>"

    offered = (each for each in examples(pages) if each.name in titles)
    topics = "".join(
        f"<fieldset><legend>{escape(topic)}</legend>{''.join(map(choice, members))}</fieldset>"
        for topic, members in groupby(offered, lambda each: each.topic)
    )
    return f"""
<section class="pf" aria-label="Problem sheets" data-search-exclude>
{load_styles(to_root, "problems")}
<problem-sheets data-calculator="problems" data-state="loading" data-app="{app}" data-edition="{edition}">
<form class="pf-screen" autocomplete="off" novalidate>
<details open><summary>Problems</summary><div class="pf-topics">{topics}</div></details>
<div class="pf-class">{_number("sheet", "First sheet")}{_number("students", "Number of students")}</div>
<div class="pf-actions">{render_switch("show", "Show", _SHOWN, "questions")}
<button type="button" data-print>Print</button></div>
</form>
<noscript><p class="pf-wrong">Scripts are off, so no sheet can be made.</p></noscript>
<p class="pf-wrong" role="status" data-error></p>
{PYTHON_STATUS}
<div data-sheets="questions"></div>
<div data-sheets="answers"></div>
</problem-sheets>
{load_scripts(app, to_root, "problems/problem-sheets")}
</section>
"""


def _number(name: str, label: str) -> str:
    box = f'<input id="pf-{name}" name="{name}" type="text" inputmode="numeric" value="1">'
    return f'<div class="pf-field"><label for="pf-{name}">{label}</label>{box}</div>'
