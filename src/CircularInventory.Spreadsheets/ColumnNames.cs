namespace CircularInventory.Spreadsheets;

/// <summary>Compares column names.</summary>
internal static class ColumnNames
{
    /// <summary>
    /// A name without its letter case, spacing and punctuation. A percent sign stays, as it changes what the values mean.
    /// </summary>
    public static string Key(string name) =>
        string.Concat(name.Where(letter => char.IsLetterOrDigit(letter) || letter == '%')).ToUpperInvariant();

    /// <summary>
    /// Whether a column may be meant as an input: it is a few letters off, has other words around it, is a shortening, or is another
    /// model's word for it.
    /// </summary>
    public static bool Resembles(string column, string input)
    {
        string a = Key(column),
            b = Key(input);
        return (a, b) is ("ORDERCOST", "SETUPCOST") or ("SETUPCOST", "ORDERCOST")
            || a.Length is >= 4 and < 100
                && (
                    a.Contains(b, StringComparison.Ordinal)
                    || (a.Length >= 6 && b.Contains(a, StringComparison.Ordinal))
                    || a.Order().SequenceEqual(b.Order())
                    || EditDistance.Between(a, b) <= Math.Max(2, b.Length / 4)
                );
    }
}
