using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>
/// Finds the periods at the end of a history in which all regular sellers are below a tenth of their usual sales. A range does not stop
/// selling all at once, so those periods are not filled in yet, or hold only orders that are dated ahead.
/// </summary>
internal static class FinalFall
{
    private const double Low = 0.1;

    // A regular seller reaches a tenth of its usual sales in two thirds of its latest periods, which allows for closed weekends.
    private const double RegularShare = 2 / 3.0;
    private const int LatestPeriods = 28;
    private const int FewestPeriods = 4;
    private const double Chance = 0.01;

    // A season does not keep to the week, so the same periods of the year before need only be well below the usual.
    private const double LowInSeason = 0.25;

    /// <summary>The first such period, or else the end, and the number of sellers that fall.</summary>
    public static (int Start, int Sellers) Find(ItemHistory[] items, PeriodCalendar calendar)
    {
        int end = calendar.Count;

        // In a range of rare sellers, all of them together show the same.
        Seller[] all = [.. items.Select(item => Seller.Of(item.Sales)).OfType<Seller>()];
        Seller[] regular = Array.FindAll(all, seller => seller.IsRegular);
        Seller[] sellers = regular.Length > 1 ? regular : all;
        int start = sellers.Select(seller => seller.End).DefaultIfEmpty(end).Max();
        if (start >= end)
            return (end, 0);

        // Items that stopped long before tell nothing. For the others, Jeffreys' estimate gives the chance of a low period.
        sellers = Array.FindAll(sellers, seller => seller.Tally(start).Count >= FewestPeriods);
        sellers = Array.FindAll(sellers, seller => regular.Length < 2 || seller.End >= start - 2);
        double logChance = sellers.Select(seller => seller.Tally(start)).Sum(each => Math.Log((each.Low + 0.5) / (each.Count + 1)));
        if (sellers.Length < 2 || (end - start) * logChance >= Math.Log(Chance))
            return (end, 0);

        int[] cycles = [(int)Math.Round(calendar.PeriodsPerYear ?? 0), end - start < calendar.OpenDays.Count ? calendar.OpenDays.Count : 0];
        bool WasLow(int cycle)
        {
            int[] before = [.. Enumerable.Range(start - cycle, Math.Min(cycle, end - start)).Where(period => period >= 0)];
            var figures = sellers.SelectMany(seller => before.Select(period => seller.Sales[period] / seller.Usual));
            double usual = sellers.Select(seller => seller.Tally(start)).Average(each => 1 - (double)each.Low / each.Count);
            return figures.Average() < LowInSeason * usual;
        }

        return cycles.Any(WasLow) ? (end, 0) : (start, sellers.Length);
    }

    /// <param name="Sales">An item's sales.</param>
    /// <param name="Usual">Their median where they are not 0, in the first half of those periods, which a long fall does not reach.</param>
    /// <param name="First">The period of its first sale.</param>
    /// <param name="End">The period from which it stays low.</param>
    private sealed record Seller(IReadOnlyList<double?> Sales, double Usual, int First, int End)
    {
        public bool IsRegular => Tally(End) is ( >= FewestPeriods and int count, int low) && count - low >= RegularShare * count;

        public static Seller? Of(IReadOnlyList<double?> sales)
        {
            (int Period, double? Units)[] sold = [.. sales.Index().Where(each => each.Item > 0)];
            if (sold.Length == 0)
                return null;

            double usual = sold.Take(sold.Length / 2 + 1).Select(each => each.Units!.Value).Order().ElementAt(sold.Length / 4);
            return new(sales, usual, sold[0].Period, sold.Last(each => each.Units >= Low * usual).Period + 1);
        }

        /// <summary>How many of the latest periods before one are known, and in how many of those it was low.</summary>
        public (int Count, int Low) Tally(int end)
        {
            int first = Math.Max(First, end - LatestPeriods);
            double[] known = [.. Enumerable.Range(first, Math.Max(0, end - first)).Select(period => Sales[period]).OfType<double>()];
            return (known.Length, known.Count(units => units < FinalFall.Low * Usual));
        }
    }
}
