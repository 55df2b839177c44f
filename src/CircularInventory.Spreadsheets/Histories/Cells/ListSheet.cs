namespace CircularInventory.Spreadsheets;

/// <summary>Reads a line for each sale. A line that cannot be read is its item's error, since that item's sums would be wrong.</summary>
internal sealed class ListSheet(ListLayout layout) : SheetFigures(layout)
{
    // One list of all lines would leave as much memory behind, in growing, as it holds.
    private const int LinesPerBlock = 2048;

    private readonly Dictionary<string, Item> items = [];
    private readonly Dictionary<PeriodLabel, Day> days = [];
    private readonly Dictionary<(Day, LineGroup, bool), Posting> postings = [];
    private readonly List<List<Line>> blocks = [];
    private readonly HashSet<string> summedSites = [];
    private readonly int[] receipts = Heading.Ranked(layout.Headings, Role.Receipts, Role.Receipts);
    private readonly CopiedLines copies = new(layout);
    private readonly MixedLines mixed = new(layout);
    private (long Count, long FirstRow) remarks;
    private long blankQuantities;

    public IEnumerable<Item> Items => items.Values;

    public IEnumerable<Line> Lines => blocks.SelectMany(block => block).Where(line => line.Posting.Group.Treatment != Treatment.LeftOut);

    public override IEnumerable<string> Ids => items.Keys;

    public override IEnumerable<PeriodHeading> Periods => days.Keys.Select(label => new PeriodHeading(null, label));

    public string NotADate(long row, string text) =>
        $"{layout.Source.Row(row)}, column {layout.DateNames}: {Text.Quote(text)} is not a date.";

    protected override void ReadRows()
    {
        foreach (Row row in Rows.Where(row => !BodyRows.Repeats(row, layout.Header)))
            Take(Dittos.Fill(row));

        Heading id = layout.Headings[layout.Id];
        if (items.Count == 0 && remarks.Count > 0)
            throw new SpreadsheetException($"The column {id} names no item on any line with a date.", nameof(HistoryOptions.IdColumn));

        Log.Lines.InsertRange(0, layout.Describe());
        if (blankQuantities > 0)
            Log.Lines.Add($"The quantity is empty on {ReadingLog.Count(blankQuantities, "line")}, which makes that item's period unknown.");
        if (remarks.Count > 0)
        {
            Log.Doubt(
                $"Lines without an item are left out, as totals or notes: {remarks.Count} of them, "
                    + $"from {layout.Source.InRow(remarks.FirstRow)} on."
            );
        }

        if (summedSites.Count > 0)
        {
            Log.Doubt(
                $"Each item is summed over the sites in {layout.Headings[Sites.Column]}: {ReadingLog.Some(summedSites)}. "
                    + "They can be planned apart.",
                nameof(HistoryOptions.SiteColumn)
            );
        }
    }

    protected override void ReportSums()
    {
        copies.Report();
        mixed.Report();
    }

    private void Take(Row row)
    {
        string id = ItemNames.In(row[layout.Id]);
        PeriodLabel? label = layout.Dates.Of(row);
        if (id.Length == 0 || (label is null ? IsRemark(row) : TotalWords.Is(Sites.Of(row))))
        {
            bool headsLines = Dittos.FillsItems && id.Length > 0 && !TotalWords.AreIn(id) && !IsSubtotal(row);
            remarks = headsLines ? remarks : (remarks.Count + 1, remarks.Count == 0 ? row.Number : remarks.FirstRow);
            return;
        }

        if (!Keeps(row))
            return;

        Item item = ItemOf(Sites.NameOf(id, row), row);
        LineGroup group = Kinds.Take(row);
        copies.Take(row);
        mixed.Take(row, item.Id, group);
        string? error = Cells.Overhang(row, layout.Headings.Length) ?? Terms.Read(row, Cells, ref item.Terms);
        double? sold = Cells.Read(row, layout.Quantity, ref error);
        double? returned = layout.Returns < 0 ? null : Cells.Read(row, layout.Returns, ref error);
        group.Count(sold);
        if ((label is null ? NotADate(row.Number, layout.Dates.TextOf(row)) : error) is { } fault)
            item.AddError(group, fault);
        if (label is not { } known)
            return;

        if (!days.TryGetValue(known, out Day? day))
            days[known] = day = new(this, known, row.Number, layout.Dates.TextOf(row));
        Add(item, (day, group, false), sold ?? (IsZeroIfBlank(row, returned) ? 0 : double.NaN));

        // Some systems write returns with a minus, and others without.
        if (returned is not (null or 0))
            Add(item, (day, group, true), -Math.Abs(returned.Value));
    }

    private bool IsRemark(Row row) =>
        row.Entered.Count() == 1
        || row.Cells.Any(cell => cell.Value is string text && TotalWords.AreIn(text))
        || (Dittos.FillsItems && layout.TimeColumns.All(column => row[column].IsEmpty));

    // A line for a return or a receipt alone leaves its sales empty.
    private bool IsZeroIfBlank(Row row, double? returned)
    {
        bool isBlank = row[layout.Quantity].IsEmpty;
        bool isZero =
            returned is not (null or 0)
            || (isBlank && (Log.Options.BlanksAreZero == true || receipts.Any(column => row[column].IsEntered)));
        blankQuantities += isBlank && !isZero ? 1 : 0;
        return isZero;
    }

    private Item ItemOf(string id, Row row)
    {
        string key = ItemNames.Composed(id);
        if (!items.TryGetValue(key, out Item? item))
        {
            HistoryLimits.Check(items.Count + 1, 1);
            items[key] = item = new(id, key, row.Number, Sites.Of(row));
        }

        if (Sites.Of(row) is { Length: > 0 } site && site != item.FirstSite && item.FirstSite.Length > 0)
            summedSites.UnionWith([item.FirstSite, site]);
        return item;
    }

    private void Add(Item item, (Day Day, LineGroup Group, bool IsReturn) key, double quantity)
    {
        if (!postings.TryGetValue(key, out Posting? posting))
            postings[key] = posting = new(key.Day, key.Group, key.IsReturn);
        if (blocks is not [.., { Count: < LinesPerBlock }])
            blocks.Add(new(LinesPerBlock));
        blocks[^1].Add(new(item, posting, quantity));
    }

    /// <summary>One quantity, which is NaN if it is unknown.</summary>
    internal readonly record struct Line(Item Item, Posting Posting, double Quantity)
    {
        /// <summary>The units sold, negative for a return, or null if they are unknown.</summary>
        public double? Units =>
            double.IsNaN(Quantity) ? null
            : Posting.IsReturn ? Quantity
            : Posting.Group.Apply(Quantity);
    }

    /// <summary>What many lines have in common.</summary>
    internal sealed record Posting(Day Day, LineGroup Group, bool IsReturn);

    /// <summary>A date or a period as it is written, and where it first is.</summary>
    internal sealed class Day(ListSheet sheet, PeriodLabel label, long firstRow, string text)
    {
        public PeriodLabel Label => label;

        public string Row => sheet.Layout.Source.InRow(firstRow);

        public string Text => text;

        public string Error => sheet.NotADate(firstRow, text);
    }

    internal sealed class Item(string id, string key, long firstRow, string firstSite)
    {
        public double?[]? Terms;

        private List<(LineGroup Group, string Error)>? errors;

        public string Id => id;

        /// <summary>The same for every way to store its name.</summary>
        public string Key => key;

        public long FirstRow => firstRow;

        public string FirstSite => firstSite;

        /// <summary>The first fault in a line that counts, or null.</summary>
        public string? Error => errors?.Find(each => each.Group.Treatment != Treatment.LeftOut).Error;

        public void AddError(LineGroup group, string error)
        {
            errors ??= [];
            if (!errors.Exists(each => each.Group == group))
                errors.Add((group, error));
        }
    }
}
