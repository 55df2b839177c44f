namespace CircularInventory.Planning;

/// <summary>One period of an item, without what was sold and cancelled within it. Null is unknown.</summary>
internal readonly record struct Entry(double? Sold, double? Returned)
{
    /// <summary>Where a row of figures ends, returns of 0 are no more known than its sales.</summary>
    public double? KnownReturns => Sold is null && Returned == 0 ? null : Returned;
}

/// <summary>
/// Reads an item's history period by period, and gives the past as it is known by then: a large sale that has since been cancelled is
/// netted out, and so is an outlier among the first periods, which only the later ones reveal.
/// </summary>
internal sealed class Ledger(ItemHistory item, ForecastSetup setup)
{
    private const double Discount = 0.15;

    // A cancellation is at least a usual period's sales, and so many units more.
    private const double LeastCancellation = 4;

    // What is usual is known only after three periods or so. Before that, the ordinary returns of a closed loop would look large.
    private const double FewestPeriods = 2.5;

    // It matches a sale if it is within this factor of what that period sold above the usual.
    private const double MatchFactor = 1.5;

    private Dictionary<int, Entry>? corrected;
    private DiscountedRatio usualSales;
    private DiscountedRatio usualReturns;
    private (int Period, double Excess) largeSale;
    private int salesCursor;
    private int returnsCursor;
    private int firstSale;
    private int age;

    /// <summary>The periods that have been read.</summary>
    public int Count { get; private set; }

    /// <summary>The earliest period before the latest whose sales the latest has changed, or null.</summary>
    public int? Revised { get; private set; }

    /// <summary>The period of the latest sale that was cancelled, or null.</summary>
    public int? Cancelled { get; private set; }

    /// <summary>An outlier among its first periods, or null.</summary>
    public (int Period, double Sold)? EarlyOutlier { get; private set; }

    /// <summary>
    /// The latest period as it counts for forecasts. A large return that matches no sale is unknown, since it is no flow.
    /// </summary>
    public Entry Latest { get; private set; }

    public Entry this[int period] =>
        corrected is not null && corrected.TryGetValue(period, out Entry entry)
            ? entry
            : new(item.SalesSeries[period], item.ReturnSeries.Count > 0 ? item.ReturnSeries[period] : 0);

    /// <summary>Moves on by a period, and gives what left and reached the shelf in it.</summary>
    public Entry Read()
    {
        int period = Count++;
        Entry moved = Latest = new(item.SalesSeries.Read(period, ref salesCursor), item.ReturnSeries.Read(period, ref returnsCursor));
        Revised = null;
        if (item.ReturnSeries.Count > 0)
            moved = NetCancellation(period, moved);

        if (Latest.Sold is { } sold && (age > 0 || sold > 0))
        {
            firstSale = age == 0 ? period : firstSale;
            if (++age == SalesActivity.PeriodsWhileNew)
                SetAsideEarlyOutlier();
        }

        return moved;
    }

    private Entry NetCancellation(int period, Entry entry)
    {
        var (sold, returned) = (entry.Sold ?? 0, entry.Returned ?? 0);
        double excess = returned - usualReturns.Value;
        bool isRecent = period - largeSale.Period <= setup.CancellationWindow;
        bool isLarge = usualSales.Denominator >= FewestPeriods && excess >= LeastCancellation + usualSales.Value + 2 * usualReturns.Value;
        double excessSold = sold - usualSales.Value;
        (usualSales, usualReturns) = (usualSales.Discounted(Discount).Plus(sold), usualReturns.Discounted(Discount).Plus(returned));
        if (isLarge && Matches(excess, excessSold))
        {
            double units = Math.Min(sold, Math.Round(excess));
            Cancelled = period;
            return Latest = Correct(period, new(sold - units, returned - units));
        }

        if (isLarge && isRecent && Matches(excess, largeSale.Excess))
        {
            Entry sale = this[largeSale.Period];
            double units = Math.Min(sale.Sold ?? 0, Math.Round(excess));
            Correct(largeSale.Period, sale with { Sold = sale.Sold - units });
            Latest = Correct(period, entry with { Returned = returned - units });
            (Revised, Cancelled, largeSale) = (largeSale.Period, largeSale.Period, default);
        }
        else if (isLarge)
        {
            Latest = Correct(period, entry with { Returned = null });
        }

        if (excessSold > (isRecent ? largeSale.Excess : 0))
            largeSale = (period, excessSold);
        return entry;
    }

    private static bool Matches(double returned, double sold) => returned <= MatchFactor * sold && sold <= MatchFactor * returned;

    private void SetAsideEarlyOutlier()
    {
        (int Period, double Sold) largest = default;
        double sum = 0;
        double squares = 0;
        for (int period = firstSale; period < Count; period++)
        {
            double sold = this[period].Sold ?? 0;
            (sum, squares) = (sum + sold, squares + sold * sold);
            largest = sold > largest.Sold ? (period, sold) : largest;
        }

        int others = age - 1;
        double mean = (sum - largest.Sold) / others;
        double variance = (squares - largest.Sold * largest.Sold - others * mean * mean) / (others - 1);
        double dispersion = OutlierFilter.Cautious(mean > 0 ? variance / mean : 1, others);
        bool isPromoted = item.Promotions.Count > 0 && item.Promotions[largest.Period] > 0;
        if (isPromoted || !OutlierFilter.IsOutlier(largest.Sold, mean, dispersion, setup.Tuning))
            return;

        Correct(largest.Period, this[largest.Period] with { Sold = mean });
        (EarlyOutlier, Revised) = (largest, Math.Min(largest.Period, Revised ?? largest.Period));
        Latest = this[Count - 1];
    }

    private Entry Correct(int period, Entry entry) => (corrected ??= [])[period] = entry;
}
