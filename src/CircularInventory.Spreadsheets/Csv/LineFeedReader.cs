namespace CircularInventory.Spreadsheets;

/// <summary>
/// Gives text with every kind of line end turned into a line feed, since the CSV parser settles on the first kind it meets.
/// </summary>
/// <remarks>It also starts with a line of its own, because the parser takes its bearings from a first line that is not empty.</remarks>
internal sealed class LineFeedReader(TextReader text) : TextReader
{
    /// <summary>Control-Z, which old Windows tools append to a file. It is dropped.</summary>
    public const char EndMark = '\x1a';

    private ReadOnlyMemory<char> prefix = "_\n".AsMemory();
    private bool afterReturn;

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        if (!prefix.IsEmpty)
        {
            int given = Math.Min(prefix.Length, buffer.Length);
            prefix.Span[..given].CopyTo(buffer);
            prefix = prefix[given..];
            return given;
        }

        int kept = 0;
        for (int count; kept == 0 && (count = text.Read(buffer)) > 0;)
        {
            if (!afterReturn && buffer[..count].IndexOfAny('\r', EndMark) < 0)
                return count;

            foreach (char letter in buffer[..count])
            {
                if (letter != EndMark && (letter != '\n' || !afterReturn))
                    buffer[kept++] = letter == '\r' ? '\n' : letter;
                afterReturn = letter == '\r';
            }
        }

        return kept;
    }
}
