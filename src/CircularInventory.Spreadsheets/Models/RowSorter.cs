using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Models;

/// <summary>Tells the models of a table from its row of units, its totals and its notes.</summary>
/// <remarks>In doubt a row is a model: one that is none then fails or warns, whereas a product passed over is lost.</remarks>
internal sealed class RowSorter<TModel>(Header<TModel> header, HashSet<int> staleResults, char? separator, bool hasBaseModel)
{
    private const int MostWaitingRows = 1000;

    private readonly int[] requiredColumns =
    [
        .. header.Columns.Where(c => !hasBaseModel && c.Meaning is { Part: null, Input.IsRequired: true }).Select(c => c.Index),
    ];

    public IEnumerable<SortedRow> Sort(IEnumerable<Row> rows)
    {
        var totals = new TotalsFinder([.. header.NumberColumns], separator);

        // Rows without values are notes if the table has ended, which only a later row can tell.
        List<SortedRow> waiting = [];
        bool followsTotals = false;
        foreach (SortedRow row in WithUnitsAndGaps(rows))
        {
            bool isComplete = IsComplete(row.Row);
            SortedRow sorted = row.Role == RowRole.Model ? totals.Sort(row, LabelOf(row.Row), isComplete) : row;
            bool isSetOff = followsTotals || row.FollowsGap || waiting.Count > 0;
            bool waits = sorted.Role == RowRole.Model && !isComplete && MayBeNote(row.Row, isSetOff);
            if (hasBaseModel && isComplete && isSetOff && IsMarkedAsNote(row.Row))
                sorted = sorted with { Doubt = "The row looks like a note, but states an input and so was solved." };

            if (!waits || waiting.Count == MostWaitingRows)
            {
                foreach (SortedRow within in waiting)
                    yield return IsMarkedAsNote(within.Row) ? within with { Role = RowRole.Note } : within;
                waiting.Clear();
            }

            if (waits)
            {
                waiting.Add(sorted);
                continue;
            }

            followsTotals = sorted.Role == RowRole.Totals;
            yield return sorted;
        }

        bool hasEnded = followsTotals;
        foreach (SortedRow below in waiting)
        {
            hasEnded |= below.FollowsGap || IsMarkedAsNote(below.Row) || ReadsAsNote(below.Row);
            yield return hasEnded ? below with { Role = RowRole.Note } : below;
        }
    }

    /// <summary>Whether a row right under the header goes on with it, in units or other words.</summary>
    public bool HoldsUnits(Row row)
    {
        string[] texts = [.. header.Columns.Select(c => row[c.Index]).Where(IsWords).Select(cell => cell.Text)];
        bool hasValue = header.Columns.Exists(c => IsValue(row[c.Index], c.Meaning) && !InputCells.SaysNone(row[c.Index]));
        return !hasValue && UnitRows.Hold(texts, lacksId: header.Id is { } id && !row[id].IsEntered);
    }

    private static bool IsNumber(Cell cell) => (cell.Value is string text ? NumberReader.ReadAny(text, null) : cell.Number) is not null;

    private static bool IsWords(Cell cell) => cell is { IsEntered: true, Value: string } && !InputCells.SaysNone(cell);

    private IEnumerable<SortedRow> WithUnitsAndGaps(IEnumerable<Row> rows)
    {
        long previous = header.RowNumber;
        long usualStep = long.MaxValue;
        bool isInHeader = true;
        foreach (var (count, row) in rows.Index())
        {
            // Some files have a blank line after every row.
            long step = row.Number - previous;
            usualStep = Math.Min(usualStep, step);
            previous = row.Number;
            isInHeader = isInHeader && count < UnitRows.Most && HoldsUnits(row);
            yield return new(row, isInHeader ? RowRole.Units : RowRole.Model) { FollowsGap = step > usualStep };
        }
    }

    private static bool IsValue(Cell cell, Meaning<TModel> meaning) =>
        cell switch
        {
            { IsEmpty: true } or { Value: string, Merge: Merge.FromLeft } => false,
            { Value: string text } => NumberReader.ReadAny(text, null) is not null || InputCells.IsMeantAsValue(text, meaning.Input),
            _ => cell.Date is null,
        };

    private bool HasValue(Row row) => header.Columns.Exists(c => IsValue(row[c.Index], c.Meaning));

    private bool IsComplete(Row row) => Array.TrueForAll(requiredColumns, column => !row[column].IsEmpty) && HasValue(row);

    // "Exchange rate:" may have its number beside it. With a base model, that would be a model.
    private bool MayBeNote(Row row, bool isSetOff)
    {
        int values = header.Columns.Count(c => IsValue(row[c.Index], c.Meaning));
        if (values != 1)
            return values == 0;
        return IsMarkedAsNote(row) || (isSetOff && LabelOf(row) is not null && header.Columns.Exists(c => IsNumber(row[c.Index])));
    }

    private bool IsMarkedAsNote(Row row)
    {
        bool spansInputs = header.Columns.Exists(c => row[c.Index] is { Value: string, Merge: Merge.FromLeft });
        return spansInputs || NoteWords.AreMarked(FirstCell(row).Text);
    }

    // A bare name is a product that lacks its inputs or, with a base model, a scenario, and those have longer names.
    private bool ReadsAsNote(Row row)
    {
        if (header.Id is { } id && row[id].IsEmpty)
            return true;

        string text = FirstCell(row).Text.Trim();
        bool isAlone = !hasBaseModel && header.Columns.Count(c => row[c.Index].IsEntered) < 2;
        return NoteWords.AreASentence(text) || (isAlone && NoteWords.AreAPhrase(text));
    }

    private Cell FirstCell(Row row)
    {
        for (int column = 0; column < row.Cells.Length; column++)
        {
            if (row[column].IsEntered && !staleResults.Contains(column))
                return row[column];
        }

        return default;
    }

    private string? LabelOf(Row row)
    {
        if (header.Id is { } id && !row[id].IsEmpty)
            return row[id].Text;
        return FirstCell(row).Value is string text && NumberReader.ReadAny(text, null) is null ? text : null;
    }
}
