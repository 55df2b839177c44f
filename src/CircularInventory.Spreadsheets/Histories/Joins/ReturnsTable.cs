using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Reads a second table, in any layout, as the returns that go with the sales.</summary>
internal static class ReturnsTable
{
    public static PlacedItems Join(PlacedItems sales, IReadOnlyList<Table> tables, ReadingLog log)
    {
        var (layouts, own) = Find(tables, log.Options);
        TableRecords[] records = SheetChoice.Read(layouts, own);
        var timeline = new Timeline(records, own);
        MoveTo(sales, timeline.Calendar, [.. records.SelectMany(table => table.Periods).SelectMany(periods => periods)]);
        var outside = records.SelectMany(table => table.Runs).SelectMany(run => run.Records).Where(record => record.Period.Place is null);
        double unitsOutside = outside.Sum(record => Math.Abs(record.Quantity ?? 0));
        ItemHistory[] returns = PlacedItems.Of(records, timeline, sales.Calendar, own).Items;
        log.Take(own, "Returns: ");
        if (sales.Items.Any(item => item.Returns.Count > 0))
            log.Tell(NoticeCode.ReturnsInBoth);

        List<ItemHistory> items = [.. sales.Items];
        var match = new ItemMatch(sales.Items);
        HashSet<string> ids = [.. returns.Select(item => item.Id)];
        foreach (ItemHistory returned in returns)
        {
            // A list has no line where nothing came back, whereas a table may simply not reach a period.
            double? BackIn(int period) => returned.Returns.Count > 0 ? returned.Returns[period] ?? 0 : 0;
            double?[] figures = [.. returned.Sales.Select((sold, i) => sold is null && !timeline.AreLines ? null : BackIn(i))];
            int[] found = match.Find(returned.Id, ids);
            if (found.Length > 1)
                throw new SpreadsheetException($"{Text.Quote(returned.Id)} may be any of several items of the sales.");
            if (found is [var i])
                items[i] = WithReturns(items[i], figures, returned.Error);
            else if (Array.Exists(figures, back => back > 0))
                items.Add(WithReturns(new() { Id = returned.Id, Sales = [.. figures.Select(_ => 0.0)] }, figures, returned.Error));
        }

        if (items[sales.Items.Length..] is [_, ..] unsold)
            log.Tell(NoticeCode.ReturnsWithoutSales, unsold.Count, unsold.Select(item => item.Id));
        if (unitsOutside > 0)
            log.Tell(NoticeCode.ReturnsOutside, unitsOutside);
        return sales with { Items = [.. items] };
    }

    private static ItemHistory WithReturns(ItemHistory item, double?[] returns, string? error) =>
        item with
        {
            Returns =
                item.Returns.Count == 0 ? returns : [.. item.Returns.Zip(returns, (own, more) => more is null ? own : (own ?? 0) + more)],
            Error = item.Error ?? (error is null ? null : $"Returns: {error}"),
        };

    // The headings that the user gave for the sales may or may not be those of the returns.
    private static (List<Layout> Layouts, ReadingLog Log) Find(IReadOnlyList<Table> tables, HistoryOptions options)
    {
        var plain = new HistoryOptions
        {
            File = options.File,
            DateOrder = options.DateOrder,
            SiteColumn = options.SiteColumn,
            KeepsCopies = options.KeepsCopies,
            KeepsHiddenRows = options.KeepsHiddenRows,
            KeepsSumRows = options.KeepsSumRows,
        };
        HistoryOptions named = plain with { IdColumn = options.IdColumn };
        HistoryOptions[] attempts = [named with { DateColumn = options.DateColumn, QuantityColumn = options.QuantityColumn }, named, plain];
        for (int i = 0; ; i++)
        {
            var log = new ReadingLog(attempts[i], isForReturns: true);
            try
            {
                List<Layout> layouts = SheetChoice.Layouts(tables, namesSheets: true, log);
                bool IsNamedSo(Layout layout) => Heading.Of(layout.Source.Table.Sheet ?? "").Measure == Measure.Returns;
                return (layouts.Exists(IsNamedSo) ? layouts.FindAll(IsNamedSo) : layouts, log);
            }
            catch (SpreadsheetException) when (attempts[i] != plain) { }
        }
    }

    /// <summary>Gives the periods of the returns their places among those of the sales.</summary>
    private static void MoveTo(PlacedItems sales, PeriodCalendar own, WrittenPeriod[] periods)
    {
        PeriodCalendar wanted = sales.Calendar;
        bool fits = own.OpenDays.Count > 0 || own.Noun == wanted.Noun || own.PeriodsPerYear is null || wanted.PeriodsPerYear is null;
        if (!fits && !(own.HasDates && own.PeriodsPerYear <= Spacing.Months && wanted.PeriodsPerYear < own.PeriodsPerYear))
            throw new SpreadsheetException($"Its returns are by {own.Noun}, but the sales are by {wanted.Noun}.");

        // A name without a year may come several times.
        string[] names = [.. Enumerable.Range(0, wanted.Count).Select(wanted.NameOf)];
        bool areSame = names.SequenceEqual(Enumerable.Range(0, own.Count).Select(own.NameOf), StringComparer.OrdinalIgnoreCase);
        var byName = names.Index().ToLookup(each => each.Item, each => each.Index);
        int PlaceOf(int place) =>
            own.HasDates && wanted.HasDates ? wanted.IndexOf(own[place].FirstDay)
            : areSame ? place
            : byName[own.NameOf(place)].ToArray() is [var only] ? only
            : -1;
        foreach (WrittenPeriod period in periods)
            period.Place = period.Place >= 0 && PlaceOf(period.Place.Value) is >= 0 and int place && place < wanted.Count ? place : null;
        if (Array.TrueForAll(periods, period => period.Place is null))
            throw new SpreadsheetException($"Its periods, {new PlacedItems([], own)}, are not those of the sales, {sales}.");
    }
}
