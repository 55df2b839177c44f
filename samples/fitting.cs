// Which curve do the observations support?
#:project ../src/CircularInventory

using CircularInventory;
using CircularInventory.Analysis;
using CircularInventory.Remanufacturing;

(double Circularity, double Demand)[] observed =
    [(0, 1010), (0.05, 1240), (0.1, 1370), (0.2, 1465), (0.35, 1590), (0.5, 1640), (0.7, 1725), (0.9, 1760)];

var ranking = CurveFit.FitAll(observed);
Console.WriteLine(ranking.Best);

var best = (RemanufacturingExamples.BaseCase with { Demand = ranking.Best.Curve }).Solve();
Console.WriteLine($"With the best fit, circularity {best.Circularity:F3} earns {best.Profit:F0}.");

var resampled = RemanufacturingExamples.BaseCase.SolveResampled([("Demand", observed)], CurveKind.Logarithmic);
Console.WriteLine(resampled.Optimum("Circularity"));
