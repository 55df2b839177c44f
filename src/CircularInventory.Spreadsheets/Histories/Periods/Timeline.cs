namespace CircularInventory.Spreadsheets;

/// <summary>The heading of a column of one period.</summary>
/// <param name="Name">Its text, or null if it is put together from several cells.</param>
/// <param name="Label">The period that it names, or null if it only counts, as "Sales 7" does.</param>
internal readonly record struct PeriodHeading(string? Name, PeriodLabel? Label)
{
    /// <summary>The same for two headings of one period.</summary>
    public PeriodHeading Key() => Label is { IsComplete: true } || Name is null ? this with { Name = null } : this;
}

/// <summary>The periods that some headings name, oldest first and with those that the file skips.</summary>
/// <param name="Places">For each heading its period, or −1 if it names none.</param>
/// <param name="Names">The name of each period.</param>
/// <param name="Dates">The first day of each, or none.</param>
/// <param name="Span">Their length, or null if it is unknown.</param>
internal sealed record Timeline(int[] Places, string[] Names, DateOnly[] Dates, PeriodSpan? Span)
{
    /// <summary>The name of a period that has no column.</summary>
    public const string Missing = "a missing period";

    // Headings with short years that lie further apart than this are days, as in "Jan 26, Feb 16".
    private const int DaysInQuarter = 92;

    /// <exception cref="SpreadsheetException">A period has two columns, or there are too many.</exception>
    public static Timeline Of(PeriodHeading[] headings, ReadingLog log)
    {
        headings = WithShortMonths(headings);
        if (!headings.All(heading => heading.Label is { IsComplete: true }))
            return InOrder(headings, LabelOrders.Of(headings) ?? LabelOrder.Unclear, log);

        PeriodLabel[] labels = Array.ConvertAll(headings, heading => heading.Label!.Value);
        if (headings.All(heading => heading.Name is null) && RunAcrossNewYear(labels))
            labels = Array.ConvertAll(labels, label => label with { IsFiscal = true });

        ReadingLog draft = log.Draft();
        PeriodScale? scale = OrderOf(labels, log.Options.DateOrder) is { } order ? PeriodScale.Of(labels, order, draft) : null;
        if (scale is not null && labels.All(label => label.MayLackYear) && AreDaysWithoutYear(scale))
            return InOrder(headings, LabelOrders.OfMonths(labels), log);
        if (scale is null)
        {
            log.Doubt(
                "The headings could not be read as dates in one order, so the periods are taken from left to right.",
                nameof(HistoryOptions.DateOrder)
            );
            return InOrder(headings, LabelOrder.OldestFirst, log);
        }

        log.Take(draft);
        return Sorted(headings, scale, log);
    }

    /// <summary>Whether labels such as "Jan 26" and "Feb 16" lie too far apart to be months with short years.</summary>
    public static bool AreDaysWithoutYear(PeriodScale scale) =>
        scale.Places.Max() - scale.Places.Min() > DaysInQuarter * scale.Places.Length;

    // 01/24 and 02/24 follow each other as months. As days of those months, they would not.
    private static PeriodHeading[] WithShortMonths(PeriodHeading[] headings)
    {
        PeriodHeading[] months = Array.ConvertAll(headings, heading =>
            heading with
            {
                Label = PeriodLabels.ShortMonth(heading.Name ?? ""),
            }
        );
        int?[] counts = Array.ConvertAll(months, month => 12 * month.Label?.Year + month.Label?.Number);
        return counts.Length > 2 && counts.Zip(counts.Skip(1)).All(pair => pair.Second - pair.First is 1 or -1) ? months : headings;
    }

    // July to June under one year make a fiscal year.
    private static bool RunAcrossNewYear(PeriodLabel[] labels)
    {
        var steps = labels.Zip(labels.Skip(1)).Where(pair => pair.First.Year == pair.Second.Year && pair.First.Date is null).ToList();
        steps.RemoveAll(pair => pair.Second.Number == pair.First.Number + 1);
        return steps.Count > 0 && steps.TrueForAll(pair => pair.Second.Number == 1 && pair.First.Number is 4 or 12 or 13 or 52 or 53);
    }

    // Of two readings, the one that runs one way and has no gaps is meant.
    private static DateOrder? OrderOf(PeriodLabel[] labels, DateOrder? stated)
    {
        WrittenDate[] dates = [.. labels.Select(label => label.Date).OfType<WrittenDate>().Where(date => date.CanExist)];
        var readings = (stated is { } only ? [only] : DateOrders.Possible(dates))
            .Where(order => dates.All(date => date.Under(order) is not null))
            .Select(order => (Order: (DateOrder?)order, Days: Array.ConvertAll(dates, date => date.Under(order)!.Value)))
            .ToList();
        var oneWay = readings.Where(each =>
            each.Days.SequenceEqual(each.Days.Order()) || each.Days.SequenceEqual(each.Days.OrderDescending())
        );
        return oneWay.OrderBy(each => PeriodSpan.Between(each.Days) is null).FirstOrDefault().Order
            ?? (readings is [var one] ? one.Order : null);
    }

    private static Timeline InOrder(PeriodHeading[] headings, LabelOrder order, ReadingLog log)
    {
        HistoryLimits.Check(0, headings.Length);
        string[] names = [.. headings.Select((heading, i) => heading.Name ?? $"period {i + 1}")];
        int[] places = [.. Enumerable.Range(0, headings.Length)];
        if (order == LabelOrder.NewestFirst)
        {
            Array.Reverse(names);
            Array.Reverse(places);
            log.Doubt($"The periods run backwards, so {Text.Quote(names[0])} is taken as the oldest.");
        }
        else if (order == LabelOrder.Unclear)
        {
            log.Doubt("The headings do not run one way, so the periods are taken from left to right. Put the oldest first.");
        }

        bool AllAre(PeriodUnit unit) => headings.All(heading => heading.Label is { MayLackYear: false } label && label.Unit == unit);
        (PeriodUnit Unit, PeriodSpan Span)[] spans =
        [
            (PeriodUnit.Week, PeriodSpan.Week),
            (PeriodUnit.Month, PeriodSpan.Month),
            (PeriodUnit.Quarter, PeriodSpan.Quarter),
        ];
        return new(places, names, [], PeriodSpan.Of(log.Options.Period) ?? Array.Find(spans, each => AllAre(each.Unit)).Span);
    }

    private static Timeline Sorted(PeriodHeading[] headings, PeriodScale scale, ReadingLog log)
    {
        int[] known = [.. scale.Places.OfType<int>().Distinct().Order()];
        if (known.Length == 0)
            throw new SpreadsheetException("None of the headings is a period that exists.");

        var (steps, dates, span) = scale.IsDated
            ? OnCalendar(known, scale.Span)
            : (Array.ConvertAll(known, place => place - known[0]), [], scale.Span);
        HistoryLimits.Check(0, steps[^1] + 1);
        int[] places = Array.ConvertAll(scale.Places, place => place is { } found ? steps[Array.BinarySearch(known, found)] : -1);
        string[] names = [.. Enumerable.Repeat(Missing, steps[^1] + 1)];
        foreach (var (i, place) in places.Index().Where(each => each.Item >= 0))
        {
            string name = headings[i].Name ?? scale.NameOf(scale.Places[i]!.Value);
            names[place] =
                names[place] == Missing ? name : throw new SpreadsheetException($"The period {Text.Quote(name)} has two columns.");
        }

        if (Array.IndexOf(names, Missing) is > 0 and int gap)
            log.Doubt($"Periods that have no column are taken as unknown. The first follows {Text.Quote(names[gap - 1])}.");
        if (headings.Where((heading, i) => places[i] < 0).Select(heading => heading.Name).OfType<string>().ToArray() is [_, ..] unfit)
            log.Doubt($"These headings name no period like the others, and their columns are left out: {ReadingLog.Some(unfit)}.");
        return new(places, names, dates, span);
    }

    /// <summary>Each day's period, counted from the first, and the dates and length of all the periods.</summary>
    private static (int[] Steps, DateOnly[] Dates, PeriodSpan? Span) OnCalendar(int[] dayNumbers, PeriodSpan? stated)
    {
        DateOnly[] days = Array.ConvertAll(dayNumbers, DateOnly.FromDayNumber);
        DateOnly first = days[0];
        int[] gapless = [.. Enumerable.Range(0, days.Length)];
        PeriodSpan? between = PeriodSpan.Between(days);
        PeriodSpan span = (between is { Months: > 1 } && days.Length > 2 ? between : stated) ?? between ?? PeriodSpan.Day;
        int[] steps = Array.ConvertAll(days, day =>
            span.Months > 0
                ? ((day.Year - first.Year) * 12 + day.Month - first.Month) / span.Months
                : (day.DayNumber - first.DayNumber) / (int)span.Days
        );

        // Fortnights and working days are periods of their own, and leave no gaps.
        int[] strides = [.. steps.Skip(1).Zip(steps, (later, earlier) => later - earlier).Distinct()];
        if (!strides.Contains(1) || steps[^1] >= HistoryLimits.MostPeriods)
            return (gapless, days, strides is [var even] ? new($"{even}-{span.Name} period", even * span.Days) : stated);
        if (span == PeriodSpan.Day)
            return (gapless, days, WorkingDaysOf(days));

        DateOnly start = span.Months > 0 ? FirstOfPeriod(first, span) : first;
        return (steps, [.. Enumerable.Range(0, steps[^1] + 1).Select(period => span.After(start, period))], span);
    }

    // A month's last day stands for the period that it ends.
    private static DateOnly FirstOfPeriod(DateOnly day, PeriodSpan span) =>
        new DateOnly(day.Year, day.Month, 1).AddMonths(day.Day == DateTime.DaysInMonth(day.Year, day.Month) ? 1 - span.Months : 0);

    // A weekday is closed if it is skipped more often than not. Holidays are too few to count.
    private static PeriodSpan WorkingDaysOf(DateOnly[] days)
    {
        HashSet<DateOnly> open = [.. days];
        int closed = Enumerable
            .Range(0, days[^1].DayNumber - days[0].DayNumber + 1)
            .Select(days[0].AddDays)
            .GroupBy(day => day.DayOfWeek)
            .Count(weekday => 2 * weekday.Count(open.Contains) < weekday.Count());
        return closed is 0 or 7 ? PeriodSpan.Day : PeriodSpan.WorkingDay(7 - closed);
    }
}
