using CircularInventory.Reporting.Pages;
using CircularInventory.Reporting.Wording;

namespace CircularInventory.Reporting.Ranges;

/// <summary>The start of a table that may have thousands of rows.</summary>
internal static class LongTable
{
    private const int MostRows = 40;

    public static void Write<T>(Page page, TableStyle style, string[] heads, IReadOnlyCollection<T> items, Func<T, string[]> cells)
    {
        page.Table(style, heads, items.Take(MostRows).Select(cells));
        if (items.Count > MostRows)
            page.Note($"These are the first {MostRows} of {Numbers.Count(items.Count)}. The spreadsheet has them all.");
    }
}
