using CircularInventory.Curves;
using CircularInventory.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace CircularInventory.Analysis;

/// <summary>Fits one curve family by variable projection (Golub and Pereyra, 1973).</summary>
/// <remarks>
/// Every family is a straight line in one basis function, so the baseline and scale follow from a regression. Only the one or two
/// coefficients inside the basis are searched: on a grid first, since the error has local minima, then by Levenberg–Marquardt.
/// </remarks>
internal sealed class LeastSquares(CurveKind kind, double[] x, double[] y)
{
    private const int Starts = 4;

    // A basis that varies less over the observations would need a baseline and a scale that cancel, or that overflow.
    private const double LeastRelativeReach = 1e-7;
    private const double LeastReach = 1e-30;

    // The search stops only at rounding level, so that exact observations give back their own curve.
    private const double LeastGradient = 1e-18;
    private const double LeastStep = 1e-12;
    private const double LeastError = 1e-26;

    // Errors within this share of each other are the same to any observer.
    private const double SameError = 1e-6;
    private const double BeyondAnyBound = 100;

    private readonly double size = y.Max() > y.Min() ? y.Max() - y.Min() : 1;

    /// <summary>The curve, and whether a coefficient would fit as well or better at the end of its searched range.</summary>
    public (Curve Curve, bool IsOnBound) Fit()
    {
        double[][] grid = kind switch
        {
            CurveKind.Constant or CurveKind.Linear =>
            [
                [],
            ],
            CurveKind.Logistic => [.. from u in Sweeps.Range(-1, 7, 17) from midpoint in Midpoints() select new[] { u, midpoint }],
            _ => [.. Sweeps.Range(-9.9, 14.1, 121).Select(u => new[] { u })],
        };
        double[][] starts = [.. grid.OrderBy(Error).Take(Starts)];
        double[] best = starts.Concat(starts.Where(start => start.Length > 0).Select(Refine)).MinBy(Error)!;
        var (baseline, scale, _) = Regress(best);
        return (CurveFamilies.Create(kind, Coefficients(baseline, scale, best)), IsOnBound(best));
    }

    // The search can stall short of a bound where the error has levelled off, so the bounds themselves are tried.
    private bool IsOnBound(double[] best)
    {
        double error = Error(best);
        return best.Index().Any(each => FitsAsWell(each.Index, -BeyondAnyBound) || FitsAsWell(each.Index, BeyondAnyBound));

        bool FitsAsWell(int index, double value) => Error([.. best[..index], value, .. best[(index + 1)..]]) <= error * (1 + SameError);
    }

    // A sharp step can sit in any gap between the observations.
    private IEnumerable<double> Midpoints()
    {
        double[] sorted = [.. x.Distinct().Order()];
        return Sweeps
            .Range(-0.5, 1.5, 21)
            .Concat(sorted.Zip(sorted.Skip(1), (a, b) => (a + b) / 2).Where((_, i) => i % (1 + sorted.Length / 40) == 0));
    }

    // The searched numbers are unbounded and of order 1. These maps keep each curve defined, and within what its formula can resolve.
    private double[] Coefficients(double baseline, double scale, double[] u) =>
        kind switch
        {
            CurveKind.Constant => [baseline],
            CurveKind.Linear => [baseline, scale],
            CurveKind.Logarithmic => [baseline, scale, Math.Exp(Math.Clamp(u[0], -12, 20)) - 1],
            CurveKind.Exponential => [baseline, scale, Math.Clamp(Math.Sinh(u[0] / 2), -60, 250)],
            CurveKind.Reciprocal => [scale, 1 + Math.Exp(Math.Clamp(u[0], -14, 20))],
            _ => [baseline, scale, Math.Exp(Math.Clamp(u[0], -3, 10)), Math.Clamp(u[1], -2, 3)],
        };

    private (double Baseline, double Scale, double[] Residuals) Regress(double[] u)
    {
        Shape shape = CurveFamilies.ShapeOf(kind, Coefficients(0, 1, u));
        double[] basis = Array.ConvertAll(x, shape.ValueAt);
        double mean = basis.Average();
        double reach = basis.Max() - basis.Min();
        double baseline = y.Average();
        double scale = 0;
        if (kind == CurveKind.Reciprocal)
        {
            (baseline, scale) = (0, MathNet.Numerics.Fit.LineThroughOrigin(basis, y));
        }
        else if (reach > LeastRelativeReach * Math.Abs(mean) && reach > LeastReach)
        {
            (baseline, scale) = MathNet.Numerics.Fit.Line(basis, y);
        }

        return (baseline, scale, [.. basis.Zip(y, (b, value) => (baseline + scale * b - value) / size)]);
    }

    private double Error(double[] u) =>
        Regress(u).Residuals.Sum(residual => residual * residual) is var error && double.IsFinite(error) ? error : double.MaxValue;

    private double[] Refine(double[] start)
    {
        IObjectiveModel residuals = ObjectiveFunction.NonlinearModel(
            (u, _) => CreateVector.DenseOfArray(Regress([.. u]).Residuals),
            CreateVector.DenseOfArray(x),
            CreateVector.Dense<double>(x.Length)
        );
        var minimizer = new LevenbergMarquardtMinimizer(
            gradientTolerance: LeastGradient,
            stepTolerance: LeastStep,
            functionTolerance: LeastError,
            maximumIterations: 200
        );
        try
        {
            return [.. minimizer.FindMinimum(residuals, start).MinimizingPoint];
        }
        catch (NonConvergenceException)
        {
            // The covariance that MathNet adds to its answer can fail on a flat error surface, where the start is as good.
            return start;
        }
    }
}
