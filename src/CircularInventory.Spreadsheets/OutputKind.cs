namespace CircularInventory.Spreadsheets;

/// <summary>The job that wrote a file. Unless told to overwrite, a job replaces only a file of its own kind.</summary>
public enum OutputKind
{
    /// <summary>A table of models with their results, or the page of one model.</summary>
    Solution,

    /// <summary>A stock plan or its page.</summary>
    Plan,

    /// <summary>A plan's forecasts.</summary>
    Forecast,

    /// <summary>The policies under one emission cap, or their page.</summary>
    EmissionPortfolio,

    /// <summary>The policies under one fill rate, or their page.</summary>
    StockPortfolio,

    /// <summary>The table, chart or page of a sweep.</summary>
    Sweep,

    /// <summary>A sensitivity table or its chart.</summary>
    Sensitivity,

    /// <summary>The table or chart of a frontier.</summary>
    Frontier,

    /// <summary>The pools for a log of trips, or their page.</summary>
    Pool,
}
