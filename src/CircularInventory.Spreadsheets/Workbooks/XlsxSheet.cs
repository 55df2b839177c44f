using System.Globalization;
using System.Runtime.ExceptionServices;
using System.Xml;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Workbooks;

/// <summary>Streams the rows of one xlsx sheet. A cell without a value costs nothing, however far out it stands.</summary>
internal sealed class XlsxSheet(XlsxPackage package, string part, XlsxCells cells, int mostColumns, CancellationToken cancellationToken)
{
    public const int MostRows = 1_048_576;

    private const int HeaderRows = 50;
    private const int MostMergedRanges = 4_000_000;

    private (int Width, List<MergedRange> Merged)? survey;
    private ExceptionDispatchInfo? surveyFailure;
    private bool isCalculated;

    /// <summary>The rows that are not blank, each as wide as the sheet's values reach.</summary>
    public IEnumerable<Row> Rows()
    {
        var (width, merged) = survey ??= Survey();
        foreach (Row row in MergedCells.Fill(StoredRows(width, []), merged))
            yield return row;
        surveyFailure?.Throw();
    }

    /// <summary>The row and column of a reference such as <c>B7</c>. What it leaves out is 0 for the row, or -1 for the column.</summary>
    private static (long Row, int Column) Position(ReadOnlySpan<char> reference)
    {
        long row = 0;
        int column = 0;
        foreach (char letter in reference)
        {
            if (char.IsAsciiLetter(letter))
                column = checked(26 * column + char.ToUpperInvariant(letter) - 'A' + 1);
            else if (char.IsAsciiDigit(letter))
                row = checked(10 * row + letter - '0');
        }

        return (row, column - 1);
    }

    private static void AddRange(List<MergedRange> merged, string? reference)
    {
        if (reference?.Split(':') is not [var first, var last])
            return;
        if (merged.Count == MostMergedRanges)
            throw new SpreadsheetException("A sheet may have 4,000,000 merged ranges at most. Save it as CSV instead.");

        var (top, left) = Position(first);
        var (bottom, right) = Position(last);
        if (left >= 0)
            merged.Add(new(top, left, bottom, right));
    }

    // Merged ranges are listed after the rows, any row may show that formulas were calculated, and
    // the size that a sheet declares counts formatting, or is simply wrong.
    private (int, List<MergedRange>) Survey()
    {
        int width = 0;
        List<MergedRange> merged = [];
        try
        {
            foreach (Row row in StoredRows(0, merged))
            {
                // Every row is given as wide as the widest, so one cell far beyond the header would make them all slow to read.
                if (row.Number > HeaderRows)
                    Row.CheckWidth(row.Number, row.Cells.Length, Math.Max(width, Row.MostColumns));
                width = Math.Max(width, row.Cells.Length);
            }
        }
        catch (Exception failure) when (failure is not (OperationCanceledException or OutOfMemoryException))
        {
            // The rows before the fault are still given. Otherwise the search for a header would pass over this sheet and take another.
            surveyFailure = ExceptionDispatchInfo.Capture(failure);
        }

        return (width, merged);
    }

    private IEnumerable<Row> StoredRows(int width, List<MergedRange> merged)
    {
        using XmlReader xml = package.Open(part);
        xml.MoveToContent();
        long number = 0;
        List<Cell> filled = [];
        while (XlsxText.MoveInside(xml, 0))
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (xml.LocalName == "mergeCell" && survey is null)
                AddRange(merged, xml["ref"]);
            if (xml.LocalName != "row" || xml.Depth != 2)
                continue;

            number = long.TryParse(xml["r"], CultureInfo.InvariantCulture, out long stated) ? stated : number + 1;
            bool isHidden = XlsxFile.IsTrue(xml["hidden"]) && xml["outlineLevel"] is null or "0";
            number = ReadCells(xml, number, filled);
            if (number > MostRows)
                throw new SpreadsheetException("A sheet has more than 1,048,576 rows, which no workbook can.");
            if (filled.Count == 0)
                continue;

            var row = new Row(number, new Cell[Math.Max(width, filled.Count)]) { IsHidden = isHidden };
            filled.CopyTo(row.Cells);
            yield return row;
        }
    }

    /// <summary>Reads a row's cells up to its last value, and returns its number, which the cells state if the row does not.</summary>
    private long ReadCells(XmlReader xml, long number, List<Cell> filled)
    {
        filled.Clear();
        if (xml.IsEmptyElement)
            return number;

        int depth = xml.Depth;
        int column = -1;
        while (XlsxText.MoveInside(xml, depth))
        {
            if (xml.LocalName != "c")
                continue;

            // A cell without a reference follows the one before it.
            var (statedRow, statedColumn) = Position(xml["r"]);
            column = statedColumn < 0 ? column + 1 : statedColumn;
            number = Math.Max(number, statedRow);
            Cell cell = cells.Read(xml, ref isCalculated);
            if (cell.Value is null or "" || (cell.IsEmpty && column >= Row.MostColumns))
                continue;

            Row.CheckWidth(number, column + 1, mostColumns);
            if (cell.Value is string { Length: > Row.MostCellLength })
                throw Row.CellTooLong(number);
            while (filled.Count <= column)
                filled.Add(default);
            filled[column] = cell;
        }

        return number;
    }
}
