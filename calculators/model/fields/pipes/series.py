"""The field that chooses a series of pipes. Importing it imports the tables."""

from calculators.catalog.pipes import SERIES
from calculators.model.fields.pipes.pipe_name import SeriesField

SERIES_FIELD = SeriesField(
    name="series",
    label="Series",
    help="The reference page of pipe sizes has them all.",
    options={name: series.label for name, series in SERIES.items()},
    default="sch 40",
)
