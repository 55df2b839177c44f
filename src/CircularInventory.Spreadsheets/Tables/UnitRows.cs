namespace CircularInventory.Spreadsheets.Tables;

/// <summary>Knows a row right under a header that goes on with it, in units or other words.</summary>
internal static class UnitRows
{
    public const int Most = 3;

    /// <param name="texts">What a row without any number has where its numbers belong.</param>
    /// <param name="lacksId">Whether the table has a column of names, and the row has none.</param>
    public static bool Hold(string[] texts, bool lacksId)
    {
        bool hasMistypedNumber = texts.Any(text => text.TrimStart(' ', '-') is [>= '0' and <= '9', ..] && Unit.Parse(text) is null);
        int units = texts.Count(text => Unit.Parse(text) is not null);
        return texts.Length > 0 && ((lacksId && !hasMistypedNumber) || 2 * units >= texts.Length);
    }
}
