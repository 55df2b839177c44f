using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using CircularInventory.Portfolios;
using CircularInventory.Reorder;
using CircularInventory.Spreadsheets.Portfolios;
using CircularInventory.Weee;

namespace CircularInventory.Spreadsheets;

[SuppressMessage("ApiDesign", "RS0026", Justification = "A second path tells the overloads apart, and a null goes to the older one.")]
public static partial class Spreadsheet
{
    /// <summary>Reads WEEE products, one a row and named by a column such as Id or SKU, to share one emission cap.</summary>
    /// <remarks>A column such as "Circularity today" gives <see cref="EmissionPortfolio.CircularityToday"/>.</remarks>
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
        using var file = OpenProducts(path, baseModel, options, cancellationToken);
        var (products, ids, today) = file.Read(warnings);
        return new()
        {
            Products = products,
            Ids = ids,
            EmissionCap = emissionCap,
            CircularityToday = today,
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
        using var file = OpenItems(path, baseModel, options, cancellationToken);
        var (items, ids, _) = file.Read(warnings);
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
    ) => Write(PortfolioTable.Of(result), path, options, cancellationToken);

    /// <summary>Writes the same after the columns of the file that the portfolio was read from, which are all kept.</summary>
    /// <param name="result">The portfolio's result.</param>
    /// <param name="inputPath">The file that was read.</param>
    /// <param name="outputPath">The file to write, which must be another.</param>
    /// <param name="baseModel">The base model that it was read with.</param>
    /// <param name="options">The settings that it was read with.</param>
    /// <param name="cancellationToken">Stops the writing.</param>
    /// <exception cref="SpreadsheetException">A file cannot be read or written, or the result has other products.</exception>
    [OverloadResolutionPriority(-1)]
    public static void WriteEmissionPortfolio(
        EmissionPortfolioResult result,
        string inputPath,
        string outputPath,
        WeeeModel? baseModel = null,
        SpreadsheetOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        using var file = OpenProducts(inputPath, baseModel, options, cancellationToken);
        file.Copy(PortfolioTable.Of(result), outputPath);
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
    ) => Write(PortfolioTable.Of(result), path, options, cancellationToken);

    /// <summary>Writes the same after the columns of the file that the portfolio was read from, which are all kept.</summary>
    /// <param name="result">The portfolio's result.</param>
    /// <param name="inputPath">The file that was read.</param>
    /// <param name="outputPath">The file to write, which must be another.</param>
    /// <param name="baseModel">The base model that it was read with.</param>
    /// <param name="options">The settings that it was read with.</param>
    /// <param name="cancellationToken">Stops the writing.</param>
    /// <exception cref="SpreadsheetException">A file cannot be read or written, or the result has other items.</exception>
    [OverloadResolutionPriority(-1)]
    public static void WriteStockPortfolio(
        StockPortfolioResult result,
        string inputPath,
        string outputPath,
        ReorderModel? baseModel = null,
        SpreadsheetOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        using var file = OpenItems(inputPath, baseModel, options, cancellationToken);
        file.Copy(PortfolioTable.Of(result), outputPath);
    }

    private static void Write(PortfolioTable table, string path, SpreadsheetOptions? options, CancellationToken cancellationToken) =>
        Write(["Id", .. table.Headings], table.RowsUnderIds, path, options, cancellationToken);

    private static PortfolioFile<WeeeModel, WeeeResult> OpenProducts(
        string path,
        WeeeModel? baseModel,
        SpreadsheetOptions? options,
        CancellationToken cancellationToken
    ) => new(WeeeModel.Schema, PortfolioColumns.Emissions, path, baseModel, options, cancellationToken);

    private static PortfolioFile<ReorderModel, ReorderResult> OpenItems(
        string path,
        ReorderModel? baseModel,
        SpreadsheetOptions? options,
        CancellationToken cancellationToken
    ) => new(ReorderModel.Schema, PortfolioColumns.Stock, path, baseModel, options, cancellationToken);
}
