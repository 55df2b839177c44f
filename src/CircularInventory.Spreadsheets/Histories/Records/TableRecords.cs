using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Reads a table's rows into records, which are not yet placed in time. This part is the same for every layout.</summary>
internal abstract class TableRecords
{
    private readonly BodyRows body;
    private readonly RowFilters filters;

    protected TableRecords(Layout layout)
    {
        Layout = layout;
        body = new(layout);
        RowSample sample = body.Sample;
        int[] taken = [layout.Id, .. layout.FigureColumns, .. layout.TimeColumns, .. (layout as GridLayout)?.Columns.All ?? []];
        Others = [.. Enumerable.Range(0, layout.Headings.Length).Except(taken)];
        Sites = new(layout.Headings, sample, taken, Log, needsStated: !Log.IsForReturns);
        Terms = new(Log.IsForReturns ? [] : body.Headings, sample, taken, Log);
        Stock = new(layout, sample, Log.IsForReturns ? [] : [.. Others.Except(Terms.Columns)]);
        Kinds = new(layout, sample, [.. Others.Except(Terms.Columns).Except(Stock.Said)]);
        filters = new(layout, Kinds.Columns);
        int[] said = [.. Kinds.Columns.Select(kinds => kinds.Column).Union(filters.Columns).Except(taken)];
        Dittos = new(layout, sample, [.. said.Union(Sites.Columns)]);
        int[] numbers = [.. layout.FigureColumns, .. Terms.Columns, .. Stock.Figures];
        Cells = HistoryCells.For(layout.Source, layout.Headings, body.All, sample, numbers, Log);
        ReportUnread([layout.Id, .. numbers, .. Stock.Columns, .. layout.TimeColumns, .. said, .. Sites.AreApart ? Sites.Columns : []]);
    }

    public Layout Layout { get; }

    public ReadingLog Log => Layout.Log;

    /// <summary>The columns that hold neither the item, nor the date, nor a figure.</summary>
    public int[] Others { get; }

    public TermColumns Terms { get; }

    public StockInSales Stock { get; }

    public HistoryCells Cells { get; }

    public Sites Sites { get; }

    public List<RecordRun> Runs { get; } = [];

    /// <summary>The periods under each header, in their order, or all those of a list.</summary>
    public List<WrittenPeriod[]> Periods { get; } = [];

    /// <summary>The columns that may tell apart the rows which have one name.</summary>
    public int[] VariantColumns { get; protected set; } = [];

    /// <summary>Whether a quantity says 0 or "unknown". A table that can say so does not mean 0 by a blank.</summary>
    public bool HasZeroOrUnknown { get; private set; }

    protected LineKinds Kinds { get; }

    protected Dittos Dittos { get; }

    protected IEnumerable<Row> Rows => body.All;

    protected virtual IEnumerable<RecordRun> RunsRead => Runs;

    public static TableRecords Read(Layout layout)
    {
        TableRecords table = layout switch
        {
            GridLayout grid => new GridRecords(grid),
            TripLayout trips => new TripRecords(trips),
            _ => new ListRecords((ListLayout)layout),
        };
        table.ReadRows();
        table.Dittos.Report();
        table.filters.Report();
        table.Kinds.Settle(table.RunsRead);
        table.LeaveOutRows();
        return table;
    }

    protected abstract void ReadRows();

    /// <summary>Removes the runs that do not count, once it is known which kinds of line are sales.</summary>
    protected virtual void LeaveOutRows() => Runs.RemoveAll(run => run.Kind.Treatment == Treatment.LeftOut);

    protected bool Keeps(Row row) => filters.Keep(row);

    /// <summary>A quantity, or null if it is unknown.</summary>
    protected double? Quantity(Row row, int column, ref string? error)
    {
        double? quantity = Cells.Read(row, column, ref error);
        HasZeroOrUnknown |= quantity is 0 || (quantity is null && !row[column].IsEmpty && error is null);
        return quantity ?? (Log.Options.BlanksAreZero == true && row[column].IsEmpty ? 0 : null);
    }

    /// <summary>Whether a row sums an item's sites or years.</summary>
    protected bool IsSubtotal(Row row) =>
        TotalWords.Is(Sites.Of(row))
        || Array.Exists(Layout.TimeColumns, column => row[column].Value is string text && TotalWords.AreIn(text));

    private void ReportUnread(HashSet<int> read)
    {
        Heading[] unread = [.. Layout.Headings.Where((heading, column) => heading.Text.Length > 0 && !read.Contains(column))];
        Log.Lines.InsertRange(0, Layout.Describe());
        Log.ListUnread(unread);
    }
}
