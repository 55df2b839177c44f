using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Workbooks;

/// <summary>Turns whatever a damaged workbook makes a parser throw, which can be almost anything, into one clear refusal.</summary>
internal sealed class Damage(string message)
{
    public T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception cause) when (cause is not (SpreadsheetException or OperationCanceledException or OutOfMemoryException))
        {
            throw new SpreadsheetException(message, cause);
        }
    }

    public IEnumerable<Row> GuardRows(IEnumerable<Row> rows)
    {
        using IEnumerator<Row> source = rows.GetEnumerator();
        Func<bool> moveNext = source.MoveNext;
        while (Guard(moveNext))
            yield return source.Current;
    }
}
