namespace CircularInventory.Spreadsheets.Tables;

/// <summary>The first rows of a table, among which every reader looks for its header.</summary>
internal sealed class TableTop
{
    public const int MostTitleRows = 50;

    private const int SampleRows = 1000;
    private const int SampleCells = 200_000;

    // Rows that fill the sample so soon are no titles.
    private const int FewestRows = 12;

    public TableTop(Table table)
    {
        List<Row> rows = [];
        try
        {
            long cells = 0;
            foreach (Row row in table.Rows.Take(SampleRows))
            {
                rows.Add(row);
                if ((cells += row.Cells.Length) > SampleCells && rows.Count >= FewestRows)
                    break;
            }
        }
        catch (SpreadsheetException fault)
        {
            Fault = fault;
        }

        Rows = [.. rows];
    }

    /// <summary>Enough rows for a header and a sample of what stands under it.</summary>
    public Row[] Rows { get; }

    /// <summary>What kept further rows from being read, or null. It comes up again when the table is read.</summary>
    public SpreadsheetException? Fault { get; }

    /// <summary>The rows that may be the header.</summary>
    public Row[] Candidates => Rows[..Math.Min(Rows.Length, MostTitleRows)];

    /// <summary>The texts of the fullest row, which is the likeliest header when none is recognised.</summary>
    public string[] LikeliestHeadings =>
        Candidates.Select(row => row.Entered.Select(cell => cell.Text).ToArray()).MaxBy(texts => texts.Length) ?? [];

    /// <summary>Reads each row as a header, and gives the first reading of the greatest merit, or null if no row is one.</summary>
    public THeader? Best<THeader, TMerit>(Func<Row, THeader?> read, Func<THeader, TMerit> merit)
        where THeader : class => Candidates.Select(read).OfType<THeader>().MaxBy(merit);
}
