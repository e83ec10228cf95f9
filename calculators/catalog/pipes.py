"""Standard pipe and tube sizes."""

from dataclasses import dataclass
from functools import cache

from calculators.units.table import INCH


@dataclass(frozen=True)
class Pipe:
    name: str
    outside_diameter: float
    wall_thickness: float
    material: str | None
    source: str | None

    @property
    def bore(self) -> float:
        return self.outside_diameter - 2 * self.wall_thickness


@dataclass(frozen=True)
class Series:
    name: str
    label: str
    material: str
    source: str


# Inches. A dash marks a size that the series lacks.
_IRON_PIPE_SIZES = """
NPS    DN   outside 5S    10S   40S   80S   10    40    80    160   STD   XS    PVC40 PVC80
1/8    6    0.405   -     0.049 0.068 0.095 0.049 0.068 0.095 -     0.068 0.095 0.068 0.095
1/4    8    0.540   -     0.065 0.088 0.119 0.065 0.088 0.119 -     0.088 0.119 0.088 0.119
3/8    10   0.675   -     0.065 0.091 0.126 0.065 0.091 0.126 -     0.091 0.126 0.091 0.126
1/2    15   0.840   0.065 0.083 0.109 0.147 0.083 0.109 0.147 0.188 0.109 0.147 0.109 0.147
3/4    20   1.050   0.065 0.083 0.113 0.154 0.083 0.113 0.154 0.219 0.113 0.154 0.113 0.154
1      25   1.315   0.065 0.109 0.133 0.179 0.109 0.133 0.179 0.250 0.133 0.179 0.133 0.179
1-1/4  32   1.660   0.065 0.109 0.140 0.191 0.109 0.140 0.191 0.250 0.140 0.191 0.140 0.191
1-1/2  40   1.900   0.065 0.109 0.145 0.200 0.109 0.145 0.200 0.281 0.145 0.200 0.145 0.200
2      50   2.375   0.065 0.109 0.154 0.218 0.109 0.154 0.218 0.344 0.154 0.218 0.154 0.218
2-1/2  65   2.875   0.083 0.120 0.203 0.276 0.120 0.203 0.276 0.375 0.203 0.276 0.203 0.276
3      80   3.500   0.083 0.120 0.216 0.300 0.120 0.216 0.300 0.438 0.216 0.300 0.216 0.300
3-1/2  90   4.000   0.083 0.120 0.226 0.318 0.120 0.226 0.318 -     0.226 0.318 0.226 0.318
4      100  4.500   0.083 0.120 0.237 0.337 0.120 0.237 0.337 0.531 0.237 0.337 0.237 0.337
5      125  5.563   0.109 0.134 0.258 0.375 0.134 0.258 0.375 0.625 0.258 0.375 0.258 0.375
6      150  6.625   0.109 0.134 0.280 0.432 0.134 0.280 0.432 0.719 0.280 0.432 0.280 0.432
8      200  8.625   0.109 0.148 0.322 0.500 0.148 0.322 0.500 0.906 0.322 0.500 0.322 0.500
10     250  10.750  0.134 0.165 0.365 0.500 0.165 0.365 0.594 1.125 0.365 0.500 0.365 0.593
12     300  12.750  0.156 0.180 0.375 0.500 0.180 0.406 0.688 1.312 0.375 0.500 0.406 0.687
14     350  14.000  0.156 0.188 0.375 0.500 0.250 0.438 0.750 1.406 0.375 0.500 0.437 0.750
16     400  16.000  0.165 0.188 0.375 0.500 0.250 0.500 0.844 1.594 0.375 0.500 0.500 0.843
18     450  18.000  0.165 0.188 0.375 0.500 0.250 0.562 0.938 1.781 0.375 0.500 0.562 0.937
20     500  20.000  0.188 0.218 0.375 0.500 0.250 0.594 1.031 1.969 0.375 0.500 0.593 1.031
22     550  22.000  0.188 0.218 -     -     0.250 -     1.125 2.125 0.375 0.500 -     -
24     600  24.000  0.218 0.250 0.375 0.500 0.250 0.688 1.219 2.344 0.375 0.500 0.687 1.218
"""
_COPPER_TUBE_SIZES = """
NPS    DN   outside K     L     M
1/4    8    0.375   0.035 0.030 -
3/8    10   0.500   0.049 0.035 0.025
1/2    15   0.625   0.049 0.040 0.028
5/8    18   0.750   0.049 0.042 -
3/4    20   0.875   0.065 0.045 0.032
1      25   1.125   0.065 0.050 0.035
1-1/4  32   1.375   0.065 0.055 0.042
1-1/2  40   1.625   0.072 0.060 0.049
2      50   2.125   0.083 0.070 0.058
2-1/2  65   2.625   0.095 0.080 0.065
3      80   3.125   0.109 0.090 0.072
3-1/2  90   3.625   0.120 0.100 0.083
4      100  4.125   0.134 0.110 0.095
5      125  5.125   0.160 0.125 0.109
6      150  6.125   0.192 0.140 0.122
8      200  8.125   0.271 0.200 0.170
10     250  10.125  0.338 0.250 0.212
12     300  12.125  0.405 0.280 0.254
"""
PE_OUTSIDE_MM = (
    *(20, 25, 32, 40, 50, 63, 75, 90, 110, 125, 140, 160),
    *(180, 200, 225, 250, 280, 315, 355, 400, 450, 500, 560, 630),
)
_PE_RATIOS = (7.4, 9, 11, 13.6, 17, 21, 26)
_PE_THINNEST_WALL_MM = 1.8
"""Where the ratio gives a wall thinner than this, the size is not made."""


def _rows(table: str) -> dict[str, dict[str, str]]:
    header, *rows = (line.split() for line in table.strip().splitlines())
    return {row[0]: dict(zip(header, row, strict=True)) for row in rows}


IRON_PIPE_SIZES = _rows(_IRON_PIPE_SIZES)
COPPER_TUBE_SIZES = _rows(_COPPER_TUBE_SIZES)
DN_BY_NPS = {nps: int(row["DN"]) for nps, row in (IRON_PIPE_SIZES | COPPER_TUBE_SIZES).items()}

_TABLED = {
    **{
        Series(f"sch {n}", f"Steel, Sch {n}", "steel", "asme-b36"): (IRON_PIPE_SIZES, n)
        for n in ("10", "40", "80", "160")
    },
    **{Series(n, f"Steel, {n}", "steel", "asme-b36"): (IRON_PIPE_SIZES, n) for n in ("STD", "XS")},
    **{
        Series(f"sch {n}", f"Stainless, Sch {n}", "stainless-steel", "asme-b36"): (IRON_PIPE_SIZES, n)
        for n in ("5S", "10S", "40S", "80S")
    },
    **{Series(f"type {n}", f"Copper, type {n}", "copper", "astm-b88"): (COPPER_TUBE_SIZES, n) for n in "KLM"},
    **{
        Series(f"PVC sch {n}", f"PVC, Sch {n}", "pvc", "astm-d1785"): (IRON_PIPE_SIZES, f"PVC{n}")
        for n in ("40", "80")
    },
}
_BY_RATIO = {Series(f"PE SDR {sdr:g}", f"PE, SDR {sdr:g}", "pe", "iso-4427"): sdr for sdr in _PE_RATIOS}
SERIES = {series.name: series for series in (*_TABLED, *_BY_RATIO)}


@cache
def sizes(series: Series) -> dict[str, Pipe]:
    """The pipes of a series by their size, such as `2-1/2 in` or `110 mm`, smallest first."""
    if series in _BY_RATIO:
        sdr = _BY_RATIO[series]
        made = [mm for mm in PE_OUTSIDE_MM if mm / sdr >= _PE_THINNEST_WALL_MM]
        dimensions = {f"{mm} mm": (mm / 1000, mm / 1000 / sdr) for mm in made}
    else:
        table, column = _TABLED[series]
        dimensions = {
            f"{nps} in": (float(row["outside"]) * INCH, float(row[column]) * INCH)
            for nps, row in table.items()
            if row[column] != "-"
        }
    return {
        size: Pipe(f"{size} {series.name}", outside, wall, series.material, series.source)
        for size, (outside, wall) in dimensions.items()
    }
