using CircularInventory.Pools;
using CircularInventory.Spreadsheets.Histories;

namespace CircularInventory.Spreadsheets;

public static partial class Spreadsheet
{
    private static readonly (string Name, Func<SizedPool, object?> Get)[] PoolColumns =
    [
        (nameof(SizedPool.PoolSize), pool => (double)pool.PoolSize),
        (nameof(SizedPool.FillRate), pool => pool.PoolSize > 0 ? pool.FillRate : null),
        (nameof(SizedPool.UseTime), pool => pool.UseTime),
        (nameof(SizedPool.LossShare), pool => pool.LossShare),
        (nameof(PoolResult.TripsPerLife), pool => pool.LossShare > 0 ? pool.PerYear.TripsPerLife : null),
        ("ReplacementsPerYear", pool => pool.PerYear.PurchaseRate),
        (nameof(PoolResult.EmissionsPerTrip), pool => pool.PerYear.EmissionsPerTrip),
        ("TripsPerYear", pool => pool.PerYear.TripRate),
        ("ProfitPerYear", pool => pool.PerYear.Profit),
        (nameof(SizedPool.WriteOffTime), pool => pool.WriteOffTime),
        ("BacktestPoolSize", pool => (double?)pool.Backtest?.PoolSize),
        ("BacktestFillRate", pool => pool.Backtest?.FillRate),
        (nameof(SizedPool.Warnings), pool => string.Join(' ', pool.Warnings.Select(warning => warning.Message))),
    ];

    /// <summary>Reads a log with a line for each trip: its date out, its date back, and perhaps its kind and its quantity.</summary>
    /// <param name="path">The file to read.</param>
    /// <param name="options">
    /// Settings for an ambiguous file, or null to detect everything. <see cref="HistoryOptions.IdColumn"/> names the kinds, and
    /// <see cref="HistoryOptions.DateColumn"/> the dates out. Those that choose periods, or a second table, are not used.
    /// </param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="SpreadsheetException">The file is no log, or a line is wrong and is named.</exception>
    /// <exception cref="InvalidModelException">A date back lies far beyond the rest of the log.</exception>
    public static TripHistory ReadTrips(string path, HistoryOptions? options = null, CancellationToken cancellationToken = default) =>
        new HistoryReader(Checked(path, options), cancellationToken).ReadTrips(path);

    /// <summary>Writes a row for each kind of a log, with its pool or the reason why it has none. Times are in days.</summary>
    /// <param name="plan">The pools.</param>
    /// <param name="path">The file to write.</param>
    /// <param name="options">The delimiter and decimal separator of a CSV file, or null for a comma and a dot.</param>
    /// <param name="cancellationToken">Stops the writing.</param>
    public static void WritePools(
        PoolPlan plan,
        string path,
        SpreadsheetOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(plan);
        object?[][] rows =
        [
            .. from pool in plan.Pools
            select (object?[])[pool.Kind.Length > 0 ? pool.Kind : "All", .. PoolColumns.Select(column => column.Get(pool)), null],
            .. from pool in plan.Unsized
            select (object?[])[pool.Kind, .. new object?[PoolColumns.Length], pool.Reason],
        ];
        Write(["Id", .. PoolColumns.Select(column => column.Name), "Error"], rows, path, options, cancellationToken);
    }
}
