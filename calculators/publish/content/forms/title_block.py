"""A printed sheet's title block: its fields on the screen, and its place on paper."""

from html import escape

SIGNED = ("project", "reference", "author", "checker")


def title_fields(*names: str) -> str:
    fields = "".join(
        f'<div class="pf-field"><label for="pf-sheet-{name}">{name.capitalize()}</label>'
        f'<input type="text" id="pf-sheet-{name}" data-sheet="{name}" placeholder="Optional"></div>'
        for name in names
    )
    return (
        f'<details class="pf-screen"><summary>Title block for the printed sheet</summary>{fields}</details>'
    )


def sheet_head(kind: str) -> str:
    def cell(name: str) -> str:
        return f'<div><small>{name.capitalize()}</small><span data-stamp="{name}"></span></div>'

    sign = "<div><small>Signed and dated</small></div>"
    cells = (cell("project"), cell("author"), sign, cell("reference"), cell("checker"), sign)
    return (
        f'<div class="pf-sheet-head"><p><span data-stamp="title"></span><span>{escape(kind)}</span></p>'
        f'<div class="pf-title-block">{"".join(cells)}</div></div>'
    )
