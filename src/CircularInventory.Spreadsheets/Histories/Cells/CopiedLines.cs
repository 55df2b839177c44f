namespace CircularInventory.Spreadsheets;

/// <summary>
/// Counts the lines of a list that are copies of an earlier one, as where two exports overlap. Without a document's number, two sales
/// may well look alike, so such a list is not searched.
/// </summary>
internal sealed class CopiedLines(ListLayout layout)
{
    // The 64-bit hash of Fowler, Noll and Vo (FNV-1a).
    private const ulong OffsetBasis = 14695981039346656037;
    private const ulong Prime = 1099511628211;

    private readonly int document = layout.OtherColumns.FirstOrDefault(
        column =>
            Details.Of(layout.Headings[column]) == Detail.DocumentNumber
            && layout.Sample.Mostly(column, cell => cell.Text.Any(char.IsDigit)),
        -1
    );

    // Hashes are kept apart by their first byte, so that only a small part of them is ever in a set, which takes twice the room.
    private readonly (List<ulong> Hashes, List<uint> Rows)?[] parts = new (List<ulong>, List<uint>)?[256];

    public void Take(Row row)
    {
        if (document < 0 || !HistoryCells.IsStated(row[document]))
            return;

        ulong hash = HashOf(row);
        var (hashes, rows) = parts[hash >> 56] ??= ([], []);
        hashes.Add(hash);
        rows.Add((uint)row.Number);
    }

    public void Report()
    {
        long count = 0;
        long first = long.MaxValue;
        HashSet<ulong> seen = [];
        foreach (var (hashes, rows) in parts.OfType<(List<ulong>, List<uint>)>())
        {
            seen.Clear();
            foreach (var (_, row) in hashes.Zip(rows).Where(line => !seen.Add(line.First)))
                (count, first) = (count + 1, Math.Min(first, row));
        }

        Array.Clear(parts);
        if (count > 0)
        {
            layout.Log.Doubt(
                $"Exact copies of an earlier line, with the same {layout.NameOf(document)}, count again: "
                    + $"{ReadingLog.Count(count, "line")}, from {layout.Source.InRow(first)} on. If two exports overlap, remove the copies."
            );
        }
    }

    private static ulong HashOf(Row row)
    {
        ulong hash = OffsetBasis;
        for (int column = 0; column < row.Cells.Length; column++)
        {
            if (row[column].IsEmpty)
                continue;

            // Above every letter, so that no text can pass for the start of a cell. A number counts whole, however it is shown.
            hash = (hash ^ (ulong)(char.MaxValue + 1 + column)) * Prime;
            foreach (char letter in new Cell(row[column].Value).Text)
                hash = (hash ^ letter) * Prime;
        }

        return hash;
    }
}
