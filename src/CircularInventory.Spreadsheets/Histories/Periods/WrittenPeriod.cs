using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>What a column's heading or a line's date says.</summary>
/// <param name="Name">Its text, or null if it is put together from several cells or dates a line.</param>
/// <param name="Label">The period that it names, or null if it only counts, as "Sales 7" does.</param>
internal readonly record struct PeriodHeading(string? Name, PeriodLabel? Label)
{
    /// <summary>The same for two headings of one period.</summary>
    public PeriodHeading Key() => Label is { IsComplete: true } || Name is null ? this with { Name = null } : this;
}

/// <summary>A period as a file writes it, which many records share. The <see cref="Timeline"/> gives it its place.</summary>
internal sealed class WrittenPeriod(PeriodHeading heading)
{
    public PeriodHeading Heading { get; set; } = heading;

    /// <summary>Where a list first has it, and its text there. Null for a column.</summary>
    public (ListLayout Layout, long Row, string Text)? Cell { get; init; }

    public long Lines { get; set; }

    /// <summary>Its day number, or else its place in a count of periods. Null if there is no such period.</summary>
    public int? Step { get; set; }

    /// <summary>Its period of the history, which is −1 or past the last if that is left out as partial. Null if unread.</summary>
    public int? Place { get; set; }

    /// <summary>What is wrong with a line's date, or null.</summary>
    public string? Error =>
        Step is null && Cell is var (layout, row, text)
            ? $"{layout.Source.Row(row)}, column {layout.DateNames}: {Text.Quote(text)} "
                + (text.StartsWith('=') ? $"{UncalculatedFormula.Fault}." : "is not a date.")
            : null;
}
