using CircularInventory.Planning;
using static CircularInventory.Spreadsheets.Histories.StockField;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>
/// Takes out the figures that an item's rows only repeat, so that the rest add up. A row for each purchase order repeats the stock on
/// hand, and a row for each lot repeats what is on order.
/// </summary>
/// <param name="table">The table of stock.</param>
/// <param name="columns">Its columns.</param>
/// <param name="items">The lines of each item, which are changed in place.</param>
internal sealed class RepeatedStock(ItemTable table, StockColumns columns, List<StockLine>[] items)
{
    private static readonly Part Stock = new(
        line => line.OnHand is null or 0 ? line.NotFree : line.OnHand,
        line => line.Holding,
        line => line with { OnHand = null, NotFree = null }
    );

    private static readonly Part Ordered = new(
        line => line.OnOrder,
        line => (line.Order.Length > 0 ? line.Order : line.Holding.Location, line.Due),
        line => line with { OnOrder = null }
    );

    private static readonly Part Owed = new(
        line => line.Backorders,
        line => line.Holding.Location,
        line => line with { Backorders = null }
    );

    private readonly List<StockLine>[] several = Array.FindAll(items, lines => lines.Count > 1);
    private readonly bool? addsUp = table.Log.Options.StockRowsAddUp;

    public static void Doubt(ItemTable table, string finding) =>
        table.Log.Doubt(NoticeCode.UnclearStock, Choice.YesOrNo(nameof(HistoryOptions.StockRowsAddUp)), finding);

    public void Settle()
    {
        CheckStatuses();
        SettleStock();
        SettleOwed(Ordered, OnOrder);
        SettleOwed(Owed, Backorders);
    }

    // Where a status tells an item's stock apart, it must be known which part is free.
    private void CheckStatuses()
    {
        if (columns[Status] is not [var column, ..] || columns[Order] is not [])
            return;

        string? StatusOf(StockLine line) => Array.Find(line.Details, detail => detail.Name == table.Headings[column].Text)?.Text;
        bool IsUnclear(StockLine line) => line is { OnHand: > 0, Holding.State: StockState.Unknown } && StatusOf(line) is not null;
        if (several.Where(lines => lines.DistinctBy(StatusOf).Count() > 1).SelectMany(lines => lines).FirstOrDefault(IsUnclear) is { } odd)
        {
            table.Refuse(
                $"Row {odd.Row}, column {table.NameOf(column)}: it is not clear whether stock that is {Text.Quote(StatusOf(odd)!)} is "
                    + "free. Write 'Available' or 'Blocked' for it."
            );
        }
    }

    // Figures that differ are those of several shelves, and equal ones are repeats, if the other columns agree with that.
    private void SettleStock()
    {
        StockLine[][] alike = [.. several.SelectMany(Stock.Alike)];
        StockLine[]? differing = Array.Find(alike, Stock.Differ);
        bool listsOrders = columns[Order].Length + columns[Due].Length > 0;
        if (alike is not [] && addsUp is null && listsOrders == (differing is not null))
            DoubtWhether(differing ?? alike[0], OnHand, Unrestricted, Available);
        else if (!(addsUp ?? differing is not null))
            KeepLast(Stock);
    }

    private void SettleOwed(Part part, StockField field)
    {
        StockLine[][] alike = [.. several.SelectMany(part.Alike)];
        bool mayRepeat = alike is not [] && !Array.Exists(alike, part.Differ);
        bool hasOtherCause = Array.Exists(alike, lines => lines.DistinctBy(line => (line.Holding, line.Order)).Count() > 1);
        if (mayRepeat && (hasOtherCause || addsUp == false))
            KeepLast(part);
        else if (mayRepeat && addsUp is null && columns[Order] is [])
            DoubtWhether(alike[0], field, OnHand);
    }

    private void KeepLast(Part part)
    {
        foreach (List<StockLine> lines in several)
        {
            HashSet<long> repeats = [.. part.Alike(lines).SelectMany(same => same[..^1]).Select(line => line.Row)];
            for (int i = 0; i < lines.Count; i++)
                lines[i] = repeats.Contains(lines[i].Row) ? part.Without(lines[i]) : lines[i];
        }
    }

    private void DoubtWhether(StockLine[] lines, params StockField[] fields)
    {
        string name = table.NameOf(fields.SelectMany(field => columns[field]).First());
        Doubt(table, $"Rows {lines[0].Row} and {lines[1].Row} are of one item, and no lot or location shows whether {name} adds up.");
    }

    /// <param name="Figure">A figure of a line.</param>
    /// <param name="Owner">What the figure belongs to. Lines with different owners always add up.</param>
    /// <param name="Without">The line without the figure.</param>
    private sealed record Part(Func<StockLine, double?> Figure, Func<StockLine, object> Owner, Func<StockLine, StockLine> Without)
    {
        public IEnumerable<StockLine[]> Alike(List<StockLine> lines) =>
            lines.Where(line => Figure(line) is not (null or 0)).GroupBy(Owner, (_, same) => same.ToArray()).Where(same => same.Length > 1);

        public bool Differ(StockLine[] lines) => lines.DistinctBy(Figure).Count() > 1;
    }
}
