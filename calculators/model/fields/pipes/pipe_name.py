"""The kinds of field that name a pipe or a series. Only a pipe's name pays for importing the tables."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from calculators.framework.fields import MAX_TEXT, ChoiceField, Field

if TYPE_CHECKING:
    from calculators.catalog.pipes import Pipe


class SeriesField(ChoiceField):
    def _read_text(self, text: str) -> str:
        from calculators.catalog.pipe_names import read_series

        return read_series(text).name

    def _heading(self, value: str) -> str:
        from calculators.catalog.pipe_names import read_series

        return read_series(value).table.title


class PipeField(Field["Pipe"]):
    def reading(self, value: "Pipe") -> object:
        """Its name in the pickers, which list no grade or mean wall."""
        from calculators.catalog.pipes import SERIES, sizes

        listed = sizes(SERIES[value.series]).values() if value.series in SERIES else ()
        return next((each for each in listed if each.outside_diameter == value.outside_diameter), value).name

    def _read_text(self, text: str) -> "Pipe":
        from calculators.catalog.pipe_names import read_pipe

        return read_pipe(text)


def complete(message: Mapping[str, str]) -> list[tuple[str, str]]:
    """For the page: the names that begin as `text` does, each with its bore in `units`."""
    from calculators.catalog.naming.pipe_reader import complete_name

    return complete_name(message["text"][:MAX_TEXT], "us" if message["units"] == "us" else "si")
