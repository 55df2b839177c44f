using MathNet.Numerics;

namespace CircularInventory.Tests.Support;

/// <summary>One option's (r, Q) problem from MathNet's special functions and textbook loss functions, solved by brute force.</summary>
internal sealed class RecyclingOracle
{
    private readonly RecyclingModel m;
    private readonly double rate;
    private readonly double mean;
    private readonly double deviation;

    public RecyclingOracle(RecyclingModel model, RecyclingOption option)
    {
        double f = model.CollectedShare * model.RecoverableShare;
        double perPeriod = model.DemandRate * (model.CvPeriod ?? model.LeadTime);
        double periods = model.LeadTime / model.CvPeriod ?? 1;
        bool inHouse = option == RecyclingOption.InHouse;
        (m, rate, NewShare) = (model, inHouse ? (1 - f) * model.DemandRate : model.DemandRate, inHouse ? 1 : 1 - f);
        (mean, deviation) = (
            rate * model.LeadTime,
            double.Hypot(model.DemandCv * perPeriod, inHouse ? model.ReturnCv * f * perPeriod : 0) * Math.Sqrt(periods)
        );
        ReturnHolding = inHouse ? 0 : model.HoldingCost * model.ReturnCv * model.ReturnCv * perPeriod * f * f / 2;
    }

    public double NewShare { get; }

    public double ReturnHolding { get; }

    public double CriticalLot => m.StockoutCost * rate / m.HoldingCost;

    /// <summary>MathNet's gamma functions are too slow and too rough for a nearly steady demand.</summary>
    public bool IsAccurate => m.Distribution == DemandDistribution.Normal || deviation > 0.03 * mean;

    public double Tail(double r) =>
        m.Distribution == DemandDistribution.Normal ? SpecialFunctions.Erfc((r - mean) / deviation / Math.Sqrt(2)) / 2 : GammaTail(0, r);

    public double Short(double s, double r) => (Loss(r) - (m.CostFormula == CostFormula.Exact ? Loss(r + s) : 0)) / s;

    public double Cost(double s, double r) =>
        m.OrderCost * rate / s
        + m.StockoutCost * rate * Short(s, r)
        + m.HoldingCost * (s / 2 + r - mean + (m.CostFormula == CostFormula.Exact ? (SecondLoss(r) - SecondLoss(r + s)) / s : 0));

    /// <summary>The least cost over r for one lot: bisection for the targets, then ever finer scans.</summary>
    public double BestCost(double s)
    {
        double lower = mean - 8 * deviation - s;
        double upper = mean + 12 * deviation + (m.Distribution == DemandDistribution.Gamma ? 40 * deviation * deviation / mean : 0);
        double feasible = upper;
        for (int i = 0; i < 70; i++)
        {
            double r = (lower + feasible) / 2;
            bool meetsTargets = Tail(r) <= 1 - (m.MinCycleServiceLevel ?? 0) && (m.MinFillRate is not { } fill || Short(s, r) <= 1 - fill);
            (lower, feasible) = meetsTargets ? (lower, r) : (r, feasible);
        }

        return Least(r => Cost(s, r), feasible, upper, 24, 9);
    }

    public static double Least(Func<double, double> cost, double lower, double upper, int cells, int zooms)
    {
        double best = double.PositiveInfinity;
        double at = lower;
        for (int zoom = 0; zoom < zooms; zoom++, cells = 8)
        {
            for (int i = 0; i <= cells; i++)
            {
                double x = lower + (upper - lower) * i / cells;
                double value = cost(x);
                if (value < best)
                    (best, at) = (value, x);
            }

            (lower, upper) = (Math.Max(lower, at - (upper - lower) / cells), Math.Min(upper, at + (upper - lower) / cells));
        }

        return best;
    }

    private double GammaTail(int extraShape, double r)
    {
        double shape = mean * mean / (deviation * deviation) + extraShape;
        double x = r * mean / (deviation * deviation);
        return r <= 0 ? 1
            : x < 1e-10 ? 1 - Math.Pow(x, shape) / SpecialFunctions.Gamma(shape + 1)
            : SpecialFunctions.GammaUpperRegularized(shape, x);
    }

    private double Density(double r) => Math.Exp(-Math.Pow((r - mean) / deviation, 2) / 2) / Math.Sqrt(2 * Math.PI);

    private double Loss(double r) =>
        m.Distribution == DemandDistribution.Normal
            ? deviation * Density(r) - (r - mean) * Tail(r)
            : mean * GammaTail(1, r) - r * GammaTail(0, r);

    private double SecondLoss(double r) =>
        m.Distribution == DemandDistribution.Normal
            ? ((Math.Pow(r - mean, 2) + deviation * deviation) * Tail(r) - deviation * (r - mean) * Density(r)) / 2
            : ((mean * mean + deviation * deviation) * GammaTail(2, r) - 2 * r * mean * GammaTail(1, r) + r * r * GammaTail(0, r)) / 2;
}
