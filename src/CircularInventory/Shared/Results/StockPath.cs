using System.Text.Json.Serialization;
using CircularInventory.Numerics;

namespace CircularInventory;

/// <summary>The level of a stock at one moment.</summary>
/// <param name="Time">The time, in the model's unit.</param>
/// <param name="Stock">The units in stock.</param>
[JsonNumberHandling(JsonRules.Numbers)]
public readonly record struct StockPoint(double Time, double Stock);

/// <summary>One stock over time.</summary>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed record StockPath
{
    private StockPath(string name, StockPoint[] points) => (Name, Points) = (name, new ValueList<StockPoint>(points));

    /// <summary>Which stock this is, such as "Finished items".</summary>
    public string Name { get; }

    /// <summary>Corners in order of time, to be joined by straight lines. Two points at one time are a jump.</summary>
    public IReadOnlyList<StockPoint> Points { get; }

    /// <summary>The area under the path, in units × time. A holding cost is charged on it.</summary>
    public double Area => Points.Zip(Points.Skip(1), (a, b) => (b.Time - a.Time) * (a.Stock + b.Stock) / 2).Sum();

    /// <summary>The stock that flows in and out leave, from time 0 to <paramref name="end"/> or the last flow's end.</summary>
    internal static StockPath FromFlows(string name, double end, double initial, params Flow[] flows)
    {
        double noise = Tolerances.Accumulated * flows.Sum(flow => Math.Abs(flow.Amount));
        var points = new List<StockPoint>();
        foreach (double time in flows.SelectMany(flow => new[] { flow.Start, flow.End }).Append(0).Append(end).Distinct().Order())
        {
            double before = initial + flows.Sum(flow => flow.Before(time));
            double after = before + flows.Where(flow => flow.Start == time && flow.End == time).Sum(flow => flow.Amount);
            points.Add(new(time, Math.Abs(before) <= noise ? 0 : before));
            if (after != before)
                points.Add(new(time, Math.Abs(after) <= noise ? 0 : after));
        }

        return new(name, [.. points]);
    }

    /// <summary>A stock that never builds up, drawn over one unit of time: the path of a zero or infinite cycle.</summary>
    internal static StockPath Empty(string name) => new(name, [new(0, 0), new(1, 0)]);

    /// <summary>An amount that enters a stock (or leaves, if negative) at a steady rate, or at once.</summary>
    internal readonly record struct Flow(double Start, double Duration, double Amount)
    {
        public double End => Start + Duration;

        public double Before(double time)
        {
            if (time <= Start)
                return 0;
            return time >= End ? Amount : Amount * (time - Start) / Duration;
        }
    }
}
