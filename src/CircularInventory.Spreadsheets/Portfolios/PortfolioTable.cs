using CircularInventory.Portfolios;
using CircularInventory.Reorder;
using CircularInventory.Weee;

namespace CircularInventory.Spreadsheets.Portfolios;

/// <summary>A portfolio's result as cells, a row for each member.</summary>
internal sealed record PortfolioTable(OutputKind Kind, string[] Headings, IReadOnlyList<string> Ids, Func<int, object?[]> CellsOf)
{
    public IEnumerable<object?[]> RowsUnderIds => Ids.Select((id, i) => (object?[])[id, .. CellsOf(i)]);

    public static PortfolioTable Of(EmissionPortfolioResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        bool hasMoves = result.Shares.Any(share => share.Move is not null);
        return new(
            OutputKind.EmissionPortfolio,
            PortfolioColumns.Emissions.Results(hasMoves),
            [.. result.Shares.Select(share => share.Id)],
            i => Cells(result.Products[i], result.Shares[i])
        );

        object?[] Cells(WeeeResult own, EmissionShare share)
        {
            object?[] move = hasMoves ? [share.CircularityChange, share.Move?.ToString()] : [];
            return [own.Circularity, own.OrderQuantity, own.Profit, own.Emissions, share.EmissionCut, share.ProfitLoss, .. move, Said(own)];
        }
    }

    public static PortfolioTable Of(StockPortfolioResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return new(
            OutputKind.StockPortfolio,
            PortfolioColumns.Stock.Results(hasMoves: false),
            [.. result.Shares.Select(share => share.Id)],
            i => Cells(result.Items[i], result.Shares[i])
        );

        static object?[] Cells(ReorderResult own, StockShare share) =>
            [
                (double)own.ReorderPoint,
                (double)own.OrderQuantity,
                own.FillRate,
                own.MeanStock,
                own.Cost,
                share.FillRateChange,
                share.CostChange,
                Said(own),
            ];
    }

    private static string Said(IResult result) => string.Join(' ', result.Warnings.Select(warning => warning.Message));
}
