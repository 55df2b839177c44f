using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Items whose figures all cover the periods of one calendar.</summary>
internal sealed record PlacedItems(ItemHistory[] Items, PeriodCalendar Calendar)
{
    /// <summary>The sums of some tables' records.</summary>
    public static PlacedItems Of(TableRecords[] tables, Timeline timeline, PeriodCalendar calendar, ReadingLog log)
    {
        RecordRun[][] byItem = ItemGroups.Of(tables, timeline, log);
        HistoryLimits.Check(byItem.Length, calendar.Count);
        var sums = new ItemSums(calendar, timeline, log);
        (ItemHistory Item, RecordRun First)[] items =
        [
            .. byItem.Select(runs => (Item: sums.Of(runs)!, First: runs[0])).Where(each => each.Item is not null),
        ];

        // The totals of a table with a row for each item are left out before its rows are added up.
        if (tables[0].Layout is ListLayout list)
        {
            static TotalRows.SumCandidate CandidateOf((ItemHistory Item, RecordRun First) each) =>
                new(each.Item.Id, each.First.Row, NamesItem: true, Net(each.Item));
            items = [.. TotalRows.LeaveOut(items, CandidateOf, list)];
        }

        foreach (TableRecords table in tables)
        {
            table.Terms.Report(calendar);
            table.Stock.Report();
            log.Take(table.Log);
        }

        return new(Array.ConvertAll(items, each => each.Item), calendar);
    }

    /// <summary>The same items in the first periods alone.</summary>
    public PlacedItems Before(int end) =>
        new(
            Array.ConvertAll(Items, item => item with
            {
                Sales = [.. item.Sales.Take(end)],
                Returns = [.. item.Returns.Take(end)],
                Promotions = [.. item.Promotions.Take(end)],
            }),
            new(end, [.. Dates.Take(end)], [.. Names.Take(end)], (int?)Calendar.PeriodsPerYear)
        );

    public SalesHistory ToHistory(ReadingLog log) =>
        new()
        {
            Items = Items,
            Periods = [.. Names],
            Dates = [.. Dates],
            PeriodsPerYear = Calendar.HasDates && Calendar.Count > 1 ? null : (int?)Calendar.PeriodsPerYear,
            Reading = [.. log.Lines.Distinct(), Summary()],
            CodedNotices = [.. log.Notices.Distinct()],
        };

    public override string ToString() => $"from {Calendar.NameOf(0)} to {Calendar.NameOf(Calendar.Count - 1)}";

    private IEnumerable<string> Names => Enumerable.Range(0, Calendar.Count).Select(Calendar.NameOf);

    private IEnumerable<DateOnly> Dates => Enumerable.Range(0, Calendar.HasDates ? Calendar.Count : 0).Select(i => Calendar[i].FirstDay);

    private static IEnumerable<double> Net(ItemHistory item) =>
        item.Returns.Count == 0
            ? item.Sales.Select(sold => sold ?? 0)
            : item.Sales.Zip(item.Returns, (sold, back) => (sold ?? 0) - (back ?? 0));

    private string Summary()
    {
        double sold = Items.Sum(item => item.Sales.Sum()) ?? 0;
        double returned = Items.Sum(item => item.Returns.Sum()) ?? 0;
        string span = $"{Text.Count(Items.Length, "item")} over {Text.Count(Calendar.Count, Calendar.Noun)}, {this}";
        string back = returned > 0 ? FormattableString.Invariant($" and {returned:#,0.##} returned") : "";
        return FormattableString.Invariant($"{span}: {sold:#,0.##} units sold{back}.");
    }
}
