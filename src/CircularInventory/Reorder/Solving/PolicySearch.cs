namespace CircularInventory.Reorder;

/// <summary>A whole policy and its cost per time.</summary>
internal readonly record struct PricedPolicy(long Quantity, long ReorderPoint, double Cost);

/// <summary>Finds the cheapest allowed (r, Q) by branch and bound on Q. It assumes no shape of the cost in either.</summary>
/// <remarks>
/// A policy costs K·OrderRate(Q) plus the mean of G over a window of Q positions, as in Federgruen and Zheng (1992).
/// Three things are monotone in Q and give the bounds: the order rate falls; the least allowed sum of G's floor rises, since a window
/// without its lowest position is still allowed; and, with the target set aside, so does the least mean of that floor.
/// </remarks>
internal struct PolicySearch(ReorderProblem problem, PositionCosts costs, PolicyRules rules)
{
    /// <summary>Costs this close are a tie, which goes to the smaller Q and then r.</summary>
    public const double Tie = 1e-13;

    private readonly WindowSums floor = costs.Floor;
    private readonly WindowSums unmet = problem.Table.UnmetSums;
    private PricedPolicy best = new(long.MaxValue, 0, double.PositiveInfinity);

    // While it is set, every policy up to this cost is collected, and the best so far prunes nothing.
    private (double Ceiling, Func<PricedPolicy, bool> Take)? collector;
    private bool isStopped;

    public PricedPolicy FindBest()
    {
        Grow(FirstProbe());
        long least = Math.Max(rules.LeastReorderPoint, Probe(FirstProbe(), best.Quantity).Needed);
        return best with { ReorderPoint = LowestWithin(best.Quantity, least, best.ReorderPoint, best.Cost * (1 + Tie)) };
    }

    /// <summary>Passes on every allowed policy that costs at most a ceiling, until the taker returns false.</summary>
    /// <returns>Whether all were taken.</returns>
    public bool Collect(double ceiling, Func<PricedPolicy, bool> take)
    {
        collector = (ceiling, take);
        Grow(FirstProbe());
        return !isStopped;
    }

    private readonly Lot FirstProbe()
    {
        // For Q = 1, the cheapest window is the valley, and the target is met from some position of the table on.
        PositionTable table = problem.Table;
        long needed = rules.MostUnmet >= 1 ? -PolicyRules.Unlimited : LeastMeeting(1, table.First - 1, table.First + table.Unmet.Count);
        return Probe(new Lot { Quantity = 1, Cheapest = costs.Cheapest - 1, Needed = needed }, rules.FirstLot);
    }

    // Doubles Q until no larger one can win, and then searches the gaps.
    private void Grow(in Lot lot)
    {
        Consider(lot);
        if (lot.Quantity >= rules.LastLot || IsBeaten(lot.MeanWithoutTarget, lot.Quantity))
        {
            if (collector is null && best.Quantity > 2L * TableLimits.MostUnits)
                throw TableLimits.TooManyUnits(nameof(ReorderModel.OrderCost), "The best order quantity");
            return;
        }

        Lot next = Probe(lot, Math.Min(2 * lot.Quantity, rules.LastLot));
        Grow(next);
        SearchBetween(lot, next);
    }

    private void SearchBetween(in Lot left, in Lot right)
    {
        long gap = right.Quantity - left.Quantity;
        if (gap <= rules.Pack)
            return;

        long last = right.Quantity - rules.Pack;
        if (IsBeaten(problem.OrderingCost(last) + Math.Max(left.MeanWithoutTarget, left.Sum / last), left.Quantity))
            return;

        Lot middle = Probe(left, left.Quantity + (rules.Pack == 1 ? gap / 2 : gap / rules.Pack / 2 * rules.Pack));
        Consider(middle);
        bool leftFirst = left.Cost <= right.Cost;
        if (leftFirst)
            SearchBetween(left, middle);
        SearchBetween(middle, right);
        if (!leftFirst)
            SearchBetween(left, middle);
    }

    /// <summary>Whether nothing above a quantity, at this cost or more, can be wanted.</summary>
    private readonly bool IsBeaten(double bound, long quantity)
    {
        if (collector is { } wanted)
            return isStopped || bound > wanted.Ceiling;
        return bound >= best.Cost * (quantity >= best.Quantity ? 1 - Tie : 1 + Tie);
    }

    private void Consider(in Lot lot)
    {
        if (IsBeaten(lot.Cost, lot.Quantity))
            return;
        if (!costs.HasLocalMinima && collector is null)
        {
            best = new(lot.Quantity, lot.ReorderPoint, lot.Cost);
            return;
        }

        long least = Math.Max(rules.LeastReorderPoint, lot.Needed);
        long below = lot.ReorderPoint;
        while (below >= least && Offer(lot.Quantity, below))
            below--;
        long above = lot.ReorderPoint + 1;
        while (above <= rules.MostReorderPoint && Offer(lot.Quantity, above))
            above++;
    }

    /// <returns>Whether policies further out from the cheapest window may still be wanted.</returns>
    private bool Offer(long quantity, long point)
    {
        if (IsBeaten(problem.Cost(floor, quantity, point), quantity))
            return false;

        var policy = new PricedPolicy(quantity, point, problem.Cost(costs.Exact, quantity, point));
        if (IsBeaten(policy.Cost, quantity))
            return true;

        if (collector is { } wanted)
            isStopped = !wanted.Take(policy);
        else
            best = policy;

        // Below the table and without a backorder cost, every lower r is the same policy in all that it costs and meets.
        return point + quantity > problem.Table.First || floor.At(point) > floor.At(point + 1);
    }

    /// <summary>The windows of a quantity. Each starts no higher than a smaller quantity's, and ends no lower.</summary>
    private readonly Lot Probe(in Lot smaller, long quantity)
    {
        long growth = quantity - smaller.Quantity;
        long cheapest = LeastRising(quantity, smaller.Cheapest - growth, smaller.Cheapest);
        long needed = rules.MostUnmet >= 1 ? smaller.Needed : LeastMeeting(quantity, smaller.Needed - growth, smaller.Needed);
        long withoutTarget = Math.Max(cheapest, rules.LeastReorderPoint);
        double freeSum = floor.Over(withoutTarget, quantity);
        long point = Math.Min(Math.Max(needed, withoutTarget), rules.MostReorderPoint);
        double sum = point == withoutTarget ? freeSum : floor.Over(point, quantity);
        return new()
        {
            Quantity = quantity,
            Cheapest = cheapest,
            Needed = needed,
            ReorderPoint = point,
            Sum = sum,
            MeanWithoutTarget = freeSum / quantity,
            Cost = problem.OrderingCost(quantity) + sum / quantity,
        };
    }

    private readonly long LeastRising(long quantity, long low, long high)
    {
        while (low < high)
        {
            long middle = (low + high) >> 1;
            (low, high) = floor.At(middle + quantity + 1) >= floor.At(middle + 1) ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    private readonly long LeastMeeting(long quantity, long low, long high)
    {
        double allowed = rules.MostUnmet * quantity;
        while (low < high)
        {
            long middle = (low + high) >> 1;
            (low, high) = unmet.Over(middle, quantity) <= allowed ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    private readonly long LowestWithin(long quantity, long low, long found, double ceiling)
    {
        long high = found;
        if (low == found || problem.Cost(floor, quantity, found - 1) > ceiling)
            return found;

        while (low < high)
        {
            long middle = (low + high) >> 1;
            (low, high) = problem.Cost(floor, quantity, middle) <= ceiling ? (low, middle) : (middle + 1, high);
        }

        while (low < found && problem.Cost(costs.Exact, quantity, low) > ceiling)
            low++;
        return low;
    }

    /// <summary>What is known of one order quantity, priced on G's floor.</summary>
    private readonly struct Lot
    {
        public long Quantity { get; init; }

        /// <summary>The r of the cheapest window, with no rule.</summary>
        public long Cheapest { get; init; }

        /// <summary>The least r that meets the target.</summary>
        public long Needed { get; init; }

        /// <summary>The r of the cheapest allowed window.</summary>
        public long ReorderPoint { get; init; }

        public double Sum { get; init; }

        public double MeanWithoutTarget { get; init; }

        public double Cost { get; init; }
    }
}
