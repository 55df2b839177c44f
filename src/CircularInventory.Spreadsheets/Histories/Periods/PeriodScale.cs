using System.Globalization;
using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Places a file's labels in time. Only all of them together show whether 2024-03 is a month, a week or a period.</summary>
/// <param name="Places">For each label its day number, or else its place in a count of periods. Null for one that does not fit.</param>
/// <param name="IsDated">Whether the places are day numbers, each of a period's first day.</param>
/// <param name="PerYear">How many periods make a year, if the labels state it. Plain dates do not.</param>
/// <param name="NameOf">The name of the period at a place.</param>
internal sealed record PeriodScale(int?[] Places, bool IsDated, int? PerYear, Func<int, string> NameOf)
{
    // Headings with short years that lie further apart than this are days, as in "Jan 26, Feb 16".
    private const int DaysInQuarter = 92;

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
        int perYear = PerYearOf(unit, whole);
        if (unit != PeriodUnit.Period && !whole.Any(label => label.IsFiscal) && (unit != PeriodUnit.Week || AreIsoWeeks(whole)))
            return Dated(labels, perYear, label => Fits(label) ? FirstDay(label, unit) : null);

        var years = new CountedYears(whole, unit, perYear, log);
        return new(Array.ConvertAll(labels, label => Fits(label) ? years.PlaceOf(label) : null), IsDated: false, perYear, years.NameOf);
    }

    public static int PerYearOf(PeriodUnit unit, PeriodLabel[] labels) =>
        unit switch
        {
            PeriodUnit.Quarter => Spacing.Quarters,
            PeriodUnit.Month => Spacing.Months,
            PeriodUnit.Week => Spacing.Weeks,
            _ => labels.Select(label => label.Number).Append(Spacing.Months).Max(),
        };

    /// <summary>Whether its labels, such as "Jan 26" and "Feb 16", lie too far apart to be months with short years.</summary>
    public bool AreDaysWithoutYear(PeriodLabel[] labels) =>
        labels.All(label => label.MayLackYear) && Places.Max() - Places.Min() > DaysInQuarter * Places.Length;

    private static PeriodScale Dated(PeriodLabel[] labels, int? perYear, Func<PeriodLabel, DateOnly?> dayOf) =>
        new(Array.ConvertAll(labels, label => dayOf(label)?.DayNumber), IsDated: true, perYear, day =>
            new PeriodCalendar(1, [DateOnly.FromDayNumber(day)], perYear: perYear ?? Spacing.Days).NameOf(0)
        );

    // Numbers that count on, years, or the weeks or months of one year, which may run across its end.
    private static PeriodScale OfCounts(PeriodLabel[] labels, ReadingLog log)
    {
        if (labels.All(label => label.Unit == PeriodUnit.Year))
            return new(Array.ConvertAll(labels, label => label.Year), IsDated: false, Spacing.Years, year => $"{year}");

        bool Counts(PeriodLabel label) => label is { Unit: PeriodUnit.Year } or { IsComplete: false, DayOfMonth: null };
        PeriodLabel[] counts = Array.FindAll(labels, Counts);
        PeriodUnit unit = counts.Select(label => label.Unit).Where(each => each != PeriodUnit.Year).DefaultIfEmpty().Max();
        int? perYear = unit is PeriodUnit.Unstated or PeriodUnit.Period ? null : PerYearOf(unit, counts);
        int[] numbers = Array.ConvertAll(counts, label => label.Year ?? label.Number);
        int most = numbers.DefaultIfEmpty().Max();
        bool mayWrap = numbers.Contains(1) && (most == perYear || (unit == PeriodUnit.Week && most == 53));
        int start = mayWrap ? CountedYears.Start([.. numbers.Select(number => (0, number))], most) : 1;
        if (perYear is not null && most <= perYear + 1)
            log.Tell(NoticeCode.UndatedPeriods, Spacing.Noun(perYear.Value), start > 1 ? start : numbers.Min());

        int? PlaceOf(PeriodLabel label) => label.Year ?? (start > 1 && label.Number < start ? label.Number + most : label.Number);
        return new(Array.ConvertAll(labels, label => Counts(label) ? PlaceOf(label) : null), IsDated: false, perYear, place =>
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
        int[] beyond = [.. labels.Select(label => label.Number).Where(number => number > Spacing.Months).Distinct()];
        if (beyond.Length > 1 || (beyond is [> Spacing.FourWeeks] && labels.Length < 4) || beyond is [Spacing.Weeks])
            return beyond.Max() <= 16 && stated == PeriodUnit.Month ? PeriodUnit.Period : PeriodUnit.Week;

        bool isOneYear = labels.All(label => label.Year == labels[0].Year);
        string example = FormattableString.Invariant($"{labels[^1].Year}-{labels.Max(label => label.Number):00}");
        if (isOneYear && stated == PeriodUnit.Unstated && log.Options.Period == PeriodLength.Week)
        {
            log.Tell(NoticeCode.NumberedPeriods, example, "weeks, and not for months");
            return PeriodUnit.Week;
        }

        if (beyond is not [Spacing.FourWeeks])
            return PeriodUnit.Month;
        if (isOneYear)
            log.Tell(NoticeCode.NumberedPeriods, example, "13 periods in a year, and not for weeks");
        return PeriodUnit.Period;
    }

    // Other calendars have a week 0, or a week 53 in other years.
    private static bool AreIsoWeeks(PeriodLabel[] weeks)
    {
        var seen = weeks.Select(week => (Year: week.Year!.Value, week.Number)).ToHashSet();
        bool SkipsLastWeek(int year) =>
            ISOWeek.GetWeeksInYear(year) > Spacing.Weeks && seen.Contains((year + 1, 1)) && !seen.Contains((year, Spacing.Weeks + 1));
        return weeks.All(week => FirstDay(week, PeriodUnit.Week) is not null)
            && !weeks.Any(week => week is { Unit: PeriodUnit.Unstated, Number: Spacing.Weeks } && SkipsLastWeek(week.Year!.Value));
    }

    private static DateOnly? FirstDay(PeriodLabel label, PeriodUnit unit) =>
        (unit, label.Year, label.Number) switch
        {
            (PeriodUnit.Month or PeriodUnit.Unstated, { } year, >= 1 and <= Spacing.Months) => new(year, label.Number, 1),
            (PeriodUnit.Quarter, { } year, >= 1 and <= 4) => new(year, 3 * label.Number - 2, 1),
            (PeriodUnit.Week, { } year, >= 1) when label.Number <= ISOWeek.GetWeeksInYear(year) => ISOWeek.ToDateOnly(
                year,
                label.Number,
                DayOfWeek.Monday
            ),
            _ => null,
        };
}
