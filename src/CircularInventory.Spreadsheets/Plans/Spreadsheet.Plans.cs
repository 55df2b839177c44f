using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets;

public static partial class Spreadsheet
{
    private static readonly (string Name, Func<ItemPlan, ItemBacktest?, object?> Get)[] PlanColumns =
    [
        ("Id", (item, _) => item.Id),
        ("Status", (item, _) => item.Status.ToString()),
        ("ReorderPoint", (item, _) => (double?)item.Policy?.ReorderPoint),
        ("OrderQuantity", (item, _) => (double?)item.Policy?.OrderQuantity),
        ("FillRate", (item, _) => Rounded(item.Policy?.FillRate, 4)),
        ("DemandRate", (item, _) => item.Model?.DemandRate),
        ("DemandDeviation", (item, _) => item.Model is { } model ? model.DemandDeviation ?? Rounded(Math.Sqrt(model.DemandRate), 2) : null),
        ("ReturnRate", (item, _) => item.Model?.ReturnRate),
        ("MeanStock", (item, _) => Rounded(item.Policy?.MeanStock, 2)),
        ("BacktestFillRate", (_, backtest) => Rounded(backtest?.Score.FillRate, 4)),
        ("Rule", (item, _) => item.Policy?.Rule),
        ("Note", (item, _) => item.Note),
    ];

    /// <summary>Writes a plan, a row an item: its status, policy, estimated demand, backtest and any note.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="path">The file to write.</param>
    /// <param name="options">The delimiter and decimal separator of a CSV file, or null for a comma and a dot.</param>
    /// <param name="cancellationToken">Stops the writing.</param>
    /// <exception cref="SpreadsheetException">The file cannot hold the plan.</exception>
    public static void WritePlan(
        StockPlan plan,
        string path,
        SpreadsheetOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(plan);
        IEnumerable<object?[]> rows = plan.Items.Select(
            (item, i) => Array.ConvertAll(PlanColumns, column => column.Get(item, plan.Backtest?.Items[i]))
        );
        Write([.. PlanColumns.Select(column => column.Name)], rows, path, options, cancellationToken);
    }

    private static double? Rounded(double? value, int decimals) => value is { } known ? Math.Round(known, decimals) : null;
}
