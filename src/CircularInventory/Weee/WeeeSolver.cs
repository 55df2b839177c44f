using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.Weee;

/// <summary>Finds the best policy of a valid model, with or without a cap and packs.</summary>
internal static class WeeeSolver
{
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

        // Exactly at the least emissions, rounding leaves the lot uncertain in its eighth digit, too much for a proof.
        double least = -Cleanest(uncapped).Best.Profit * (1 + 1e-10);
        List<WeeeResult> frontier = [];
        for (int i = 0; i < points - 1 && least < last.Emissions * (1 - 1e-9); i++)
        {
            // The least emissions may be a limit that no finite lot reaches, and then there is no first point.
            WeeeModel capped = uncapped with { EmissionCap = least + (last.Emissions - least) * i / (points - 1) };
            if (TrySolve(capped) is { } optimum && (i > 0 || IsAttained(uncapped)))
                Add(WeeeFigures.Describe(capped, optimum.Best.Circularity, optimum.Lot, optimum));
        }

        Add(last);
        return frontier;

        void Add(WeeeResult next)
        {
            if (frontier is not [.., var previous] || next.Profit > previous.Profit + 1e-12 * Math.Abs(previous.Profit))
                frontier.Add(next);
        }
    }

    private static Optimum? TrySolve(WeeeModel model)
    {
        SearchRange range = FeasibleRange(model);
        var lots = new AllowedLots(model.Lots);
        return lots.Pack == 0 ? Relaxed((model, range), lots.Range) : PackSearch.Solve(lots, (model, range), Relaxed, LotAt);

        static Optimum? Relaxed((WeeeModel Model, SearchRange Range) problem, TradeOff lots) =>
            double.IsFinite(problem.Model.Cap)
                ? EmissionCapSearch.Solve(problem.Model, problem.Range, lots)
                : Search(problem.Model, problem.Range, lots, static (model, x) => new WeeeTerms(model, x));

        static double LotAt((WeeeModel Model, SearchRange Range) problem, TradeOff lots, double x) =>
            Relaxed((problem.Model, new(x, x, problem.Model.Demand, problem.Model.Margin)), lots)?.Lot ?? double.NaN;
    }

    private static Optimum Cleanest(WeeeModel model)
    {
        SearchRange range = FeasibleRange(model);
        return PackSearch.Solve(
            new(model.Lots),
            model,
            (m, lots) => Search(m, range, lots, static (m, x) => new EmissionTerms(m, x)),
            static (_, _, _) => double.NaN
        )!;
    }

    private static bool IsAttained(WeeeModel model)
    {
        Optimum cleanest = Cleanest(model);
        double x = cleanest.Best.Circularity;
        return !model.LotMovesEmissions
            || double.IsFinite(new ReducedProfit<WeeeTerms>(new(model, x), new(cleanest.Lot, cleanest.Lot)).ValueAt(x));
    }

    private static Optimum? Search<TTerms>(WeeeModel model, SearchRange range, TradeOff lots, Func<WeeeModel, double, TTerms> around)
        where TTerms : struct, IProfitTerms
    {
        var search = new CircularitySearch(range);
        for (int i = 0; i < range.Count; i++)
            search.Add(new ReducedProfit<TTerms>(around(model, range[i].Middle), lots), range[i]);
        return search.Finish();
    }

    private static SearchRange FeasibleRange(WeeeModel model)
    {
        var range = new SearchRange(model.MinCircularity, model.MaxCircularity, model.Demand, model.Margin);
        range.KeepWithin(model.Demand, nameof(model.Demand), model.ProductionRate, Limits.ProductionRate);
        return range;
    }

    private static NoSolutionException CapOutOfReach(WeeeModel model)
    {
        Optimum cleanest = Cleanest(model);
        return new(
            $"No allowed policy meets EmissionCap ({Text.Exact(model.Cap)}). Emissions cannot fall below "
                + $"{Text.AtLeast(-cleanest.Best.Profit)}, "
                + $"at circularity {Text.Readable(cleanest.Best.Circularity)} and order quantity {Text.Readable(cleanest.Lot)}. "
                + "Raise EmissionCap above that, or relax the lot rules or circularity limits."
        );
    }
}
