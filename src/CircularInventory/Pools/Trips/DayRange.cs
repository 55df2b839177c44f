using System.Globalization;

namespace CircularInventory.Pools;

/// <summary>Whole days, from the first to the last.</summary>
internal readonly record struct DayRange(DateOnly First, DateOnly Last)
{
    public const double PerYear = 365.25;

    public int Count => Last.DayNumber - First.DayNumber + 1;

    /// <summary>The first moment, in ticks.</summary>
    public long Start => First.DayNumber * TimeSpan.TicksPerDay;

    /// <summary>The first moment after the last day, in ticks.</summary>
    public long End => (Last.DayNumber + 1) * TimeSpan.TicksPerDay;

    public static DayRange YearUpTo(DateOnly last) => new(last.Year > 1 ? last.AddYears(-1).AddDays(1) : DateOnly.MinValue, last);

    public static string Name(DateTime time) => time.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    public static long Ticks(double days) => (long)Math.Round(days * TimeSpan.TicksPerDay);

    public DayRange NotBefore(DateOnly day) => day > First ? this with { First = day } : this;

    public bool Holds(long ticks) => ticks >= Start && ticks < End;

    /// <summary>The share of these days that a stretch of time covers.</summary>
    public double ShareIn(long from, long to) => Math.Max(0, Math.Min(to, End) - Math.Max(from, Start)) / (double)(End - Start);

    public override string ToString() => FormattableString.Invariant($"from {First:yyyy-MM-dd} to {Last:yyyy-MM-dd}");
}
