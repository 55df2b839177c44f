using CircularInventory.Analysis;
using CircularInventory.Pools;
using CircularInventory.Reporting;

[assembly: ModelView(typeof(PoolView))]

namespace CircularInventory.Reporting;

internal sealed class PoolView(PoolModel model, PoolResult best) : ModelView<PoolModel, PoolResult>(model, best)
{
    private const double OnePoint = 0.01;

    // What is left of the turnaround, or of the losses, after they are cut by a quarter.
    private const double AfterCut = 0.75;

    public override bool IsProven => true;

    public override IEnumerable<Figure<PoolResult>> Details =>
        Figures(nameof(Best.TripRate), nameof(Best.MeanBackorders), nameof(Best.PurchaseRate))
            .Where(figure => figure.GetNumber(Best) > 0);

    private bool Emits => Best.EmissionsPerTrip > 0;

    public override string Headline(Phrases say) =>
        $"Own {say.Count(Best.PoolSize)}. That meets {Numbers.Percent(Best.FillRate)} of demand from the shelf, "
        + (Model.Fee > 0 ? $"{say.Earning(Best.Profit)}." : $"at a cost of {say.PerTime(-Best.Profit)}.");

    public override IEnumerable<string> Remarks(Phrases say)
    {
        yield return $"An order that the shelf cannot meet {(Model.CustomersWait ? "waits" : "is lost")}.";
        if (Model.LossShare > 0)
        {
            string trips = Numbers.Count(Best.TripsPerLife);
            yield return $"A unit lasts {trips} {(trips == "1" ? "trip" : "trips")} on average, so replace "
                + $"{say.Value(Best.PurchaseRate, "units/time")}. Those on order count as owned.";
        }

        if (Emits)
            yield return $"Emissions come to {say.Emitted(Best.Emissions)}, or {Numbers.Short(Best.EmissionsPerTrip)} per trip.";
    }

    public override void Alternatives(Page page, ReportOptions options)
    {
        Phrases say = page.Say;
        var changes = Changes().ToList();
        var outcomes = Batch.Run(changes, change => change.Model.Solve(), cancellationToken: CancellationToken);
        page.Section("What a change would bring");
        foreach (var (change, outcome) in changes.Zip(outcomes))
        {
            if (outcome.Result is { } changed)
                page.Paragraph(change.Words, Effect(changed, say));
        }
    }

    public override IEnumerable<Func<Chart>> Pictures()
    {
        var nearby = new Lazy<PoolResult[]>(NearbySizes);
        return
        [
            Whereabouts,
            () => BySize(nearby.Value, "Availability by size", "Fill rate", "share", pool => pool.FillRate),
            Model.Fee > 0
                ? () => BySize(nearby.Value, "Profit by size", "Profit", "money/time", pool => pool.Profit)
                : () => BySize(nearby.Value, "Cost by size", "Cost", "money/time", pool => -pool.Profit),
        ];
    }

    public override Policy Describe(PoolResult result)
    {
        Policy policy = base.Describe(result);
        return policy with { Decisions = [.. policy.Decisions, ("Fill rate", result.FillRate, "share")] };
    }

    protected override PoolResult Repriced(PoolResult policy) => Model.Evaluate(policy.PoolSize);

    private IEnumerable<(string Words, PoolModel Model)> Changes()
    {
        double higher = Best.FillRate + OnePoint;
        double halfway = (1 + Best.FillRate) / 2;
        if (higher < 1)
            yield return ("One more point of availability:", Model with { MinFillRate = higher });
        else if (halfway < 1)
            yield return ("Half as many shortages, since less than a point is left to gain:", Model with { MinFillRate = halfway });
        if (Best.UnitsInTurnaround > 0)
            yield return ("A turnaround that is a quarter shorter:", Model with { TurnaroundTime = AfterCut * Model.TurnaroundTime });
        if (Model.LossShare > 0)
            yield return ("A quarter fewer losses:", Model with { LossShare = AfterCut * Model.LossShare });
    }

    private string Effect(PoolResult changed, Phrases say)
    {
        int more = changed.PoolSize - Best.PoolSize;
        string size = more == 0 ? "own as many" : $"own {Numbers.Count(Math.Abs(more))} {(more > 0 ? "more" : "fewer")}";
        double gain = changed.Profit - Best.Profit;
        string money = gain == 0 ? "The cost stays the same." : $"That {(gain > 0 ? "saves" : "costs")} {say.PerTime(Math.Abs(gain))}.";
        double cut = changed.TripRate * (Best.EmissionsPerTrip - changed.EmissionsPerTrip);
        string emissions = cut > 0 ? $" It avoids emissions of {say.Emitted(cut)}." : "";
        return $"{size}, and meet {Numbers.Percent(changed.FillRate)}. {money}{emissions}";
    }

    private Chart Whereabouts()
    {
        (string Name, double Units)[] places =
        [
            ("On the shelf", Best.MeanStock),
            ("In use", Best.UnitsInUse),
            ("In turnaround", Best.UnitsInTurnaround),
            ("On order", Best.UnitsOnOrder),
        ];
        places = Array.FindAll(places, place => place.Units > 0);
        return SimpleCharts.Bars("Where the units are", ("On average", "units"), places).Finish(SimpleCharts.HeightFor(places.Length));
    }

    // Availability changes over a few deviations of the units that are away.
    private PoolResult[] NearbySizes()
    {
        const int Steps = 24;
        const double Deviations = 2.5;
        double dispersion = Math.Max(1, Math.Pow(Model.DemandDeviation ?? 0, 2) / Model.DemandRate);
        double reach = Math.Max(3, Deviations * Math.Sqrt(dispersion * Best.PoolSize));
        IEnumerable<double> sizes = Sweeps.Range(Math.Max(1, Best.PoolSize - reach), Best.PoolSize + reach, Steps + 1);
        int[] whole = [.. sizes.Select(size => (int)Math.Round(size)).Append(Best.PoolSize).Distinct().Order()];
        return [.. Batch.Run(whole, Model.Evaluate, cancellationToken: CancellationToken).Select(run => run.Result).OfType<PoolResult>()];
    }

    private Chart BySize(PoolResult[] pools, string title, string name, string unit, Func<PoolResult, double> figure)
    {
        Extent height = Extent.Around(pools.Select(figure));
        var canvas = new Canvas(title) { IsFlat = Numbers.AreAlike(pools.Select(figure)) };
        canvas.X("Pool size", "units", Extent.Around(pools.Select(pool => (double)pool.PoolSize), margin: 0.02));
        canvas.Y(name, unit, height);
        int missing = pools.Count(pool => !pool.IsAllowed() && pool.PoolSize < Best.PoolSize);
        if (missing > 0)
        {
            canvas.Shaded("Misses the target", [new(pools[0].PoolSize, pools[missing].PoolSize)], height);
            canvas.Faint(pools.Take(missing + 1).Select(Point));
        }

        canvas.Line(name, pools.Skip(missing).Select(Point));
        canvas.Mark("Recommended", Best.PoolSize, figure(Best));
        return canvas.Finish();

        (double, double) Point(PoolResult pool) => (pool.PoolSize, figure(pool));
    }
}
