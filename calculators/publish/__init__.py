"""The site's build. The macros plugin calls `define_env`, and all else follows from there."""

from typing import Any


def define_env(env: Any) -> None:
    from calculators.publish.plugin import set_up  # `pipeflow site` must load without the site's tools.

    set_up(env)
