using System.Globalization;
using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets;

/// <summary>Places a file's labels in time. Only all of them together show whether 2024-03 is a month, a week or a period.</summary>
/// <param name="Places">For each label its day number, or else its place in a count of periods. Null for one that does not fit.</param>
/// <param name="IsDated">Whether the places are day numbers, each of a period's first day.</param>
/// <param name="Span">The length of the periods, if the labels state it. Plain dates do not.</param>
/// <param name="NameOf">The name of the period at a place.</param>
internal sealed record PeriodScale(int?[] Places, bool IsDated, PeriodSpan? Span, Func<int, string> NameOf)
{
    private const int MonthsInYear = 12;
    private const int FourWeekPeriods = 13;
    private const int WeeksInYear = 52;

    /// <param name="labels">The labels, in the order in which they appear.</param>
    /// <param name="order">The order of day and month.</param>
    /// <param name="log">Has the options, and takes the doubts.</param>
    public static PeriodScale Of(PeriodLabel[] labels, DateOrder order, ReadingLog log)
    {
        int dated = labels.Count(label => label.IsComplete && label.Unit != PeriodUnit.Year);
        if (dated == 0 || 2 * dated < labels.Length)
            return OfCounts(labels, log);
        if (labels.Any(label => label.Date is not null))
            return Dated(labels, null, label => label.Date is { } date ? date.Under(order) : FirstDay(label, label.Unit));

        PeriodLabel[] whole = Array.FindAll(labels, label => label.IsComplete && label.Unit != PeriodUnit.Year);
        PeriodUnit unit = UnitOf(whole, log);
        bool Fits(PeriodLabel label) =>
            label.Year is not null && (label.Unit == unit || label.Unit is PeriodUnit.Unstated or PeriodUnit.Month);
        whole = Array.FindAll(whole, Fits);
        PeriodSpan span = SpanOf(unit, whole);
        if (unit != PeriodUnit.Period && !whole.Any(label => label.IsFiscal) && (unit != PeriodUnit.Week || AreIsoWeeks(whole)))
            return Dated(labels, span, label => Fits(label) ? FirstDay(label, unit) : null);

        var years = new CountedYears(whole, unit, span.PerYear, log);
        return new(Array.ConvertAll(labels, label => Fits(label) ? years.PlaceOf(label) : null), IsDated: false, span, years.NameOf);
    }

    private static PeriodScale Dated(PeriodLabel[] labels, PeriodSpan? span, Func<PeriodLabel, DateOnly?> dayOf) =>
        new(Array.ConvertAll(labels, label => dayOf(label)?.DayNumber), IsDated: true, span, day => (span ?? PeriodSpan.Day).NameOf(day));

    // Numbers that count on, years, or the weeks or months of one year, which may run across its end.
    private static PeriodScale OfCounts(PeriodLabel[] labels, ReadingLog log)
    {
        if (labels.All(label => label.Unit == PeriodUnit.Year))
            return new(Array.ConvertAll(labels, label => label.Year), IsDated: false, PeriodSpan.Year, year => $"{year}");

        bool Counts(PeriodLabel label) => label is { Unit: PeriodUnit.Year } or { IsComplete: false, DayOfMonth: null };
        PeriodLabel[] counts = Array.FindAll(labels, Counts);
        PeriodUnit unit = counts.Select(label => label.Unit).Where(each => each != PeriodUnit.Year).DefaultIfEmpty().Max();
        PeriodSpan? span = unit is PeriodUnit.Unstated or PeriodUnit.Period ? null : SpanOf(unit, counts);
        int[] numbers = Array.ConvertAll(counts, label => label.Year ?? label.Number);
        int most = numbers.DefaultIfEmpty().Max();
        bool mayWrap = span is not null && numbers.Contains(1) && (most == span.PerYear || (unit == PeriodUnit.Week && most == 53));
        int start = mayWrap ? CountedYears.Start([.. numbers.Select(number => (0, number))], most) : 1;
        if (span is not null && most <= span.PerYear + 1)
        {
            log.Doubt(
                $"The {span.Name}s have no year, and are taken for one year from {span.Name} {(start > 1 ? start : numbers.Min())} on. "
                    + "Several years would be added together. If so, add a column Year."
            );
        }

        int? PlaceOf(PeriodLabel label) => label.Year ?? (start > 1 && label.Number < start ? label.Number + most : label.Number);
        return new(Array.ConvertAll(labels, label => Counts(label) ? PlaceOf(label) : null), IsDated: false, span, place =>
            $"period {(start > 1 && place > most ? place - most : place)}"
        );
    }

    private static PeriodUnit UnitOf(PeriodLabel[] labels, ReadingLog log)
    {
        PeriodUnit stated = labels
            .Select(label => label.Unit)
            .Where(unit => unit != PeriodUnit.Unstated)
            .CountBy(unit => unit)
            .DefaultIfEmpty()
            .MaxBy(pair => pair.Value)
            .Key;
        if (stated is not (PeriodUnit.Unstated or PeriodUnit.Month))
            return stated;

        // One number beyond the months, with none that leads up to it, is a slip.
        int[] beyond = [.. labels.Select(label => label.Number).Where(number => number > MonthsInYear).Distinct()];
        if (beyond.Length > 1 || (beyond is [> FourWeekPeriods] && labels.Length < 4) || beyond is [WeeksInYear])
            return beyond.Max() <= 16 && stated == PeriodUnit.Month ? PeriodUnit.Period : PeriodUnit.Week;

        bool isOneYear = labels.All(label => label.Year == labels[0].Year);
        string example = FormattableString.Invariant($"{labels[^1].Year}-{labels.Max(label => label.Number):00}");
        if (isOneYear && stated == PeriodUnit.Unstated && log.Options.Period == PeriodLength.Week)
        {
            log.Doubt($"Numbers such as {example} are taken for weeks, as the period that is set says, and not for months.");
            return PeriodUnit.Week;
        }

        if (beyond is not [FourWeekPeriods])
            return PeriodUnit.Month;
        if (isOneYear)
            log.Doubt($"{example} is taken for the last of 13 periods in a year, but may be a week.", nameof(HistoryOptions.Period));
        return PeriodUnit.Period;
    }

    private static PeriodSpan SpanOf(PeriodUnit unit, PeriodLabel[] labels) =>
        unit switch
        {
            PeriodUnit.Quarter => PeriodSpan.Quarter,
            PeriodUnit.Month => PeriodSpan.Month,
            PeriodUnit.Week => PeriodSpan.Week,
            _ => labels.Max(label => label.Number) switch
            {
                <= MonthsInYear => PeriodSpan.Month,
                FourWeekPeriods => PeriodSpan.FourWeeks,
                var most => new("period", PeriodSpan.DaysInYear / most),
            },
        };

    // Other calendars have a week 0, or a week 53 in other years.
    private static bool AreIsoWeeks(PeriodLabel[] weeks)
    {
        var seen = weeks.Select(week => (Year: week.Year!.Value, week.Number)).ToHashSet();
        bool SkipsLastWeek(int year) =>
            ISOWeek.GetWeeksInYear(year) > WeeksInYear && seen.Contains((year + 1, 1)) && !seen.Contains((year, WeeksInYear + 1));
        return weeks.All(week => FirstDay(week, PeriodUnit.Week) is not null)
            && !weeks.Any(week => week is { Unit: PeriodUnit.Unstated, Number: WeeksInYear } && SkipsLastWeek(week.Year!.Value));
    }

    private static DateOnly? FirstDay(PeriodLabel label, PeriodUnit unit) =>
        (unit, label.Year, label.Number) switch
        {
            (PeriodUnit.Month or PeriodUnit.Unstated, { } year, >= 1 and <= MonthsInYear) => new(year, label.Number, 1),
            (PeriodUnit.Quarter, { } year, >= 1 and <= 4) => new(year, 3 * label.Number - 2, 1),
            (PeriodUnit.Week, { } year, >= 1) when label.Number <= ISOWeek.GetWeeksInYear(year) => ISOWeek.ToDateOnly(
                year,
                label.Number,
                DayOfWeek.Monday
            ),
            _ => null,
        };
}
