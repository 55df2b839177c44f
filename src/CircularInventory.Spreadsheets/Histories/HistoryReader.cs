using CircularInventory.Planning;
using CircularInventory.Pools;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Finds the layouts of a history, reads them into records, sums those, and joins the other tables to the sales.</summary>
internal sealed class HistoryReader(HistoryOptions options, CancellationToken cancellationToken)
{
    private const string None = HistoryOptions.None;

    private readonly ReadingLog log = new(options);

    public SalesHistory Read(string path, DateOnly today)
    {
        PlacedItems sales;
        try
        {
            using TableFile file = Open(path, options.File?.Sheet is HistoryOptions.All ? null : options.File?.Sheet);
            sales = Read(file, today);
        }
        catch (SpreadsheetException fault) when (log.HasDoubts)
        {
            throw log.Refusal(fault);
        }

        return log.HasDoubts ? throw log.Refusal() : sales.ToHistory(log);
    }

    public TripHistory ReadTrips(string path)
    {
        using TableFile file = Open(path, options.File?.Sheet is HistoryOptions.All ? null : options.File?.Sheet);
        List<Layout> layouts = [];
        foreach (Table table in file.Tables.TakeWhile(table => layouts.Count == 0 || table is { IsCsv: false, IsHidden: false }))
        {
            if (TripLayout.Find(new(table, file.Sheets.Count > 1), new(table), log, isKnown: true) is { } layout)
                layouts.Add(layout);
        }

        if (layouts.Count == 0)
            throw TripLayout.Refusal(file.Tables, log);

        List<Trip> trips = [.. SheetChoice.Read(layouts, log).Cast<TripRecords>().SelectMany(table => table.Trips)];
        if (log.HasDoubts)
            throw log.Refusal();
        if (trips.Count == 0)
            throw new SpreadsheetException("The file has headings, but no trip under them.");

        string summary = $"Of {Text.Count(trips.Count, "trip")}, {Text.Count(trips.Count(trip => trip.Back is null))} have no date back.";
        return new(trips, [.. log.Lines.Distinct(), summary], [.. log.Notices.Select(notice => notice.Message).Distinct()]);
    }

    private static Measure MeasureOf(Table table) => Heading.Of(table.Sheet ?? "").Measure;

    private PlacedItems Read(TableFile file, DateOnly today)
    {
        Table? returnsSheet = options is { ReturnsFile: null, ReturnsSheet: { } back and not None } ? file.SheetNamed(back) : null;
        Table? stockSheet = options is { StockFile: null, StockSheet: { } shelf and not None } ? file.SheetNamed(shelf) : null;
        Table? ordersSheet = options is { OrdersFile: null, OrdersSheet: { } open and not None } ? file.SheetNamed(open) : null;
        Table[] tables = [.. file.Tables.Except([returnsSheet, stockSheet, ordersSheet]).OfType<Table>()];
        Table[] orders = ordersSheet is null ? OrdersTable.Among(tables) : [ordersSheet];
        tables = [.. tables.Except(orders)];
        if (options.File?.Sheet is HistoryOptions.All && Array.Find(tables, table => table.Sheet?.ToUpperInvariant() == "ALL") is { } named)
            tables = [named];
        if (tables.Length == 0)
            throw new SpreadsheetException("No sheet is left for the sales.", nameof(SpreadsheetOptions.Sheet));

        // A sheet that is named for returns, stock or a budget holds the sales only if no other does.
        List<Layout> all = SheetChoice.Layouts(tables, namesSheets: file.Sheets.Count > 1, log);
        List<Layout> layouts = all.FindAll(layout => MeasureOf(layout.Source.Table) <= Measure.Unstated);
        TableRecords[] records = SheetChoice.Read(layouts.Count > 0 ? layouts : all[..1], log);
        var timeline = new Timeline(records, log);
        PlacedItems sales = TripDelays.AddTo(PlacedItems.Of(records, timeline, timeline.Calendar, log), records);

        Table[] spare = [.. file.Sheets.Where(sheet => !sheet.IsHidden).Except(records.Select(table => table.Layout.Source.Table))];
        Table[] returns = returnsSheet is null
            ? Array.FindAll(spare, sheet => MeasureOf(sheet) == Measure.Returns && sheet != stockSheet)
            : [returnsSheet];
        Table[] stock = stockSheet is null ? Array.FindAll(spare, StockTable.IsNamedSo) : [stockSheet];
        sales = Join(sales, options.ReturnsFile, (options.ReturnsSheet, nameof(options.ReturnsSheet)), returns, ReturnsTable.Join);
        sales = EmptyPeriods.Settle(sales, timeline, records, today, log);
        int sold = sales.Items.Length;
        sales = Join(sales, options.StockFile, (options.StockSheet, nameof(options.StockSheet)), stock, StockTable.Join);
        sales = Join(sales, options.OutlookFile, default, [], OutlookTable.Join);
        sales = Join(sales, options.OrdersFile, (options.OrdersSheet, nameof(options.OrdersSheet)), orders, OrdersTable.Join);
        if (options.StockFile is null && stock is [])
            StockColumns.CheckStated(records[0].Layout, log);
        if (spare.Except(returns).Except(stock).Except(orders).Select(sheet => sheet.Sheet!).ToArray() is [_, ..] passedOver)
            log.Lines.Add($"These sheets were not read: {Wording.Some(passedOver)}.");
        return NewItems.Settle(sales, sold, log);
    }

    private TableFile Open(string path, string? sheet) =>
        new(path, SpreadsheetOptions.Checked(options.File) with { Sheet = sheet }, cancellationToken, HistoryLimits.MostColumns);

    /// <summary>Joins a second file to the sales, or else some sheets of their own workbook.</summary>
    private PlacedItems Join(
        PlacedItems sales,
        string? path,
        (string? Name, string Setting) sheet,
        Table[] ownSheets,
        Func<PlacedItems, IReadOnlyList<Table>, ReadingLog, PlacedItems> join
    )
    {
        if (path is null && (ownSheets.Length == 0 || sheet.Name == None))
            return sales;

        string name = path is null ? $"The sheet {Text.Quote(ownSheets[0].Sheet!)}" : Text.Quote(Path.GetFileName(path));
        try
        {
            if (path is null)
                return join(sales, ownSheets, log);

            using TableFile file = Open(path, sheet.Name);
            log.Lines.Add($"{name} is read too.");
            return join(sales, file.Tables, log);
        }
        catch (SpreadsheetException fault) when (path is null && sheet.Name is null)
        {
            // Nobody asked for it, so a sheet of mere words must not keep the sales from being read.
            if (ownSheets.Any(own => new TableTop(own).Rows.Any(row => row.Cells.Any(HistoryCells.IsNumber))))
                log.Doubt(NoticeCode.SheetLeftOut, [new((sheet.Setting, None))], ownSheets[0].Sheet, fault.Problem);
            else
                log.Tell(NoticeCode.SheetLeftOut, ownSheets[0].Sheet, fault.Problem);
            return sales;
        }
        catch (SpreadsheetException fault)
        {
            throw fault.Within($"{name} cannot be joined to the sales.");
        }
    }
}
