using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;
using static CircularInventory.Spreadsheets.Histories.StockField;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Reads a second table with today's stock, and any other terms, and joins it to the sales by item.</summary>
internal static class StockTable
{
    public static bool IsNamedSo(Table sheet) =>
        GlossaryWords.WordsOf(sheet.Sheet!).Append(sheet.Sheet!).Any(word => Heading.Of(word).Role == Role.OnHand);

    /// <summary>The items with their stock, and after them those that only the table has, with no figure for their sales.</summary>
    public static PlacedItems Join(PlacedItems sales, IReadOnlyList<Table> tables, ReadingLog log)
    {
        static bool HasStock(ItemTable table) => table.First(OnHand, Unrestricted, Available, OnOrder, Backorders, Quantity) >= 0;
        ItemTable[] found = ItemTable.Find(tables, sales.Items, log, table => HasStock(table) || table.First(Discontinued, Replaces) >= 0);
        if (found.Length > 1 && Array.FindAll(found, each => !each.Source.Table.IsCsv && IsNamedSo(each.Source.Table)) is [_, ..] named)
            found = named;
        ItemTable table = found.FirstOrDefault() ?? throw new SpreadsheetException(
            "It needs a column that names the item, such as 'Item', and one of stock, such as 'On hand'.",
            nameof(HistoryOptions.OnHandColumn)
        );
        if (found is [_, { Source.Table.IsCsv: false }, ..])
        {
            string[] sheets = Array.ConvertAll(found, each => each.Source.Table.Sheet!);
            table.Log.Doubt(NoticeCode.UnclearStock, Choice.Among(nameof(HistoryOptions.StockSheet), sheets), "Several sheets hold stock.");
        }

        ItemHistory[] items = Read(table, sales);
        log.Take(table.Log, "Stock: ");
        return sales with { Items = items };
    }

    private static ItemHistory[] Read(ItemTable table, PlacedItems sales)
    {
        var body = new BodyRows(table);
        StockColumns stock = ColumnsOf(table);
        var terms = new TermColumns(body.Headings, body.Sample, [table.Id, .. stock.Said], table.Log);
        var cells = HistoryCells.For(table.Source, table.Headings, body.All, body.Sample, [.. terms.Columns, .. stock.Figures], table.Log);
        OrderedDictionary<string, List<(StockLine Line, Row? Terms)>> rows = table.ByItem(body.All, row =>
            (stock.Read(row, cells), terms.Columns.Any() || row.Cells.Length > table.Headings.Length ? row : null)
        );
        List<StockLine>[] lines = [.. rows.Values.Select(own => own.ConvertAll(row => row.Line))];
        new StockDoubts(table, stock).Check(sales, [.. lines.SelectMany(own => own)], terms.Columns);
        StockSnapshots.KeepLatest(table, stock, lines);
        new RepeatedStock(table, stock, lines).Settle();

        Dictionary<string, int> places = table.Match(rows.Keys, sales.Items, stock.All.Concat(terms.Columns));
        List<ItemHistory> items = [.. sales.Items];
        var unsold = new ItemHistory { Id = "", Sales = new double?[sales.Calendar.Count] };
        foreach (var ((id, own), counted) in rows.Zip(lines))
        {
            if (!places.TryGetValue(id, out int place))
            {
                place = items.Count;
                items.Add(unsold with { Id = id });
            }

            double?[]? values = null;
            string? error = counted.Select(line => line.Error).FirstOrDefault(fault => fault is not null);
            foreach (Row row in own.Select(row => row.Terms).OfType<Row>())
                error ??= cells.Overhang(row, table.Headings.Length) ?? terms.Read(row, cells, ref values);
            ItemHistory item = terms.Apply(StockLine.Apply(items[place], counted, sales.Calendar), values, sales.Calendar);
            items[place] = error is null ? item : item with { Error = item.Error ?? $"Stock: {error}" };
        }

        terms.Report(sales.Calendar);
        if (places.Count == 0)
            table.Refuse($"No row names an item of the sales in {table.NameOf(table.Id)}.");
        return [.. items];
    }

    private static StockColumns ColumnsOf(ItemTable table)
    {
        StockColumns.CheckStated(table, table.Log);

        // In a table of stock, a plain quantity is what is on hand. One such as "Reorder qty" may be anything.
        bool IsPlain(int column) => table.First(OnHand, Unrestricted) < 0 && StockWords.IsPlain(table.Headings[column]);
        int[] plain = [.. table.Fields[Quantity].Where(IsPlain)];
        if (plain.Length > 1 || (plain is [] && table.First(OnHand, Unrestricted, Available) < 0 && table.First(Quantity) >= 0))
        {
            var choices = table.Choices(nameof(HistoryOptions.OnHandColumn), table.Sample.HasNumbers);
            table.Log.Doubt(NoticeCode.UnclearStock, choices, "It is not clear which column holds the stock on hand.");
        }

        bool IsCarried(int column) =>
            table.Headings[column] is { Text.Length: > 0, Role: < Role.LeadTime } heading
            && table.Sample.Stated(column).Any()
            && (!table.Sample.HasNumbers(column) || heading.NamesItem || table.Fields[Supplier].Contains(column));
        int[] texts = table.All(None, Supplier, Status, Condition, Location);

        // Beside the number or due date of an order, a further quantity is that order's.
        bool NamesOrders(int column) => StockWords.HasAny(table.Headings[column].Text, ["BESTELLMENGE", "RECEIVE", "RECEVOIR", "RECIBIR"]);
        int open = table.First(Order, Due) >= 0
            ? table.First(Outstanding, Quantity)
            : table.Fields[Outstanding].FirstOrDefault(NamesOrders, -1);
        int ordered = table.First(OnOrder) < 0 ? open : -1;
        StockField Meant(StockField field, int column) => plain.Contains(column) ? OnHand : (column == ordered ? OnOrder : field);
        var fields = from field in table.Fields from column in field select (Field: Meant(field.Key, column), column);
        return new(table, fields.ToLookup(each => each.Field, each => each.column), [.. texts.Where(IsCarried).Order()]);
    }
}
