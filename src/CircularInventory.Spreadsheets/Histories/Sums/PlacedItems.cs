using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets;

/// <summary>Items whose figures all cover the same periods.</summary>
internal sealed record PlacedItems(ItemHistory[] Items, Timeline Periods)
{
    /// <summary>The periods of a list in which no item has a line.</summary>
    public HashSet<int> WithoutLines { get; init; } = [];

    public SalesHistory ToHistory(ReadingLog log) =>
        new()
        {
            Items = Items,
            Periods = Periods.Names,
            Dates = Periods.Dates,
            PeriodsPerYear = Periods.Dates.Length == 0 ? Periods.Span?.PerYear : null,
            Reading = [.. log.Lines, Summary()],
            Notices = [.. log.Notices.Distinct()],
        };

    private string Summary()
    {
        double sold = Items.Sum(item => item.Sales.Sum()) ?? 0;
        double returned = Items.Sum(item => item.Returns.Sum()) ?? 0;
        string periods = ReadingLog.Count(Periods.Names.Length, Periods.Span?.Name ?? "period");
        string span = $"{ReadingLog.Count(Items.Length, "item")} over {periods}, from {Periods.Names[0]} to {Periods.Names[^1]}";
        string back = returned > 0 ? FormattableString.Invariant($" and {returned:#,0.##} returned") : "";
        return FormattableString.Invariant($"{span}: {sold:#,0.##} units sold{back}.");
    }
}
