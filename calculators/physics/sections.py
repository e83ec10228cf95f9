"""Area, wetted perimeter and laminar friction of each cross-section."""

from math import asin, log1p, pi, sin, sqrt, tanh

from calculators.physics.equation import equation

_ODD_FIFTH_POWERS = 1.0045237627951396
"""The sum of 1/n⁵ over odd n, which is 31 ζ(5) / 32."""


@equation("Hydraulic diameter", "hydraulic_diameter = 4 * area / perimeter")
def hydraulic_diameter(area: float, perimeter: float) -> float:
    return 4 * area / perimeter


@equation("Hydraulic radius", "hydraulic_radius = area / perimeter")
def hydraulic_radius(area: float, perimeter: float) -> float:
    return area / perimeter


@equation("Inside diameter", "diameter = outside_diameter - 2 * wall_thickness")
def bore(outside_diameter: float, wall_thickness: float) -> float:
    return outside_diameter - 2 * wall_thickness


@equation("Flow area", "area = pi * diameter**2 / 4")
def round_area(diameter: float) -> float:
    return pi * diameter**2 / 4


@equation("Wetted perimeter", "perimeter = pi * diameter")
def round_perimeter(diameter: float) -> float:
    return pi * diameter


@equation("Flow area", "area = width * height")
def rectangle_area(width: float, height: float) -> float:
    return width * height


@equation("Wetted perimeter", "perimeter = 2 * (width + height)")
def rectangle_perimeter(width: float, height: float) -> float:
    return 2 * (width + height)


@equation(
    "Laminar f Re of a rectangle",
    "laminar_constant = 96 / ((1 + aspect_ratio) ** 2 * (1 - 192 * aspect_ratio / pi**5"
    " * sum(tanh(n * pi / (2 * aspect_ratio)) / n**5 for n in odd)))",
    source="shah-london",
)
def rectangle_laminar_constant(aspect_ratio: float) -> float:
    """`aspect_ratio` is the short side over the long one."""
    # The series converges slowly, but its shortfall from the sum with tanh = 1 converges at once.
    shortfall = sum((1 - tanh(n * pi / (2 * aspect_ratio))) / n**5 for n in range(1, 12, 2))
    return 96 / ((1 + aspect_ratio) ** 2 * (1 - 192 * aspect_ratio / pi**5 * (_ODD_FIFTH_POWERS - shortfall)))


@equation("Flow area", "area = pi * (diameter**2 - inner_diameter**2) / 4")
def annulus_area(diameter: float, inner_diameter: float) -> float:
    return pi * (diameter - inner_diameter) * (diameter + inner_diameter) / 4


@equation("Wetted perimeter", "perimeter = pi * (diameter + inner_diameter)")
def annulus_perimeter(diameter: float, inner_diameter: float) -> float:
    return pi * (diameter + inner_diameter)


@equation(
    "Laminar f Re of an annulus",
    "laminar_constant = 64 * (1 - diameter_ratio) ** 2"
    " / (1 + diameter_ratio**2 + (1 - diameter_ratio**2) / ln(diameter_ratio))",
    source="shah-london",
)
def annulus_laminar_constant(diameter_ratio: float) -> float:
    """`diameter_ratio` is the core over the bore of a concentric annulus."""
    gap = 1 - diameter_ratio
    if gap < 1e-3:
        return 96 * (1 - gap**2 / 60)  # The formula's own series: as printed, it cancels to noise here.
    return 64 * gap**2 / (1 + diameter_ratio**2 - (1 - diameter_ratio**2) / log1p(gap / diameter_ratio))


@equation("Wetted angle", "wetted_angle = 2 * arccos(1 - 2 * depth / diameter)")
def wetted_angle(depth: float, diameter: float) -> float:
    return 4 * asin(sqrt(depth / diameter))  # The same angle, and exact for a trickle too.


@equation("Flow area", "area = diameter**2 * (wetted_angle - sin(wetted_angle)) / 8")
def part_full_area(diameter: float, wetted_angle: float) -> float:
    if wetted_angle < 1e-2:
        return diameter**2 * wetted_angle**3 / 48 * (1 - wetted_angle**2 / 20)
    return diameter**2 * (wetted_angle - sin(wetted_angle)) / 8


@equation("Wetted perimeter", "perimeter = wetted_angle * diameter / 2")
def part_full_perimeter(wetted_angle: float, diameter: float) -> float:
    return wetted_angle * diameter / 2


@equation("Flow area", "area = width * depth")
def channel_area(width: float, depth: float) -> float:
    return width * depth


@equation("Wetted perimeter", "perimeter = width + 2 * depth")
def channel_perimeter(width: float, depth: float) -> float:
    return width + 2 * depth
