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

    /// <summary>
    /// Reads a sales history: a row an item with a column a period, or a line a transaction with item, date and quantity.
    /// </summary>
    /// <param name="path">The file to read.</param>
    /// <param name="options">The period for transactions and settings for an ambiguous file, or null to detect everything.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <returns>The history. Read its <see cref="SalesHistory.Notices"/>, which say what was left out or assumed.</returns>
    /// <exception cref="SpreadsheetException">The file as a whole cannot be read. A bad cell becomes its item's error instead.</exception>
    public static SalesHistory ReadHistory(string path, HistoryOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        options ??= new();
        if (!Enum.IsDefined(options.Period ?? default) || !Enum.IsDefined(options.DateOrder ?? default))
            throw new ArgumentException("Period or DateOrder is not one of its named values.", nameof(options));

        using var file = new TableFile(path, SpreadsheetOptions.Checked(options.File), cancellationToken);
        return new HistoryReader(file, options).Read();
    }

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
