using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Models;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Finds the table that holds a history, and reads it together with the sheets that go on from it.</summary>
internal static class SheetChoice
{
    /// <summary>The layout of each table that holds a history. A CSV file gives only that of its likeliest delimiter.</summary>
    /// <exception cref="SpreadsheetException">None does.</exception>
    public static List<Layout> Layouts(IReadOnlyList<Table> tables, bool namesSheets, ReadingLog log)
    {
        bool hasSeveral = tables.Count(table => table is { IsCsv: false, IsHidden: false }) > 1;
        List<Layout> layouts = [];
        LayoutSearch? nearest = null;
        foreach (Table table in tables.TakeWhile(table => !table.IsHidden || layouts.Count == 0))
        {
            var source = new Source(table, namesSheets && !table.IsCsv) { Time = hasSeveral ? GridBlock.TimeIn(table.Sheet!) : null };
            var search = new LayoutSearch(source, log);
            nearest = nearest is null || search.Merit.CompareTo(nearest.Merit) > 0 ? search : nearest;
            if (search.Layout is { } layout && !table.IsCsv)
                layouts.Add(layout);
        }

        return layouts.Count > 0 ? layouts : [nearest!.Layout ?? throw nearest.Refusal()];
    }

    /// <summary>The records of some sheets, without those that only sum up others.</summary>
    public static TableRecords[] Read(List<Layout> layouts, ReadingLog log)
    {
        static bool IsSummary(Layout layout) =>
            layout.Source.Table.Sheet is { } name && (Heading.Of(name).Has(Role.Summary) || TotalWords.Is(name));
        List<Sheet> sheets = [];
        foreach (Layout layout in layouts.TrueForAll(IsSummary) ? layouts : layouts.Where(layout => !IsSummary(layout)))
        {
            try
            {
                sheets.Add(new(TableRecords.Read(layout)));
            }
            catch (SpreadsheetException fault) when (layout.Source.NamesSheet && layouts.Count > 1)
            {
                throw fault.Within($"{layout.Source.Name} cannot be read.");
            }
        }

        // An empty sheet is one that is ready for next year.
        if (sheets.Exists(sheet => sheet.Records.Runs.Count > 0))
            sheets.RemoveAll(sheet => sheet.Records.Runs.Count == 0);
        foreach (Sheet sheet in sheets.Count > 1 ? sheets.OrderBy(sheet => (long)sheet.Items.Count * sheet.Periods.Count).ToList() : [])
        {
            List<Sheet> others = sheets.FindAll(other => other != sheet);
            if (others.Exists(other => sheet.SumsUp([other])) || (others.Count > 1 && sheet.SumsUp(others)))
                sheets.Remove(sheet);
        }

        string[] names = [.. sheets.Select(sheet => sheet.Records.Layout.Source.Table.Sheet!)];
        bool goOn = sheets.TrueForAll(one => sheets.TrueForAll(other => one == other || one.GoesOn(other)));
        bool canBeAdded = sheets.TrueForAll(sheet => sheet == sheets[0] || sheet.IsLike(sheets[0]));
        if (!goOn && !(canBeAdded && log.Options.File?.Sheet == HistoryOptions.All))
        {
            var choices = Choice.Among(nameof(SpreadsheetOptions.Sheet), canBeAdded ? [HistoryOptions.All, .. names] : names);
            log.Doubt(NoticeCode.SheetsOverlap, choices, (object)names);
            sheets = sheets[..1];
        }

        if (sheets.Count > 1)
            log.Tell(NoticeCode.SheetsJoined, (object)names);
        sheets.ForEach(sheet => log.Take(sheet.Records.Log));
        return [.. sheets.Select(sheet => sheet.Records)];
    }

    private sealed class Sheet(TableRecords records)
    {
        public TableRecords Records => records;

        public HashSet<string> Items => field ??= [.. records.Runs.Select(run => run.Item)];

        public HashSet<PeriodHeading> Periods => field ??= [.. records.Periods.SelectMany(set => set).Select(each => each.Heading.Key())];

        private double Units => records.Runs.SelectMany(run => run.Net).Sum(units => Math.Max(0, units));

        private string IdHeading => ColumnNames.Key(records.Layout.Headings.ElementAtOrDefault(records.Layout.Id)?.Text ?? "");

        /// <summary>Whether it has the same total as some others, in another shape.</summary>
        public bool SumsUp(List<Sheet> others) =>
            Math.Round(Units - others.Sum(other => other.Units)) == 0
            && others.TrueForAll(other => Periods.Overlaps(other.Periods) || Periods.Count != other.Periods.Count);

        public bool IsLike(Sheet other)
        {
            static IEnumerable<(PeriodUnit?, bool?)> Lengths(Sheet sheet) =>
                sheet.Periods.Select(each => (each.Label?.Unit, each.Label?.IsComplete));
            return records.GetType() == other.Records.GetType() && Lengths(this).Intersect(Lengths(other)).Any();
        }

        /// <summary>Whether two sheets are of one kind, and no item has the same period in both.</summary>
        public bool GoesOn(Sheet other) =>
            IsLike(other) && (Items.Overlaps(other.Items) ? !Periods.Overlaps(other.Periods) : IdHeading == other.IdHeading);
    }
}
