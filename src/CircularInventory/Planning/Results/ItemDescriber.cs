using CircularInventory.Reorder;

namespace CircularInventory.Planning;

/// <summary>Turns what a plan made of each item into its result.</summary>
internal sealed class ItemDescriber(SalesHistory history, string periodName, ForecastSetup setup, TodaysOrder order)
{
    // One item's fill rate is noisy, so it stands out only this far under its promise, and by this many units.
    private const double ShortShare = 0.2;
    private const double ShortUnits = 5;

    // A model's returns must stay below its demand.
    private const double MostReturnShare = 0.9;

    private readonly ItemNotes notes = new(history, periodName, setup.LongestStockout);

    public ItemPlan Describe(PlannedItem item, (double[] Sales, double[] Returns) path, BacktestScore? score)
    {
        string id = item.Terms.History.Id;
        if ((item.Terms.Error ?? item.Solved?.Error) is { } error)
            return new(id, ItemStatus.Invalid) { Note = error };

        Forecast forecast = item.Forecast;
        var (given, returns) = (item.Terms.Returns, item.Forecaster.Returns);
        double shortfall = score?.PromisedFillRate - score?.FillRate ?? 0;
        bool hasFigures = forecast.Status != ItemStatus.NoData;
        var plan = new ItemPlan(id, forecast.Status)
        {
            Model = ModelOf(item),
            Policy = PolicyOf(item),
            ExpectedSales = hasFigures ? forecast.Rate * item.Terms.Cover : null,
            ExpectedReturns = hasFigures || forecast.Returns > 0 ? forecast.Returns : null,
            ReturnShare = returns is null ? null : given.Share ?? returns.EstimatedShare,
            ReturnDelay = returns is null ? null : given.MeanDelay ?? returns.EstimatedDelay,
            SalesForecast = ListOf(hasFigures ? path.Sales : []),
            ReturnsForecast = ListOf(path.Returns),
            FellShort = !item.Terms.IsDiscontinued && shortfall > ShortShare && shortfall * score?.Demand >= ShortUnits,
            PeriodName = periodName,
        };
        return order.AddTo(plan with { Note = notes.For(item, plan, score) }, item.Terms, item.Path);
    }

    private static ValueList<double> ListOf(double[] figures) => figures.Length > 0 ? new(figures) : ValueList<double>.Empty;

    private static ReorderModel? ModelOf(PlannedItem item)
    {
        Forecast forecast = item.Forecast;
        if (item.Policy is null)
            return null;
        if (forecast.Returns == 0)
            return item.Solved!.Model;

        var (rate, deviation) = Rounding.Demand(forecast.Rate, forecast.Dispersion);
        double returns = Math.Max(InputCheck.Smallest, Math.Min(MostReturnShare * rate, forecast.Returns / item.Terms.Cover));
        return item.Solved!.Model with { DemandRate = rate, DemandDeviation = deviation, ReturnRate = Rounding.ToStep(returns, returns) };
    }

    private static ReorderResult? PolicyOf(PlannedItem item)
    {
        if (item.Policy is not { } lowered)
            return null;

        ReorderResult policy = item.Solved!.Policy!;
        if (item.Forecast.Returns == 0)
            return policy;

        double netShare = 1 - Math.Min(MostReturnShare, item.Forecast.Returns / (item.Forecast.Rate * item.Terms.Cover));
        double orderSize = Math.Max(policy.OrderQuantity, netShare * policy.MeanOrderSize);
        double fewerOrders = netShare * policy.MeanOrderSize / orderSize;
        return policy with
        {
            ReorderPoint = lowered.ReorderPoint,
            MeanOrderSize = orderSize,
            OrderRate = fewerOrders * policy.OrderRate,
            TotalOrderCost = fewerOrders * policy.TotalOrderCost,
        };
    }
}
