namespace CircularInventory.Spreadsheets;

/// <summary>Turns a table with a row for each period and a column for each item on its side.</summary>
internal static class ItemsAcross
{
    // The whole table is held in memory.
    private const int MostCells = 4_000_000;

    /// <summary>The table with a row for each item, or null if it is not of that kind.</summary>
    public static Source? Turn(Source source, Row[] top)
    {
        for (int i = 0; i < Math.Min(top.Length - 1, LayoutSearch.MostTitleRows); i++)
        {
            // The figures start under the header, or under the lone heading of the dates. So a title further up is none.
            Row next = top[i + 1].Entered.Count() == 1 && i + 2 < top.Length ? top[i + 2] : top[i + 1];
            if (top[i].Entered.Count() < 2 || !next.Cells.Skip(1).Any(HistoryCells.IsNumber) || PeriodLabels.Of(top[i][0]) is not null)
                continue;

            Heading[] headings = Heading.In(top[i]);
            var sample = Sample.Below(top[i], top);
            int[] times = TimeColumns(headings, sample);
            if (times.Length == 0 || headings[times[0]].Text.Any(char.IsAsciiDigit) || RepeatsPeriods(sample, times))
                continue;

            int[] rest = [.. Enumerable.Range(0, headings.Length).Skip(times[^1] + 1)];
            int[] figures = Array.FindAll(rest, sample.HasNumbers);
            if (figures.Length == 0 || 3 * rest.Except(figures).Count(column => sample.Stated(column).Any()) > figures.Length)
                continue;

            // "Quantity" and "Price" are no items, but they may stand under items.
            bool headsMeasures =
                figures.Count(column => headings[column].Measure != Measure.Unstated && IsPlain(headings[column])) * 2 >= figures.Length;
            bool hasItemsAbove = headsMeasures && i > 0 && figures.Count(column => top[i - 1][column].IsEntered) > 1;
            if (headsMeasures && !hasItemsAbove)
                return null;

            return Turned(source, top[hasItemsAbove ? i - 1 : i].Number, top[i].Number, [.. times, .. figures], times.Length);
        }

        return null;
    }

    private static bool IsPlain(Heading heading) => heading.IsExact || heading.Role is Role.Money or Role.Quantity or Role.Sales;

    /// <summary>The first columns, as far as they hold periods. A margin or an index may come before them.</summary>
    private static int[] TimeColumns(Heading[] headings, Sample sample)
    {
        bool HoldsTimes(int column) =>
            (headings[column].NamesTime && sample.Mostly(column, cell => PeriodLabels.Of(cell) is not null))
            || sample.Mostly(column, cell => !HistoryCells.IsNumber(cell) && PeriodLabels.Of(cell) is { IsBareNumber: false });
        var columns = Enumerable.Range(0, headings.Length).SkipWhile(column => headings[column].Text.Length == 0 && !HoldsTimes(column));
        return [.. columns.Take(GridLayout.MostHeaderRows - 1).TakeWhile(HoldsTimes)];
    }

    // Months without a year may come round again, but not from one row to the next.
    private static bool RepeatsPeriods(Sample sample, int[] times)
    {
        string[] periods = [.. sample.Rows.Select(row => string.Join('|', times.Select(column => row[column].Text)))];
        return 4 * periods.Zip(periods.Skip(1)).Count(pair => pair.First == pair.Second) > periods.Length;
    }

    private static Source Turned(Source source, long firstRow, long headerRow, int[] columns, int timeColumns)
    {
        List<Row> rows = [];
        foreach (Row row in source.Table.Rows.Where(row => row.Number >= firstRow && !BodyRows.IsRule(row)))
        {
            rows.Add(row);
            HistoryLimits.Check(0, rows.Count - 10);
            if ((long)rows.Count * row.Cells.Length > MostCells)
            {
                throw new SpreadsheetException(
                    "A table with a column for each item may have 4,000,000 cells. Give each item a row instead."
                );
            }
        }

        Row[] turned = [.. columns.Select(column => new Row(column + 1, [.. rows.Select(row => row[column] with { Merge = Merge.None })]))];
        foreach (Row times in turned.Take(headerRow > firstRow ? timeColumns : 0))
            (times.Cells[0], times.Cells[1]) = (new("Item"), new("Measure"));
        return source with { Table = source.Table with { Rows = turned }, TurnedRows = [.. rows.Select(row => row.Number)] };
    }
}
