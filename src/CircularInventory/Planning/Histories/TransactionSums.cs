using System.Runtime.InteropServices;

namespace CircularInventory.Planning;

/// <summary>Sums transactions by item and period.</summary>
internal static class TransactionSums
{
    private const int MostLines = 50_000_000;

    public static SalesHistory Build(IEnumerable<Sale> sales, PeriodLength length)
    {
        Dictionary<string, int> places = [];
        HashSet<DateOnly> days = [];
        List<DatedSale> lines = [];
        foreach (Sale sale in sales)
        {
            ThrowIfWrong(sale, lines.Count);
            places.TryAdd(sale.Id, places.Count);
            if (places.Count > SalesHistory.MostItems)
                throw new InvalidModelException(nameof(sales), "sales has more than 2,000,000 items. Split them into several histories.");

            days.Add(sale.Date);
            lines.Add(new(places[sale.Id], sale.Date, sale.Quantity ?? double.NaN));
        }

        // With the quantity in the order, the sums do not depend on the order of the lines.
        lines.Sort((a, b) => (a.Item, a.Day, a.Quantity).CompareTo((b.Item, b.Day, b.Quantity)));
        List<Notice> notices = [];
        var calendar = PeriodCalendar.Covering(days, length, notices);
        var items = new ItemHistory[places.Count];
        int start = 0;
        foreach (var (id, place) in places.OrderBy(pair => pair.Value))
        {
            int end = start;
            while (end < lines.Count && lines[end].Item == place)
                end++;

            ReadOnlySpan<DatedSale> own = CollectionsMarshal.AsSpan(lines)[start..end];
            items[place] = new()
            {
                Id = id,
                Sales = Sum(own, calendar, sign: 1),
                Returns = Sum(own, calendar, sign: -1),
            };
            start = end;
        }

        return new()
        {
            Items = items,
            Periods = [.. Enumerable.Range(0, calendar.Count).Select(calendar.NameOf)],
            Dates = [.. calendar.DatesWith(0)],
            CodedNotices = notices,
        };
    }

    private static void ThrowIfWrong(Sale sale, int index)
    {
        if (index >= MostLines)
            throw new InvalidModelException("sales", "sales has more than 50,000,000 lines. Sum them by item and day first.");
        if (sale.Id is null)
            throw new InvalidModelException($"sales[{index}].Id", $"sales[{index}].Id is null.");
        if (sale.Quantity is { } quantity && !double.IsFinite(quantity))
        {
            throw new InvalidModelException(
                $"sales[{index}].Quantity",
                $"sales[{index}].Quantity is {Text.Exact(quantity)}, not a number of units."
            );
        }
    }

    private static Series Sum(ReadOnlySpan<DatedSale> lines, PeriodCalendar calendar, int sign)
    {
        List<int> periods = [];
        List<double?> sums = [];
        foreach (DatedSale line in lines)
        {
            int period = calendar.IndexOf(line.Day);
            double? units = double.IsNaN(line.Quantity) && sign > 0 ? null : sign * line.Quantity;
            if (period < 0 || period >= calendar.Count || units is not (null or > 0))
                continue;

            if (periods.Count > 0 && periods[^1] == period)
            {
                sums[^1] += units;
            }
            else
            {
                periods.Add(period);
                sums.Add(units);
            }
        }

        // Before its first line an item may not have existed, and no plan of that time could have known of it.
        int firstKnown = Math.Clamp(calendar.IndexOf(lines[0].Day), 0, calendar.Count);
        if (sign < 0 && periods.Count == 0)
            return Series.Empty;
        return Series.Of(calendar.Count, firstKnown, CollectionsMarshal.AsSpan(periods), CollectionsMarshal.AsSpan(sums));
    }

    private readonly record struct DatedSale(int Item, DateOnly Day, double Quantity);
}
