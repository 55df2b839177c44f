using System.Globalization;
using System.Text.RegularExpressions;
using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets;

/// <summary>The periods that a row of headings names, oldest first.</summary>
internal sealed partial class PeriodHeadings
{
    private const int MostPeriods = 20_000;

    // Headings with short years that lie further apart than this are days, as in "Jan 26, Feb 16".
    private const int DaysInQuarter = 92;

    private PeriodHeadings(IEnumerable<(int Column, string Name)> periods) => Periods = [.. periods];

    /// <summary>Each period's column, or −1 for one that the file skips.</summary>
    public (int Column, string Name)[] Periods { get; private set; }

    /// <summary>The length of a period, if the headings are dates that show it.</summary>
    public PeriodSpan? Length { get; private set; }

    /// <summary>The first day of each period, if the headings are dates.</summary>
    public DateOnly[] Dates { get; private set; } = [];

    /// <summary>Why the headings cannot be used, or null.</summary>
    public string? Problem { get; private set; }

    public List<string> Notices { get; } = [];

    /// <summary>The largest set of headings that are written alike as periods, or null if there is none.</summary>
    public static PeriodHeadings? Find(Row header, DateOrder? order)
    {
        var alike = header.Cells.Index().GroupBy(cell => FormOf(cell.Item), cell => (Column: cell.Index, Name: cell.Item.Text.Trim()));
        if (alike.Where(group => group.Key is not null).MaxBy(group => group.Count()) is not { } found)
            return null;

        var headings = new PeriodHeadings(found);
        if (found.Key == "date")
        {
            // Headings such as "Jan" or "Feb 5" have no year, and cannot be sorted.
            WrittenDate[] dates = [.. found.Select(period => WrittenDate.Of(header[period.Column])).OfType<WrittenDate>()];
            if (dates.Length == headings.Periods.Length)
                headings.OrderDates(dates, order, header);
            else
                headings.Follow(LabelOrders.OfMonths(found.Select(each => (MonthIn(each.Name), NumbersIn(each.Name).FirstOrDefault()))));
            if (found.Count() > 1 && found.All(each => MonthNames.Find(each.Name) > 0))
                headings.Length = PeriodSpan.Month;
            return headings;
        }

        return headings.OrderNumbers(found.Key!) ? headings : null;
    }

    /// <summary>The length of period that fits dates which are all whole weeks or months apart, or null.</summary>
    public static PeriodLength? LengthOf(DateOnly[] sortedDays)
    {
        if (sortedDays.Length < 2)
            return null;
        if (
            sortedDays.All(day => day.Day == sortedDays[0].Day)
            || sortedDays.All(day => day.Day == DateTime.DaysInMonth(day.Year, day.Month))
        )
        {
            bool skipsTwoMonths = sortedDays.All(day => day.Month % 3 == sortedDays[0].Month % 3);
            return skipsTwoMonths ? PeriodLength.Quarter : PeriodLength.Month;
        }

        return sortedDays.All(day => day.DayOfWeek == sortedDays[0].DayOfWeek) ? PeriodLength.Week : null;
    }

    private static string? FormOf(Cell cell)
    {
        if (!cell.IsEntered)
            return null;
        if (WrittenDate.Of(cell) is { } date && Enum.GetValues<DateOrder>().Any(order => date.Under(order) is not null))
            return "date";

        string text = cell.Text.Trim();
        if (MonthIn(text) > 0)
            return "date";
        return text.Length < 40 && Digits().IsMatch(text) ? Digits().Replace(text, "#").ToUpperInvariant() : null;
    }

    private static int MonthIn(string text) => MonthNames.Find(Digits().Replace(text, "").Trim(' ', '-', '.'));

    private static double[] NumbersIn(string text) =>
        [.. Digits().Matches(text).Select(digits => double.Parse(digits.Value, CultureInfo.InvariantCulture))];

    private bool OrderNumbers(string form)
    {
        double[][] labels = [.. Periods.Select(period => NumbersIn(period.Name))];
        if (labels.Any(label => label.Length != 1))
        {
            Follow(LabelOrders.OfSeveral(labels));
            return form is not ("#.#" or "#,#");
        }

        // M-3, M-2, M-1 counts down to the present, whereas Week-1, Week-2 counts up.
        double[] numbers = [.. labels.Select(label => label[0])];
        LabelOrder order = form.Contains('-', StringComparison.Ordinal) ? LabelOrder.OldestFirst : LabelOrders.OfCounts(numbers);
        Follow(order);

        // A row of sales is bare numbers too, but does not count in ones, or start again only as weeks do in a new year.
        double[] steps = LabelOrders.Steps(numbers);
        int restarts = steps.Count(step => step != (order == LabelOrder.NewestFirst ? -1 : 1));
        return form != "#" || restarts <= steps.Length / 10;
    }

    private void Follow(LabelOrder order)
    {
        if (order == LabelOrder.NewestFirst)
        {
            Array.Reverse(Periods);
            Notices.Add($"The periods run backwards, so {Text.Quote(Periods[0].Name)} is taken as the oldest.");
        }
        else if (order == LabelOrder.Unclear)
        {
            Notices.Add("The headings do not run one way, so the periods are taken from left to right. Put the oldest first.");
        }
    }

    private void OrderDates(WrittenDate[] dates, DateOrder? stated, Row header)
    {
        DateOnly[][] readings =
        [
            .. (stated is { } only ? [only] : DateOrders.Possible(dates))
                .Where(order => dates.All(date => date.Under(order) is not null))
                .Select(order => Array.ConvertAll(dates, date => date.Under(order)!.Value)),
        ];

        // Of two readings, the one that runs one way and has no gaps is meant.
        DateOnly[]? days = readings.Where(IsOneWay).OrderBy(reading => LengthOf([.. reading.Order()]) is null).FirstOrDefault();
        bool hasWholeYears = Periods.All(period => header[period.Column].Date is not null || WholeYear().IsMatch(period.Name));
        if (hasWholeYears)
            days ??= readings.Length == 1 ? readings[0] : null;
        else if (days is not null && Math.Abs(days[^1].DayNumber - days[0].DayNumber) > DaysInQuarter * days.Length)
            days = null;
        if (days is null)
        {
            Notices.Add("The headings could not be read as dates in one order, so the periods are taken from left to right.");
            return;
        }

        Array.Sort(days, Periods);
        if (Enumerable.Range(1, days.Length - 1).FirstOrDefault(i => days[i] == days[i - 1]) is > 0 and int twice)
            Problem = $"The period {Text.Quote(Periods[twice].Name)} has two columns.";
        else
            FillGaps(days);
    }

    private static bool IsOneWay(DateOnly[] days) => days.SequenceEqual(days.Order()) || days.SequenceEqual(days.OrderDescending());

    private void FillGaps(DateOnly[] days)
    {
        PeriodLength length = LengthOf(days) ?? PeriodLength.Day;
        int[] numbers = Array.ConvertAll(days, day => length switch
            {
                PeriodLength.Month => day.Year * 12 + day.Month,
                PeriodLength.Quarter => (day.Year * 12 + day.Month) / 3,
                PeriodLength.Week => day.DayNumber / 7,
                _ => day.DayNumber,
            });

        // Years, fortnights and working days are periods of their own, and leave no gaps.
        int[] steps = [.. numbers.Skip(1).Zip(numbers, (later, earlier) => later - earlier)];
        int count = numbers[^1] - numbers[0] + 1;
        Dates = days;
        if (!steps.Contains(1) || count > MostPeriods)
            return;
        if (length == PeriodLength.Day && count > days.Length)
        {
            Length = PeriodSpan.WorkingDay(days.DistinctBy(day => day.DayOfWeek).Count());
            return;
        }

        Length = PeriodSpan.Of(length);
        Dates =
        [
            .. Enumerable.Range(0, count).Select(i => length switch
            {
                PeriodLength.Month => days[0].AddDays(1 - days[0].Day).AddMonths(i),
                PeriodLength.Quarter => days[0].AddDays(1 - days[0].Day).AddMonths(3 * i),
                _ => days[0].AddDays(i * (int)Length!.Days),
            }),
        ];
        var all = new (int Column, string Name)[count];
        Array.Fill(all, (-1, "a missing period"));
        foreach (var (number, period) in numbers.Zip(Periods))
            all[number - numbers[0]] = period;
        if (count > days.Length)
        {
            Notices.Add(
                "Periods that have no column are taken as unknown. The first follows "
                    + $"{Text.Quote(all.TakeWhile(p => p.Column >= 0).Last().Name)}."
            );
        }

        Periods = all;
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    [GeneratedRegex("[0-9]{4}")]
    private static partial Regex WholeYear();
}
