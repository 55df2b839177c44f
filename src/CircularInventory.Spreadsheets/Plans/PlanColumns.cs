using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets;

/// <summary>The columns of a plan's file. New ones go at the end, since users' formulas may point at the others.</summary>
internal static class PlanColumns
{
    private static readonly Column[] Always =
    [
        new(nameof(ItemPlan.Id), row => row.Item.Id),
        new("Status", row => row.Item.Status.ToString()),
        new("ReorderPoint", row => (double?)row.Item.Policy?.ReorderPoint),
        new("OrderQuantity", row => (double?)row.Item.Policy?.OrderQuantity),
        new("FillRate", row => Rounded(row.Item.Policy?.FillRate, 4)),
        new("DemandRate", row => row.Item.Model?.DemandRate),
        new("DemandDeviation", row => row.Item.Model is { } model ? model.DemandDeviation ?? Rounded(Math.Sqrt(model.DemandRate)) : null),
        new("ReturnRate", row => row.Item.Model?.ReturnRate),
        new("MeanStock", row => Rounded(row.Item.Policy?.MeanStock)),
        new("BacktestFillRate", row => Rounded(row.Backtest?.Score.FillRate, 4)),
        new("Rule", row => row.Item.Policy?.Rule),
        new("Note", row => row.Item.Note),
        new(nameof(ItemPlan.Level), row => row.Item.Level),
        new(nameof(ItemPlan.ExpectedSales), row => Rounded(row.Item.ExpectedSales)),
        new(nameof(ItemPlan.ExpectedReturns), row => Rounded(row.Item.ExpectedReturns)),
        // From the rounded parts, so that the row adds up.
        new(nameof(ItemPlan.SafetyStock), row =>
            Rounded(row.Item.Level - Rounded(row.Item.ExpectedSales) + Rounded(row.Item.ExpectedReturns))
        ),
        new(nameof(ItemPlan.ReturnShare), row => Rounded(row.Item.ReturnShare, 3)),
        new(nameof(ItemPlan.ReturnDelay), row => Rounded(row.Item.ReturnDelay)),
        new(nameof(ItemPlan.Explanation), row => row.Item.Explanation),
    ];

    private static readonly Column[] WithStock =
    [
        new(nameof(ItemPlan.StockPosition), row => row.Item.StockPosition),
        new(nameof(ItemPlan.OrderNow), row => row.Item.OrderNow),
        new(nameof(ItemPlan.PeriodsOfCover), row => Rounded(row.Item.PeriodsOfCover, 1)),
        new(nameof(ItemPlan.Surplus), row => row.Item.Surplus),
    ];

    private static readonly Column[] WithChanges =
    [
        new("EarlierLevel", row => row.Change is null ? row.Item.Level : row.Change.Before),
        new("Change", row => row.Change?.Reason),
    ];

    public static (object?[] Header, IEnumerable<object?[]> Rows) Of(StockPlan plan)
    {
        Column[] columns =
        [
            .. Always,
            .. plan.Items.Any(item => item.StockPosition is not null) ? WithStock : [],
            .. plan.Changes is not null ? WithChanges : [],
        ];
        ILookup<(string, double?), LevelChange> changes = (plan.Changes ?? []).ToLookup(change => (change.Id, change.After));
        IEnumerable<PlanRow> rows = plan.Items.Select(
            (item, i) => new PlanRow(item, plan.Backtest?.Items[i], changes[(item.Id, item.Level)].FirstOrDefault())
        );
        return ([.. columns.Select(column => column.Name)], rows.Select(row => Array.ConvertAll(columns, column => column.Get(row))));
    }

    public static double? Rounded(double? value, int decimals = 2) => value is { } known ? Math.Round(known, decimals) + 0.0 : null;

    private readonly record struct PlanRow(ItemPlan Item, ItemBacktest? Backtest, LevelChange? Change);

    private sealed record Column(string Name, Func<PlanRow, object?> Get);
}
