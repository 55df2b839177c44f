using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets;

/// <summary>Finds the tables of a history and their layouts, reads their cells, and joins returns and stock to the sales.</summary>
internal sealed class HistoryReader(HistoryOptions options, CancellationToken cancellationToken)
{
    private readonly ReadingLog log = new(options);

    public SalesHistory Read(string path)
    {
        using TableFile file = Open(path, options.File?.Sheet);
        log.Notices.AddRange(file.Notices);
        Table? returnsSheet = options is { ReturnsFile: null, ReturnsSheet: { } back } ? file.SheetNamed(back) : null;
        Table? stockSheet = options is { StockFile: null, StockSheet: { } shelf } ? file.SheetNamed(shelf) : null;
        Table[] tables = [.. file.Tables.Where(table => table != returnsSheet && table != stockSheet)];
        if (tables.Length == 0)
            throw new SpreadsheetException("No sheet is left for the sales.", nameof(SpreadsheetOptions.Sheet));

        // A sheet that is named for returns, stock or a budget holds the sales only if no other does.
        List<Layout> all = SheetChoice.Layouts(tables, namesSheets: file.Sheets.Count > 1, log);
        List<Layout> layouts = all.FindAll(layout => MeasureOf(layout.Source.Table) <= Measure.Unstated) is [_, ..] plain
            ? plain
            : all[..1];
        PlacedItems sales = SheetChoice.Read(layouts, log);
        Table[] spare = [.. file.Sheets.Where(sheet => !sheet.IsHidden).Except(layouts.Select(layout => layout.Source.Table))];
        Table[] returns = returnsSheet is null
            ? Array.FindAll(spare, sheet => MeasureOf(sheet) == Measure.Returns && sheet != stockSheet)
            : [returnsSheet];
        Table[] stock = stockSheet is null ? Array.FindAll(spare, StockTable.IsNamedSo) : [stockSheet];
        sales = Join(sales, options.ReturnsFile, options.ReturnsSheet, returns, (to, from) => ReturnsTable.Join(to, from, log));
        sales = EmptyPeriods.WithoutSales(sales, DateOnly.FromDateTime(DateTime.Now), log);
        sales = Join(sales, options.StockFile, options.StockSheet, stock, (to, from) => StockTable.Join(to, from, log));

        string[] passedOver = [.. spare.Except(returns).Except(stock).Select(sheet => sheet.Sheet!)];
        if (passedOver.Length > 0)
            log.Lines.Add($"These sheets were not read: {ReadingLog.Some(passedOver)}.");
        ReportNames(sales.Items);
        return sales.ToHistory(log);
    }

    private static Measure MeasureOf(Table table) => Heading.Of(table.Sheet ?? "").Measure;

    private TableFile Open(string path, string? sheet) =>
        new(path, SpreadsheetOptions.Checked(options.File) with { Sheet = sheet }, cancellationToken, HistoryLimits.MostColumns);

    /// <summary>Joins a second file to the sales, or else some sheets of their own workbook.</summary>
    private PlacedItems Join(
        PlacedItems sales,
        string? path,
        string? sheet,
        Table[] ownSheets,
        Func<PlacedItems, IReadOnlyList<Table>, PlacedItems> join
    )
    {
        if (path is null && ownSheets.Length == 0)
            return sales;

        string name = path is null ? $"The sheet {Text.Quote(ownSheets[0].Sheet!)}" : Text.Quote(Path.GetFileName(path));
        try
        {
            if (path is null)
                return join(sales, ownSheets);

            using TableFile file = Open(path, sheet);
            log.Notices.AddRange(file.Notices.Select(notice => $"{name}: {notice}"));
            log.Lines.Add($"{name} is read too.");
            return join(sales, file.Tables);
        }
        catch (SpreadsheetException fault) when (path is null && sheet is null)
        {
            // Nobody asked for it, so it must not keep the sales from being read.
            log.Doubt($"{name} is left out. {fault.Problem}");
            return sales;
        }
        catch (SpreadsheetException fault)
        {
            string problem = $"{name} cannot be joined to the sales. {fault.Problem}";
            throw fault.Setting is { } setting ? new SpreadsheetException(problem, setting, fault) : new(problem, fault);
        }
    }

    private void ReportNames(ItemHistory[] items)
    {
        if (ItemNames.NearlyAlike(items.Select(item => item.Id)) is { } alike)
            log.Doubt(alike);
        if (Array.Find(items, item => ItemNames.LostDigits(item.Id)) is { } cut)
        {
            log.Doubt(
                $"Names such as {Text.Quote(cut.Id)} have lost digits to a spreadsheet program, so several items may have become one. "
                    + "Export them as text, or take another column.",
                nameof(HistoryOptions.IdColumn)
            );
        }
    }
}
