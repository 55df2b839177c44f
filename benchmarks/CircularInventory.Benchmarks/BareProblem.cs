using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;
using MathNet.Numerics.RootFinding;

namespace CircularInventory.Benchmarks;

/// <summary>What a .NET user would otherwise write: profit in plain doubles, handed to a MathNet optimiser.</summary>
/// <remarks>
/// The baselines get every advantage: their feasible range and a well-scaled lot are worked out beforehand and not timed, and each
/// problem gets the loosest tolerance that still settles its index to 1e-6.
/// </remarks>
internal sealed class BareProblem(Func<double, double, double> profit, double lower, double upper, double typicalLot)
{
    private readonly double size = Math.Abs(profit((lower + upper) / 2, typicalLot));

    public double Profit(double x, double lot) => profit(x, lot);

    public static BareProblem Of(RemanufacturingModel m)
    {
        Func<double, double> demand = Bare(m.Demand);
        Func<double, double> fraction = Bare(m.ReturnFraction);
        Func<double, double> remade = Bare(m.RemanufacturingMargin);
        Func<double, double> made = Bare(m.ManufacturingMargin);
        Func<double, double> carbon = Bare(m.StorageCarbonCost);
        return new(Profit, 0, Reach(demand, Math.Min(m.ManufacturingRate, m.RemanufacturingRate)), 0.3);

        double Profit(double x, double t)
        {
            double d = demand(x);
            double u = fraction(x) * d;
            double c = carbon(x);
            double h =
                (m.FinishedHoldingCost + c)
                    * ((1 - d / m.RemanufacturingRate) * u * u + (1 - d / m.ManufacturingRate) * (d - u) * (d - u))
                    / (2 * d)
                + (m.UsedHoldingCost + c) * u * (1 - u / m.RemanufacturingRate) / 2;
            return remade(x) * u + made(x) * (d - u) - m.SetupCost / t - h * t;
        }
    }

    public static BareProblem Of(WeeeModel m)
    {
        Func<double, double> demand = Bare(m.Demand);
        Func<double, double> margin = Bare(m.Margin);
        return new(Profit, 0, Reach(demand, m.ProductionRate), 10_000);

        double Profit(double x, double q)
        {
            double d = demand(x);
            double idle = 1 - d / m.ProductionRate;
            double emissions = m.SetupEmission * d / q + m.UnitEmission * d + m.StorageEmission * idle * q / 2;
            return d * margin(x)
                - d * m.SetupCost / q
                - m.HoldingCost * idle * q / 2
                - m.CarbonTax * emissions
                - m.SurplusPenalty * idle * idle * q;
        }
    }

    /// <summary>One problem for each regime that occurs, as in the paper's procedure.</summary>
    public static BareProblem[] Of(DualMarketModel m)
    {
        Func<double, double> primary = Bare(m.PrimaryDemand);
        Func<double, double> secondary = Bare(m.SecondaryDemand);
        Func<double, double> fresh = Bare(m.NewMargin);
        Func<double, double> high = Bare(m.HighQualityMargin);
        Func<double, double> moderate = Bare(m.ModerateQualityMargin);
        Func<double, double> procured = Bare(m.ProcuredMargin);
        Func<double, double> disposal = Bare(m.DisposalCost);
        double end = Reach(primary, m.HighQualityRepairRate);
        double threshold = Math.Min(end, Reach(x => m.ModerateQualityShare * x * primary(x) - secondary(x), 0));
        var procuring = new BareProblem((x, t) => Profit(x, t, true), 0, threshold, 0.3);
        return threshold < end ? [procuring, new((x, t) => Profit(x, t, false), threshold, end, 0.3)] : [procuring];

        double Profit(double x, double t, bool procures)
        {
            double d1 = primary(x);
            double d2 = secondary(x);
            double a = m.HighQualityShare * x;
            double u = m.ModerateQualityShare * x * d1;
            double cd = disposal(x);
            double r1 = m.HighQualityRepairRate;
            double r2 = m.ModerateQualityRepairRate;
            double margin =
                high(x) * a * d1
                + fresh(x) * d1 * (1 - a)
                - cd * m.LowQualityShare * x * d1
                + moderate(x) * d2
                + (procures ? procured(x) : cd) * (d2 - u);
            double h =
                m.NewHoldingCost * (1 - a) * (1 - a) * d1 * (1 - d1 / m.ProductionRate)
                + m.ReturnedHoldingCost * a * d1 * (1 - a * d1 / r1)
                + m.RepairedHoldingCost * a * a * d1 * (1 - d1 / r1)
                + (
                    procures
                        ? m.ProcuredHoldingCost * (d2 - u) * (d2 - u) / d2
                            + m.ReturnedHoldingCost * u * (1 - u / r2)
                            + m.RepairedHoldingCost * u * u * (1 / d2 - 1 / r2)
                        : m.ReturnedHoldingCost * d2 * d2 / u * Math.Max(0, 1 - u / r2) + m.RepairedHoldingCost * d2 * (1 - d2 / r2)
                );
            return margin - (m.ProductionSetupCost + m.RepairSetupCost + (procures ? m.ProcurementSetupCost : 0)) / t - h * t / 2;
        }
    }

    /// <summary>The loosest power of ten at which a method's index is within 1e-6 of where it finally settles.</summary>
    public static double Calibrate(Func<double, (double X, double Profit)> method)
    {
        var runs = Enumerable
            .Range(2, 14)
            .Select(digits => Math.Pow(10, -digits))
            .Select(tolerance => (tolerance, Answer: method(tolerance)))
            .ToList();
        double settled = runs.Where(run => double.IsFinite(run.Answer.Profit)).DefaultIfEmpty(runs[0]).Last().Answer.X;
        return runs.First(run => Math.Abs(run.Answer.X - settled) <= 1e-6 || double.IsNaN(settled)).tolerance;
    }

    public (double X, double Profit) NelderMead(double tolerance) =>
        Attempt(() =>
            NelderMeadSimplex.Minimum(
                ObjectiveFunction.Value(v =>
                    Loss(Math.Clamp(v[0], lower, upper), Math.Abs(v[1])) + Math.Abs(v[0] - Math.Clamp(v[0], lower, upper))
                ),
                Start,
                CreateVector.DenseOfArray([(upper - lower) / 5, 0.2]),
                tolerance,
                2000
            )
        );

    public (double X, double Profit) Bfgs(double tolerance) =>
        Attempt(() =>
            new BfgsBMinimizer(tolerance, tolerance, tolerance, 2000).FindMinimum(
                ObjectiveFunction.Gradient(v => Loss(v[0], v[1]), Gradient),
                CreateVector.DenseOfArray([lower, 0.01]),
                CreateVector.DenseOfArray([upper, 100]),
                Start
            )
        );

    private Vector<double> Start => CreateVector.DenseOfArray([(lower + upper) / 2, 1]);

    private static double Reach(Func<double, double> rising, double limit) =>
        rising(1) <= limit ? 1 : Brent.FindRoot(x => rising(x) - limit, 0, 1, 1e-12, 1000);

    private static Func<double, double> Bare(Curve curve) =>
        (curve.Kind, curve.Coefficients.Select(pair => pair.Value).ToArray()) switch
        {
            (CurveKind.Linear, [var a, var b]) => x => a + b * x,
            (CurveKind.Logarithmic, [var a, var b, var c]) => x => a + b * Math.Log(1 + c * x),
            (CurveKind.Exponential, [var a, var b, var c]) => x => a + b * Math.Exp(c * (x - 1)),
            (CurveKind.Logistic, [var a, var b, var c, var d]) => x => a + b / (1 + Math.Exp(-c * (x - d))),
            (CurveKind.Reciprocal, [var a, var b]) => x => a / (b - x),
            _ => curve.At,
        };

    private double Loss(double x, double relativeLot) => -profit(x, relativeLot * typicalLot) / size;

    private Vector<double> Gradient(Vector<double> v) =>
        CreateVector.DenseOfArray([
            (Loss(v[0] + 1e-6, v[1]) - Loss(v[0] - 1e-6, v[1])) / 2e-6,
            (Loss(v[0], v[1] + 1e-6) - Loss(v[0], v[1] - 1e-6)) / 2e-6,
        ]);

    private (double X, double Profit) Attempt(Func<MinimizationResult> minimize)
    {
        try
        {
            MinimizationResult found = minimize();
            return (Math.Clamp(found.MinimizingPoint[0], lower, upper), -found.FunctionInfoAtMinimum.Value * size);
        }
        catch (Exception failure) when (failure is OptimizationException or ArgumentException or ArithmeticException)
        {
            return (double.NaN, double.NegativeInfinity);
        }
    }
}
