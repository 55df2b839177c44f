using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Keeps the latest rows of a table that lists the same stock at several dates.</summary>
internal static class StockSnapshots
{
    /// <param name="table">The table of stock.</param>
    /// <param name="columns">Its columns.</param>
    /// <param name="items">The lines of each item, which are changed in place.</param>
    public static void KeepLatest(ItemTable table, StockColumns columns, List<StockLine>[] items)
    {
        bool? addsUp = table.Log.Options.StockRowsAddUp;
        if (addsUp == true || columns[StockField.AsOf] is not [var column] || items.SelectMany(Earlier).ToArray() is not [_, ..] earlier)
            return;

        // Where each snapshot lists the whole stock, what a later one lacks is gone.
        DateOnly? last = items.Max(lines => lines.Max(line => line.AsOf));
        bool areWhole = 2 * items.Count(lines => lines.Exists(line => line.AsOf == last)) > items.Length;
        HashSet<(string, DateOnly?)> outdated = [.. earlier.Select(line => (line.Holding.Location, line.AsOf))];
        bool IsOutdated(StockLine line) => areWhole && outdated.Contains((line.Holding.Location, line.AsOf));

        string dates = table.NameOf(column);
        StockLine? unclear = null;
        foreach (List<StockLine> lines in items)
        {
            DateOnly? latest = lines.Max(line => line.AsOf);
            StockLine[] dropped = [.. Earlier(lines).Union(lines.Where(line => line.AsOf < latest && IsOutdated(line)))];
            StockLine[] kept = [.. lines.Except(dropped).OrderBy(line => line.AsOf)];
            unclear ??= dropped is [] ? null : MayAddUp(table, kept, dropped);
            if (Array.TrueForAll(kept, IsOutdated) && Array.Exists(kept, line => line.OnHand > 0))
                kept[0] = kept[0] with { Error = $"By {dates}, row {kept[0].Row} is out of date, and the latest snapshot lacks its item." };
            lines.Clear();
            lines.AddRange(kept);
        }

        if (unclear is not null && addsUp is null)
            RepeatedStock.Doubt(table, $"By {dates}, an item's rows, such as row {unclear.Row}, may be snapshots or may add up.");
        table.Log.Lines.Add($"By {dates}, the rows are snapshots, of which the latest counts.");
    }

    private static IEnumerable<StockLine> Earlier(List<StockLine> lines) =>
        from same in lines.GroupBy(line => line.Holding)
        let latest = same.Max(line => line.AsOf)
        from line in same
        where line.AsOf < latest
        select line;

    // A column of unknown meaning may name a place, and a plain quantity that is negative may be a movement.
    private static StockLine? MayAddUp(ItemTable table, StockLine[] kept, StockLine[] dropped)
    {
        Heading[] unknown = [.. table.Fields[StockField.None].Select(i => table.Headings[i]).Where(heading => heading.Role == Role.None)];
        HashSet<ItemDetail> texts = [.. kept.SelectMany(line => line.Details)];
        bool SetsApart(ItemDetail text) => !texts.Contains(text) && Array.Exists(unknown, heading => heading.Text == text.Name);
        return Array.Find(dropped, line => line.Details.Any(SetsApart))
            ?? (table.First(StockField.OnHand) < 0 ? kept.Concat(dropped).FirstOrDefault(line => line.OnHand < 0) : null);
    }
}
