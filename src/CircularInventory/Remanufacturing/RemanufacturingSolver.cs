using System.Runtime.CompilerServices;
using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.Remanufacturing;

/// <summary>Cuts the range where demand or returns meet a rate, and searches each stretch.</summary>
internal static class RemanufacturingSolver
{
    [MethodImpl(Compile.Hot)]
    public static Optimum Solve(RemanufacturingModel model)
    {
        SearchRange range = FeasibleRange(model);
        var search = new CircularitySearch(range);
        for (int i = 0; i < range.Count; i++)
            search.Add(new ReducedProfit<RemanufacturingTerms>(new(model, range[i].Middle), model.Cycles.Range), range[i]);
        return search.Finish()!;
    }

    [MethodImpl(Compile.Hot)]
    private static SearchRange FeasibleRange(RemanufacturingModel model)
    {
        var range = new SearchRange(
            model.MinCircularity,
            model.MaxCircularity,
            model.Demand,
            model.ReturnFraction,
            model.RemanufacturingMargin,
            model.ManufacturingMargin,
            model.StorageCarbonCost
        );
        range.KeepWithin(model.RateLimit);
        range.SplitAtRange(model.ReturnFraction, 0, 1);
        range.SplitAtRange(model.StorageCarbonCost, 0, double.PositiveInfinity);

        // The faster rate is met only if it all but equals the slower, and returns meet theirs only if all of them come back.
        double slower = model.RateLimit.Rate;
        double faster = Math.Max(model.ManufacturingRate, model.RemanufacturingRate);
        if (faster > slower && Band.WidelyAround(faster).Low <= Band.WidelyAround(slower).High)
            range.SplitAtRate(model.Demand, faster);
        if (model.Demand.MayReach(model.RemanufacturingRate))
            range.SplitAtCurve(model.ReturnFraction, Band.Around(1));
        return range;
    }
}
