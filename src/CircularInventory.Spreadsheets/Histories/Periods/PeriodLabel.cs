using CircularInventory.Spreadsheets.Headings;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>What a label's number counts, the longest first.</summary>
internal enum PeriodUnit
{
    /// <summary>The label does not say, as in 2024-03.</summary>
    Unstated,
    Year,
    Quarter,

    /// <summary>An accounting period.</summary>
    Period,
    Month,
    Week,
    Day,
}

/// <summary>What a cell says about a period. It may be only a part, such as a year, or a month without its year.</summary>
/// <param name="Unit">What its number counts.</param>
/// <param name="Year">The year, or null.</param>
/// <param name="Number">The number of the period, within its year if it has one.</param>
internal readonly record struct PeriodLabel(PeriodUnit Unit, int? Year, int Number)
{
    private const int LongestMonth = 31;

    /// <summary>The whole date of a day, or null.</summary>
    public WrittenDate? Date { get; init; }

    /// <summary>The day in "Feb 5". In "Feb 25" it is the same number as the short year, and only the other labels can tell.</summary>
    public int? DayOfMonth { get; init; }

    /// <summary>Whether its year may start on another day than 1 January.</summary>
    public bool IsFiscal { get; init; }

    /// <summary>Whether it needs no other cell to place it in time.</summary>
    public bool IsComplete => Date is not null || Year is not null;

    public bool IsBareNumber => this is { Unit: PeriodUnit.Unstated, Year: null };

    /// <summary>Whether it may be a day without a year, and not a month with a short one.</summary>
    public bool MayLackYear => DayOfMonth is not null;

    /// <summary>The label as a year, or null if it is none. Here 2023/24 is a fiscal year, and not a week.</summary>
    public PeriodLabel? AsYear() =>
        this switch
        {
            { Unit: PeriodUnit.Year } => this,
            { Unit: PeriodUnit.Unstated, Year: { } year } when Number == (year + 1) % 100 => OfYear(year, isFiscal: true),
            _ => null,
        };

    public static PeriodLabel OfDay(WrittenDate date) => new(PeriodUnit.Day, null, 0) { Date = date };

    public static PeriodLabel OfYear(int year, bool isFiscal = false) => new(PeriodUnit.Year, year, 0) { IsFiscal = isFiscal };

    /// <summary>The label as it is meant under a heading such as Week or Fiscal year.</summary>
    public PeriodLabel Under(Heading heading)
    {
        if (heading.Role is Role.Year or Role.FiscalYear)
        {
            PeriodLabel year = IsBareNumber && Number is >= 10 and < 100 ? OfYear(WrittenDate.WholeYear(Number)) : AsYear() ?? this;
            return year with { IsFiscal = year.IsFiscal || heading.Role == Role.FiscalYear };
        }

        PeriodUnit meant = heading.Role switch
        {
            Role.Week => PeriodUnit.Week,
            Role.Month when Number <= 12 => PeriodUnit.Month,
            Role.Quarter when Number <= 4 => PeriodUnit.Quarter,
            Role.Period when heading.Text.StartsWith("Fiscal", StringComparison.OrdinalIgnoreCase) => PeriodUnit.Period,
            _ => PeriodUnit.Unstated,
        };
        return Unit == PeriodUnit.Unstated ? this with { Unit = meant } : this;
    }

    /// <summary>The period that this part and another name together: a year with a month, or a month with a day.</summary>
    public PeriodLabel With(PeriodLabel other)
    {
        if (Date is not null || other.Date is not null)
            return other.Date is null ? this : other;
        if (other.Unit == PeriodUnit.Year)
            return In(other);
        if (AsYear() is { } year && (Unit == PeriodUnit.Year || !other.IsComplete))
            return other.In(year);

        bool isMonth = Unit is PeriodUnit.Month or PeriodUnit.Unstated && Number <= 12;
        if (isMonth && other.IsBareNumber && other.Number <= LongestMonth)
        {
            var day = new PeriodLabel(PeriodUnit.Month, null, Number) { DayOfMonth = other.Number };
            return Year is { } known ? day.In(OfYear(known)) : day;
        }

        PeriodLabel shorter = other.Unit == PeriodUnit.Unstated || other.Unit >= Unit ? other : this;
        return shorter with { Year = shorter.Year ?? Year ?? other.Year, IsFiscal = IsFiscal || other.IsFiscal };
    }

    private PeriodLabel In(PeriodLabel year)
    {
        // "Feb 24" under 2024 is that month.
        if (DayOfMonth is { } day && Year != year.Year)
            return OfDay(new(year.Year!.Value, Number, day, DateOrder.YearMonthDay));
        return this with { Year = Year ?? year.Year, IsFiscal = IsFiscal || (Year is null && year.IsFiscal), DayOfMonth = null };
    }
}
