using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Workbooks;

/// <summary>A merged range. Rows count from 1 and columns from 0, and both ends belong to it.</summary>
internal readonly record struct MergedRange(long Top, int Left, long Bottom, int Right);

/// <summary>Gives every cell of a merged range the value that the range shows, which is stored in its first cell alone.</summary>
internal static class MergedCells
{
    /// <summary>The rows that are not blank, filled in place. They must all be as wide as their sheet.</summary>
    public static IEnumerable<Row> Fill(IEnumerable<Row> rows, IEnumerable<MergedRange> ranges)
    {
        var waiting = new Queue<MergedRange>(ranges.OrderBy(range => range.Top));

        // Keyed by the first column, so that ranges which overlap, as they never should, cannot pile up.
        Dictionary<int, (MergedRange Range, Cell First)> open = [];
        foreach (Row row in rows)
        {
            while (waiting.TryPeek(out MergedRange range) && range.Top <= row.Number)
            {
                waiting.Dequeue();
                if (range.Left < row.Cells.Length)
                    open[range.Left] = (range, range.Top == row.Number ? row[range.Left] : default);
            }

            foreach (var (range, first) in open.Values)
            {
                if (range.Bottom < row.Number)
                    open.Remove(range.Left);
                else if (!first.IsEmpty)
                    Repeat(first, range, row);
            }

            if (!row.IsBlank)
                yield return row;
        }
    }

    private static void Repeat(Cell first, MergedRange range, Row row)
    {
        if (row.Number > range.Top)
            row.Cells[range.Left] = first with { Merge = Merge.FromAbove };
        for (int column = range.Left + 1; column <= range.Right && column < row.Cells.Length; column++)
            row.Cells[column] = first with { Merge = Merge.FromLeft };
    }
}
