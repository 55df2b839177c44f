using CircularInventory.Spreadsheets.Headings;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>The rows that have the same periods and stand under one title.</summary>
internal sealed class GridBlock(PeriodHeading[] headings, string title)
{
    public WrittenPeriod[] Periods { get; } = Array.ConvertAll(headings, heading => new WrittenPeriod(heading) { Lines = 1 });

    public string Title => title;

    public Measure Measure { get; } = Heading.Of(title).Measure;

    /// <summary>The year that its rows state, or null.</summary>
    public PeriodLabel? Time { get; init; }

    public List<RecordRun> Runs { get; } = [];

    private bool LacksYears => LackYears(headings);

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
        foreach (var (block, title) in blocks.Zip(titled).Where(pair => pair.First.LacksYears))
        {
            if ((block.Time ?? (titlesDiffer ? title : source.Time ?? (source.NamesSheet ? title : null))) is { Date: null } time)
                Array.ForEach(block.Periods, period => period.Heading = new(null, time.With(period.Heading.Label!.Value)));
        }
    }

    /// <summary>Whether another block has some of its items in some of its periods.</summary>
    public bool Overlaps(GridBlock other) =>
        Periods.IntersectBy(other.Periods.Select(period => period.Heading), period => period.Heading).Any()
        && Runs.IntersectBy(other.Runs.Select(run => run.Item), run => run.Item).Any();

    private static bool LackYears(PeriodHeading[] periods) =>
        periods.Distinct().Count() == periods.Length
        && Array.TrueForAll(periods, period => period.Label is not null)
        && Array.Exists(periods, period => !period.Label!.Value.IsComplete);
}
