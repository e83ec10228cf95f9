"""What the page of licences prints."""

import re
from dataclasses import dataclass
from html import escape

from calculators.publish.checks.licence_files import Text
from calculators.publish.checks.licences import Licences
from calculators.publish.checks.shipped import adapted_files
from calculators.publish.runtime.bundle import lock_info
from calculators.publish.runtime.npm import PYODIDE

_BREAK_IN_A_SENTENCE = re.compile(r"(?<=[^\n]{45}[\w,.;\"')]) *\n *(?=[A-Za-z\"(])")


@dataclass(frozen=True)
class LicencePage:
    licences: Licences
    pyodide_version = PYODIDE.version

    @property
    def python_version(self) -> str:
        return lock_info()["python"]

    def adapted(self) -> str:
        return ", ".join(f"`{path}`" for path in adapted_files())

    def texts(self) -> str:
        return "\n\n".join(
            f'<details class="pf-licence" data-search-exclude=""><summary>{escape(notice.name)} '
            f"<small>{escape(notice.use)} · {escape(notice.licence)}</small></summary>"
            f"{''.join(map(_quoted, texts))}</details>"
            for notice, texts in self.licences.items()
        )


def _quoted(text: Text) -> str:
    # Lines broken for a terminal would be ragged on a phone. On one line, Markdown finds nothing to act on.
    words = escape(_BREAK_IN_A_SENTENCE.sub(" ", text.words), quote=False).replace("\n", "&#10;")
    return f"<p><em>From {escape(text.origin)}:</em></p><code>{words}</code>"
