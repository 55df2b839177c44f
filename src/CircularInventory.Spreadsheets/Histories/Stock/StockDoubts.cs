using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;
using static CircularInventory.Spreadsheets.Histories.StockField;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Refuses a table of stock in which a column or a status of unknown meaning may change the order.</summary>
internal sealed class StockDoubts(ItemTable table, StockColumns stock)
{
    // A count has one date, and may be taken long after the sales end. Dates that differ and lie far ahead are of something else.
    private const int MostDaysToOneDate = 366;
    private const int MostDaysToSeveral = 92;

    private static readonly string[] SnapshotWords = GlossaryWords.List("as snapshot stichtag");
    private static readonly string[] TimeWords = GlossaryWords.List("day days weeks year tage jours dias");
    private static readonly string[] LevelWords = GlossaryWords.List("level point min minimum meldebestand mindestbestand seuil minimo");

    private static readonly string[] PendingWords = GlossaryWords.List(
        "open pending outstanding orders offen offene auftrage auftragen bestellungen attente commandes pendiente pendientes pedidos"
    );

    private static readonly string[] ReorderWords = GlossaryWords.List(
        "reorder reorderable replenish restock nachbestellen nachbestellbar reappro reapprovisionner reponer"
    );

    public void Check(PlacedItems sales, StockLine[] lines, IEnumerable<int> terms)
    {
        int[] unread = [.. table.All(None, Quantity, Outstanding).Except(stock.Said).Except(terms)];
        int[] figures = [.. unread.Where(column => table.Sample.HasNumbers(column) && table.Headings[column].Measure != Measure.Money)];
        if (lines.All(line => line.OnHand is null) && sales.Items.All(item => item.OnHand is null))
            CheckOnHand(figures);
        CheckPending(figures);
        CheckReorder(unread, figures);
        CheckStatuses();
        if (sales.Calendar.HasDates)
            CheckSnapshots(lines, sales.Calendar[sales.Calendar.Count].FirstDay);
    }

    private bool Says(int column, string[] words) => StockWords.HasAny(table.Headings[column].Text, words);

    private void CheckOnHand(int[] figures)
    {
        if (figures is [] || table.First(OnOrder, Backorders, Reserved, Outgoing) < 0)
            return;

        var choices = table.Choices(nameof(HistoryOptions.OnHandColumn), figures.Contains);
        table.Log.Doubt(NoticeCode.UnclearStock, choices, "It is not clear which column holds the stock on hand.");
    }

    private void CheckPending(int[] figures)
    {
        bool HasUnits(int column) => table.Sample.Stated(column).Any(cell => HistoryCells.AnyNumberIn(cell) > 0);
        foreach (int column in figures.Where(column => Says(column, PendingWords) && !Says(column, TimeWords) && HasUnits(column)).Take(1))
            table.Refuse($"{table.NameOf(column)} may be units to go out or to come in. Head it 'Reserved' or 'On order', or delete it.");
    }

    // Beside a reorder level, such a flag only says whether the stock is below it.
    private void CheckReorder(int[] unread, int[] figures)
    {
        bool SaysNo(int column) => table.Sample.Stated(column).Any(cell => StockWords.FlagIn(cell) == false);
        if (Array.Exists(figures, column => Says(column, LevelWords)))
            return;

        foreach (int column in unread.Except(figures).Where(column => Says(column, ReorderWords) && SaysNo(column)).Take(1))
            table.Refuse($"A no in {table.NameOf(column)} may mean never again or not now. Head it 'Active' for never, or delete it.");
    }

    // Beside "Active", a status is about the item's life, and an unknown one may be its end.
    private void CheckStatuses()
    {
        foreach (int column in stock[Order] is [] ? stock[Status] : [])
        {
            IEnumerable<Row> rows = table.Rows.Where(row => HistoryCells.IsStated(row[column]) && !BodyRows.Repeats(row, table.Header));
            string[] texts = [.. rows.Select(row => row[column].Text).Distinct()];
            string? odd = Array.Find(texts, text => StockWords.StateOf(text) is StockState.Unknown or StockState.Closed);
            if (odd is not null && Array.Exists(texts, StockWords.SaysActive))
            {
                table.Refuse(
                    $"In {table.NameOf(column)}, it is not clear whether an item that is {Text.Quote(odd)} is still bought. "
                        + "Write 'Active' or 'Discontinued' for it."
                );
            }
        }
    }

    private void CheckSnapshots(StockLine[] lines, DateOnly today)
    {
        int[] days = [.. lines.Select(line => line.AsOf?.DayNumber - today.DayNumber).OfType<int>().Distinct()];
        int most = days.Length > 1 ? MostDaysToSeveral : MostDaysToOneDate;
        if (stock[AsOf] is [var column] && !Says(column, SnapshotWords) && Array.Exists(days, day => day > most))
        {
            table.Refuse(
                $"{table.NameOf(column)} has dates long after the sales end, so it may not say when the stock was counted. "
                    + "Head it 'Expiry date', 'Due' or 'As of', or delete it."
            );
        }
    }
}
