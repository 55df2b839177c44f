using System.Buffers;
using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>The rows under a header, without those that go on with it in units or only rule it.</summary>
internal sealed class BodyRows
{
    private static readonly SearchValues<char> RuleMarks = SearchValues.Create("-=_~`:+| ");

    private readonly Layout layout;
    private readonly long lastUnitRow;

    public BodyRows(Layout layout)
    {
        this.layout = layout;
        int[] numbers = [.. layout.FigureColumns.Union(Heading.Ranked(layout.Headings, Role.LeadTime, Role.RecoverableShare))];
        Row[] unitRows = [.. layout.Sample.Rows.Take(UnitRows.Most).TakeWhile(row => HoldsUnits(row, numbers))];
        layout.Log.TellOfRows(NoticeCode.UnitsRow, layout.Source, [.. unitRows.Select(row => (row.Number, ""))]);
        lastUnitRow = unitRows is [.., var last] ? last.Number : 0;
        Sample = new(layout.Sample.Rows[unitRows.Length..]);
        Headings =
        [
            .. layout.Headings.Select((heading, column) => heading.Role >= Role.LeadTime ? WithUnit(heading, unitRows, column) : heading),
        ];
    }

    /// <summary>The headings, those of an item's terms with any unit that stands under them.</summary>
    public Heading[] Headings { get; }

    public RowSample Sample { get; }

    public IEnumerable<Row> All => layout.Rows.Where(row => row.Number > lastUnitRow && !IsRule(row));

    /// <summary>Such as the dashes under the headings of a database's output, or the fence around a table in Markdown.</summary>
    public static bool IsRule(Row row) =>
        Array.TrueForAll(row.Cells, cell => cell.IsEmpty || (cell.Value is string text && !text.AsSpan().ContainsAnyExcept(RuleMarks)));

    /// <summary>A printed report repeats its header on every page, and so do files that were joined.</summary>
    public static bool Repeats(Row row, Row header)
    {
        for (int column = 0; column < header.Cells.Length; column++)
        {
            if (
                header[column].IsEntered
                && !row[column].Text.AsSpan().TrimStart('\uFEFF').Trim().SequenceEqual(header[column].Text.AsSpan().Trim())
            )
            {
                return false;
            }
        }

        // Under an empty corner, an item may sell 1, 2 and 3 in the periods 1, 2 and 3.
        return header[0].IsEntered || !row[0].IsEntered;
    }

    private static Heading WithUnit(Heading heading, Row[] unitRows, int column)
    {
        var withUnits = unitRows.Select(row => Heading.Of($"{heading.Text} ({row[column].Text.Trim(' ', '(', ')', '[', ']')})"));
        return withUnits.FirstOrDefault(each => each.Unit is not null && each.Role == heading.Role, heading);
    }

    private bool HoldsUnits(Row row, int[] numberColumns)
    {
        Cell[] cells = Array.ConvertAll(numberColumns, column => row[column]);
        if (cells.Any(HistoryCells.IsNumber) || layout.TimeColumns.Any(column => PeriodLabels.Of(row[column]) is not null))
            return false;
        return UnitRows.Hold(
            [.. cells.Where(HistoryCells.IsStated).Select(cell => cell.Text)],
            layout.Id >= 0 && !row[layout.Id].IsEntered
        );
    }
}
