using System.Runtime.CompilerServices;
using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.Weee;

/// <summary>Finds the best policy of a valid model, with or without a cap and packs.</summary>
internal static class WeeeSolver
{
    [MethodImpl(Compile.Hot)]
    public static Optimum Solve(WeeeModel model) => TrySolve(model) ?? throw CapOutOfReach(model);

    public static IReadOnlyList<WeeeResult> Frontier(WeeeModel uncapped, int points)
    {
        WeeeResult last = uncapped.Solve();
        if (double.IsInfinity(last.Emissions))
        {
            throw new NoSolutionException(
                "The most profitable lot is 0 or infinite and emits without bound. Set Lots.Minimum and Lots.Maximum."
            );
        }

        double least = 0 - Cleanest(uncapped).Best.Profit;
        List<WeeeResult> frontier = [];
        for (int i = 0; i < points - 1 && last.Emissions - least > Tolerances.Proof * least; i++)
        {
            // The least emissions may be a limit that no finite lot reaches, and then there is no first point.
            WeeeModel capped = uncapped with { EmissionCap = least + (last.Emissions - least) * i / (points - 1) };
            if (TrySolve(capped) is { } optimum)
                Add(WeeeFigures.Describe(capped, optimum.Best, optimum));
        }

        Add(last);
        return frontier;

        void Add(WeeeResult next)
        {
            if (frontier is not [.., var previous] || next.Profit > previous.Profit + Tolerances.Accumulated * Math.Abs(previous.Profit))
                frontier.Add(next);
        }
    }

    /// <summary>The best policy, or null if the cap cannot be met.</summary>
    public static Optimum? TrySolve(WeeeModel model)
    {
        SearchRange range = FeasibleRange(model, model.MinCircularity, model.MaxCircularity);
        var lots = new AllowedLots(model.Lots);
        return lots.Pack == 0 ? Relaxed(model, range, lots.Range) : SolveInPacks(model, range, lots);
    }

    /// <summary>The policy that emits least. Its profit is its emissions, negated.</summary>
    public static Optimum Cleanest(WeeeModel model)
    {
        SearchRange range = FeasibleRange(model, model.MinCircularity, model.MaxCircularity);
        var search = new PackSearch(new(model.Lots), lots => Search(new EmissionTerms(model, range[0].Middle), range, lots));
        return search.Run(static (_, _) => double.NaN)!;
    }

    private static Optimum? SolveInPacks(WeeeModel model, SearchRange range, AllowedLots allowed) =>
        new PackSearch(allowed, lots => Relaxed(model, range, lots)).Run(
            (lots, x) => Relaxed(model, FeasibleRange(model, x, x), lots)?.Best.Lot ?? double.NaN
        );

    private static Optimum? Relaxed(WeeeModel model, SearchRange range, TradeOff lots) =>
        double.IsFinite(model.Cap)
            ? new EmissionCapSearch(model, lots).Run(range)
            : Search(new WeeeTerms(model, range[0].Middle), range, lots);

    private static Optimum? Search<TTerms>(TTerms first, SearchRange range, TradeOff lots)
        where TTerms : struct, IProfitTerms<TTerms>
    {
        var search = new CircularitySearch(range);
        for (int i = 0; i < range.Count; i++)
            search.Add(new ReducedProfit<TTerms>(i == 0 ? first : first.Around(range[i].Middle), lots), range[i]);
        return search.Finish();
    }

    private static SearchRange FeasibleRange(WeeeModel model, double min, double max)
    {
        var range = new SearchRange(min, max, model.Demand, model.Margin, model.UnitEmissionFactor);
        range.KeepWithin(model.RateLimit);
        range.SplitAtRange(model.UnitEmissionFactor, 0, double.PositiveInfinity);
        if (model.Cap == 0)
            range.SplitAtCurve(model.UnitEmissionFactor, new(double.NegativeInfinity, 0));
        return range;
    }

    private static NoSolutionException CapOutOfReach(WeeeModel model)
    {
        IndexPolicy cleanest = Cleanest(model).Best;
        string how = cleanest.Lot switch
        {
            0 => "which they only approach as the order quantity shrinks to nothing",
            double.PositiveInfinity when model.LotMovesEmissions => "which takes an order quantity without bound",
            _ => $"with an order quantity of {Text.Readable(cleanest.Lot)}",
        };
        return new(
            $"No allowed policy meets EmissionCap ({Text.Exact(model.Cap)}). Emissions cannot fall below "
                + $"{Text.AtLeast(0 - cleanest.Profit)}, at circularity {Text.Readable(cleanest.Circularity)}, {how}. "
                + "Raise EmissionCap above that, or relax the lot rules or circularity limits."
        );
    }
}
