using MathNet.Numerics.Random;

namespace CircularInventory.Recycling;

/// <summary>Plays demands, returns, orders and deliveries one at a time, and counts what they cost.</summary>
/// <remarks>It reads only the model's inputs, so that it is an independent check of the solver's formulas.</remarks>
internal sealed class Simulator
{
    private const int Periods = BatchMeans<FlowTally>.Periods;
    private const double MostInTransit = 1e6;

    // Net stock is a running sum of fractions, so one that should be 0 misses it by up to this share of a lot.
    private const double StockDrift = 1e-9;

    private readonly RecyclingModel model;
    private readonly SimulationSettings settings;
    private readonly RecyclingOption option;
    private readonly double quantity;
    private readonly double reorderPoint;
    private readonly double duration;
    private readonly double warmUp;
    private readonly RenewalStream demand;
    private readonly RenewalStream returns;
    private readonly Queue<(double Due, double Units, long Orders)> inTransit = new();
    private readonly TraceRecorder trace;
    private double now;
    private double netStock;
    private double position;
    private double atSupplier;
    private long outstanding;
    private long mostOutstanding;
    private FlowTally tally;

    public Simulator(RecyclingModel model, RecyclingOption option, double quantity, double reorderPoint, SimulationSettings settings)
    {
        (this.model, this.option, this.quantity, this.reorderPoint, this.settings) = (model, option, quantity, reorderPoint, settings);
        double returnRate = model.CollectedShare * model.RecoverableShare * model.DemandRate;
        double cycle = quantity / (model.DemandRate - returnRate);
        var random = new Xoshiro256StarStar(settings.Seed, threadSafe: false);
        demand = new(model.DemandRate, model.DemandCv, model.CvPeriod ?? model.LeadTime, cycle * model.DemandRate, random);
        returns = new(returnRate, model.ReturnCv, model.CvPeriod ?? model.LeadTime, cycle * model.DemandRate, random);

        // Very lumpy demand sets the pace when one batch outlasts a cycle.
        duration = settings.Duration ?? Math.Max(3000 * Math.Max(cycle, 1 / demand.ArrivalsPerTime), 300 * model.LeadTime);
        warmUp = duration / Periods + model.LeadTime;
        trace = new(settings.TracePoints, cycle / 100);
        netStock = position = reorderPoint + quantity;

        SimulationSettings.ThrowIfTooLong(duration, (warmUp + duration) * (demand.ArrivalsPerTime + returns.ArrivalsPerTime));
        if (
            Math.Min(1 / cycle, demand.ArrivalsPerTime) * model.LeadTime > MostInTransit
            || Math.Max(demand.Batch, Math.Abs(reorderPoint)) > 1e8 * quantity
        )
        {
            throw new InvalidModelException(
                "orderQuantity",
                $"orderQuantity is {Text.Exact(quantity)}, too small to simulate beside this demand and reorder point."
            );
        }
    }

    public SimulationResult Run(IProgress<double>? progress, CancellationToken cancellationToken)
    {
        Record();
        return Summarise(new(PlayPeriod, settings.Confidence, progress));

        FlowTally PlayPeriod(int index)
        {
            tally = default;
            RunUntil(warmUp + duration * index / Periods, cancellationToken);
            return tally;
        }
    }

    private void RunUntil(double end, CancellationToken cancellationToken)
    {
        for (long events = 0; ; events++)
        {
            if (events % 4096 == 0)
                cancellationToken.ThrowIfCancellationRequested();

            double due = inTransit.TryPeek(out var delivery) ? delivery.Due : double.PositiveInfinity;
            double next = Math.Min(Math.Min(demand.Next, returns.Next), Math.Min(due, end));
            tally.StockTime += Math.Max(0, netStock) * (next - now);
            now = next;
            if (now == end)
                return;

            if (now == due)
                Deliver();
            else if (now == returns.Next)
                TakeReturn();
            else
                MeetDemand();
            if (now >= trace.NextDue)
                Record();
        }
    }

    private void MeetDemand()
    {
        tally.Demanded += demand.Batch;
        tally.Short += demand.Batch - Math.Clamp(netStock, 0, demand.Batch);
        netStock -= demand.Batch;
        position -= demand.Batch;
        demand.Advance();
        if (position > reorderPoint)
            return;

        // The supplier ships what it has recovered since the last order. A large demand can take several orders to make up.
        long orders = 1 + (long)Math.Max(0, Math.Floor((reorderPoint - position - atSupplier) / quantity));
        double units = orders * quantity + atSupplier;
        Record();
        inTransit.Enqueue((now + model.LeadTime, units, orders));
        tally.Orders += orders;
        (position, atSupplier, outstanding) = (position + units, 0, outstanding + orders);
        mostOutstanding = Math.Max(mostOutstanding, outstanding);
        Record();
    }

    private void TakeReturn()
    {
        tally.Recovered += returns.Batch;
        if (option == RecyclingOption.Outsourced)
            atSupplier += returns.Batch;
        else
            (netStock, position) = (netStock + returns.Batch, position + returns.Batch);
        returns.Advance();
    }

    private void Deliver()
    {
        var (_, units, orders) = inTransit.Dequeue();
        tally.Deliveries++;
        tally.LateDeliveries += netStock < -StockDrift * quantity ? 1 : 0;
        Record();
        (netStock, outstanding) = (netStock + units, outstanding - orders);
        Record();
    }

    private void Record() => trace.Record(now, netStock, position);

    private SimulationResult Summarise(BatchMeans<FlowTally> means)
    {
        double inHouse = option == RecyclingOption.InHouse ? 1 : 0;
        Func<FlowTally, double>[] costs =
        [
            t => t.Orders * quantity * model.NewItemPrice + (1 - inHouse) * t.Recovered * model.RecoveredItemPrice,
            t => inHouse * t.Demanded * model.CollectedShare * model.CollectionCost,
            t => inHouse * t.Demanded * model.CollectedShare * (1 - model.RecoverableShare) * model.DisposalCost,
            t => inHouse * t.Recovered * model.RecoveryCost,
            t => t.Orders * model.OrderCost,
            t => t.StockTime * model.HoldingCost,
            t => t.Short * model.StockoutCost,
        ];
        return new(trace.Points)
        {
            Option = option,
            OrderQuantity = quantity,
            ReorderPoint = reorderPoint,
            Cost = PerTime(t => costs.Sum(cost => cost(t))),
            InventoryCost = PerTime(t => costs[4..].Sum(cost => cost(t))),
            TotalPurchaseCost = PerTime(costs[0]),
            TotalCollectionCost = PerTime(costs[1]),
            TotalDisposalCost = PerTime(costs[2]),
            TotalRecoveryCost = PerTime(costs[3]),
            TotalOrderCost = PerTime(costs[4]),
            TotalHoldingCost = PerTime(costs[5]),
            TotalStockoutCost = PerTime(costs[6]),
            FillRate = means.Ratio(t => t.Demanded - t.Short, t => t.Demanded),
            CycleServiceLevel = means.Ratio(t => t.Deliveries - t.LateDeliveries, t => t.Deliveries),
            Duration = duration,
            Orders = means.Tallies.Sum(t => t.Orders),
            MostOrdersOutstanding = mostOutstanding,
        };

        Estimate PerTime(Func<FlowTally, double> amount) => means.Ratio(amount, _ => duration / Periods);
    }

    private struct FlowTally
    {
        public double StockTime;
        public double Demanded;
        public double Short;
        public double Recovered;
        public long Orders;
        public long Deliveries;
        public long LateDeliveries;
    }
}
