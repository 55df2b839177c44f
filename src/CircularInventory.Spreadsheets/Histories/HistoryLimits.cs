namespace CircularInventory.Spreadsheets.Histories;

/// <summary>The size of history that can be planned. A larger one is refused while it is read, before it fills the memory.</summary>
internal static class HistoryLimits
{
    public const int MostItems = 2_000_000;
    public const int MostPeriods = 20_000;

    /// <summary>A column for each period, and some to spare.</summary>
    public const int MostColumns = MostPeriods + 1000;

    private const long MostFigures = 2_000_000_000;

    public static void Check(long items, int periods)
    {
        if (items > MostItems)
            throw new SpreadsheetException("The file has more than 2,000,000 items. Split it into several.");
        if (periods > MostPeriods)
        {
            throw new SpreadsheetException(
                "The file has more than 20,000 periods. Check its first and last date, read a part of it, or take longer periods.",
                nameof(HistoryOptions.Period)
            );
        }

        if (items * periods > MostFigures)
            throw new SpreadsheetException("The file's items times its periods are more than 2,000,000,000. Split it into several.");
    }
}
