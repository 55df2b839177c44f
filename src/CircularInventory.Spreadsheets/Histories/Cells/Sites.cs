using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>The column of stores or warehouses, if a table has one, or the columns that the user names as such.</summary>
internal sealed class Sites
{
    public Sites(Heading[] headings, RowSample sample, int[] taken, ReadingLog log, bool needsStated = true)
    {
        string? stated = log.Options.SiteColumn is HistoryOptions.None ? null : log.Options.SiteColumn;
        int[] candidates = [.. Heading.Ranked(headings, Role.Site, Role.Site).Except(taken)];
        string[] names = stated is null ? [] : (Heading.Find(headings, stated) >= 0 ? [stated] : stated.Split(','));
        Columns = Array.ConvertAll(names, name => Heading.Find(headings, name));
        if (Columns.Contains(-1) && (needsStated || candidates.Length == 0))
            throw new SpreadsheetException($"There is no column {Text.Quote(stated!)}.", nameof(HistoryOptions.SiteColumn));
        if (Columns is [] || Columns.Contains(-1))
            Columns = [.. candidates.OrderBy(column => !sample.Varies(column)).Take(1)];
        AreApart = stated is not null;
    }

    public int[] Columns { get; }

    public bool AreApart { get; }

    /// <summary>The sites over which some item was summed.</summary>
    public HashSet<string> Summed { get; } = [];

    public string Of(Row row) => row.TextOf(Columns);

    /// <summary>The name under which a row's item is planned.</summary>
    public string NameOf(string id, Row row) => AreApart && Of(row) is { Length: > 0 } site ? $"{id} @ {site}" : id;

    /// <summary>Notes that an item's records at two sites are added up.</summary>
    public void NoteSum(string one, string other)
    {
        if (one == other || one.Length == 0 || other.Length == 0)
            return;

        Summed.Add(one);
        Summed.Add(other);
    }
}
