namespace CircularInventory.Spreadsheets.Tables;

/// <summary>Converts between dates and the 1900 system of workbooks, which counts a 29 February 1900 that never was.</summary>
internal static class DayCounts
{
    private const int FirstOfMarch1900 = 61;
    private const int LastDay = 2_958_465;

    /// <summary>The date, or null if the count is outside the calendar.</summary>
    public static DateTime? ToDate(double days) =>
        days is >= 0 and <= LastDay ? DateTime.FromOADate(days < FirstOfMarch1900 - 1 ? days + 1 : days) : null;

    public static double FromDate(DateTime date)
    {
        double days = date.ToOADate();
        return days is >= 1 and < FirstOfMarch1900 ? days - 1 : days;
    }
}
