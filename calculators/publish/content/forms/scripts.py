"""How a page asks for the scripts of its calculator."""

from calculators.publish.runtime.app import scripts_of


def load_scripts(app: str, to_root: str, *entries: str) -> str:
    """The element that `assets/head.js` defines. It must come straight after the calculator.

    A script would not do: a host's policy may forbid an inline one, and only Zensical rewrites a `src`.
    """
    folder = f"{to_root}generated/{app}/"
    names = " ".join(dict.fromkeys(name for entry in entries for name in scripts_of(entry)))
    return f'<calculator-scripts data-folder="{folder}" data-names="{names}" hidden></calculator-scripts>'


def load_styles(to_root: str, *names: str) -> str:
    """Those that only this page needs, as imports, since only Zensical would rewrite a link's `href`.

    By `data-href` the service worker finds them.
    """
    sheets = (f"{to_root}assets/{name}.css" for name in names)
    return "".join(f'<style data-href="{sheet}">@import "{sheet}";</style>' for sheet in sheets)
