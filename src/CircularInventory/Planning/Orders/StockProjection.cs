using CircularInventory.Reorder;

namespace CircularInventory.Planning;

/// <summary>
/// An item's stock from now on, with its dated arrivals, its returns and its demand. Today's order and that of the backtest both come
/// from it.
/// </summary>
/// <param name="terms">The lead time, review period, costs, target and lots.</param>
/// <param name="free">The units that can be sold now. Below 0, customers are waiting.</param>
/// <param name="arrivals">The open orders, the earliest first.</param>
/// <param name="path">The forecast of the coming periods.</param>
internal readonly ref struct StockProjection(
    ReorderModel terms,
    double free,
    ReadOnlySpan<Arrival> arrivals,
    ReadOnlySpan<PeriodForecast> path
)
{
    /// <summary>Where orders can be placed at any time, the next one is taken to follow after this share of a period.</summary>
    public const double ShortestReview = 0.05;

    // Over a longer lead time, the returns of several periods are added at once.
    private const double MostReturnSteps = 64;

    private readonly ReadOnlySpan<Arrival> arrivals = arrivals;
    private readonly ReadOnlySpan<PeriodForecast> path = path;

    /// <summary>The free stock and the open orders that come in time.</summary>
    public double Position
    {
        get
        {
            double position = free;
            foreach (Arrival arrival in arrivals)
                position += IsLate(arrival) ? 0 : arrival.Units;
            return position;
        }
    }

    private double Review => Math.Max(ShortestReview, terms.ReviewPeriod);

    /// <summary>The fewest lots that lift a stock position above the reorder point.</summary>
    public static double OrderUnder(ReorderPolicy policy, double position) =>
        Math.Max(0, Math.Ceiling((policy.ReorderPoint + 1.0 - position) / policy.OrderQuantity)) * policy.OrderQuantity;

    /// <summary>The least order of at least so many units that the item's pack and minimum allow.</summary>
    public double InPacks(double units)
    {
        PolicyRules rules = PolicyRules.Of(terms);
        return units > 0 ? Math.Max(rules.FirstLot, Math.Ceiling(units / rules.Pack) * rules.Pack) : 0;
    }

    /// <summary>Whether an open order comes only after the time that today's order must cover.</summary>
    public bool IsLate(Arrival arrival) => arrival.Time >= terms.LeadTime + Review;

    /// <summary>The periods until the expected stock is first used up, if nothing more is ordered, or null if it never is.</summary>
    public double? TimeToRunOut()
    {
        var (time, stock, next) = (0.0, free, 0);
        while (true)
        {
            for (; next < arrivals.Length && arrivals[next].Time <= time; next++)
                stock += arrivals[next].Units;
            if (stock < 0)
                return time;

            // Until the next arrival or the end of the period, the stock changes at one rate.
            double end = time < path.Length ? Math.Floor(time) + 1 : double.PositiveInfinity;
            end = Math.Min(end, next < arrivals.Length ? arrivals[next].Time : end);
            double period = Math.Min(Math.Floor(time), path.Length);
            PeriodForecast flow = PeriodForecast.Total(path, period, period + 1);
            double rate = flow.Sales - flow.Returns;
            if (rate > 0 && stock < rate * (end - time))
                return time + stock / rate;
            if (double.IsInfinity(end))
                return null;
            (time, stock) = (end, stock - rate * (end - time));
        }
    }

    /// <summary>
    /// The order where shortages are lost: the least that meets the target, and has the least cost, over the review period that follows
    /// its delivery. It is known as the myopic rule (Morton, Operations Research 19, 1971).
    /// </summary>
    /// <param name="policy">The policy if customers waited. It gives the lot where orders cost something.</param>
    /// <param name="sharesTarget">Whether the target is the range's, of which the policy's fill rate is this item's part.</param>
    public double OrderWithLostSales(ReorderPolicy policy, bool sharesTarget)
    {
        double? target = sharesTarget ? policy.FillRate : terms.MinFillRate;
        PeriodForecast review = PeriodForecast.Total(path, terms.LeadTime, terms.LeadTime + Review);
        var (start, owed) = StockForReview();
        StockDistribution end = start.Less(review.Sales, review.SalesVariance);
        double mostLost = (1 - target) * review.Sales ?? double.PositiveInfinity;

        // Holding is charged on the mean stock, as in ReorderModel, so a unit that sells is held for half the review period.
        double holding = terms.HoldingCost * Review;
        double mostRisk = holding / (holding / 2 + terms.StockoutCost);

        var (tooFew, enough) = (-1.0, Math.Max(0, Math.Ceiling(-end.Lowest)));
        while (Math.Floor((tooFew + enough) / 2) is var units && units > tooFew && units < enough)
        {
            bool isEnough = end.ShortageWith(units) - start.ShortageWith(units) <= mostLost && end.RiskWith(units) <= mostRisk + 1e-9;
            (tooFew, enough) = isEnough ? (tooFew, units) : (units, enough);
        }

        double needed = enough + owed;
        return InPacks(needed > 0 && terms.OrderCost > 0 ? Math.Max(needed, policy.OrderQuantity) : needed);
    }

    // What there is for the review period without today's order, and what is still owed to customers who were waiting already.
    private (StockDistribution Stock, double Owed) StockForReview()
    {
        var (lead, cover) = (terms.LeadTime, terms.LeadTime + Review);
        PeriodForecast all = PeriodForecast.Total(path, 0, cover);
        double lateness = Math.Pow(all.Sales / cover * terms.LeadTimeDeviation, 2);
        double step = Math.Max(
            StockDistribution.StepFor(all.Sales + all.Returns, all.SalesVariance + all.ReturnsVariance),
            StockDistribution.StepFor(0, lateness)
        );
        double returnStep = all.Returns > 0 ? Math.Ceiling(lead / MostReturnSteps) : lead;

        var (stock, owed) = (StockDistribution.Exactly(Math.Max(0, free), step), Math.Max(0, -free));
        var (time, next) = (0.0, 0);
        while (true)
        {
            // Orders that come within the review period count from its start, as they do in the stock position.
            for (; next < arrivals.Length && (time < lead ? arrivals[next].Time <= time : !IsLate(arrivals[next])); next++)
                (stock, owed) = (stock.Plus(Math.Max(0, arrivals[next].Units - owed)), Math.Max(0, owed - arrivals[next].Units));
            if (time >= lead)
                break;

            double end = Math.Min(lead, Math.Min(time + returnStep, next < arrivals.Length ? arrivals[next].Time : lead));
            PeriodForecast flow = PeriodForecast.Total(path, time, end);
            stock = stock.Less(flow.Sales, flow.SalesVariance).WithoutShortage().Plus(flow.Returns, flow.ReturnsVariance);
            time = end;
        }

        // A history does not tell when in a period its returns came, so those of the last period are not counted on.
        PeriodForecast timely = PeriodForecast.Total(path, lead, Math.Max(lead, cover - 1));
        return (stock.Plus(timely.Returns, timely.ReturnsVariance).WithError(lateness), owed);
    }
}
