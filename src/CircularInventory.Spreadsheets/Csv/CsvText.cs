using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Csv;

/// <summary>Hands text to the CSV parser in the one form that it reads rightly, and ends it at a fault that it would miss.</summary>
/// <remarks>
/// The parser settles on the first kind of line end that it meets, ignores a quote after a space, accepts a quote that is never
/// closed, and takes quadratic time over a row's cells. It also takes its bearings from a first line, so it is given one of its own.
/// </remarks>
internal sealed class CsvText(TextReader text, char delimiter, int mostColumns) : TextReader
{
    /// <summary>Control-Z, which old Windows tools append to a file. It is dropped.</summary>
    public const char EndMark = '\x1a';

    private bool hasStarted;
    private bool afterReturn;
    private QuoteState state;
    private bool spansLines;
    private int columns = 1;

    // The spaces with which the latest cell starts, as long as it has nothing else. They are dropped if a quote follows.
    private int spaces;

    private enum QuoteState
    {
        CellStart,
        Plain,
        Quoted,
        AfterQuote,
    }

    /// <summary>The number of the row that it has reached.</summary>
    public long RowNumber { get; private set; } = 1;

    /// <summary>What is wrong with that row, or null.</summary>
    public SpreadsheetException? Fault { get; private set; }

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        if (!hasStarted)
        {
            hasStarted = "_\n".TryCopyTo(buffer);
            return 2;
        }

        int kept = 0;
        while (kept == 0 && Fault is null)
        {
            kept = spaces = Math.Min(spaces, buffer.Length - 1);
            buffer[..kept].Fill(' ');
            int count = text.Read(buffer[kept..]);
            foreach (char read in buffer.Slice(kept, count))
            {
                bool isSecondHalf = afterReturn && read == '\n';
                afterReturn = read == '\r';
                if (isSecondHalf || read == EndMark || Fault is not null)
                    continue;

                kept -= read == '"' ? spaces : 0;
                spaces = read == ' ' && state == QuoteState.CellStart ? spaces + 1 : 0;
                Follow(buffer[kept++] = afterReturn ? '\n' : read);
            }

            kept -= spaces;
            if (count == 0)
                break;
        }

        if (kept == 0 && state == QuoteState.Quoted)
            Fault ??= new($"The file ends inside a quote that row {RowNumber} opens. It may be cut off, or that quote is never closed.");
        return kept;
    }

    private void Follow(char letter)
    {
        if (state == QuoteState.Quoted)
        {
            state = letter == '"' ? QuoteState.AfterQuote : state;
            spansLines |= letter == '\n';
        }
        else if (letter == '\n')
        {
            (state, spansLines, columns, RowNumber) = (QuoteState.CellStart, false, 1, RowNumber + 1);
        }
        else if (letter == delimiter)
        {
            (state, spansLines) = (QuoteState.CellStart, false);
            Fault = ++columns > mostColumns ? Row.TooWide(RowNumber, mostColumns) : null;
        }
        else if (state != QuoteState.Plain && spaces == 0)
        {
            // Many systems write "Classic" mug as it stands. But a cell of several lines that goes on so has swallowed rows.
            if (spansLines && letter is not ('"' or ' '))
                Fault = new($"Row {RowNumber} has a quote that is never closed. Write a quote inside a quoted cell twice.");
            state = letter == '"' ? QuoteState.Quoted : QuoteState.Plain;
        }
    }
}
