"""Writes enclosures.csv: every function that a formula encloses, at 60 digits, as the nearest double and the rest. Needs mpmath."""
import random
from pathlib import Path

import mpmath as mp

mp.mp.dps = 60
random.seed(1)


def remainder(order):
    return lambda z: mp.hyp1f1(1, order + 1, z) / mp.factorial(order)


def even(low, high, count=12):
    return [random.uniform(low, high) for _ in range(count)]


def sizes(low, high, count=12):
    return [10**power for power in even(low, high, count)]


def signed(values):
    return [random.choice([-1, 1]) * value for value in values]


deviations = even(-3, 3, 16) + even(-37, 37, 20) + signed(sizes(-18, -1, 4)) + [0.0, -36.99, 36.99, -38.0, 38.0]
exponents = signed(sizes(-20, 0, 8)) + even(-4, 4, 16) + even(-690, 690, 8) + [-2.0, 2.0, -1e6]
functions = {
    "Sqrt": (mp.sqrt, sizes(-200, 200)),
    "Square": (lambda x: x * x, signed(sizes(-100, 100))),
    "Exp": (mp.exp, exponents + [-720.0]),
    "Ln": (mp.log, sizes(-300, 300) + even(0.5, 2) + [1 + x for x in signed(sizes(-15, -3, 6))]),
    "NormalCdf": (mp.ncdf, deviations),
    "NormalPdf": (mp.npdf, deviations),
    "NormalLoss": (lambda z: mp.npdf(z) - z * mp.ncdf(-z), deviations),
}
rows = [(name, x, x, function(mp.mpf(x))) for name, (function, points) in functions.items() for x in points]
rows += [("ExpRemainder", z, float(order), remainder(order)(mp.mpf(z))) for order in (1, 2, 3) for z in exponents]
powers = list(zip(sizes(-20, 20, 24), even(-8, 8, 24))) + [(x, float(random.choice([-3, -2, 3, 4, 7]))) for x in even(-9, -0.1)]
rows += [("Power", a, b, mp.mpf(a) ** mp.mpf(b)) for a, b in powers + [(0.9996, 158.3), (1.0000001, 3e8)]]

lines = [f"{name},{a!r},{b!r},{float(value)!r},{float(value - float(value))!r}\n" for name, a, b, value in rows]
Path(__file__).with_suffix(".csv").write_text("function,left,right,value,rest\n" + "".join(lines))
