"""Times SciPy's bounded scalar minimiser on exported WEEE models, and counts its misses.

Usage: python3 benchmarks/scipy_bounded.py models.csv
The file comes from: dotnet run -c Release --project benchmarks/CircularInventory.Benchmarks -- export models.csv
"""

import csv
import math
import sys
import time
from collections.abc import Callable

from scipy.optimize import brentq, minimize_scalar

Function = Callable[[float], float]


def curve(text: str) -> Function:
    kind, _, rest = text.partition("(")
    a, b, c, d = ([float(number) for number in rest.rstrip(")").split(",")] + [0.0, 0.0])[:4]
    families: dict[str, Function] = {
        "Linear": lambda x: a + b * x,
        "Logarithmic": lambda x: a + b * math.log1p(c * x),
        "Exponential": lambda x: a + b * math.exp(c * (x - 1)),
        "Logistic": lambda x: a + b / (1 + math.exp(-c * (x - d))),
    }
    return families[kind]


def problem(row: dict[str, str]) -> tuple[Function, float]:
    """The loss with the best lot already substituted, and the highest feasible index."""
    demand, margin = curve(row["Demand"]), curve(row["Margin"])
    tax, rate, surplus = float(row["CarbonTax"]), float(row["ProductionRate"]), float(row["SurplusPenalty"])
    setup = float(row["SetupCost"]) + tax * float(row["SetupEmission"])
    holding = float(row["HoldingCost"]) + tax * float(row["StorageEmission"])
    unit_tax = tax * float(row["UnitEmission"])

    def loss(x: float) -> float:
        d = demand(x)
        idle = max(0.0, 1 - d / rate)
        return 2 * math.sqrt(d * setup * idle * (holding / 2 + surplus * idle)) - d * (margin(x) - unit_tax)

    return loss, 1.0 if demand(1) <= rate else brentq(lambda x: demand(x) - rate, 0, 1)


def main(path: str) -> None:
    with open(path, encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file, delimiter=";"))
    for name in sorted({row["Set"] for row in rows}):
        chosen = [row for row in rows if row["Set"] == name]
        problems = [problem(row) for row in chosen]
        start = time.perf_counter()
        found = [-minimize_scalar(loss, bounds=(0, end), method="bounded", options={"xatol": 1e-6}).fun for loss, end in problems]
        each = (time.perf_counter() - start) / len(chosen)
        proven = [float(row["Profit"]) for row in chosen]
        missed = sum(ours * (1 - 1e-6) > theirs for ours, theirs in zip(proven, found))
        beaten = sum(theirs > ours * (1 + 1e-12) for ours, theirs in zip(proven, found))
        print(f"{name}: {each * 1e6:.0f} microseconds a model; of {len(chosen)}, SciPy missed {missed} and beat {beaten}")


if __name__ == "__main__":
    main(sys.argv[1])
