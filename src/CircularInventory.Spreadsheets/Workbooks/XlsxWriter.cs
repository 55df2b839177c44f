using System.Globalization;
using CircularInventory.Spreadsheets.Tables;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using Book = SpreadCheetah.Spreadsheet;
using BookCell = SpreadCheetah.Cell;
using Cell = CircularInventory.Spreadsheets.Tables.Cell;

namespace CircularInventory.Spreadsheets.Workbooks;

/// <summary>Streams rows into an xlsx workbook of one sheet. Text is always stored as text, and never as a formula.</summary>
internal sealed class XlsxWriter
{
    private const int MostCellLength = 32_767;
    private const int RowsToMeasure = 100;
    private const int NarrowestColumn = 12;
    private const int WidestColumn = 40;
    private const int ColumnMargin = 3;

    private readonly Book book;
    private readonly Dictionary<CellFormat, StyleId> styles = [];

    private XlsxWriter(Book book) => this.book = book;

    /// <summary>Writes rows whose cells are text, numbers, truth values, null, or a <see cref="Cell"/> that keeps its format.</summary>
    public static void Write(Stream file, IEnumerable<object?[]> rows)
    {
        // Some readers lose cells without references, and Excel trims text that is not marked.
        var settings = new SpreadCheetahOptions { WriteCellReferenceAttributes = true, PreserveStringWhitespace = true };
        using Book book = Book.CreateNewAsync(file, settings).AsTask().GetAwaiter().GetResult();
        using IEnumerator<object?[]> rest = rows.GetEnumerator();
        List<object?[]> first = [];
        while (first.Count < RowsToMeasure && rest.MoveNext())
            first.Add(rest.Current);

        Wait(book.StartWorksheetAsync("Sheet1", Layout(first)));
        var writer = new XlsxWriter(book);
        first.ForEach(writer.Add);
        while (rest.MoveNext())
            writer.Add(rest.Current);
        Wait(book.FinishAsync());
    }

    private static void Wait(ValueTask step) => step.AsTask().GetAwaiter().GetResult();

    // A date or an amount in too narrow a column shows as ####.
    private static WorksheetOptions Layout(List<object?[]> rows)
    {
        var layout = new WorksheetOptions { FrozenRows = 1 };
        var cells = rows.SelectMany(row => row.Index());
        foreach (var (column, length) in cells.AggregateBy(cell => cell.Index, 0, (most, cell) => Math.Max(most, LengthOf(cell.Item))))
            layout.Column(column + 1).Width = Math.Clamp(length + ColumnMargin, NarrowestColumn, WidestColumn);
        return layout;
    }

    // An East Asian letter is twice as wide as a Latin one.
    private static int LengthOf(object? cell) =>
        cell switch
        {
            string text => text.Length,
            Cell { Format: not null } or Cell { Value: string } => ((Cell)cell).Text.Sum(letter => letter < '\u1100' ? 1 : 2),
            _ => 0,
        };

    private void Add(object?[] cells)
    {
        if (book.NextRowNumber > XlsxSheet.MostRows)
            throw new SpreadsheetException("A workbook holds 1,048,576 rows at most. Write a CSV file instead.");
        Wait(book.AddRowAsync(Array.ConvertAll(cells, Storable)));
    }

    private BookCell Storable(object? cell) =>
        cell switch
        {
            null or "" => default,

            // Only the 1904 system can show a negative time.
            Cell { Value: double and < 0, Format.IsDateOrTime: true } negative => Storable(negative.Text),
            Cell { Value: double number, Format: { } format } when double.IsFinite(number) => new(number, StyleOf(format)),
            Cell plain => Storable(plain.Value),
            double number when double.IsFinite(number) => new(number),
            bool truth => new(truth),
            string { Length: > MostCellLength } => throw new SpreadsheetException(
                $"Row {book.NextRowNumber} has a cell of over 32,767 characters, more than a workbook holds. Write a CSV file instead."
            ),
            string text => new(XlsxText.Escape(text)),
            _ => Storable(Convert.ToString(cell, CultureInfo.InvariantCulture)),
        };

    private StyleId StyleOf(CellFormat format)
    {
        if (styles.TryGetValue(format, out StyleId? known))
            return known;

        NumberFormat written = format.BuiltInId is { } id && Enum.IsDefined((StandardNumberFormat)id)
            ? NumberFormat.Standard((StandardNumberFormat)id)
            : NumberFormat.Custom(format.Code);
        return styles[format] = book.AddStyle(new() { Format = written });
    }
}
