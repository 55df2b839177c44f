namespace CircularInventory.Spreadsheets;

/// <summary>The figures of one table, as read but not yet placed in time. This part is the same for every layout.</summary>
internal abstract class SheetFigures
{
    private readonly List<(int Column, string[] Values, bool Keeps)> filters = [];
    private readonly BodyRows body;
    private long filtered;

    protected SheetFigures(Layout layout)
    {
        Layout = layout;
        body = new(layout);
        Sample sample = body.Sample;
        int[] taken = [layout.Id, .. layout.FigureColumns, .. layout.TimeColumns, .. (layout as GridLayout)?.Columns.All ?? []];
        Sites = new(layout.Headings, sample, taken, Log, needsStated: !Log.IsForReturns);
        Terms = new(Log.IsForReturns ? [] : body.Headings, sample, taken, Log);
        Kinds = new(layout, sample, [.. taken, .. Terms.Columns]);
        AddFilters(Log.Options.Only, keeps: true, nameof(HistoryOptions.Only));
        AddFilters(Log.Options.Except, keeps: false, nameof(HistoryOptions.Except));
        int[] labels =
        [
            .. Kinds
                .Columns.Concat(filters.Select(filter => filter.Column))
                .Append(Sites.Column)
                .Where(column => column >= 0)
                .Except(taken),
        ];
        Dittos = new(layout, sample, labels);
        int[] numbers = [.. layout.FigureColumns, .. Terms.Columns];
        Cells = HistoryCells.For(layout.Source, layout.Headings, body.All, sample, numbers, Log);
        ReportUnread([layout.Id, .. numbers, .. layout.TimeColumns, .. labels.Where(column => column != Sites.Column || Sites.AreApart)]);
    }

    public Layout Layout { get; }

    public ReadingLog Log => Layout.Log;

    public TermColumns Terms { get; }

    /// <summary>The names of its items.</summary>
    public abstract IEnumerable<string> Ids { get; }

    /// <summary>Its periods, as they are written.</summary>
    public abstract IEnumerable<PeriodHeading> Periods { get; }

    /// <summary>The sum of its positive figures.</summary>
    public double Units => Kinds.Groups.Sum(group => group.Positive.Units);

    protected HistoryCells Cells { get; }

    protected LineKinds Kinds { get; }

    protected Sites Sites { get; }

    protected Dittos Dittos { get; }

    protected IEnumerable<Row> Rows => body.All;

    public static SheetFigures Read(Layout layout)
    {
        SheetFigures sheet = layout is GridLayout grid ? new GridSheet(grid) : new ListSheet((ListLayout)layout);
        sheet.ReadRows();
        sheet.Dittos.Report();
        if (sheet.filters.Count > 0)
            sheet.Log.Lines.Add($"The filters leave out {ReadingLog.Count(sheet.filtered, "line")}.");
        if (sheet.filtered > 0 && !sheet.Ids.Any())
            throw new SpreadsheetException("The filters leave no line.", nameof(HistoryOptions.Only));
        sheet.Kinds.Settle();
        Ledger.Settle(sheet.Kinds.Groups, sheet.Log);
        sheet.ReportSums();
        return sheet;
    }

    protected abstract void ReadRows();

    /// <summary>Says what may be wrong with adding up the lines, once it is known which of them count.</summary>
    protected virtual void ReportSums() { }

    /// <summary>Whether the user's filters keep a row.</summary>
    protected bool Keeps(Row row)
    {
        foreach (var (column, values, keeps) in filters)
        {
            if (values.Contains(row[column].Text.Trim(), StringComparer.OrdinalIgnoreCase) != keeps)
            {
                filtered++;
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether a row sums an item's sites or years.</summary>
    protected bool IsSubtotal(Row row) =>
        TotalWords.Is(Sites.Of(row))
        || Array.Exists(Layout.TimeColumns, column => row[column].Value is string text && TotalWords.AreIn(text));

    private void AddFilters(IReadOnlyList<LineFilter>? stated, bool keeps, string setting)
    {
        foreach (var same in (stated ?? []).GroupBy(filter => Heading.Find(Layout.Headings, filter.Column)))
        {
            if (same.Key < 0)
                throw new SpreadsheetException($"There is no column {Text.Quote(same.First().Column)} to filter by.", setting);
            filters.Add((same.Key, [.. same.Select(filter => filter.Value.Trim())], keeps));
        }
    }

    private void ReportUnread(HashSet<int> read)
    {
        Heading[] unread = [.. Layout.Headings.Where((heading, column) => heading.Text.Length > 0 && !read.Contains(column))];
        if (Layout.Source.TurnedRows is null)
            Log.ListUnread(unread);
        foreach (Heading heading in unread.Where(heading => TermColumns.Resembled(heading) is not null))
            Log.Doubt($"If {heading} is meant as {TermColumns.Resembled(heading)}, give it that heading.");
    }
}
