"""The viscosity grades of ISO 3448, and those of SAE J300 and J306."""

GRADES: dict[int, tuple[float, float | None]] = {
    2: (2.2, None),
    3: (3.2, None),
    5: (4.6, None),
    7: (6.8, 2.064),
    10: (10, 2.637),
    15: (15, 3.381),
    22: (22, 4.254),
    32: (32, 5.289),
    46: (46, 6.645),
    68: (68, 8.530),
    100: (100, 11.07),
    150: (150, 14.55),
    220: (220, 18.75),
    320: (320, 23.96),
    460: (460, 30.35),
    680: (680, 39.06),
    1000: (1000, 49.86),
    1500: (1500, 64.22),
    2200: (2200, 81.18),
    3200: (3200, 101.6),
}
"""mm²/s at 40 °C, and at 100 °C for a viscosity index of 95 by ASTM D2270.

The index is undefined below 2 mm²/s at 100 °C, so the three lightest grades take the slope of VG 7.
"""

SAE_GRADES: dict[str, tuple[float, float, int]] = {
    "10W": (35.1, 5.6, 95),
    "20": (62.8, 8.1, 95),
    "30": (97.8, 10.9, 95),
    "40": (147.8, 14.4, 95),
    "50": (226.4, 19.1, 95),
    "60": (320.9, 24, 95),
    "0W-20": (42.9, 8.1, 165),
    "5W-20": (46, 8.1, 150),
    "0W-30": (60.2, 10.9, 175),
    "5W-30": (64.9, 10.9, 160),
    "10W-30": (72.3, 10.9, 140),
    "0W-40": (83.5, 14.4, 180),
    "5W-40": (88.1, 14.4, 170),
    "10W-40": (99, 14.4, 150),
    "15W-40": (108.9, 14.4, 135),
    "20W-50": (173.7, 19.1, 125),
    "90": (173, 16, 95),
    "140": (412.3, 28.25, 95),
    "75W-90": (107.1, 16, 160),
    "80W-90": (164.6, 16, 100),
    "85W-140": (412.3, 28.25, 95),
}
"""mm²/s at 40 °C and at 100 °C, and the viscosity index that gives the first from the second.

The second is the middle of the grade's band. The standards fix no index, and no band for 10W: those are
assumed, as typical of the oils that are sold.
"""
