"""The lists from which a pipe is picked."""

from html import escape

from calculators.catalog.pipes import SERIES, sizes

_FIRST_SHOWN = "sch 40"


def pipe_picker() -> str:
    """Each group lists its sizes once, and a series marks those that it has, as the bits of a number."""
    groups = []
    for table in dict.fromkeys(series.table for series in SERIES.values()):
        members = {name: sizes(series) for name, series in SERIES.items() if series.table is table}
        outside = {size: pipe.outside_diameter for pipes in members.values() for size, pipe in pipes.items()}
        listed = sorted(outside, key=outside.__getitem__)
        options = ""
        for name, pipes in members.items():
            bits = sum(1 << at for at, size in enumerate(listed) if size in pipes)
            has = f' data-has="{bits:x}"' if len(pipes) < len(listed) else ""
            options += f"<option{has}{' selected' if name == _FIRST_SHOWN else ''}>{escape(name)}</option>"
        groups.append(
            f'<optgroup label="{escape(table.title)}" data-sizes="{"|".join(listed)}">{options}</optgroup>'
        )
    return (
        f'<div class="pf-row"><select data-series aria-label="Pick a series">{"".join(groups)}</select>'
        '<select data-size aria-label="Pick a size"></select></div>'
    )
