using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Plans;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets;

public static partial class Spreadsheet
{
    /// <summary>
    /// Writes a plan, a row an item: its status, policy, backtest and any note, the parts of its level, and today's order.
    /// </summary>
    /// <param name="plan">The plan.</param>
    /// <param name="path">The file to write.</param>
    /// <param name="options">The delimiter and decimal separator of a CSV file, or null for a comma and a dot.</param>
    /// <param name="cancellationToken">Stops the writing.</param>
    /// <exception cref="SpreadsheetException">The file cannot hold the plan, or another kind of file has its name.</exception>
    public static void WritePlan(
        StockPlan plan,
        string path,
        SpreadsheetOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(plan);
        var (header, rows) = PlanColumns.Of(plan);
        Write(header, rows, path, options, cancellationToken);
    }

    /// <summary>Writes a plan's forecasts, with a column for each coming period: a row of sales an item, and one of any returns.</summary>
    /// <inheritdoc cref="WritePlan"/>
    public static void WriteForecast(
        StockPlan plan,
        string path,
        SpreadsheetOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(plan);
        IEnumerable<object?[]> rows =
            from item in plan.Items
            from forecast in new (string Kind, IReadOnlyList<double> Units)[]
            {
                ("Sales", item.SalesForecast),
                ("Returns", item.ReturnsForecast),
            }
            where forecast.Units.Count > 0
            select (object?[])[item.Id, forecast.Kind, .. forecast.Units.Select(units => (object?)PlanColumns.Rounded(units))];
        Write(["Id", "Forecast", .. plan.ComingPeriods], rows, path, options, cancellationToken);
    }

    /// <summary>
    /// Gives a plan its <see cref="StockPlan.Changes"/> since the plan in a file, which may then be replaced by the new one.
    /// </summary>
    /// <param name="plan">Today's plan.</param>
    /// <param name="earlierPath">A file that <see cref="WritePlan"/> wrote, in this or any earlier version.</param>
    /// <param name="options">Settings for an ambiguous file, or null to detect everything.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="SpreadsheetException">The file is not a plan, or a figure in it cannot be read.</exception>
    public static StockPlan ComparePlan(
        StockPlan plan,
        string earlierPath,
        SpreadsheetOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentException.ThrowIfNullOrEmpty(earlierPath);
        options = SpreadsheetOptions.Checked(options);
        using var file = new TableFile(earlierPath, options, cancellationToken);
        return plan.ComparedWith(EarlierPlan.Find(file, options).Levels(plan));
    }
}
