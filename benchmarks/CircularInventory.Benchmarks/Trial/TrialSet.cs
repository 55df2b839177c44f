using System.Globalization;
using CircularInventory.Planning;
using CircularInventory.Spreadsheets;

namespace CircularInventory.Benchmarks;

/// <summary>A history file on trial.</summary>
/// <param name="Name">The file's name.</param>
/// <param name="History">All of it.</param>
/// <param name="Complete">The sales and promotions of its items with complete figures, which are named by their places.</param>
/// <param name="Settings">Its lead time, and what all sets share.</param>
internal sealed record TrialSet(string Name, SalesHistory History, SalesHistory Complete, PlanSettings Settings)
{
    private const int ScoredPeriods = 24;

    // An item of a list of transactions has no figure before its first line. It takes part if that comes within so many periods.
    private const int LatestStart = 13;

    /// <param name="argument">FILE,LEADTIME, and for a list of transactions FILE,LEADTIME,PERIOD.</param>
    public static TrialSet Read(string argument)
    {
        string[] words = argument.Split(',');
        var settings = new PlanSettings
        {
            LeadTime = double.Parse(words[1], CultureInfo.InvariantCulture),
            BacktestPeriods = ScoredPeriods,
        };
        PeriodLength? period = words.Length > 2 ? Enum.Parse<PeriodLength>(words[2], ignoreCase: true) : null;
        SalesHistory history = Spreadsheet.ReadHistory(words[0], new() { Period = period });
        IEnumerable<ItemHistory> complete = history
            .Items.Where(item => item.Sales.Skip(LatestStart - 1).All(sold => sold is not null))
            .Select((item, place) => new ItemHistory
            {
                Id = $"{place}",
                Sales = [.. item.Sales.Select(sold => sold ?? 0)],
                Promotions = item.Promotions,
            });
        return new(Path.GetFileNameWithoutExtension(words[0]), history, history with { Items = [.. complete] }, settings);
    }
}
