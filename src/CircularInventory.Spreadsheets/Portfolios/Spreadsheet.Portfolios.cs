using CircularInventory.Portfolios;
using CircularInventory.Reorder;
using CircularInventory.Weee;

namespace CircularInventory.Spreadsheets;

public static partial class Spreadsheet
{
    /// <summary>Reads WEEE products, one a row and named by a column such as Id or SKU, to share one emission cap.</summary>
    /// <param name="path">The file to read, laid out as for <see cref="Read"/>.</param>
    /// <param name="emissionCap">The cap on all of them together. A column EmissionCap is a product's own.</param>
    /// <param name="baseModel">Supplies the inputs that have no column or an empty cell, or null for none.</param>
    /// <param name="options">Settings for an ambiguous file, or null to detect everything.</param>
    /// <param name="warnings">Receives each doubt about how the file was read, and the headings of the columns that were not.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="SpreadsheetException">
    /// The file or any row cannot be read, since a range without that row would be another range.
    /// </exception>
    public static EmissionPortfolio ReadEmissionPortfolio(
        string path,
        double emissionCap,
        WeeeModel? baseModel = null,
        SpreadsheetOptions? options = null,
        ICollection<string>? warnings = null,
        CancellationToken cancellationToken = default
    )
    {
        var (products, ids) = RangeReader.Read(WeeeModel.Schema, path, baseModel, options, warnings, cancellationToken);
        return new()
        {
            Products = products,
            Ids = ids,
            EmissionCap = emissionCap,
        };
    }

    /// <summary>Reads whole-unit items, one a row and named by a column such as Id or SKU, to share one fill-rate target.</summary>
    /// <param name="path">The file to read, laid out as for <see cref="Read"/>.</param>
    /// <param name="minFillRate">The target for all of them together. A column MinFillRate is an item's own.</param>
    /// <param name="baseModel">Supplies the inputs that have no column or an empty cell, or null for none.</param>
    /// <param name="options">Settings for an ambiguous file, or null to detect everything.</param>
    /// <param name="warnings">Receives each doubt about how the file was read, and the headings of the columns that were not.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="SpreadsheetException">
    /// The file or any row cannot be read, since a range without that row would be another range.
    /// </exception>
    public static StockPortfolio ReadStockPortfolio(
        string path,
        double minFillRate,
        ReorderModel? baseModel = null,
        SpreadsheetOptions? options = null,
        ICollection<string>? warnings = null,
        CancellationToken cancellationToken = default
    )
    {
        var (items, ids) = RangeReader.Read(ReorderModel.Schema, path, baseModel, options, warnings, cancellationToken);
        return new()
        {
            Items = items,
            Ids = ids,
            MinFillRate = minFillRate,
        };
    }

    /// <summary>Writes a row a product: its policy, profit and emissions, and how far it gives way.</summary>
    /// <param name="result">The portfolio's result.</param>
    /// <param name="path">The file to write.</param>
    /// <param name="options">The delimiter and decimal separator of a CSV file, or null for a comma and a dot.</param>
    /// <param name="cancellationToken">Stops the writing.</param>
    /// <exception cref="SpreadsheetException">The file cannot hold the result.</exception>
    public static void WriteEmissionPortfolio(
        EmissionPortfolioResult result,
        string path,
        SpreadsheetOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(result);
        object?[] header = ["Id", "Circularity", "OrderQuantity", "Profit", "Emissions", "EmissionCut", "ProfitLoss", "Warnings"];
        Write(header, result.Products.Zip(result.Shares, Cells), path, options, cancellationToken);

        static object?[] Cells(WeeeResult own, EmissionShare share) =>
            [share.Id, own.Circularity, own.OrderQuantity, own.Profit, own.Emissions, share.EmissionCut, share.ProfitLoss, Sentences(own)];
    }

    /// <summary>Writes a row an item: its policy, fill rate and cost, and how it fares against having the same target by itself.</summary>
    /// <param name="result">The portfolio's result.</param>
    /// <param name="path">The file to write.</param>
    /// <param name="options">The delimiter and decimal separator of a CSV file, or null for a comma and a dot.</param>
    /// <param name="cancellationToken">Stops the writing.</param>
    /// <exception cref="SpreadsheetException">The file cannot hold the result.</exception>
    public static void WriteStockPortfolio(
        StockPortfolioResult result,
        string path,
        SpreadsheetOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(result);
        object?[] header =
        [
            "Id",
            "ReorderPoint",
            "OrderQuantity",
            "FillRate",
            "MeanStock",
            "Cost",
            "FillRateChange",
            "CostChange",
            "Warnings",
        ];
        Write(header, result.Items.Zip(result.Shares, Cells), path, options, cancellationToken);

        static object?[] Cells(ReorderResult own, StockShare share) =>
            [
                share.Id,
                (double)own.ReorderPoint,
                (double)own.OrderQuantity,
                own.FillRate,
                own.MeanStock,
                own.Cost,
                share.FillRateChange,
                share.CostChange,
                Sentences(own),
            ];
    }

    private static string Sentences(IResult result) => string.Join(' ', result.Warnings.Select(warning => warning.Message));
}
