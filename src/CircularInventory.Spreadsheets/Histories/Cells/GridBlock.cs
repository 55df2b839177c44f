using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets;

/// <summary>A row of a table with a row for each item.</summary>
/// <param name="Item">Its figures, in the order of their columns.</param>
/// <param name="Number">Its number.</param>
/// <param name="Label">For a row that names no item its first words, which may be none. Otherwise null.</param>
/// <param name="Site">Its site, or an empty text.</param>
/// <param name="Group">The rows of its kind.</param>
/// <param name="Terms">Its own terms, or null.</param>
internal sealed record GridRow(ItemHistory Item, long Number, string? Label, string Site, LineGroup Group, double?[]? Terms);

/// <summary>The rows that have the same periods and stand under one title.</summary>
internal sealed class GridBlock(PeriodHeading[] periods, string title)
{
    public PeriodHeading[] Periods { get; private set; } = periods;

    public string Title => title;

    /// <summary>The year that its rows state, or null.</summary>
    public PeriodLabel? Time { get; init; }

    public List<GridRow> Rows { get; } = [];

    /// <summary>Whether a row without figures is a title: it gives a year that is lacking or, above a header, a measure.</summary>
    public static bool SaysSomething(string title, bool isAboveHeader, PeriodHeading[] periods)
    {
        if (isAboveHeader)
            return TimeIn(title) is not null || Heading.Of(title).Measure != Measure.Unstated;

        // "Calendar 2024" is an item.
        bool isYear = PeriodLabels.Within(new(title), out string words)?.AsYear() is not null;
        return isYear && LackYears(periods) && (words.Length == 0 || Heading.Of(words).Measure <= Measure.Sales);
    }

    /// <summary>The year, or the month of a year, that a title or the name of a sheet gives, or null.</summary>
    public static PeriodLabel? TimeIn(string title) =>
        PeriodLabels.Within(new(title), out _) is { IsComplete: true } label ? label with { DayOfMonth = null } : null;

    /// <summary>Gives periods that lack their year that of their rows, of their title where the titles differ, or of their sheet.</summary>
    public static void Date(List<GridBlock> blocks, Source source)
    {
        PeriodLabel?[] titled = [.. blocks.Select(block => TimeIn(block.Title) is { Date: null } time ? time : (PeriodLabel?)null)];
        bool titlesDiffer = !titled.Contains(null) && titled.Distinct().Count() > 1;
        foreach (var (block, title) in blocks.Zip(titled).Where(pair => LackYears(pair.First.Periods)))
        {
            if ((block.Time ?? (titlesDiffer ? title : source.Time ?? (source.NamesSheet ? title : null))) is { Date: null } time)
                block.Periods = Array.ConvertAll(block.Periods, period => new PeriodHeading(null, time.With(period.Label!.Value)));
        }
    }

    private static bool LackYears(PeriodHeading[] periods) =>
        periods.Distinct().Count() == periods.Length
        && Array.TrueForAll(periods, period => period.Label is not null)
        && Array.Exists(periods, period => !period.Label!.Value.IsComplete);
}
