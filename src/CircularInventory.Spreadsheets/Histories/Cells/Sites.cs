namespace CircularInventory.Spreadsheets;

/// <summary>The column of stores or warehouses, if a table has one.</summary>
internal sealed class Sites
{
    private readonly bool areApart;

    public Sites(Heading[] headings, Sample sample, int[] taken, ReadingLog log, bool needsStated = true)
    {
        string? stated = log.Options.SiteColumn;
        int[] candidates = [.. Heading.Ranked(headings, Role.Site, Role.Site).Except(taken)];
        Column = stated is null ? -1 : Heading.Find(headings, stated);
        if (Column < 0 && stated is not null && (needsStated || candidates.Length == 0))
            throw new SpreadsheetException($"There is no column {Text.Quote(stated)}.", nameof(HistoryOptions.SiteColumn));
        if (Column < 0)
            Column = candidates.OrderBy(column => !sample.Texts(column).Distinct().Skip(1).Any()).FirstOrDefault(-1);
        areApart = stated is not null;
    }

    /// <summary>The column, or −1.</summary>
    public int Column { get; }

    public bool AreApart => areApart;

    public string Of(Row row) => Column < 0 ? "" : row[Column].Text.Trim();

    /// <summary>The name under which a row's item is planned.</summary>
    public string NameOf(string id, Row row) => areApart && Of(row) is { Length: > 0 } site ? $"{id} @ {site}" : id;
}
