using CircularInventory.Analysis;
using CircularInventory.Pools;
using CircularInventory.Reporting.Drawing;
using CircularInventory.Reporting.Wording;

namespace CircularInventory.Reporting.Models;

/// <summary>What a page says and draws about a pool's best size, whether a model or a log of trips gave it.</summary>
/// <param name="best">The figures at that size.</param>
internal sealed class PoolSections(PoolResult best)
{
    /// <summary>The share by which the changes cut the turnaround or the losses.</summary>
    public const double Cut = 0.25;

    public const string FewerLosses = "A quarter fewer losses:";

    private const double OnePoint = 0.01;

    /// <summary>The next higher target that is worth pricing, if there is one.</summary>
    public (string Words, double Target)? HigherTarget =>
        (best.FillRate + OnePoint, (1 + best.FillRate) / 2) switch
        {
            ( < 1 and var higher, _) => ("One more point of availability:", higher),
            (_, < 1 and var halfway) => ("Half as many shortages, since less than a point is left to gain:", halfway),
            _ => null,
        };

    private bool HasMoney => best.Revenue > 0 || best.Profit < 0;

    public string Headline(Phrases say)
    {
        string money = best.Revenue > 0 ? $", {say.Earning(best.Profit)}" : $", at a cost of {say.PerTime(-best.Profit)}";
        return $"Own {say.Count(best.PoolSize)}. That meets {Numbers.Percent(best.FillRate)} of demand from the shelf"
            + $"{(HasMoney ? money : "")}.";
    }

    public IEnumerable<string> Remarks(Phrases say)
    {
        if (double.IsFinite(best.TripsPerLife))
        {
            string trips = Numbers.Count(best.TripsPerLife);
            yield return $"A unit lasts {trips} {(trips == "1" ? "trip" : "trips")} on average, so replace "
                + $"{say.Value(best.PurchaseRate, "units/time")}. Those on order count as owned.";
        }

        if (best.EmissionsPerTrip > 0)
            yield return $"Emissions come to {say.Emitted(best.Emissions)}, or {Numbers.Short(best.EmissionsPerTrip)} per trip.";
    }

    /// <summary>Where the units are, and the service and the money of the sizes within some reach of the best.</summary>
    public IEnumerable<Func<Chart>> Pictures(double reach, Func<int, PoolResult> evaluate, CancellationToken cancellationToken)
    {
        const int Steps = 24;
        IEnumerable<double> sizes = Sweeps.Range(Math.Max(1, best.PoolSize - reach), best.PoolSize + reach, Steps + 1);
        int[] whole = [.. sizes.Select(size => (int)Math.Round(size)).Append(best.PoolSize).Distinct().Order()];
        var nearby = new Lazy<PoolResult[]>(() =>
            [.. Batch.Run(whole, evaluate, cancellationToken: cancellationToken).Select(run => run.Result).OfType<PoolResult>()]
        );
        return
        [
            Whereabouts,
            () => BySize(nearby.Value, "Availability by size", "Fill rate", "share", pool => pool.FillRate),
            best.Revenue > 0
                ? () => BySize(nearby.Value, "Profit by size", "Profit", "money/time", pool => pool.Profit)
                : () => BySize(nearby.Value, "Cost by size", "Cost", "money/time", pool => -pool.Profit),
        ];
    }

    public string Effect(PoolResult changed, Phrases say)
    {
        int more = changed.PoolSize - best.PoolSize;
        string size = more == 0 ? "own as many" : $"own {Numbers.Count(Math.Abs(more))} {(more > 0 ? "more" : "fewer")}";
        double gain = changed.Profit - best.Profit;
        string money = gain == 0 ? " The cost stays the same." : $" That {(gain > 0 ? "saves" : "costs")} {say.PerTime(Math.Abs(gain))}.";
        double cut = changed.TripRate * (best.EmissionsPerTrip - changed.EmissionsPerTrip);
        string emissions = cut > 0 ? $" It avoids emissions of {say.Emitted(cut)}." : "";
        string replacements = changed.TripsPerLife > best.TripsPerLife
            ? $" That saves replacing {say.Value(best.PurchaseRate - changed.PurchaseRate, "units/time")}."
            : "";
        return $"{size}, and meet {Numbers.Percent(changed.FillRate)}.{(HasMoney ? money : replacements)}{emissions}";
    }

    private Chart Whereabouts()
    {
        (string Name, double Units)[] places =
        [
            ("On the shelf", best.MeanStock),
            ("In use", best.UnitsInUse),
            ("In turnaround", best.UnitsInTurnaround),
            ("On order", best.UnitsOnOrder),
        ];
        places = Array.FindAll(places, place => place.Units > 0);
        return SimpleCharts.Bars("Where the units are", ("On average", "units"), places).Finish(SimpleCharts.HeightFor(places.Length));
    }

    private Chart BySize(PoolResult[] pools, string title, string name, string unit, Func<PoolResult, double> figure)
    {
        Extent height = Extent.Around(pools.Select(figure));
        var canvas = new Canvas(title) { IsFlat = Numbers.AreAlike(pools.Select(figure)) };
        canvas.X("Pool size", "units", Extent.Around(pools.Select(pool => (double)pool.PoolSize), margin: 0.02));
        canvas.Y(name, unit, height);
        int missing = pools.Count(pool => !pool.IsAllowed() && pool.PoolSize < best.PoolSize);
        if (missing > 0)
        {
            canvas.Shaded("Misses the target", [new(pools[0].PoolSize, pools[missing].PoolSize)], height);
            canvas.Faint(pools.Take(missing + 1).Select(Point));
        }

        canvas.Line(name, pools.Skip(missing).Select(Point));
        canvas.Mark("Recommended", best.PoolSize, figure(best));
        return canvas.Finish();

        (double, double) Point(PoolResult pool) => (pool.PoolSize, figure(pool));
    }
}
