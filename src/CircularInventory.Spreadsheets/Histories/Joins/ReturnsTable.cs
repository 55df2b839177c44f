using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets;

/// <summary>Reads a second table, in any layout, as the returns that go with the sales.</summary>
internal static class ReturnsTable
{
    public static PlacedItems Join(PlacedItems sales, IReadOnlyList<Table> tables, ReadingLog log)
    {
        var (returns, isList, own) = Read(tables, log.Options);
        int[] places = PlacesOf(returns.Periods, sales.Periods);
        log.Lines.AddRange(own.Lines.Select(line => $"Returns: {line}"));
        log.Notices.AddRange(own.Notices.Select(notice => $"Returns: {notice}"));
        if (sales.Items.Any(item => item.Returns.Count > 0))
            log.Doubt("The sales have returns of their own, to which those of the second table are added. Check that none is in both.");

        int count = sales.Periods.Names.Length;
        List<ItemHistory> items = [.. sales.Items];
        List<string> unsold = [];
        double outside = 0;
        var match = new ItemMatch(sales.Items);
        HashSet<string> ids = [.. returns.Items.Select(item => item.Id)];
        foreach (ItemHistory returned in returns.Items)
        {
            // A list has no line where nothing came back, whereas a table may simply not reach a period.
            double?[] figures = [.. returned.Sales.Select((sold, i) => returned.Returns.Count > 0 ? returned.Returns[i] ?? 0 : 0)];
            double?[] moved = Array.ConvertAll(Regrouping.Move(figures, places, count), back => isList ? back ?? 0 : back);
            outside += figures.Where((_, i) => places[i] < 0).Sum() ?? 0;
            int[] found = match.Find(returned.Id, ids);
            if (found.Length > 1)
                throw new SpreadsheetException($"{Text.Quote(returned.Id)} has several rows of sales.", nameof(HistoryOptions.SiteColumn));
            if (found is [var i])
            {
                items[i] = WithReturns(items[i], moved, returned.Error);
            }
            else if (Array.Exists(moved, back => back > 0))
            {
                unsold.Add(returned.Id);
                items.Add(
                    WithReturns(new() { Id = returned.Id, Sales = [.. Enumerable.Repeat<double?>(0, count)] }, moved, returned.Error)
                );
            }
        }

        if (unsold.Count > 0)
            log.Doubt($"There are returns but no sales, which are taken as 0, for {ItemMatch.Listed(unsold)}.");
        if (outside > 0)
            log.Doubt(FormattableString.Invariant($"{outside:#,0.##} units came back outside the periods of the sales, and are left out."));
        return sales with { Items = [.. items] };
    }

    private static ItemHistory WithReturns(ItemHistory item, double?[] returns, string? error) =>
        item with
        {
            Returns =
                item.Returns.Count == 0 ? returns : [.. item.Returns.Zip(returns, (own, more) => more is null ? own : (own ?? 0) + more)],
            Error = item.Error ?? (error is null ? null : $"Returns: {error}"),
        };

    // The headings that the user gave for the sales may or may not be those of the returns.
    private static (PlacedItems Returns, bool IsList, ReadingLog Log) Read(IReadOnlyList<Table> tables, HistoryOptions options)
    {
        var plain = new HistoryOptions
        {
            File = options.File,
            DateOrder = options.DateOrder,
            SiteColumn = options.SiteColumn,
        };
        HistoryOptions named = plain with { IdColumn = options.IdColumn };
        HistoryOptions[] attempts = [named with { DateColumn = options.DateColumn, QuantityColumn = options.QuantityColumn }, named, plain];
        foreach (HistoryOptions attempt in attempts.Distinct())
        {
            var log = new ReadingLog(attempt, isForReturns: true);
            List<Layout> layouts;
            try
            {
                layouts = SheetChoice.Layouts(tables, namesSheets: true, log);
            }
            catch (SpreadsheetException) when (attempt != plain)
            {
                continue;
            }

            bool IsNamedSo(Layout layout) => Heading.Of(layout.Source.Table.Sheet ?? "").Measure == Measure.Returns;
            layouts = layouts.Exists(IsNamedSo) ? layouts.FindAll(IsNamedSo) : layouts;
            return (SheetChoice.Read(layouts, log), layouts[0] is ListLayout, log);
        }

        throw new System.Diagnostics.UnreachableException();
    }

    /// <summary>The period of the sales to which each period of the returns belongs, or −1.</summary>
    private static int[] PlacesOf(Timeline returns, Timeline sales)
    {
        if (
            returns.Span is { } own
            && sales.Span is { } asked
            && own.Length != PeriodLength.Day
            && own.Days != asked.Days
            && !(own.Months > 0 && asked.Months > own.Months)
        )
        {
            throw new SpreadsheetException($"Its returns are by {own.Name}, but the sales are by {asked.Name}.");
        }

        int[] places;
        if (returns.Dates.Length > 0 && sales.Dates.Length > 0)
        {
            places = Array.ConvertAll(returns.Dates, date => Regrouping.PlaceOf(date, sales.Dates, sales.Span));
        }
        else if (returns.Names.SequenceEqual(sales.Names, StringComparer.OrdinalIgnoreCase))
        {
            places = [.. Enumerable.Range(0, sales.Names.Length)];
        }
        else
        {
            places =
            [
                .. returns.Names.Select(name =>
                    Array.IndexOf(sales.Names, name) is int i && i == Array.LastIndexOf(sales.Names, name) ? i : -1
                ),
            ];
        }

        return Array.Exists(places, place => place >= 0)
            ? places
            : throw new SpreadsheetException(
                $"Its periods, from {returns.Names[0]} to {returns.Names[^1]}, "
                    + $"are not those of the sales, from {sales.Names[0]} to {sales.Names[^1]}."
            );
    }
}
