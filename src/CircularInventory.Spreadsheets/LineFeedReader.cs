namespace CircularInventory.Spreadsheets;

/// <summary>Gives text with every kind of line end turned into a line feed, since the CSV parser settles on the first kind it meets.</summary>
/// <remarks>It also starts with a line of its own, because the parser takes its bearings from a first line that is not empty.</remarks>
internal sealed class LineFeedReader(TextReader text) : TextReader
{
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
            if (!afterReturn && buffer[..count].IndexOfAny('\r', '\x1a') < 0)
                return count;

            foreach (char letter in buffer[..count])
            {
                // Control-Z is the end mark that old Windows tools append.
                if (letter != '\x1a' && (letter != '\n' || !afterReturn))
                    buffer[kept++] = letter == '\r' ? '\n' : letter;
                afterReturn = letter == '\r';
            }
        }

        return kept;
    }
}
