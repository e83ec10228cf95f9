"""The site's build. The macros plugin calls `define_env`, and all else follows from there."""

import sys
from pathlib import Path
from typing import Any


def define_env(env: Any) -> None:
    from calculators.publish.plugin import set_up  # `pipeflow site` must load without the site's tools.

    set_up(env)


# Zensical imports this module, lists the files to copy, and only then calls it: too late to add any.
if "zensical.config" in sys.modules and Path("docs/index.md").is_file():
    from calculators.publish.plugin import prepare

    prepare(Path("docs"))
