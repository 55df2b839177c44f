using CircularInventory.Recycling;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;

namespace CircularInventory.Reorder;

/// <summary>Plays customers, returns, reviews and deliveries one at a time, and counts what they cost.</summary>
/// <remarks>
/// It reads only the model's inputs, so that it is an independent check of the solver. Independent lead times would let orders overtake
/// each other, so a random lead time is drawn for a spell, and the time in which the previous spell still shows is not measured.
/// </remarks>
internal sealed class ReorderSimulator
{
    private const int Periods = BatchMeans<UnitTally>.Periods;
    private const int FewestSpells = 100;
    private const int MostSpells = 1_000_000;
    private const double MostInTransit = 1e6;

    // Customers take a single unit each unless the variance exceeds the mean by more than this share.
    private const double LeastLumpiness = 1e-9;

    private readonly ReorderModel model;
    private readonly SimulationSettings settings;
    private readonly int quantity;
    private readonly int reorderPoint;
    private readonly double logDispersion;
    private readonly double customerRate;
    private readonly int spells;
    private readonly double spellLength;
    private readonly Random random;
    private readonly TraceRecorder trace;
    private readonly Queue<(double Due, long Units)> inTransit = new();
    private double now;
    private double nextCustomer;
    private double nextReturn;
    private long reviews;
    private double leadTime;
    private long netStock;
    private long position;
    private UnitTally tally;

    public ReorderSimulator(ReorderModel model, int quantity, int reorderPoint, SimulationSettings settings)
    {
        (this.model, this.quantity, this.reorderPoint, this.settings) = (model, quantity, reorderPoint, settings);
        random = new Xoshiro256StarStar(settings.Seed, threadSafe: false);
        logDispersion = model.Dispersion > 1 + LeastLumpiness ? Math.Log(model.Dispersion) : 0;
        customerRate = logDispersion > 0 ? model.DemandRate * logDispersion / (model.Dispersion - 1) : model.DemandRate;

        // A pile of returns takes this long to come and go, and the run must see many of them.
        double netRate = model.DemandRate - model.ReturnRate;
        double pileTime = model.ReturnRate * model.Dispersion / (netRate * netRate);
        double cycle = Math.Max(Math.Max(quantity / netRate, 1 / customerRate), model.ReviewPeriod);
        double duration = settings.Duration ?? Math.Max(3000 * Math.Max(cycle, pileTime), 300 * model.LeadTime);
        double wholeSpells = duration / Periods / Math.Max(cycle, model.LeadTime);
        spells = model.LeadTimeDeviation > 0 ? (int)Math.Clamp(wholeSpells, FewestSpells, MostSpells) : 1;
        spellLength = duration / Periods / spells;

        // Whole review periods, so that every moment between two reviews counts alike.
        if (spells > 1 && model.ReviewPeriod > 0)
            spellLength = Math.Ceiling(spellLength / model.ReviewPeriod) * model.ReviewPeriod;

        double played = (Periods + 1) * spells * (spellLength + (spells > 1 ? 2 * model.LeadTime : 0)) + model.LeadTime;
        double reviewRate = model.ReviewPeriod > 0 ? 1 / model.ReviewPeriod : 0;
        SimulationSettings.ThrowIfTooLong(duration, played * (customerRate + model.ReturnRate + reviewRate));
        if ((model.LeadTime + model.LeadTimeDeviation) / cycle > MostInTransit || model.Dispersion > TableLimits.MostUnits)
        {
            throw new InvalidModelException(
                "orderQuantity",
                $"orderQuantity is {Text.Exact(quantity)}, too small to simulate beside this demand."
            );
        }

        trace = new(settings.TracePoints, cycle / 100);
        netStock = position = (long)reorderPoint + quantity;
        (nextCustomer, nextReturn, leadTime) = (Gap(customerRate), Gap(model.ReturnRate), model.LeadTime);
    }

    private double NextReview => model.ReviewPeriod > 0 ? (reviews + 1) * model.ReviewPeriod : double.PositiveInfinity;

    public ReorderSimulation Run(IProgress<double>? progress, CancellationToken cancellationToken)
    {
        Record();
        RunFor(leadTime, cancellationToken);
        var means = new BatchMeans<UnitTally>(_ => PlayPeriod(cancellationToken), settings.Confidence, progress);
        return new(trace.Points)
        {
            OrderQuantity = quantity,
            ReorderPoint = reorderPoint,
            Cost = PerTime(t =>
                t.Orders * model.OrderCost
                + t.StockTime * model.HoldingCost
                + t.WaitingTime * model.BackorderCost
                + t.Unmet * model.StockoutCost
            ),
            FillRate = means.Ratio(t => t.Demanded - t.Unmet, t => t.Demanded),
            MeanStock = PerTime(t => t.StockTime),
            MeanBackorders = PerTime(t => t.WaitingTime),
            OrderRate = PerTime(t => t.Orders),
            Duration = Periods * spells * spellLength,
            Orders = means.Tallies.Sum(t => t.Orders),
        };

        Estimate PerTime(Func<UnitTally, double> amount) => means.Ratio(amount, _ => spells * spellLength);
    }

    private UnitTally PlayPeriod(CancellationToken cancellationToken)
    {
        tally = default;
        for (int i = 0; i < spells; i++)
        {
            if (model.LeadTimeDeviation > 0)
                ChangeLeadTime(cancellationToken);
            RunFor(spellLength, cancellationToken);
        }

        return tally;
    }

    private void ChangeLeadTime(CancellationToken cancellationToken)
    {
        var (measured, previous) = (tally, leadTime);
        double shape = Math.Min(1e30, Math.Pow(model.LeadTime / model.LeadTimeDeviation, 2));
        leadTime = model.LeadTime * Gamma.Sample(random, shape, shape);
        RunFor(Math.Max(previous, leadTime), cancellationToken);
        tally = measured;
    }

    private void RunFor(double length, CancellationToken cancellationToken)
    {
        double end = now + length;
        for (long events = 0; ; events++)
        {
            if (events % 4096 == 0)
                cancellationToken.ThrowIfCancellationRequested();

            // The queue holds an order back until those before it have arrived.
            double due = inTransit.TryPeek(out var delivery) ? Math.Max(now, delivery.Due) : double.PositiveInfinity;
            double next = Math.Min(Math.Min(Math.Min(nextCustomer, nextReturn), Math.Min(due, NextReview)), end);
            tally.StockTime += Math.Max(0, netStock) * (next - now);
            tally.WaitingTime += Math.Max(0, -netStock) * (next - now);
            now = next;
            if (now == end)
                return;

            if (now == due)
                Deliver();
            else if (now == nextCustomer)
                Serve();
            else if (now == nextReturn)
                TakeReturn();
            else
                Review();
            if (now >= trace.NextDue)
                Record();
        }
    }

    private void Serve()
    {
        long units = DrawUnits();
        tally.Demanded += units;
        tally.Unmet += units - Math.Clamp(netStock, 0, units);
        (netStock, position) = (netStock - units, position - units);
        nextCustomer = now + Gap(customerRate);
        if (model.ReviewPeriod == 0)
            Review();
    }

    private void TakeReturn()
    {
        (netStock, position) = (netStock + 1, position + 1);
        nextReturn = now + Gap(model.ReturnRate);
    }

    private void Review()
    {
        reviews++;
        if (position > reorderPoint)
            return;

        long units = ((reorderPoint - position) / quantity + 1) * quantity;
        Record();
        inTransit.Enqueue((now + leadTime, units));
        position += units;
        tally.Orders++;
        Record();
    }

    private void Deliver()
    {
        Record();
        netStock += inTransit.Dequeue().Units;
        Record();
    }

    // A logarithmic number is a geometric one whose chance of stopping is v^−U, for a uniform U.
    private long DrawUnits()
    {
        if (logDispersion == 0)
            return 1;

        double goOn = 1 - Math.Exp(-logDispersion * random.NextDouble());
        return 1 + (long)(Math.Log(1 - random.NextDouble()) / Math.Log(goOn));
    }

    private double Gap(double rate) => rate > 0 ? -Math.Log(1 - random.NextDouble()) / rate : double.PositiveInfinity;

    private void Record() => trace.Record(now, netStock, position);

    private struct UnitTally
    {
        public double StockTime;
        public double WaitingTime;
        public long Demanded;
        public long Unmet;
        public long Orders;
    }
}
