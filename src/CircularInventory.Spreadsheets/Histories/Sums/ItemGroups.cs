using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Gathers the runs of records of each item, and says where adding them up may be wrong.</summary>
internal static class ItemGroups
{
    public static RecordRun[][] Of(TableRecords[] tables, Timeline timeline, ReadingLog log)
    {
        Func<string, string> keyOf = log.Options.JoinsAlikeNames == true ? ItemNames.Outline : ItemNames.Composed;
        RecordRun[][] items = [.. tables.SelectMany(table => table.Runs).GroupBy(run => keyOf(run.Item)).Select(runs => runs.ToArray())];
        if (items.Length == 0)
            throw new SpreadsheetException("The file has headings, but no item under them.");

        RecordRun[][] several = Array.FindAll(items, runs => runs.Length > 1);
        ReportSites(tables, several, log);
        MarkMixedUnits(several, log);
        if (log.IsForReturns)
            return items;

        if (log.Options.SiteColumn != HistoryOptions.None)
            WeighVariants(Array.FindAll(several, runs => HasVariants(runs, timeline)), items.Length, log);
        if (log.Options.JoinsAlikeNames is null)
            WeighAlikeNames(items, log);
        if (log.Options.IdColumn is null && Array.Find(items, runs => ItemNames.LostDigits(runs[0].Item)) is [var cut, ..])
            DoubtLostDigits(cut, log);
        return items;
    }

    private static void DoubtLostDigits(RecordRun run, ReadingLog log)
    {
        Layout layout = run.Table.Layout;
        var choices = layout.Choices(nameof(HistoryOptions.IdColumn), column => column == layout.Id || layout.Headings[column].NamesItem);
        log.Doubt(NoticeCode.LostDigits, choices, run.Item);
    }

    private static void ReportSites(TableRecords[] tables, RecordRun[][] items, ReadingLog log)
    {
        foreach (var (first, run) in items.SelectMany(runs => runs.Select(run => (runs[0], run))))
            run.Table.Sites.NoteSum(first.Site, run.Site);
        foreach (TableRecords table in tables.Where(table => table.Sites.Summed.Count > 0))
            log.Tell(NoticeCode.SitesSummed, table.Layout.NameOf(table.Sites.Columns[0]), table.Sites.Summed);
    }

    private static void MarkMixedUnits(RecordRun[][] items, ReadingLog log)
    {
        static string[] UnitsOf(RecordRun[] runs) =>
            [.. runs.Select(run => run.Unit).Where(unit => unit.Length > 0).DistinctBy(Details.KeyOfUnit)];
        RecordRun[][] mixed = Array.FindAll(items, runs => UnitsOf(runs).Length > 1);
        foreach (RecordRun[] runs in mixed)
            runs[0].Error ??= $"Its lines are in different units, {Wording.Some(UnitsOf(runs))}, which cannot be added up.";
        if (mixed.Length > 0)
            log.Tell(NoticeCode.MixedUnits, UnitsOf(mixed[0]), mixed.Length, mixed.Select(runs => runs[0].Item));
    }

    // In a table, two rows for one period are variants unless their site, their kind or their sheet tells them apart.
    private static bool HasVariants(RecordRun[] runs, Timeline timeline) =>
        timeline.AreLines
            ? runs.Select(run => run.Variant).Where(text => text.Length > 0).Distinct(StringComparer.OrdinalIgnoreCase).Count() > 1
            : runs.GroupBy(run => (run.Site, run.Kind))
                .Select(same => same.SelectMany(run => run.Records).Where(record => record.Quantity is not (null or 0)))
                .Any(records => records.CountBy(record => record.Period.Step ?? -1).Any(step => step is { Key: >= 0, Value: > 1 }));

    private static void WeighVariants(RecordRun[][] varied, int count, ReadingLog log)
    {
        if (varied is not [[var first, ..], ..])
            return;

        string[] columns = Array.ConvertAll(first.Table.VariantColumns, column => first.Table.Layout.Headings[column].Text);
        string[] apart = columns is [] ? [] : [string.Join(',', columns.Prepend(log.Options.SiteColumn).OfType<string>())];
        Choice[] choices =
        [
            .. Choice.Among(nameof(HistoryOptions.SiteColumn), [.. apart, HistoryOptions.None]),
            .. Choice.Among(nameof(HistoryOptions.KeepsCopies), columns is [] ? [false] : Array.Empty<bool>()),
        ];
        var names = varied.Select(runs => runs[0].Item);
        string how = columns is [] ? "are for the same period" : $"differ in {Wording.Some(columns)}";

        // Whoever names a site has said by what to plan.
        double total = log.Options.SiteColumn is null ? count : double.MaxValue;
        log.Weigh(varied.Length, total, NoticeCode.SeveralVariants, choices, varied.Length, names, how);
    }

    // They are not joined unasked, since 85123A and 85123a can be two.
    private static void WeighAlikeNames(RecordRun[][] items, ReadingLog log)
    {
        static double Units(RecordRun[] runs) => runs.SelectMany(run => run.Records).Sum(record => Math.Abs(record.Quantity ?? 0));
        var alike = items.GroupBy(runs => ItemNames.Outline(runs[0].Item)).Where(same => same.Skip(1).Any()).ToList();
        if (alike.Count == 0)
            return;

        double atStake = alike.Sum(same => same.Sum(Units) - same.Max(Units));
        string[] names = [.. alike[0].Select(runs => runs[0].Item)];
        var choices = Choice.YesOrNo(nameof(HistoryOptions.JoinsAlikeNames));
        log.Weigh(atStake, items.Sum(Units), NoticeCode.AlikeNames, choices, names, alike.Count - 1);
    }
}
