"""Writes enclosures.csv: every function that a formula encloses, at 60 digits, as the nearest double and the rest.
Also writes coefficients.csv, with their first 16 Taylor coefficients. Needs mpmath."""
import random
from pathlib import Path

import mpmath as mp

mp.mp.dps = 60
random.seed(1)


def remainder(order):
    return lambda z: mp.hyp1f1(1, order + 1, z) / mp.factorial(order)


def quantile(p):
    tail = min(p, 1 - p)
    return mp.sign(p - 0.5) * mp.findroot(lambda z: mp.log(mp.ncdf(-z) / tail), mp.sqrt(-2 * mp.log(2 * tail)))


def poisson(mean, k):
    """P(X <= k) and E[(X - k)+], the second from the first with enough digits to spare for what cancels."""
    if k < 0:
        return mp.mpf(0), mean - k
    with mp.workdps(400 if mean < 1e7 else 60):
        term = mass = mp.exp(k * mp.log(mean) - mean - mp.loggamma(k + 1))
        below, j = 0, k
        while term > below * mp.eps:
            below, term, j = below + term, term * j / mean, j - 1
        return below, (mean - k) * (1 - below) + mean * mass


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
angles = even(-7, 7, 16) + signed(sizes(-12, 8)) + [float(k * mp.pi / 2) for k in (1, 2, 3, 4, -7, 1001)]
rows += [(name, x, x, function(mp.mpf(x))) for name, function in (("Sin", mp.sin), ("Cos", mp.cos)) for x in angles]
shares = even(0, 1, 16) + sizes(-300, -1) + [1 - x for x in sizes(-15, -1, 8)] + [0.5 + x for x in signed(sizes(-15, -2, 4))] + [1e-320]
rows += [("NormalQuantile", p, p, quantile(mp.mpf(p))) for p in shares]
counts = [(m, float(max(0, round(m + z * (m**0.5 + 1))))) for m in sizes(-3, 6, 14) for z in even(-3, 3, 2) + even(-30, 30, 1)]
counts += [(7.3, -2.0), (7.3, 0.0), (700.0, 15.0), (700.0, 16.0), (1e-9, 20.0), (16.0, 16.0), (9e7, 90020000.0)]
rows += [("PoissonCdf", m, k, poisson(mp.mpf(m), k)[0]) for m, k in counts]
rows += [("PoissonLoss", m, k, poisson(mp.mpf(m), k)[1]) for m, k in counts]
rows += [("ExpLessOne", z, z, mp.expm1(z)) for z in exponents]

lines = [f"{name},{a!r},{b!r},{float(value)!r},{float(value - float(value))!r}\n" for name, a, b, value in rows]
Path(__file__).with_suffix(".csv").write_text("function,left,right,value,rest\n" + "".join(lines))

smooth = [(name, 0, functions[name][0], [-6.5, -1.1, 0.01, 0.9, 3.2]) for name in ("Exp", "NormalCdf", "NormalPdf", "NormalLoss")]
smooth += [(name, 0, function, [-2.5, 0.3, 1.6]) for name, function in (("Sin", mp.sin), ("Cos", mp.cos), ("ExpLessOne", mp.expm1))]
smooth += [("Sqrt", 0, mp.sqrt, [0.02, 7.0]), ("Ln", 0, mp.log, [0.02, 7.0]), ("ExpRemainder", 2, remainder(2), [-5.0, -1.5, 0.4, 3.0])]
smooth += [("NormalQuantile", 0, lambda p: mp.sqrt(2) * mp.erfinv(2 * p - 1), [0.001, 0.3, 0.51, 0.97])]
for count in (0, 3, 40):
    below = lambda m, k=count: mp.gammainc(k + 1, m, regularized=True)
    loss = lambda m, k=count, below=below: (m - k) * (1 - below(m)) + m ** (k + 1) * mp.exp(-m) / mp.factorial(k)
    smooth += [("PoissonCdf", count, below, [0.1, 2.5, 37.0]), ("PoissonLoss", count, loss, [0.1, 2.5, 37.0])]
series = [[name, x, index, *map(float, mp.taylor(f, mp.mpf(x), 16, chop=False)[1:])] for name, index, f, points in smooth for x in points]
Path(__file__).with_name("coefficients.csv").write_text("".join(",".join(map(str, row)) + "\n" for row in series))
