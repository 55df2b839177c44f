using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Finds a list without a column of items: it has a single item, or a column for each, by period or by order.</summary>
internal static class ItemsAcross
{
    // So many columns that are mostly empty or 0 are items, even beside a column of unknown words.
    private const int ManyItems = 6;

    public static ListLayout? Find(Source source, Row[] top, ReadingLog log)
    {
        for (int i = 0; i < Math.Min(top.Length - 1, TableTop.MostTitleRows) && log.Options.IdColumn is null or HistoryOptions.None; i++)
        {
            // The figures start under the header, or under the lone heading of the dates. So a title further up is none.
            Row next = top[i + 1].Entered.Count() == 1 && i + 2 < top.Length ? top[i + 2] : top[i + 1];
            bool startsFigures = next.Cells.Any(HistoryCells.IsNumber) || log.Options.QuantityColumn == HistoryOptions.None;
            if (top[i].Entered.Count() < 2 || !startsFigures || PeriodLabels.Of(top[i][0]) is not null)
                continue;

            Heading[] headings = Heading.In(top[i]);
            var sample = RowSample.Below(top[i], top);
            ReadingLog draft = log.Draft();
            var dates = DateColumns.Find(headings, sample, source.Time, draft);
            static bool NamesPeriod(Cell cell) => !HistoryCells.IsNumber(cell) && PeriodLabels.Of(cell) is { IsBareNumber: false };
            if (!dates.AreConfirmed && sample.Mostly(0, NamesPeriod))
                dates = new([0], headings, source.Time) { AreConfirmed = true };
            if (dates.AreConfirmed && !dates.Columns.Any(column => headings[column].Text.Any(char.IsAsciiDigit)))
                return WithFigures(new(source, top[i], headings, sample, -1, draft) { Dates = dates }, top.ElementAtOrDefault(i - 1));
        }

        return null;
    }

    private static ListLayout? WithFigures(ListLayout list, Row? above)
    {
        var (headings, sample) = (list.Headings, list.Sample);
        int[] others = [.. Enumerable.Range(0, headings.Length).Except(list.TimeColumns).Where(column => headings[column].Text.Length > 0)];
        others = Array.FindAll(others, column => !list.TimeColumns.Any(date => DateParts.Restates(column, date, sample)));
        int[] numbers = Array.FindAll(others, column => sample.HasNumbers(column) || !sample.Stated(column).Any());
        int[] items = Array.FindAll(numbers, column => MayBeItem(headings[column]));
        int[] measures = Array.FindAll(numbers, column => headings[column].Measure != Measure.Unstated);
        bool isSingle =
            list.Log.Options.QuantityColumn is not null
            || Array.Exists(measures, column => headings[column] is { IsExact: true, Role: <= Role.Amount })
            || (items is [var only] && measures.Contains(only));
        bool hasItemsAbove = 2 * measures.Length >= numbers.Length && numbers.Count(column => above?[column].IsEntered == true) > 1;
        FigureColumn[] figures =
            hasItemsAbove ? UnderItems(above!, measures, headings)
            : isSingle ? QuantityColumns.Find(headings, sample, -1, list.TimeColumns, list.Log)
            : Array.ConvertAll(items, column => new FigureColumn(column, Item: ItemNames.In(list.Header[column])));
        list = list with { Figures = figures };

        // Months without a year may come round again, but not from one row to the next.
        PeriodLabel[] periods = [.. sample.Rows.Select(list.Dates.Of).OfType<PeriodLabel>()];
        bool repeats = periods.All(period => period.IsComplete)
            ? periods.Distinct().Count() < periods.Length
            : periods.Zip(periods.Skip(1)).Any(pair => pair.First == pair.Second);
        bool isClear = list.Log.Options.IdColumn is not null || LacksItemColumn(list, [.. others.Except(list.FigureColumns)], repeats);
        return list.HasQuantity && isClear ? list with { RowsArePeriods = !repeats && figures is not [] && list.DocumentColumn < 0 } : null;
    }

    // "Price" and "Order id" are no items, but "Stock cubes" and "Cases" may be.
    private static bool MayBeItem(Heading heading) =>
        heading is { IsExact: false, NamesTime: false, Role: not (Role.Money or Role.Amount or Role.Cancelled) }
        && Details.Of(heading) != Detail.DocumentNumber
        && (!TotalWords.Is(heading.Text) || TotalWords.MayNameAProduct(heading.Text))
        && (heading.Role is Role.None or Role.Quantity
            || GlossaryWords.WordsOf(heading.Text) is [_, .., not ("ID" or "NO" or "NR" or "CODE")]);

    /// <summary>Whether the table shows that none of its other columns names the item, under a heading that is unknown.</summary>
    private static bool LacksItemColumn(ListLayout list, int[] unread, bool repeats)
    {
        RowSample sample = list.Sample;
        bool isAcross = list.Figures is [{ Item: not null }, ..];
        bool MayName(int column) =>
            sample.Varies(column)
            && (sample.Repeats(column) || sample.Rows.Length < ManyItems)
            && list.Headings[column] is var heading
            && (heading.Role != Role.None || (repeats && !TotalWords.Is(heading.Text)) || !sample.HasNumbers(column))
            && (heading.Role == Role.None || heading.NamesItem || (heading.Role == Role.Group && !isAcross))
            && Details.Of(heading) == Detail.None;

        // Several prices on most days are those of several items.
        bool HasSeveralPrices(int column) =>
            Details.Of(list.Headings[column]) == Detail.Price
            && list.TimeColumns is [var date]
            && sample.ShareWithSeveral(date, column) > 0.5;
        if (!isAcross)
            return !unread.Any(MayName) && !unread.Any(HasSeveralPrices);

        // An order has only some of the items, whereas a price or a quantity stands on every line.
        double ShareOfRows(int column) => sample.Rows.Average(row => HistoryCells.AnyNumberIn(row[column]) > 0 ? 1 : 0);
        double[] shares = Array.ConvertAll(list.FigureColumns, ShareOfRows);
        int sparse = shares.Count(share => share is > 0 and <= 0.75);
        bool areOrders = sparse > 1 && 3 * sparse >= 2 * shares.Count(share => share > 0);
        bool hasKnownLabel = list.DocumentColumn >= 0 || unread.Any(column => list.Headings[column].Role is Role.Site or Role.Group);
        return unread.Any(MayName) ? areOrders && sparse >= ManyItems : areOrders || hasKnownLabel || !repeats;
    }

    /// <summary>The columns of units where each item heads several, such as "Qty" and "Value".</summary>
    private static FigureColumn[] UnderItems(Row above, int[] measures, Heading[] headings)
    {
        Measure best = measures.Min(column => headings[column].Measure);
        string ItemOver(int column) => ItemNames.In(above.Cells.Take(column + 1).LastOrDefault(cell => !cell.IsEmpty));
        return
        [
            .. measures
                .Where(column => best <= Measure.Sales && (headings[column].Measure == best || headings[column].Measure == Measure.Returns))
                .Select(column => new FigureColumn(column, headings[column].Measure == Measure.Returns, ItemOver(column)))
                .OrderBy(figure => figure.IsReturn),
        ];
    }
}
