"""Seeded, plausible pipelines, each with what the tests need to know of it worked out apart."""

import math
import random
from dataclasses import dataclass

SHAPES = ("round", "rectangle", "annulus", "part-full", "channel", "custom")
METHODS = ("colebrook", "swamee-jain", "haaland", "churchill", "blasius")


def numbers(values):
    return {key: value for key, value in values.items() if isinstance(value, float)}


@dataclass(frozen=True)
class Case:
    section: dict
    rest: dict
    area: float
    diameter: float

    @property
    def inputs(self):
        return self.section | self.rest

    def flow(self, reynolds):
        return reynolds * self.rest["viscosity"] / self.rest["density"] / self.diameter * self.area


class Draw(random.Random):
    def between(self, low, high):
        """Evenly on a logarithmic scale."""
        return low * (high / low) ** self.random()

    def outside_the_band(self):
        return self.between(1, 1999) if self.random() < 0.3 else self.between(4001, 1e8)

    def case(self, shape="round", method="colebrook"):
        section, area, perimeter = self._section(shape)
        diameter = 4 * area / perimeter
        density = self.between(1, 2000)
        rest = {
            "density": density,
            "viscosity": density * self.between(1e-7, 1e-4) * diameter,
            "roughness": self.choice([0, 1, 1]) * self.between(1e-6, 0.04) * diameter,
            "length": self.between(1, 1e4) * diameter,
            "k": self.choice([0, self.between(0.1, 50)]),
            "fittings": self.choice([None, "4 x elbow, exit", "globe valve"]),
            "laminar_limit": self.choice([2000, 2300]),
            "method": method,
        }
        return Case({"shape": shape, **section}, rest, area, diameter)

    def _section(self, shape):
        a = self.between(0.003, 2)
        b = a * self.uniform(0.05, 0.9)
        angle = 2 * math.acos(1 - 2 * b / a)
        return {
            "round": ({"diameter": a}, math.pi * a * a / 4, math.pi * a),
            "rectangle": ({"width": a, "height": b}, a * b, 2 * (a + b)),
            "annulus": (
                {"diameter": a, "inner_diameter": b},
                math.pi * (a * a - b * b) / 4,
                math.pi * (a + b),
            ),
            "part-full": ({"diameter": a, "depth": b}, a * a * (angle - math.sin(angle)) / 8, a * angle / 2),
            "channel": ({"width": a, "depth": b}, a * b, a + 2 * b),
            "custom": ({"area": a * b, "perimeter": 5 * a}, a * b, 5 * a),
        }[shape]
