using CircularInventory.Numerics;

namespace CircularInventory.Recycling;

/// <summary>Finds the cheapest (r, Q) under any mix of formula, distribution, service targets and lot rules.</summary>
/// <remarks>
/// For a given lot the best r is free, or set by the cycle-service target, or set by the fill-rate target. In each of these cases
/// cost has one local minimum in the lot, and the only corner is where the two targets meet. So the best lot is one of those four or
/// a lot limit, or the whole pack next to one, and each is priced with its own best r. Costs are in units of h throughout.
/// </remarks>
internal readonly struct OptionSearch
{
    // As a share of σ. A lot this small stands for ordering without pause.
    private const double NextToNoLot = 1e-5;

    // A lot is located to this share of itself, just above the noise of the slope whose root it is.
    private const double LotAccuracy = 1e-13;

    // Slopes bend over no less than σ or the lot, so interpolating within this share of them is as accurate.
    private const double LotBracket = 1e-8;

    // Two searches that end at one point agree to this share, since each finds a root of a function of another root.
    private const double SameRoot = 1e-9;

    private readonly OptionProblem problem;
    private readonly LeadTimeDemand demand;
    private readonly BestReorderPoints points;
    private readonly double servicePoint;
    private readonly double mostShort;

    public OptionSearch(in OptionProblem problem)
    {
        this.problem = problem;
        demand = problem.Demand;
        servicePoint = problem.MinCycleService is { } level ? demand.Quantile(level, 1 - level) : double.NegativeInfinity;
        mostShort = 1 - problem.MinFillRate.GetValueOrDefault();
        points = new(demand, problem.IsExact, problem.CriticalLot, problem.MinFillRate);
    }

    // With free orders the economic lot is 0, and a search needs somewhere to start.
    private double SmallestLot => problem.EconomicLot > 0 ? problem.EconomicLot : NextToNoLot * demand.Deviation;

    public OptionChoice? Run()
    {
        AllowedLots lots = problem.Lots;
        if (SmallestLot == 0 && lots.Range.Min == 0)
            return null;

        bool alwaysHasMinimum = problem.HasTarget || IsBelowCritical(lots.Range.Max / problem.NewShare);
        double? free = FreeLot();
        if (free is null && !alwaysHasMinimum)
            return null;

        OptionChoice? best = null;
        Consider(free, lots, ref best);
        if (problem.MinCycleService.HasValue)
            Consider(FirstRise(static (s, lot) => s.SlopeAt(lot, s.servicePoint)), lots, ref best);
        if (problem.MinFillRate.HasValue)
            Consider(FirstRise(static (s, lot) => s.SlopeOnFillTarget(lot)), lots, ref best);
        if (problem.MinFillRate.HasValue && problem.MinCycleService.HasValue)
            Consider(FirstRise(static (s, lot) => s.mostShort - s.points.PerformanceOf(lot, s.servicePoint).Short), lots, ref best);

        // Cost falls up to the economic lot, so a lower limit below it can win only as the pack next to one of those lots.
        if (alwaysHasMinimum && lots.Range.Min >= problem.EconomicLot * problem.NewShare)
            Consider(0, lots, ref best);
        if (alwaysHasMinimum)
            Consider(double.PositiveInfinity, lots, ref best);

        return best is { } choice && IsMinimum(choice, lots, alwaysHasMinimum) ? choice : null;
    }

    /// <summary>The cheapest allowed lot for a given r. Cost then has one minimum in the lot, and the fill rate rises with it.</summary>
    /// <exception cref="NoSolutionException">There is none.</exception>
    public OptionChoice AtPoint(double point)
    {
        if (Band.Breaks(problem.MinCycleService ?? 0, demand.At(point).Lower))
        {
            throw new NoSolutionException(
                $"No order quantity meets MinCycleServiceLevel below a reorder point of {Text.Readable(servicePoint)}."
            );
        }

        double start = Math.Max(SmallestLot, NextToNoLot * Math.Max(0, demand.Mean - point));
        AllowedLots lots = problem.Lots;
        double ideal = start > 0 ? FirstRise((s, lot) => s.SlopeAt(lot, point), from: start) ?? double.PositiveInfinity : 0;
        double least = start > 0 && problem.MinFillRate.HasValue ? LeastLotForFillRate(point, start) : 0;
        var (below, above) = lots.Around(Math.Max(ideal, least) * problem.NewShare);
        if (problem.EconomicLot == 0 && above <= start * problem.NewShare * (1 + SameRoot) && lots.Range.Min == 0)
            throw NoMinimum.FreeOrders();

        OptionChoice? best = null;
        foreach (double quantity in (ReadOnlySpan<double>)[below, above])
        {
            OptionChoice choice = problem.Choose(quantity, point);
            bool meetsTarget = !Band.Breaks(problem.MinFillRate ?? 0, Math.Max(0, 1 - choice.ShortShare));
            if (double.IsFinite(quantity) && meetsTarget && Beats(choice, best))
            {
                best = choice with
                {
                    Binding = lots.Binding(quantity, ideal * problem.NewShare) | (least > ideal ? Limits.MinFillRate : Limits.None),
                };
            }
        }

        return best
            ?? throw new NoSolutionException(
                "No allowed order quantity meets MinFillRate at this reorder point. Raise it, or Lots.Maximum."
            );
    }

    /// <summary>The lot at the minimum that no target or rule holds, if there is one.</summary>
    private double? FreeLot()
    {
        if (problem.CriticalLot == 0)
            return null;
        if (problem.IsExact)
            return FirstRise(static (s, lot) => s.SlopeAt(lot, s.points.Free(lot)), problem.CriticalLot + demand.Most - demand.Least);
        return new LocalMinimum(demand, problem.EconomicLot, problem.CriticalLot).FindLot();
    }

    private double LeastLotForFillRate(double point, double start) =>
        FirstRise((s, lot) => s.mostShort - s.points.PerformanceOf(lot, point).Short, from: start) ?? double.PositiveInfinity;

    private bool Beats(in OptionChoice choice, in OptionChoice? best) =>
        best is not { } leader || problem.PolicyCost(choice) < problem.PolicyCost(leader);

    private bool IsBelowCritical(double lot) => Band.Around(problem.CriticalLot).SideOf(lot) == Side.Below;

    private bool IsMinimum(in OptionChoice choice, in AllowedLots lots, bool alwaysHasMinimum)
    {
        double lot = choice.OrderQuantity / problem.NewShare;
        if (problem.EconomicLot == 0 && lots.Range.Min == 0 && lot <= SmallestLot * (1 + SameRoot) && choice.OrderQuantity < lots.Range.Max)
            return false;
        if (alwaysHasMinimum)
            return true;

        // A smallest allowed lot can lie beyond the hump that follows the paper's minimum, where cost only falls.
        return problem.IsExact
            ? problem.BeatsNoStock(choice)
            : (choice.Binding & Limits.LotMinimum) == 0 || SlopeAt(lot, choice.ReorderPoint) >= 0;
    }

    private void Consider(double? ideal, in AllowedLots lots, ref OptionChoice? best)
    {
        if (ideal is not { } lot)
            return;

        var (below, above) = lots.Around(lot * problem.NewShare);
        foreach (double quantity in below == above ? [below] : (ReadOnlySpan<double>)[below, above])
        {
            // A lot that is priced again could only beat itself by rounding.
            if (quantity is 0 or double.PositiveInfinity || quantity == best?.OrderQuantity || WithBestPoint(quantity) is not { } choice)
                continue;
            if (Beats(choice, best))
                best = choice with { Binding = choice.Binding | lots.Binding(quantity, lot * problem.NewShare) };
        }
    }

    private OptionChoice? WithBestPoint(double quantity)
    {
        double lot = quantity / problem.NewShare;
        double fillPoint = problem.MinFillRate.HasValue ? points.LeastForFillTarget(lot) : double.NegativeInfinity;
        double point = points.FreeFrom(Math.Max(servicePoint, fillPoint), lot);
        double near = SameRoot * demand.Deviation + Band.Widest * (lot + demand.Mean);
        if (double.IsInfinity(point))
            return null;
        return problem.Choose(quantity, point) with
        {
            Binding =
                (point - servicePoint <= near ? Limits.MinCycleServiceLevel : Limits.None)
                | (point - fillPoint <= near ? Limits.MinFillRate : Limits.None),
        };
    }

    private double OrderingSlope(double lot) => -0.5 * (problem.EconomicLot / lot) * (problem.EconomicLot / lot);

    /// <summary>The slope of cost in the lot at a fixed r, and so also along the best free r.</summary>
    private double SlopeAt(double lot, double point)
    {
        Performance at = points.PerformanceOf(lot, point);
        return OrderingSlope(lot) + at.OnHandByLot + problem.CriticalLot * at.ShortByLot;
    }

    /// <summary>The slope of cost in the lot as r moves to keep the fill rate, and with it the shortage cost, constant.</summary>
    private double SlopeOnFillTarget(double lot)
    {
        Performance at = points.PerformanceOf(lot, points.OnFillTarget(lot));
        return OrderingSlope(lot) + at.OnHandByLot - at.OnHandByPoint * at.ShortByLot / at.ShortByPoint;
    }

    /// <summary>The least lot, from the smallest on, at which a function turns positive, or null if it does not before the limit.</summary>
    private double? FirstRise(Func<OptionSearch, double, double> function, double limit = 1e150, double? from = null)
    {
        double lower = from ?? (SmallestLot > 0 ? SmallestLot : problem.Lots.Range.Min / problem.NewShare);
        double atLower = function(this, lower);
        if (atLower >= -Tolerances.Tie)
            return lower;

        var equation = new Equation<(OptionSearch Search, Func<OptionSearch, double, double> Function)>((this, function), static (s, lot) =>
            new(s.Function(s.Search, lot))
        );
        for (double upper = 2 * lower; lower < limit; upper *= 2)
        {
            double atUpper = function(this, upper);
            if (atUpper > 0)
            {
                double bracket = Math.Max(LotAccuracy * upper, LotBracket * Math.Min(upper, demand.Deviation));
                return RootFinder.Find(equation, lower, new(atLower), upper, new(atUpper), bracket).X;
            }

            (lower, atLower) = (upper, atUpper);
        }

        return null;
    }
}
