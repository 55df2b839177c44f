using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;
using static CircularInventory.Spreadsheets.Histories.StockField;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Reads a table with a row for each open purchase order, and joins it to the items.</summary>
internal static class OrdersTable
{
    private static readonly string[] SheetNames = GlossaryWords.List(
        "PurchaseOrders PurchaseOrder Pos Po OpenPos OpenPo OpenPurchaseOrders OnOrder Incoming Inbound OffeneBestellungen "
            + "CommandesFournisseurs PedidosDeCompra"
    );

    private static readonly string[] Customers = GlossaryWords.List("customer client cliente kunde");

    /// <summary>The sheets of a workbook that hold open orders, unless that would leave none for the sales.</summary>
    public static Table[] Among(Table[] tables) =>
        tables is [{ IsCsv: false }, _, ..] && Array.FindAll(tables, IsSuch) is var found && found.Length < tables.Length ? found : [];

    // By its name, or because each row has a day on which it is due.
    private static bool IsSuch(Table sheet)
    {
        if (sheet.IsHidden || StockTable.IsNamedSo(sheet) || ItemTable.Find([sheet], [], new(new()), HasOrders) is not [var table])
            return false;

        // An invoice is due too, and so is a customer's order.
        string name = string.Concat(GlossaryWords.WordsOf(sheet.Sheet!));
        bool hasCustomers = table.Headings.Any(heading => GlossaryWords.WordsOf(heading.Text).Intersect(Customers).Any());
        bool isDue = table.First(Due) >= 0 && table.First(AsOf, OnHand) < 0 && (table.First(OtherDate) < 0 || table.First(Supplier) >= 0);
        bool isLikely = name is "OPENORDERS" || (isDue && Heading.Of(sheet.Sheet!).Measure == Measure.Unstated);
        return SheetNames.Contains(name) || (isLikely && !hasCustomers);
    }

    public static PlacedItems Join(PlacedItems sales, IReadOnlyList<Table> tables, ReadingLog log)
    {
        ItemTable[] found = ItemTable.Find(tables, sales.Items, log, HasOrders);
        if (found.Length > 1 && Array.FindAll(found, each => !each.Source.Table.IsCsv && IsSuch(each.Source.Table)) is [_, ..] likely)
            found = likely;
        ItemTable table = found.FirstOrDefault()
            ?? throw new SpreadsheetException("It needs a row for each order, with columns such as 'Item', 'Due' and 'Quantity'.");
        if (found is [_, { Source.Table.IsCsv: false }, ..])
        {
            var choices = Choice.Among(nameof(HistoryOptions.OrdersSheet), found.Select(each => each.Source.Table.Sheet!));
            table.Log.Doubt(NoticeCode.UnclearStock, choices, "Several sheets may hold open orders.");
        }

        ItemHistory[] items = Read(table, sales);
        log.Take(table.Log, "Orders: ");
        return sales with { Items = items };
    }

    private static bool HasOrders(ItemTable table) => table.First(Outstanding, OnOrder, Quantity) >= 0;

    private static ItemHistory[] Read(ItemTable table, PlacedItems sales)
    {
        int quantity = table.First(Outstanding, OnOrder, Quantity);
        int received = table.First(Outstanding) < 0 ? table.First(Received) : -1;
        int[] due = [.. table.Fields[Due].Any() ? table.Fields[Due] : LatestDates(table)];
        int[] figures = received < 0 ? [quantity] : [quantity, received];
        var cells = HistoryCells.For(table.Source, table.Headings, table.Rows, table.Sample, figures, table.Log);
        var dates = new TableDates(table, due);
        string? error = null;
        bool IsMixed(int column) => table.Rows.Select(row => row[column].Text.Trim().ToUpperInvariant()).Distinct().Skip(1).Any();
        int[] mixed = [.. table.Fields[Status].Where(IsMixed)];
        OrderedDictionary<string, List<OpenOrder?>> orders = table.ByItem(table.Rows, Order);
        if (error is not null)
            table.Refuse(error);
        if (table.First(Outstanding, Received) < 0)
            CheckOtherQuantities(table, quantity);
        if (due is [var column, ..] && !sales.Calendar.HasDates)
            table.Refuse($"The periods of the sales have no dates, so those in {table.NameOf(column)} cannot be placed.");

        ItemHistory[] items = [.. sales.Items];
        Dictionary<string, int> places = table.Match(orders.Keys, items, [quantity, received, .. due, .. table.Fields[Status]]);
        foreach (var (id, place) in places)
            items[place] = items[place] with { OpenOrders = [.. orders[id].OfType<OpenOrder>()] };
        if (orders.Keys.Except(places.Keys).ToArray() is [_, ..] unknown)
            table.Log.Tell(NoticeCode.UnsoldItems, unknown.Length, unknown);
        return items;

        OpenOrder? Order(Row row)
        {
            if (table.Fields[Status].Any(status => StockWords.IsOpen(row[status].Text) == false))
                return null;

            error ??= cells.Overhang(row, table.Headings.Length);
            double? units = cells.Read(row, quantity, ref error);
            if (units is not >= 0)
                error ??= $"{cells.Name(row, quantity)}: an order needs a quantity of 0 or more.";
            units -= received < 0 ? 0 : cells.Read(row, received, ref error) ?? 0;

            int unclear = mixed.FirstOrDefault(status => HistoryCells.IsStated(row[status]), -1);
            if (units > 0 && unclear >= 0 && !table.Fields[Status].Any(status => StockWords.IsOpen(row[status].Text) == true))
            {
                error ??= $"{cells.Name(row, unclear)}: it is not clear whether an order that is {Text.Quote(row[unclear].Text)} is "
                    + "still to come. Write 'Open' for it, or delete such rows.";
            }

            // A date that the supplier has not yet confirmed leaves the one that was asked for.
            int dated = due.FirstOrDefault(column => HistoryCells.IsStated(row[column]), -1);
            return units > 0 ? new() { Quantity = units.Value, Due = dates.Read(row, dated, cells, ref error)?.FirstDay } : null;
        }
    }

    // Where no heading says "due", the dates that never precede the others are due. Spanish has one word for "due" and "expires".
    private static int[] LatestDates(ItemTable table)
    {
        bool MayBeDue(int column) => StockWords.HasAny(table.Headings[column].Text, ["VENCIMIENTO", "VENCE"]);
        int[] columns = [.. table.Fields[AsOf].Concat(table.Fields[Expiry].Where(MayBeDue))];
        if (columns.Length < 2)
            return columns;

        var dates = new TableDates(table, columns);
        bool Precedes(int one, int other) => table.Rows.Any(row => dates.Read(row, one)?.LastDay < dates.Read(row, other)?.FirstDay);
        bool IsLatest(int column) => table.Sample.Stated(column).Any() && !Array.Exists(columns, other => Precedes(column, other));
        int[] latest = [.. columns.Where(IsLatest).Take(1)];
        if (latest is [])
            table.Refuse($"The orders may be due by {table.NameOf(columns[0])} or {table.NameOf(columns[1])}. Head the right one 'Due'.");
        return latest;
    }

    // What has arrived is a second quantity, or a figure that runs from nothing up to the quantity.
    private static void CheckOtherQuantities(ItemTable table, int quantity)
    {
        bool MayHaveArrived(int column)
        {
            (double Units, double Ordered)[] rows =
            [
                .. from row in table.Sample.Rows
                let ordered = HistoryCells.AnyNumberIn(row[quantity])
                where ordered is not null
                select (HistoryCells.AnyNumberIn(row[column]) ?? 0, ordered.Value),
            ];
            return table.Fields[None].Contains(column)
                ? table.Headings[column].Role is Role.None or Role.Receipts
                    && rows.All(row => row.Units <= row.Ordered && double.IsInteger(row.Units))
                    && rows.Any(row => row.Units == 0)
                    && rows.Any(row => row.Units > 1)
                : rows.Any(row => row.Units > 0) && rows.Any(row => row.Units != row.Ordered);
        }

        if (table.All(Quantity, None).Except([quantity]).Where(table.Sample.HasNumbers).Where(MayHaveArrived).ToArray() is [var other, ..])
        {
            table.Refuse(
                $"It is not clear what {table.NameOf(other)} counts beside {table.NameOf(quantity)}. Head what has arrived 'Received', "
                    + "or what is still to come 'Outstanding', or delete the column."
            );
        }
    }
}
