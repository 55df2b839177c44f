using CircularInventory.Spreadsheets;
using CircularInventory.Tool.Options;

namespace CircularInventory.Tool.Plan;

/// <summary>The options of the plan command that give today's stock, the open orders and the outlook.</summary>
internal static class StockOptions
{
    public static void AddTo(OptionGroup<HistoryOptions> group)
    {
        group.File(
            "--stock",
            nameof(HistoryOptions.StockFile),
            "A file of today's stock, with any reserved units, costs and suppliers.",
            (options, path) => options with { StockFile = path }
        );
        group.Text(
            "--stock-sheet",
            "NAME",
            nameof(HistoryOptions.StockSheet),
            "The sheet of today's stock, unless it is named like Stock.",
            (options, name) => options with { StockSheet = name }
        );
        group.Text(
            "--on-hand-column",
            "HEADING",
            nameof(HistoryOptions.OnHandColumn),
            "The column of units on hand.",
            (options, heading) => options with { OnHandColumn = heading }
        );
        group.Text(
            "--reserved-column",
            "HEADING",
            nameof(HistoryOptions.ReservedColumn),
            "A column of units that are on hand but not free.",
            (options, heading) => options with { ReservedColumn = heading }
        );
        group.Choice(
            "--stock-rows",
            nameof(HistoryOptions.StockRowsAddUp),
            "How an item's rows of stock count, where no lot or location tells them apart.",
            [("add", true), ("last", false)],
            (options, addsUp) => options with { StockRowsAddUp = addsUp }
        );
        group.File(
            "--orders",
            nameof(HistoryOptions.OrdersFile),
            "A file of open purchase orders: item, due date and quantity.",
            (options, path) => options with { OrdersFile = path }
        );
        group.Text(
            "--orders-sheet",
            "NAME",
            nameof(HistoryOptions.OrdersSheet),
            "The sheet of open orders, unless its name or its due dates show it.",
            (options, name) => options with { OrdersSheet = name }
        );
        group.File(
            "--outlook",
            nameof(HistoryOptions.OutlookFile),
            "A file of coming promotions and your own forecasts: item, date, and Promotion or Forecast.",
            (options, path) => options with { OutlookFile = path }
        );
    }
}
