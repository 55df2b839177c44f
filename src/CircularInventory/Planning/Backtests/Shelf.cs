using System.Runtime.InteropServices;
using CircularInventory.Reorder;

namespace CircularInventory.Planning;

/// <summary>
/// One item's stock in a replay. In each step it orders, receives what is due, meets demand and takes returns. Shortages wait or are
/// lost, as the settings say.
/// </summary>
internal sealed class Shelf
{
    // A history says nothing of what happened within a period. Where times are not whole, its demand is spread over this many steps.
    private const int FineSteps = 20;

    private readonly ReorderModel terms;
    private readonly PlanSettings settings;
    private readonly int steps;
    private readonly long leadSteps;
    private readonly long reviewSteps;

    // What each of the latest reviews ordered, as a ring.
    private readonly double[] inTransit;
    private long now;
    private double netStock;
    private double position;
    private double demand;
    private double stock;
    private double promise;
    private double promisedUnits;
    private long orders;

    /// <summary>Starts with as much as the first policy would ever hold, and nothing on order.</summary>
    public Shelf(ReorderModel terms, ReorderPolicy first, int periods, PlanSettings settings)
    {
        (this.terms, this.settings) = (terms, settings);
        bool isWhole = double.IsInteger(terms.LeadTime) && double.IsInteger(terms.ReviewPeriod) && terms.ReviewPeriod > 0;
        steps = isWhole ? 1 : FineSteps;

        // An order that is due after the replay never arrives, however much later that is.
        leadSteps = (long)Math.Min(Math.Round(terms.LeadTime * steps), periods * steps);
        reviewSteps = (long)Math.Clamp(Math.Round(terms.ReviewPeriod * steps), 1, int.MaxValue);
        inTransit = new double[leadSteps / reviewSteps + 1];
        netStock = position = Math.Max(0, (double)first.ReorderPoint + first.OrderQuantity);
    }

    /// <summary>The units that were not met from stock in the scored periods.</summary>
    public double Unmet { get; private set; }

    /// <summary>Plays a period. Where sales are lost and there is a forecast, orders go by the projected stock.</summary>
    public void Play(ReorderPolicy policy, ReadOnlySpan<PeriodForecast> path, double sold, double returned, bool isScored)
    {
        bool isProjected = settings.LostSales && !path.IsEmpty && policy != ReorderPolicy.NoStock;
        double weight = isScored ? 1 : 0;
        demand += weight * sold;
        promise += weight * sold * (policy.FillRate ?? 0);
        promisedUnits += policy.FillRate is null ? 0 : weight * sold;
        for (int step = 0; step < steps; step++, now++)
        {
            if (now % reviewSteps == 0)
                Order(isProjected ? Projected(policy, path) : StockProjection.OrderUnder(policy, position), isScored);
            Receive();

            double wanted = PartOf(sold, step);
            double onHand = Math.Max(0, netStock);
            Unmet += weight * Math.Max(0, wanted - onHand);
            stock += weight * (onHand + Math.Max(0, onHand - wanted)) / (2 * steps);
            double change = PartOf(returned, step) - (settings.LostSales ? Math.Min(wanted, onHand) : wanted);
            (netStock, position) = (netStock + change, position + change);
        }
    }

    public BacktestScore Score(int periods) =>
        new()
        {
            Demand = demand,
            Unmet = Math.Min(Unmet, demand),
            MeanStock = stock / periods,
            Orders = orders,
            Promise = promise,
            PromisedUnits = promisedUnits,
        };

    private double Projected(ReorderPolicy policy, ReadOnlySpan<PeriodForecast> path)
    {
        List<Arrival> arrivals = [];
        for (long placed = now - Math.Min(now, leadSteps) / reviewSteps * reviewSteps; placed < now; placed += reviewSteps)
        {
            if (OrderedAt(placed) > 0)
                arrivals.Add(new((double)(placed + leadSteps - now) / steps, OrderedAt(placed)));
        }

        var projection = new StockProjection(terms, netStock, CollectionsMarshal.AsSpan(arrivals), path);
        return projection.OrderWithLostSales(policy, settings.SharesFillRate);
    }

    private void Order(double units, bool isScored)
    {
        OrderedAt(now) = units;
        position += units;
        orders += isScored && units > 0 ? 1 : 0;
    }

    private void Receive()
    {
        long placed = now - leadSteps;
        if (placed < 0 || placed % reviewSteps != 0)
            return;
        netStock += OrderedAt(placed);
        OrderedAt(placed) = 0;
    }

    private ref double OrderedAt(long step) => ref inTransit[step / reviewSteps % inTransit.Length];

    // Whole units stay whole.
    private double PartOf(double total, int step)
    {
        double before = Math.Min(total, Math.Round(total * step / steps));
        return (step == steps - 1 ? total : Math.Min(total, Math.Round(total * (step + 1) / steps))) - before;
    }
}
