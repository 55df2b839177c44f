using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Looks at the periods and cells without sales, which may be missing from the export or still to come.</summary>
internal sealed class EmptyPeriods
{
    // A business may well close for less time than this.
    private const int DaysOfAGap = 28;
    private const int LinesBeyondChance = 10;

    private readonly PlacedItems sales;
    private readonly Timeline timeline;
    private readonly ReadingLog log;
    private readonly bool[] hasFigure;
    private readonly bool[] hasUnits;

    private EmptyPeriods(PlacedItems sales, Timeline timeline, ReadingLog log)
    {
        (this.sales, this.timeline, this.log) = (sales, timeline, log);
        (hasFigure, hasUnits) = (new bool[Calendar.Count], new bool[Calendar.Count]);
        foreach (ItemHistory item in sales.Items)
        {
            foreach (var (period, sold) in item.Sales.Index())
                (hasFigure[period], hasUnits[period]) = (hasFigure[period] || sold is not null, hasUnits[period] || sold > 0);
            foreach (var (period, back) in item.Returns.Index())
                hasUnits[period] |= back > 0;
        }
    }

    private PeriodCalendar Calendar => sales.Calendar;

    /// <summary>The sales without their last periods, if those are not filled in. The day can only raise a doubt.</summary>
    public static PlacedItems Settle(PlacedItems sales, Timeline timeline, TableRecords[] tables, DateOnly today, ReadingLog log)
    {
        var empty = new EmptyPeriods(sales, timeline, log);
        int end = log.Options.LastDate is null ? empty.End(today) : sales.Calendar.Count;
        if (timeline.AreLines)
            empty.WeighPeriodsWithoutLines(end);
        else if (log.Options.BlanksAreZero is null && !tables.Any(table => table.HasZeroOrUnknown))
            empty.WeighBlanks(end);

        bool IsUnsold(int period) => empty.hasFigure[period] && !empty.hasUnits[period] && timeline.Lines[period] > 0;
        int[] unsold = empty.OnOpenDays(Enumerable.Range(0, end).Where(IsUnsold));
        if (unsold.Length > 0 && sales.Items.Length > 1)
            log.Tell(NoticeCode.PeriodsWithoutSales, empty.CountOf(unsold.Length), unsold.Select(sales.Calendar.NameOf));
        return end < sales.Calendar.Count ? sales.Before(end) : sales;
    }

    private string CountOf(int periods) => Text.Count(periods, Calendar.Noun);

    private int End(DateOnly today)
    {
        int count = Calendar.Count;
        var (fall, sellers) = FinalFall.Find(sales.Items, Calendar);
        if (hasUnits.AsSpan(fall).Contains(true) && Calendar.HasDates)
        {
            log.Doubt(NoticeCode.FallAtTheEnd, LastDays(fall - 1, count - 1), Calendar.NameOf(fall), sellers);
            return fall;
        }

        if (fall < count)
            log.Tell(NoticeCode.UnfilledEnd, CountOf(count - fall), Enumerable.Range(fall, count - fall).Select(Calendar.NameOf));

        // It may be tomorrow where the file was written.
        if (timeline.LastDay > today.AddDays(1) && Calendar[fall - 1].LastDay > today.AddDays(1))
            log.Doubt(NoticeCode.NotOverYet, LastDays(Calendar.IndexOf(today) - 1, fall - 1), Calendar.NameOf(fall - 1));
        return fall;
    }

    private IEnumerable<Choice> LastDays(params int[] periods) =>
        Choice.Among(nameof(HistoryOptions.LastDate), periods.Where(period => period >= 0).Select(period => Calendar[period].LastDay));

    /// <summary>A gap is doubted if it is long, beyond chance, and was not there a year before or after.</summary>
    private void WeighPeriodsWithoutLines(int end)
    {
        int[] empty = OnOpenDays(Enumerable.Range(0, end).Where(period => timeline.Lines[period] == 0));
        if (empty.Length == 0 || log.Options.BlanksAreZero is not null)
            return;

        int[] stated = [.. Enumerable.Range(0, end).Where(period => timeline.Lines[period] > 0)];
        double usualLines = timeline.Lines.Sum() / (double)Math.Max(1, stated.Length);
        bool hasRegulars = sales.Items.Where(item => stated.Count(period => item.Sales[period] > 0) >= 0.9 * stated.Length).Skip(1).Any();
        int year = (int)Math.Round(Calendar.PeriodsPerYear ?? end);
        bool IsEmpty(int period) => period >= 0 && period < end && timeline.Lines[period] == 0;
        bool IsDoubted((int First, int Length) gap) =>
            !(gap.Length * Calendar.DaysPerPeriod < DaysOfAGap)
            && ((hasRegulars && stated.Length > 3) || gap.Length * usualLines >= LinesBeyondChance)
            && 2 * Enumerable.Range(gap.First, gap.Length).Count(period => IsEmpty(period - year) || IsEmpty(period + year)) < gap.Length;
        var gaps = stated.Zip(stated.Skip(1), (left, right) => (First: left + 1, Length: right - left - 1)).Where(gap => gap.Length > 0);
        object[] facts = [CountOf(empty.Length), empty.Select(Calendar.NameOf)];
        if (sales.Items.Length > 1 && gaps.Any(IsDoubted))
            log.Doubt(NoticeCode.PeriodsWithoutLines, Choice.YesOrNo(nameof(HistoryOptions.BlanksAreZero)), facts);
        else
            log.Tell(NoticeCode.PeriodsWithoutLines, facts);
    }

    // Blanks before an item's first figure and after its last say only that it was not on sale.
    private void WeighBlanks(int end)
    {
        var (within, after, figures) = (0L, 0L, 0L);
        foreach (ItemHistory item in sales.Items.Where(item => item.Error is null))
        {
            int blanks = 0;
            foreach (var (period, sold) in item.Sales.Take(end).Index().SkipWhile(each => each.Item is null))
            {
                if (sold is not null)
                    (within, figures, blanks) = (within + blanks, figures + 1, 0);
                else if (hasFigure[period])
                    blanks++;
            }

            after += blanks;
        }

        var choices = Choice.YesOrNo(nameof(HistoryOptions.BlanksAreZero));
        log.Weigh(within + Math.Min(after, double.Epsilon), figures, NoticeCode.BlankCells, choices, within + after);
    }

    // Weekdays on which hardly anything is ever sold are closed.
    private int[] OnOpenDays(IEnumerable<int> periods)
    {
        int[] empty = [.. periods];
        if (Calendar is not { HasDates: true, OpenDays.Count: 7, Count: >= 14 })
            return empty;

        var byWeekday = empty.CountBy(period => Calendar[period].FirstDay.DayOfWeek).ToDictionary();
        bool IsOpen(int period) => 2 * 7 * byWeekday[Calendar[period].FirstDay.DayOfWeek] < Calendar.Count;
        return byWeekday.Count == 7 ? empty : Array.FindAll(empty, IsOpen);
    }
}
