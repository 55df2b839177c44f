using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Models;

namespace CircularInventory.Spreadsheets.Plans;

/// <summary>The columns of a plan's file: first what a buyer needs, and then how it came about. Programs go by their names.</summary>
internal static class PlanColumns
{
    private static readonly PlanColumn[] Own =
    [
        new(nameof(ItemPlan.Id), row => row.Item.Id),
        new(nameof(ItemPlan.OrderNow), row => row.Item.OrderNow, HasStock),
        new(nameof(ItemPlan.OrderValue), row => Rounded(row.Item.OrderValue), plan => plan.OrderValue is not null),
        new(nameof(ItemPlan.RunsOut), row => row.Item.RunsOut, HasStock),
        new(nameof(ItemPlan.Note), row => row.Item.Note),
        new(nameof(ItemPlan.Status), row => row.Item.Status.ToString()),
        new(nameof(ItemPlan.StockPosition), row => row.Item.StockPosition, HasStock),
        new(nameof(ItemPlan.Level), row => row.Item.Level),
        new(nameof(ItemPlan.ExpectedSales), row => Rounded(row.Item.ExpectedSales)),
        new(nameof(ItemPlan.ExpectedReturns), row => Rounded(row.Item.ExpectedReturns)),
        // From the rounded parts, so that the row adds up.
        new(nameof(ItemPlan.SafetyStock), row =>
            Rounded(row.Item.Level - Rounded(row.Item.ExpectedSales) + Rounded(row.Item.ExpectedReturns))
        ),
        new(nameof(ItemPlan.PeriodsOfCover), row => Rounded(row.Item.PeriodsOfCover, 1), HasStock),
        new(nameof(ItemPlan.Surplus), row => row.Item.Surplus, HasStock),
        new(nameof(ItemPlan.Explanation), row => row.Item.Explanation),
        new("EarlierLevel", row => row.Change is null ? row.Item.Level : row.Change.Before, plan => plan.Changes is not null),
        new("Change", row => row.Change?.Reason, plan => plan.Changes is not null),
        new("Rule", row => row.Item.Policy?.Rule),
        new("ReorderPoint", row => (double?)row.Item.Policy?.ReorderPoint),
        new("OrderQuantity", row => (double?)row.Item.Policy?.OrderQuantity),
        new("FillRate", row => Rounded(row.Item.Policy?.FillRate, 4)),
        new("BacktestFillRate", row => Rounded(row.Backtest?.Score.FillRate, 4)),
        new("MeanStock", row => Rounded(row.Item.Policy?.MeanStock)),
        new("DemandRate", row => row.Item.Model?.DemandRate),
        new("DemandDeviation", row => row.Item.Model is { } model ? model.DemandDeviation ?? Rounded(Math.Sqrt(model.DemandRate)) : null),
        new("ReturnRate", row => row.Item.Model?.ReturnRate),
        new(nameof(ItemPlan.ReturnShare), row => Rounded(row.Item.ReturnShare, 3)),
        new(nameof(ItemPlan.ReturnDelay), row => Rounded(row.Item.ReturnDelay)),
    ];

    public static (object?[] Header, IEnumerable<object?[]> Rows) Of(StockPlan plan)
    {
        PlanColumn[] columns = [Own[0], .. Carried(plan), .. Own[1..].Where(column => column.IsIn?.Invoke(plan) ?? true)];
        ILookup<(string, double?), LevelChange> changes = (plan.Changes ?? []).ToLookup(change => (change.Id, change.After));
        IEnumerable<PlanRow> rows = plan.Items.Select(
            (item, i) => new PlanRow(item, plan.History.Items[i], plan.Backtest?.Items[i], changes[(item.Id, item.Level)].FirstOrDefault())
        );
        return ([.. columns.Select(column => column.Name)], rows.Select(row => Array.ConvertAll(columns, column => column.Get(row))));
    }

    public static double? Rounded(double? value, int decimals = 2) => value is { } known ? Math.Round(known, decimals) + 0.0 : null;

    private static bool HasStock(StockPlan plan) => plan.Items.Any(item => item.StockPosition is not null);

    // A carried column never takes a name of the plan's own, even of one that this plan lacks.
    private static IEnumerable<PlanColumn> Carried(StockPlan plan)
    {
        HashSet<string> taken = [.. Own.Select(column => ColumnNames.Key(column.Name))];
        IEnumerable<string?> names = plan.History.Items.SelectMany(item => item.Details).Select(detail => detail?.Name);
        foreach (string name in names.OfType<string>().Distinct())
        {
            string heading = taken.Contains(ColumnNames.Key(name)) ? $"{name} (carried)" : name;
            yield return new(heading, row => row.History.Details.FirstOrDefault(detail => detail?.Name == name)?.Text);
        }
    }

    private readonly record struct PlanRow(ItemPlan Item, ItemHistory History, ItemBacktest? Backtest, LevelChange? Change);

    private sealed record PlanColumn(string Name, Func<PlanRow, object?> Get, Func<StockPlan, bool>? IsIn = null);
}
