using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Makes the history's calendar from the periods that some tables write, and gives each of those its place in it.</summary>
internal sealed class Timeline
{
    private readonly ReadingLog log;
    private readonly PeriodScale scale;
    private readonly int? asked;

    /// <exception cref="SpreadsheetException">There is no period, a period has two columns, or there are too many.</exception>
    public Timeline(TableRecords[] tables, ReadingLog log)
    {
        (this.log, asked) = (log, Spacing.Of(log.Options.Period));
        WrittenPeriod[][] sets = [.. tables.SelectMany(table => table.Periods)];
        AreLines = !tables.All(table => table.Layout is GridLayout or ListLayout { RowsArePeriods: true });
        scale = ScaleOf(sets);
        List<WrittenPeriod> kept = [.. sets.SelectMany(set => set).Where(period => period.Step is not null)];
        if (kept.Count == 0)
        {
            var errors = tables.SelectMany(table => table.Runs).SelectMany(run => run.Records).Select(record => record.Period.Error);
            throw new SpreadsheetException(errors.FirstOrDefault() ?? "The file has headings, but no item under them.");
        }

        // The sales of one item, on whichever days it sold, are lines even if no day comes twice.
        AreLines |= tables[0].Layout is ListLayout && scale is { IsDated: true, PerYear: null } && !Spacing.AreRegular(DaysOf(kept));
        KeepRange(kept);
        if (AreLines && !log.IsForReturns)
            FarDates.LeaveOut(kept, scale, log);

        bool endWeeks = tables.Any(table => table.Layout.TimeColumns.Any(i => Details.Of(table.Layout.Headings[i]) == Detail.Ending));
        int first = kept.Min(period => period.Step!.Value);
        Calendar = scale.IsDated ? Dated(DaysOf(kept), endWeeks) : Counted(first, kept.Max(period => period.Step!.Value));
        Lines = new long[Calendar.Count];
        foreach (WrittenPeriod period in kept)
        {
            period.Place = scale.IsDated ? Calendar.IndexOf(DateOnly.FromDayNumber(period.Step!.Value)) : period.Step - first;
            if (period.Place >= 0 && period.Place < Calendar.Count)
                Lines[period.Place.Value] += period.Lines;
        }

        if (!AreLines)
            ReportColumns(sets);
    }

    public PeriodCalendar Calendar { get; }

    /// <summary>Whether the records are transactions, so that a period without one sold nothing. In a table it is unknown.</summary>
    public bool AreLines { get; }

    /// <summary>Whether several written periods make one of the history's.</summary>
    public bool IsRegrouped { get; private set; }

    /// <summary>The lines, or the columns, of each period.</summary>
    public long[] Lines { get; }

    /// <summary>The last day of which the file speaks, or null if it has no dates.</summary>
    public DateOnly? LastDay { get; private set; }

    private static DateOnly[] DaysOf(List<WrittenPeriod> periods) =>
        [.. periods.Select(period => period.Step!.Value).Distinct().Order().Select(DateOnly.FromDayNumber)];

    private static SpreadsheetException Uneven(string has, int asked) =>
        new($"The file has a figure for each {has}, which cannot be made into {Spacing.Noun(asked)}s.", nameof(HistoryOptions.Period));

    /// <summary>Gives each period its step. A heading without a year may come again under one header, and is then a later period.</summary>
    private PeriodScale ScaleOf(WrittenPeriod[][] sets)
    {
        OrderedDictionary<(PeriodHeading, int Turn), List<WrittenPeriod>> alike = [];
        foreach (WrittenPeriod[] set in sets)
        {
            Dictionary<PeriodHeading, int> turns = [];
            foreach (WrittenPeriod period in set)
            {
                PeriodHeading key = period.Heading.Key();
                int turn = turns[key] = turns.GetValueOrDefault(key) + 1;
                alike.TryAdd((key, turn), []);
                alike[(key, turn)].Add(period);
            }
        }

        PeriodHeading[] headings = [.. alike.Values.Select(same => same[0].Heading)];
        PeriodLabel[] labels = [.. headings.Select(heading => heading.Label).OfType<PeriodLabel>()];
        PeriodScale found = AreLines || headings is []
            ? PeriodScale.Of(labels, log.Options.DateOrder ?? DateOrders.Settle(labels, log), log)
            : ColumnPeriods.ScaleOf(headings, log);
        if (AreLines && labels.Length > 2 && found.AreDaysWithoutYear(labels))
            throw new SpreadsheetException($"Dates such as {Text.Quote(sets[0][0].Cell?.Text ?? "")} have no year. Add a column Year.");

        foreach (var (same, step) in alike.Values.Zip(found.Places))
            same.ForEach(period => period.Step = step);
        return found;
    }

    private void KeepRange(List<WrittenPeriod> periods)
    {
        var (first, last) = (log.Options.FirstDate?.DayNumber, log.Options.LastDate?.DayNumber);
        periods.RemoveAll(period => period.Step < first || period.Step > last);
        if ((first ?? last) is not null && (periods.Count == 0 || !scale.IsDated))
        {
            throw new SpreadsheetException(
                scale.IsDated ? "No period lies between the dates that are set." : "The periods have no dates to choose by.",
                first is null ? nameof(HistoryOptions.LastDate) : nameof(HistoryOptions.FirstDate)
            );
        }
    }

    private PeriodCalendar Counted(int first, int last)
    {
        if (asked is { } other && scale.PerYear is { } own && own != other)
            throw Uneven(Spacing.Noun(own), other);

        HistoryLimits.Check(0, last - first + 1);
        return new(last - first + 1, [], [.. Enumerable.Range(first, last - first + 1).Select(scale.NameOf)], scale.PerYear ?? asked);
    }

    private PeriodCalendar Dated(DateOnly[] days, bool endWeeks)
    {
        // A few dates can share a weekday or a day of the month by chance, so they must also follow each other closely.
        int? between = AreLines && log.IsForReturns ? null : Spacing.Between(days);
        bool areClose = days[^1].DayNumber - days[0].DayNumber < 2.0 * Spacing.Days / between * (days.Length - 1);
        int? own = areClose && (scale.PerYear is null || days.Length > 2) ? between : scale.PerYear;
        own ??= AreLines ? null : between ?? Spacing.Days;
        DateOnly last = days[^1];
        LastDay = own <= Spacing.Months ? new(last.Year, last.Month, DateTime.DaysInMonth(last.Year, last.Month)) : last;
        if ((asked ?? own) is null && !log.IsForReturns)
            log.Doubt(NoticeCode.NoPeriodLength, Spacing.Choices, "The file lists transactions");

        int wanted = asked ?? own ?? (log.IsForReturns ? Spacing.Days : Spacing.Months);
        if (wanted > own && (scale.PerYear is not null || !AreLines))
            throw Uneven(Spacing.Noun(own.Value), wanted);
        if ((wanted > own && days.Length > 2) || (wanted < own && own == Spacing.Weeks && (scale.PerYear is not null || !AreLines)))
            log.Tell(NoticeCode.UnevenPeriods, Spacing.Noun(own.Value), Spacing.Noun(wanted));

        IsRegrouped = wanted != own;
        if (IsRegrouped || (AreLines && wanted is Spacing.Months or Spacing.Quarters))
            return Covering(days, wanted);

        HistoryLimits.Check(0, days.Length);
        PeriodCalendar calendar = Spacing.CalendarOf(days, wanted, !AreLines, endWeeks);
        bool isAsAsked = asked is null or Spacing.Days || calendar.Noun == Spacing.Noun(wanted);
        return isAsAsked ? calendar : throw Uneven(calendar.Noun, wanted);
    }

    private PeriodCalendar Covering(DateOnly[] days, int perYear)
    {
        try
        {
            return PeriodCalendar.Covering(days, Spacing.LengthOf(perYear), log.Notices);
        }
        catch (InvalidModelException tooLong)
        {
            throw new SpreadsheetException(tooLong.Message, nameof(HistoryOptions.Period), tooLong);
        }
    }

    private void ReportColumns(WrittenPeriod[][] sets)
    {
        var repeats = sets.SelectMany(set => set.Where(period => period.Step is not null).CountBy(period => period.Step!.Value));
        if (repeats.FirstOrDefault(step => step.Value > 1) is { Value: > 1, Key: var twice })
            throw new SpreadsheetException($"The period {Text.Quote(scale.NameOf(twice))} has two columns.");

        if (Enumerable.Range(0, Lines.Length).Where(period => Lines[period] == 0).ToArray() is [_, ..] missing)
            log.Tell(NoticeCode.MissingPeriods, missing.Select(Calendar.NameOf));
        if (sets.SelectMany(set => set).Where(period => period is { Step: null, Cell: null }).ToArray() is [_, ..] unfit)
            log.Tell(NoticeCode.OddColumns, unfit.Select(period => period.Heading.Name ?? ""));
    }
}
