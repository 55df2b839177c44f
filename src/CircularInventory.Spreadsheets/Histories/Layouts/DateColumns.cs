using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>The columns that date a line: one, or a year with a month, a week or a period, and perhaps a day.</summary>
/// <param name="columns">The columns, the year first.</param>
/// <param name="headings">The table's headings.</param>
/// <param name="sheetTime">The year or month that the sheet's name gives, or null.</param>
internal sealed class DateColumns(int[] columns, Heading[] headings, PeriodLabel? sheetTime)
{
    private const int WeeksInMonth = 6;
    private const int DaysOfASale = 45;
    private const int MostRemembered = 50_000;

    private readonly Dictionary<(int, Cell), PeriodLabel?> remembered = [];

    public int[] Columns => columns;

    public bool AreFound => columns.Length > 0 || sheetTime is { Unit: not PeriodUnit.Year };

    /// <summary>Whether their cells are dates, and not only their headings.</summary>
    public bool AreConfirmed { get; init; }

    public static DateColumns Find(Heading[] headings, RowSample sample, PeriodLabel? sheetTime, ReadingLog log)
    {
        PeriodLabel? LabelOf(Cell cell, int column) => PeriodLabels.Of(cell, headings[column]);
        bool HasLabels(int column) => sample.Mostly(column, cell => LabelOf(cell, column) is not null);
        bool IsWhole(int column) => sample.Mostly(column, cell => LabelOf(cell, column) is { IsComplete: true, Unit: not PeriodUnit.Year });
        DateColumns Of(params int[] chosen) =>
            new(chosen, headings, sheetTime) { AreConfirmed = chosen.Length > 0 && chosen.All(HasLabels) };

        int[] year =
        [
            .. Heading
                .Ranked(headings, Role.Year, Role.FiscalYear)
                .Where(column => sample.Mostly(column, cell => LabelOf(cell, column) is { Unit: PeriodUnit.Year })),
        ];
        if (log.Options.DateColumn is { } stated)
        {
            int column = Heading.Find(headings, stated);
            return column < 0 ? Of() : Of([.. year.Take(1).Where(other => other != column && !HasYears(column, sample)), column]);
        }

        // A list of returns often has the date of the sale too.
        int[] dated = Heading.Ranked(headings, Role.Date, Role.OtherDate);
        if (
            log.IsForReturns
            && dated.FirstOrDefault(column => headings[column].Has(Role.Returns) && IsWhole(column), -1) is >= 0 and int back
        )
        {
            return Of(back);
        }

        int[] ranked = Heading.Ranked(headings, Role.Date, Role.Quarter);
        int[] usual = Array.FindAll(ranked, HasLabels);
        if (usual.FirstOrDefault(column => IsWhole(column) && (year is [] || HasYears(column, sample)), -1) is >= 0 and int whole)
            return Of(whole);

        int[] parts = Parts(usual, headings, sample, log);
        if (parts.Length > 0 && year.Length == 0)
        {
            year =
            [
                .. Enumerable.Range(0, headings.Length).Where(column => headings[column].Role == Role.None && HoldsYears(column, sample)),
            ];
        }

        // A day's number needs its month.
        if (year.Length > 0 && parts is [var only] && headings[only].Role == Role.Day && sample.HasNumbers(only))
            parts = [];

        // In a table with a row for each day, the year and the month only restate the date.
        int[] others = [.. Heading.Ranked(headings, Role.OtherDate, Role.OtherDate).Where(IsWhole)];
        bool hasRowForEachDate =
            others is [var date]
            && !headings.Any(heading => heading.NamesItem)
            && !sample.Repeats(date)
            && year.Any(column => DateParts.Restates(column, date, sample))
            && 2 * sample.Rows.DistinctBy(row => row.TextOf([.. year, .. parts])).Count() < sample.Rows.Length;
        if (parts is [.., var last] && year.Length > 0 && !hasRowForEachDate)
        {
            // Periods go with the fiscal year, and months with the calendar's.
            return Of([headings[last].Role == Role.Period ? year[^1] : year[0], .. parts]);
        }

        if (others.Length == 0)
        {
            others =
            [
                .. Enumerable.Range(0, headings.Length).Where(i => headings[i].Role is Role.None or Role.NotSales && sample.HasDates(i)),
            ];
        }

        int Different(int column) => sample.Texts(column).Distinct().Count();
        if (others.Length > 0 && (parts is [] || others.Max(Different) >= Different(parts[^1])))
            return Of(Likeliest(others, headings, sample, log));
        if (parts.Length == 0 && year.Length > 0)
            log.Tell(NoticeCode.YearsAlone, headings[year[0]]);

        if (parts.Length + year.Length > 0)
            return Of(parts.Length > 0 ? [parts[^1]] : [year[0]]);
        return Of([.. ranked.Where(column => headings[column].IsExact).Take(1)]);
    }

    /// <summary>The period of a line, or null if it has none.</summary>
    public PeriodLabel? Of(Row row)
    {
        PeriodLabel? whole = null;
        foreach (int column in columns)
        {
            if (LabelIn(row[column], column) is not { } part)
                return null;
            whole = whole?.With(part) ?? part;
        }

        return whole is { IsComplete: false } yearless ? sheetTime?.With(yearless) ?? yearless : whole ?? sheetTime;
    }

    // Codes and amounts may look like years too, but do not follow each other.
    private static bool HoldsYears(int column, RowSample sample)
    {
        int?[] years =
        [
            .. sample
                .Stated(column)
                .Select(cell => PeriodLabels.Of(cell) is { Unit: PeriodUnit.Year } label ? label.Year : null)
                .Distinct(),
        ];
        return years.Length > 1 && !years.Contains(null) && years.Max() - years.Min() < years.Length;
    }

    // Beside a year, the 15 of "Jan 15" is a day.
    private static bool HasYears(int column, RowSample sample) =>
        sample.Mostly(column, cell => PeriodLabels.Of(cell) is { IsComplete: true, MayLackYear: false });

    /// <summary>The columns that name the shortest period within a year.</summary>
    private static int[] Parts(int[] usual, Heading[] headings, RowSample sample, ReadingLog log)
    {
        int Find(Role role) => usual.FirstOrDefault(column => headings[column].Role == role, -1);
        int[] Numbers(int column) => [.. sample.Stated(column).Select(cell => PeriodLabels.Of(cell)?.Number ?? 0)];
        var (day, week, month) = (Find(Role.Day), Find(Role.Week), Find(Role.Month));
        bool mayBeWeekday = week >= 0 && day >= 0 && Numbers(day).Max() <= 7;
        if (month >= 0 && day >= 0 && !mayBeWeekday)
            return [month, day];

        // Weeks may be counted within their month, and do not add up to months.
        bool prefersMonth =
            month >= 0
            && week >= 0
            && (log.Options.Period > PeriodLength.Week || (Numbers(week).Max() <= WeeksInMonth && Numbers(month).Max() > 2));
        return [.. usual.Where(column => column != day || usual.Length == 1).Where(column => column != week || !prefersMonth).Take(1)];
    }

    private static int Likeliest(int[] columns, Heading[] headings, RowSample sample, ReadingLog log)
    {
        int chosen = columns.OrderBy(column => headings[column].Rank).ThenByDescending(column => sample.Stated(column).Count()).First();
        if (headings[chosen].IsExact || columns.FirstOrDefault(column => column != chosen, -1) is not (>= 0 and int rival))
            return chosen;

        // The dates on which a sale is shipped and paid for give nearly the same history. One of expiry does not.
        int? DayIn(Cell cell, DateOrder order) => PeriodLabels.Of(cell)?.Date?.Under(order)?.DayNumber;
        int? Gap(Row row, DateOrder order) => DayIn(row[chosen], order) - DayIn(row[rival], order) is { } gap ? Math.Abs(gap) : null;
        bool AreFar(Row row) => Enum.GetValues<DateOrder>().Min(order => Gap(row, order)) > DaysOfASale;
        var choices = Choice.Among(nameof(HistoryOptions.DateColumn), columns.Select(column => headings[column].Text));
        if (2 * sample.Rows.Count(AreFar) > sample.Rows.Length)
            log.Doubt(NoticeCode.RivalDates, choices, headings[chosen], headings[rival]);
        else
            log.Tell(NoticeCode.RivalDates, headings[chosen], headings[rival]);
        return chosen;
    }

    private PeriodLabel? LabelIn(Cell cell, int column)
    {
        if (remembered.TryGetValue((column, cell), out PeriodLabel? label))
            return label;
        if (remembered.Count == MostRemembered)
            remembered.Clear();
        return remembered[(column, cell)] = PeriodLabels.Of(cell, headings[column]);
    }
}
