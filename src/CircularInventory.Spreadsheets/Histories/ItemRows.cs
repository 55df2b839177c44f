namespace CircularInventory.Spreadsheets;

/// <summary>Tells the items of a history with a row an item from its totals and notes.</summary>
/// <remarks>In doubt a row is an item: one that is none then gets no policy or a notice, whereas an item passed over is lost.</remarks>
internal sealed class ItemRows(HistoryLayout layout, HistoryRows rows, int[] periodColumns, char? separator)
{
    private const int WordsOfAPhrase = 3;

    private readonly Dictionary<string, (string First, int Count)> verdicts = [];

    /// <summary>The rows that were left out or doubted, once <see cref="Items"/> has been read to its end.</summary>
    public IEnumerable<string> Notices =>
        verdicts.Select(each =>
            $"{each.Value.First} {each.Key}." + (each.Value.Count > 1 ? $" The same goes for {each.Value.Count - 1} more." : "")
        );

    public IEnumerable<(Row Row, string Id)> Items()
    {
        var totals = new TotalsFinder(periodColumns, separator);
        long lastItem = layout.Header.Number;
        foreach (Row row in rows.Body)
        {
            string id = layout.Id >= 0 ? row[layout.Id].Text.Trim() : "";
            string? label = id.Length > 0 ? id : FirstWords(row);
            SortedRow sorted = totals.Sort(new(row, RowRole.Model), label, isComplete: true);
            if (sorted.Role == RowRole.Totals || HistoryHeadings.IsTotal(label ?? ""))
            {
                Record(row, label, "is taken for a total and left out");
                continue;
            }

            if (!rows.HasNumber(row) && IsNote(row, id, isSetOff: row.Number > lastItem + 1))
            {
                Record(row, label, "is taken for a note and left out");
                continue;
            }

            if (sorted.Doubt is not null)
                Record(row, label, "looks like a total or an average of other rows, but is planned as an item");
            lastItem = row.Number;
            yield return (row, id.Length > 0 ? id : $"Row {row.Number}");
        }
    }

    private static string? FirstWords(Row row) =>
        row.Cells.Where(HistoryCells.IsStated)
            .Select(cell => cell.Value as string)
            .FirstOrDefault(text => text is not null && Numbers.ReadAny(text, null) is null);

    // A name without figures is an item that has no data yet, and it may well have three words.
    private bool IsNote(Row row, string id, bool isSetOff)
    {
        if (layout.Id < 0)
            return false;

        bool spansPeriods = Array.Exists(periodColumns, column => row[column].Merge == Merge.FromLeft) && row.Entered.Count() == 1;
        if (id.Length == 0 || spansPeriods || NoteMarks.AreIn(id))
            return true;

        int words = id.Split(' ', StringSplitOptions.RemoveEmptyEntries).Length;
        bool isPhrase = words >= WordsOfAPhrase || id.Contains(": ", StringComparison.Ordinal);
        bool endsEarly = row.Cells.Length <= periodColumns.Max();
        return isPhrase && (id.EndsWith('.') || endsEarly || (isSetOff && row.Entered.Count() == 1));
    }

    private void Record(Row row, string? label, string verdict)
    {
        string name = label is null ? $"Row {row.Number}" : $"Row {row.Number}, {Text.Quote(label)},";
        var (first, count) = verdicts.GetValueOrDefault(verdict, (name, 0));
        verdicts[verdict] = (first, count + 1);
    }
}
