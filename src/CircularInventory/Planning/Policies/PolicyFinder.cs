using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using CircularInventory.Portfolios;
using CircularInventory.Reorder;

namespace CircularInventory.Planning;

/// <summary>A model of an item's demand, as if nothing came back, with its policy or the reason why it has none.</summary>
internal sealed record Solved(ReorderModel Model, ReorderResult? Policy, string? Error);

/// <summary>Turns forecasts into policies, period after period, and solves each distinct model once.</summary>
internal sealed class PolicyFinder(PlanSettings settings, int threads, CancellationToken cancellationToken)
{
    private const int MostRemembered = 100_000;

    // The error of a forecast is far larger than this share of a range's cost.
    private const double FairGap = 1e-3;

    // Where orders are free, a lot above the smallest must save this share of the cost. Otherwise lots would flip from plan to plan.
    private const double WorthALot = 0.05;

    private readonly ConcurrentDictionary<Demand, Solved> remembered = [];
    private int count;

    /// <summary>The policy for an item's sales, with the uncertainty of its returns too, or null if it is not to be stocked.</summary>
    public Solved? Solve(ItemTerms item, in Forecast forecast)
    {
        if (forecast.Rate == 0 || forecast.Status == ItemStatus.Discontinued)
            return null;

        var (rate, deviation) = Rounding.Demand(forecast.Rate, Math.Max(1, forecast.NetDispersion));
        var demand = new Demand(item.Model, rate, deviation);
        if (remembered.TryGetValue(demand, out Solved? known))
            return known;

        Solved solved = Solve(item.Model with { DemandRate = rate, DemandDeviation = deviation });
        if (count < MostRemembered && remembered.TryAdd(demand, solved))
            Interlocked.Increment(ref count);
        return solved;
    }

    /// <summary>Replaces the policies, which were solved without a target, by those that meet the range's together.</summary>
    public void ShareTarget(PlannedItem[] items)
    {
        PlannedItem[] sharing = Array.FindAll(items, item =>
            item.Solved is { Policy: not null } solved && !IsTooLargeToShare(solved.Model)
        );
        if (sharing.Length == 0)
            return;

        var range = new StockPortfolio
        {
            Items = Array.ConvertAll(sharing, item => InSmallestLots(item.Solved!.Model)),
            MinFillRate = settings.MinFillRate!.Value,
        };
        var target = new TargetSharing(range, default, threads, cancellationToken);
        foreach (var (item, policy) in sharing.Zip(target.Solve(range.MinFillRate, null, FairGap).Items))
            item.Solved = item.Solved! with { Policy = policy };

        // The other items take up any slack, so a larger lot saves nothing there.
        static ReorderModel InSmallestLots(ReorderModel model) =>
            model.OrderCost > 0 ? model : model with { Lots = model.Lots with { Maximum = PolicyRules.Of(model).FirstLot } };
    }

    private static bool IsTooLargeToShare(ReorderModel model) => LargerUnit.Needed(model).Size > 1;

    private static ReorderResult SolveWithSteadyLots(ReorderModel model)
    {
        model.ThrowIfInvalid();
        using var memory = new TableMemory();
        var problem = new ReorderProblem(model, memory);
        ReorderResult best = problem.Solve();
        PolicyRules rules = problem.Rules;
        if (model.OrderCost > 0 || best.OrderQuantity == rules.FirstLot)
            return best;

        PricedPolicy smallest = new PolicySearch(problem, problem.CostsAt(0), rules with { MostUnits = rules.FirstLot }).FindBest();
        return best.Cost < (1 - WorthALot) * smallest.Cost
            ? best
            : problem.Describe(smallest.Quantity, smallest.ReorderPoint, best.BindingLimits);
    }

    private Solved Solve(ReorderModel model)
    {
        // An item that cannot share the range's target meets it by itself.
        bool isAlone = settings.SharesFillRate && IsTooLargeToShare(model);
        ReorderModel posed = isAlone ? model with { MinFillRate = Math.Max(model.MinFillRate ?? 0, settings.MinFillRate!.Value) } : model;
        try
        {
            return new(model, LargerUnit.For(posed).Solve(posed, SolveWithSteadyLots), null);
        }
        catch (InvalidModelException tooLarge)
        {
            return new(model, null, tooLarge.Message);
        }
    }

    /// <summary>Equal terms are one object, which is quicker to compare than their inputs.</summary>
    private readonly record struct Demand(ReorderModel Terms, double Rate, double? Deviation)
    {
        public bool Equals(Demand other) => ReferenceEquals(Terms, other.Terms) && (Rate, Deviation) == (other.Rate, other.Deviation);

        public override int GetHashCode() => HashCode.Combine(RuntimeHelpers.GetHashCode(Terms), Rate, Deviation);
    }
}
