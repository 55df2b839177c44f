using CircularInventory.Spreadsheets.Models;

namespace CircularInventory.Spreadsheets.Portfolios;

/// <summary>The columns that a portfolio's file may have beside its models' inputs.</summary>
/// <param name="Figures">The results that every output has.</param>
/// <param name="Moves">The results that it has too where today's circularity is known.</param>
/// <param name="TodayKeys">The headings of today's circularity, the plainest last, as <see cref="ColumnNames.Key"/> gives them.</param>
internal sealed record PortfolioColumns(string[] Figures, string[] Moves, string[] TodayKeys)
{
    public static readonly PortfolioColumns Emissions = new(
        ["Circularity", "OrderQuantity", "Profit", "Emissions", "EmissionCut", "ProfitLoss"],
        ["CircularityChange", "Move"],
        ["CIRCULARITYTODAY", "TODAYSCIRCULARITY", "CURRENTCIRCULARITY", "CIRCULARITYNOW", "CIRCULARITYINPUT", "CIRCULARITY"]
    );

    public static readonly PortfolioColumns Stock = new(
        ["ReorderPoint", "OrderQuantity", "FillRate", "MeanStock", "Cost", "FillRateChange", "CostChange"],
        [],
        []
    );

    public string[] Results(bool hasMoves) => [.. Figures, .. hasMoves ? Moves : [], "Warnings"];

    /// <summary>The columns in which an earlier run left its results.</summary>
    public int[] StaleIn(string[] headings) =>
        Array.Find([PlacesOf(Results(hasMoves: true), headings), PlacesOf(Results(hasMoves: false), headings)], all => !all.Contains(-1))
        ?? [];

    public int? TodayAmong(int[] columns, string[] headings) =>
        TodayKeys.SelectMany(key => columns.Where(i => ColumnNames.Key(headings[i]) == key)).Cast<int?>().FirstOrDefault();

    private static int[] PlacesOf(string[] names, string[] headings) => Array.ConvertAll(names, name => Array.LastIndexOf(headings, name));
}
