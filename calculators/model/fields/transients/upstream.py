"""What lies upstream of the pipe in which a valve closes: other pipes, and a reservoir or a pump."""

from dataclasses import replace

from calculators.framework.fields import ChoiceField, NumberField
from calculators.framework.table_field import NAME, TableField
from calculators.model.fields.pipes.bore import BORE_SWITCH, DIAMETER, PIPE
from calculators.model.fields.pipes.wall import WALL_FIELDS
from calculators.model.fields.run import LENGTH, RISE, K
from calculators.model.fields.transients.wave import (
    ANCHORING,
    ELASTIC_MODULUS,
    WALL_THICKNESS,
    WAVE_SPEED,
    WAVE_SWITCH,
)
from calculators.units import measures as m

PIPE_RISE = replace(RISE, help="Its end's height less its start's.")
PIPE_K = replace(K, label="Fittings, K", help="The loss coefficient of all its fittings and equipment.")
PRESSURE_RATING = NumberField(
    name="pressure_rating",
    label="Pressure rating",
    help="Of the weakest part. If none is given: the pipe size's own, if it has one.",
    measures=(m.PRESSURE_RATING, m.GAUGE_PRESSURE),
    optional=True,
)
UPSTREAM = TableField(
    name="upstream",
    label="Pipes before it",
    help="In the order of the flow, if the line changes its size, wall or slope.",
    main=(
        NAME,
        replace(BORE_SWITCH, start="pipe"),
        DIAMETER,
        PIPE,
        replace(LENGTH, low_allowed=False),
        PIPE_RISE,
    ),
    more=(
        PIPE_K,
        *WALL_FIELDS,
        WAVE_SWITCH,
        WAVE_SPEED,
        WALL_THICKNESS,
        ELASTIC_MODULUS,
        ANCHORING,
        PRESSURE_RATING,
    ),
    most_rows=500,
    row_label="Pipe",
    headers={
        "pipe": ("size", "nominal size", "nps"),
        "pipe sch": ("schedule", "sch"),
        "diameter": ("id", "bore"),
        "rise": ("dz", "Δz", "elevation change"),
    },
    has_results=True,
    optional=True,
)
SOURCE = ChoiceField(
    name="source",
    label="The line starts at",
    options={"reservoir": "A reservoir", "pump": "A pump"},
    default="reservoir",
)
