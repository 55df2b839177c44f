using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>A row for each item, or for each item and year, and a column for each period.</summary>
internal sealed record GridLayout(Source Source, Row Header, Heading[] Headings, RowSample Sample, int Id, ReadingLog Log)
    : Layout(Source, Header, Headings, Sample, Id, Log)
{
    /// <summary>Years over quarters over months over measures.</summary>
    public const int MostHeaderRows = 4;

    private const int PeriodsWithoutId = 3;

    // Weights have two decimals too, but are seldom as large as this.
    private const double LargeWeight = 20;

    public required PeriodColumns Columns { get; init; }

    /// <summary>The column that gives each row's year, or −1.</summary>
    public required int Year { get; init; }

    /// <summary>The row above the header, or null.</summary>
    public Row? Title { get; private init; }

    public override int[] FigureColumns => [.. Columns.Columns, .. Columns.ReturnColumns.Where(column => column >= 0)];

    public override int[] TimeColumns => Year < 0 ? [] : [Year];

    /// <summary>The best header above the first row of figures, or null if there is none.</summary>
    public static GridLayout? Find(Source source, TableTop top, ReadingLog log)
    {
        List<HeaderRow> rows = [];
        GridLayout? best = null;
        foreach (Row row in top.Candidates)
        {
            var last = new HeaderRow(row);
            rows.Add(last);

            // Below a header, sales that happen to count up are no second header. Only years may still lack their months.
            if (best is not null && last.HasNumbers && !last.IsMarkedAsHeader && !AwaitsMonths(best.Columns))
            {
                if (best.Columns.Columns.Count(column => last[column].IsNumber) > 1)
                    break;
                continue;
            }

            foreach (PeriodColumns columns in HeadersEndingIn(rows, log))
            {
                if (Try(source, columns, top.Rows, log.Draft()) is { } grid && (best is null || grid.Merit.CompareTo(best.Merit) > 0))
                    best = grid;
            }
        }

        return best;
    }

    /// <summary>The headers that end in the last of some rows, the shortest first.</summary>
    public static IEnumerable<PeriodColumns> HeadersEndingIn(List<HeaderRow> rows, ReadingLog log)
    {
        for (int depth = 1; depth <= Math.Min(MostHeaderRows, rows.Count); depth++)
        {
            if (depth > 1 && (rows[^1].HasFigures || rows[^depth].HasFigures))
                break;
            if (PeriodColumns.Under([.. rows[^depth..]], log) is { } columns)
                yield return columns;
        }
    }

    private ((int, bool, bool), bool NamesItem) Merit => (Columns.Merit, Id >= 0 && Headings[Id].NamesItem);

    public override string[] Describe()
    {
        string periods = $"{NameOf(Columns.Columns[0])} to {NameOf(Columns.Columns[^1])}";
        string header = Columns.Rows.Length == 1 ? $"row {Header.Number}" : $"rows {Columns.Rows[0].Row.Number} to {Header.Number}";
        string items = Id < 0 ? "Items have no names" : $"Items are from {NameOf(Id)}";
        string years = Year < 0 ? "" : $", years from {NameOf(Year)}";
        string returns = Columns.ReturnColumns.Length > 0 ? ", with returns beside them" : "";
        return
        [
            $"{Source.Name} has its header in {header}, and a row for each item.",
            $"{items}{years}, units from the columns {periods}{returns}.",
        ];
    }

    /// <summary>Doubts figures that the headings, the titles or the cells do not show to be units sold.</summary>
    public void Report(string[] titles)
    {
        Columns.Report(Log);
        if (Log.Options.QuantityColumn is not null || Columns.Measure is Measure.Units or > Measure.Returns)
            return;

        int first = Columns.Columns[0];
        bool hasCents =
            Columns.Columns.Take(3).All(Sample.HasCents) && Sample.Mostly(first, cell => HistoryCells.AnyNumberIn(cell) > LargeWeight);
        static bool IsMoney(string? name) => Heading.Of(name ?? "").Measure == Measure.Money;
        bool isInUnits = titles.Any(title => Heading.Of(title).Measure == Measure.Units);
        string? sign =
            Sample.HasMoney(first) || (hasCents && !isInUnits) ? $"A figure such as {Text.Quote(Sample.Texts(first).First())}"
            : titles is [var title, ..] && titles.All(IsMoney) ? $"What stands under {Text.Quote(title)}"
            : IsMoney(Source.Table.Sheet) && !isInUnits ? $"What stands in the sheet {Text.Quote(Source.Table.Sheet!)}"
            : null;
        if (sign is not null)
            Log.Doubt(NoticeCode.MayBeMoney, [new((nameof(HistoryOptions.QuantityColumn), HistoryOptions.All))], sign);
    }

    private static bool AwaitsMonths(PeriodColumns columns) =>
        columns.AreYears && (columns.Columns[^1] - columns.Columns[0] >= columns.Merit.Periods || columns.Columns.Length == 1);

    private static GridLayout? Try(Source source, PeriodColumns columns, Row[] top, ReadingLog log)
    {
        Row header = columns.Rows[^1].Row;
        var sample = RowSample.Below(header, top);
        Cell[] figures =
        [
            .. sample.Rows.Take(50).SelectMany(row => columns.Columns.Take(50).Select(column => row[column])).Where(HistoryCells.IsStated),
        ];
        if (2 * figures.Count(HistoryCells.IsNumber) < figures.Length)
            return null;

        Heading[] headings = columns.Headings();
        int[] others = [.. Enumerable.Range(0, headings.Length).Except(columns.All)];
        bool lacksYear =
            columns.Periods.All(period => period.Label is { IsComplete: false })
            && columns.Periods.Distinct().Count() == columns.Periods.Length;
        int year = lacksYear ? YearColumn(headings, sample, others) : -1;
        int id = ItemColumns.InGrid(headings, sample, [.. others.Where(column => column != year)], log);

        // Columns such as Store 1 and Store 2, or P1 and P2, beside a date are no periods.
        bool HoldsTimes(int column) =>
            headings[column].Role is >= Role.Date and <= Role.Quarter
                ? sample.Mostly(column, cell => PeriodLabels.Of(cell) is not null)
                : column != year && sample.HasDates(column) && (column == id || id < 0 || sample.Repeats(id));
        bool idsAreTimes = id >= 0 && !columns.Merit.HasYears && HoldsTimes(id);
        if (idsAreTimes || (!columns.AreDated && others.Any(column => column < columns.Columns[0] && HoldsTimes(column))))
            return null;

        bool namesItem = id >= 0 && (headings[id].NamesItem || log.Options.IdColumn is not null);

        // Under headings in words, a row of prices may happen to count up, or to look like days.
        bool HasWordsOver(Row row) =>
            2 * columns.Columns.Count(i => HistoryCells.IsStated(row[i]) && !HistoryCells.IsNumber(row[i])) > columns.Columns.Length;
        bool isData = columns.Rows[0].HasNumbers && top.TakeWhile(row => row.Number < columns.Rows[0].Row.Number).Any(HasWordsOver);
        if (isData && !(id >= 0 && headings[id].NamesItem))
            return null;

        bool isStray = columns.Merit.Periods == 1 && !columns.AreDated && others.Length > 1;
        if (isStray || (!namesItem && (columns.Merit.Periods < PeriodsWithoutId || log.Options.IdColumn is not null)))
            return null;

        // A year that each item has only one of is its model year.
        bool datesRows =
            year >= 0
            && (
                id < 0
                || sample.Texts(year).Distinct().Count() == 1
                || sample.Repeats(id)
                || sample.Rows.Any(row => row[id].IsEmpty && !row[year].IsEmpty)
            );
        return new(source, header, headings, sample, id, log)
        {
            Columns = columns,
            Year = datesRows ? year : -1,
            Title = top.LastOrDefault(row => row.Number < columns.Rows[0].Row.Number),
        };
    }

    private static int YearColumn(Heading[] headings, RowSample sample, int[] others) =>
        others.FirstOrDefault(
            column =>
                (headings[column].NamesTime || (headings[column].Role == Role.None && column > 0))
                && sample.Mostly(column, cell => PeriodLabels.Of(cell)?.Under(headings[column]).AsYear() is not null),
            -1
        );
}
