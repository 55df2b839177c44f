using CircularInventory.Pools;
using MathNet.Numerics;

namespace CircularInventory.Tests.Pools;

/// <summary>The definitions as they are written, with chances from the gamma function and a plain convolution.</summary>
internal sealed class PoolOracle
{
    private readonly PoolModel model;
    private readonly double mean;
    private readonly double[] logChances;

    // P(S* ≤ j), where S* is a unit's place in its customer's order.
    private readonly double[] placeWithin;

    public PoolOracle(PoolModel model)
    {
        this.model = model;
        mean = model.DemandRate * (model.UseTime + (1 - model.LossShare) * model.TurnaroundTime + model.LossShare * model.LeadTime);
        double v = Math.Max(1, Math.Pow(model.DemandDeviation ?? 0, 2) / model.DemandRate);
        LargestSize = (int)(mean + 12 * Math.Sqrt(v * mean) + 25 * v);
        logChances = Generate.Map(Generate.LinearRangeInt32(0, LargestSize), n => LogChance(n, v));
        placeWithin = new double[LargestSize + 1];
        double atLeast = 1;
        double meanOrder = v == 1 ? 1 : (v - 1) / Math.Log(v);
        for (int j = 1; j <= LargestSize; j++)
        {
            placeWithin[j] = placeWithin[j - 1] + atLeast / meanOrder;
            atLeast = v == 1 ? 0 : atLeast - Math.Pow(1 - 1 / v, j) / j / Math.Log(v);
        }
    }

    public int LargestSize { get; }

    public (double FillRate, double MeanStock, double Profit) At(int size)
    {
        double scale = model.CustomersWait ? 0 : logChances.Take(size + 1).Max();
        double total = 0;
        double away = 0;
        double met = 0;
        for (int n = 0; n <= size; n++)
        {
            double chance = Math.Exp(logChances[n] - scale);
            total += chance;
            away += n * chance;
            met += chance * placeWithin[size - n];
        }

        double fill = model.CustomersWait ? met : away / total / mean;
        double stock = model.CustomersWait ? size * total - away : size - away / total;
        double served = model.CustomersWait ? model.DemandRate : model.DemandRate * fill;
        double margin = model.Fee - model.TripCost - model.LossShare * model.PurchaseCost;
        return (fill, stock, served * margin - model.HoldingCost * size - model.StockoutCost * model.DemandRate * (1 - fill));
    }

    public int BestSize(double target) =>
        Enumerable.Range(1, LargestSize).Select(n => (Size: n, Is: At(n))).Where(n => n.Is.FillRate >= target).MaxBy(n => n.Is.Profit).Size;

    private double LogChance(int n, double v)
    {
        if (v == 1)
            return n * Math.Log(mean) - mean - SpecialFunctions.FactorialLn(n);
        double r = mean / (v - 1);
        double ways = SpecialFunctions.GammaLn(r + n) - SpecialFunctions.GammaLn(r) - SpecialFunctions.FactorialLn(n);
        return ways - r * Math.Log(v) + n * Math.Log(1 - 1 / v);
    }
}
