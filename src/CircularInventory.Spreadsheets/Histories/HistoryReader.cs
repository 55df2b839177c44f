using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets;

/// <summary>Reads a sales history from an open file, in either layout.</summary>
internal sealed class HistoryReader
{
    private readonly HistoryLayout layout;
    private readonly HistoryOptions options;
    private readonly HistoryRows rows;
    private readonly TermColumns terms;
    private readonly HistoryCells cells;
    private readonly List<string> notices;

    public HistoryReader(TableFile file, HistoryOptions options)
    {
        (this.options, notices) = (options, file.Notices);
        layout = HistoryLayout.Find(file, options);
        int[] columns = [.. layout.FigureColumns.Union(new TermColumns(layout.Headings).Columns)];
        rows = new(layout, columns);
        notices.AddRange(rows.Notices);
        terms = new([.. layout.Headings.Select((_, i) => rows.HeadingWithUnit(i))]);
        (int Column, string Heading)[] numbers = [.. layout.FigureColumns.Union(terms.Columns).Select(i => (i, layout.Headings[i]))];
        bool isCommaDelimited = layout.Table is { IsCsv: true, Dialect.Delimiter: ',' };
        cells = new(layout.Headings, options.File?.DecimalSeparator ?? DecimalEvidence.Find(rows.Body, numbers, isCommaDelimited));

        HashSet<int> read = [layout.Id, layout.Date, .. numbers.Select(each => each.Column)];
        string[] unread = [.. layout.Headings.Where((heading, i) => heading.Length > 0 && !read.Contains(i))];
        if (unread.Length > 0)
            notices.Add($"These columns were not read: {ColumnNames.List(unread)}.");
        foreach (string heading in unread.Where(heading => TermColumns.Resembled(heading) is not null))
            notices.Add($"If {Text.Quote(heading)} is meant as {TermColumns.Resembled(heading)}, give it that heading.");
    }

    public SalesHistory Read()
    {
        var (history, length) = layout.Periods is { } periods
            ? ReadItems(periods)
            : new TransactionLines(layout, cells, terms, notices).Read(rows.Body, options);
        if (ItemNames.NearlyAlike(history.Items.Select(item => item.Id)) is { } alike)
            notices.Add(alike);
        return history with { Notices = [.. notices, .. terms.Notices(length), .. history.Notices] };
    }

    private (SalesHistory, PeriodSpan?) ReadItems(PeriodHeadings periods)
    {
        if (periods.Problem is not null)
            throw new SpreadsheetException(periods.Problem);
        if (options.Period is not null && periods.Length is not null && Math.Abs(PeriodSpan.Of(options.Period)!.Days - periods.Length.Days) > 1)
        {
            throw new SpreadsheetException(
                $"Period is set to {options.Period}, but the columns' period is {periods.Length.Name}. Only transactions are summed."
            );
        }

        notices.AddRange(periods.Notices);
        PeriodSpan? length = periods.Length ?? PeriodSpan.Of(options.Period);
        var sorter = new ItemRows(layout, rows, [.. layout.FigureColumns], cells.Separator);
        List<ItemHistory> items = [.. sorter.Items().Select(item => ReadItem(item.Row, item.Id, periods, length))];
        notices.AddRange(sorter.Notices);
        if (items.Count == 0)
            throw new SpreadsheetException("The file has headings, but no item under them.");
        if (items.CountBy(item => item.Id).FirstOrDefault(pair => pair.Value > 1).Key is { } repeated)
            notices.Add($"Some items have more than one row, such as {Text.Quote(repeated)}. Each row is planned by itself.");
        var history = new SalesHistory
        {
            Items = items,
            Periods = [.. periods.Periods.Select(period => period.Name)],
            Dates = periods.Dates,
            PeriodsPerYear = periods.Dates is [] && length is not null ? (int)(PeriodSpan.DaysInYear / length.Days) : null,
        };
        return (history, length);
    }

    private ItemHistory ReadItem(Row row, string id, PeriodHeadings periods, PeriodSpan? length)
    {
        string? error = cells.Overhang(row);
        var figures = new double?[periods.Periods.Length];
        for (int i = 0; i < figures.Length; i++)
            figures[i] = periods.Periods[i].Column < 0 ? null : cells.Read(row, periods.Periods[i].Column, ref error);

        double?[]? own = null;
        error ??= terms.Read(row, cells, ref own);
        var item = new ItemHistory
        {
            Id = id,
            Sales = Array.ConvertAll(figures, figure => figure < 0 ? 0 : figure),
            Returns = Array.Exists(figures, figure => figure < 0) ? Array.ConvertAll(figures, figure => figure < 0 ? -figure : 0) : [],
            Error = error,
        };
        return terms.Apply(item, own, length);
    }
}
