namespace CircularInventory.Planning;

/// <summary>An item's sales from its first figure on, and their forecast, as running totals that give any band of lags at once.</summary>
internal sealed class PastSales(int capacity)
{
    private const int FirstPeriods = 3;

    private double[] totals = new double[capacity + 1];

    /// <summary>The periods of the history before its first figure.</summary>
    public int FirstPeriod { get; private set; }

    public int Count { get; private set; }

    /// <summary>The sales of its first periods, which stand for those before the history if it sold then.</summary>
    public double FirstRate => Count > 0 ? totals[Math.Min(Count, FirstPeriods)] / Math.Min(Count, FirstPeriods) : 0;

    /// <summary>Adds a period, unless the item has had no figure yet. Unknown sales are taken to be like those before.</summary>
    public bool TryAdd(Entry entry)
    {
        if (Count == 0 && entry.Sold is null && !(entry.Returned > 0))
        {
            FirstPeriod++;
            return false;
        }

        Forecast([new(entry.Sold ?? totals[Count] - totals[Math.Max(0, Count - 1)], 0)]);
        Count++;
        return true;
    }

    /// <summary>Changes the sales of the period that is so many before the latest.</summary>
    public void Revise(int lag, double sales)
    {
        int period = Count - 1 - lag;
        double change = sales - (totals[period + 1] - totals[period]);
        for (int later = period + 1; later <= Count; later++)
            totals[later] += change;
    }

    /// <summary>Sets the periods after the latest.</summary>
    public void Forecast(ReadOnlySpan<PeriodEstimate> sales)
    {
        if (totals.Length <= Count + sales.Length)
            Array.Resize(ref totals, 2 * (Count + sales.Length));
        for (int i = 0; i < sales.Length; i++)
            totals[Count + i + 1] = totals[Count + i] + sales[i].Mean;
    }

    /// <summary>The mean sales at the lags from one to before another, seen from a period, with 0 before the first figure.</summary>
    public double MeanAt(int period, int firstLag, int endLag) =>
        Math.Max(0, totals[Math.Max(0, period + 1 - firstLag)] - totals[Math.Max(0, period + 1 - endLag)]) / (endLag - firstLag);

    /// <summary>The share of those lags that lies before the first figure.</summary>
    public static double EarlierShare(int period, int firstLag, int endLag) =>
        Math.Clamp((endLag - period - 1.0) / (endLag - firstLag), 0, 1);
}
