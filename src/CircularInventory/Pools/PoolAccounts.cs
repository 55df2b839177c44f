namespace CircularInventory.Pools;

/// <summary>The money and emissions that follow from a pool's service, whether a formula or a replay gave it.</summary>
internal static class PoolAccounts
{
    private static readonly ModelWarning LosesMoney = new(
        WarningCode.PoolLosesMoney,
        "This pool loses money even at its best size: the fees do not cover the costs of trips, losses, shortages and holding."
    );

    /// <summary>What a unit that is not met from the shelf takes off the profit. A customer who waits still pays.</summary>
    public static double LossPerShortage(PoolModel model) =>
        model.StockoutCost + (model.CustomersWait ? 0 : model.Fee - model.TripCost - model.LossShare * model.PurchaseCost);

    /// <summary>The best size's result, which says so if it loses money.</summary>
    /// <exception cref="NoSolutionException">Only the fee asks for service, and no size makes it pay.</exception>
    public static PoolResult Checked(PoolModel model, PoolResult best)
    {
        bool onlyFeeAsks = model is { Fee: > 0, StockoutCost: 0, MinFillRate: null };
        if (onlyFeeAsks && best.Profit < 0)
        {
            double costs = model.TripCost + model.LossShare * model.PurchaseCost + model.HoldingCost * model.LoopTime;
            throw new NoSolutionException(
                $"The pool loses money at every size. A trip earns a fee of {Text.Rough(model.Fee)}, and costs {Text.Rough(costs)} "
                    + "with its losses and holding, before any unit stands idle. Raise the fee, or set MinFillRate if it must serve anyway."
            );
        }

        if (onlyFeeAsks && model.CustomersWait)
        {
            throw new NoSolutionException(
                "Customers who wait pay the fee all the same, so no size is better than none. Set MinFillRate or StockoutCost."
            );
        }

        bool loses = model.Fee > 0 && best.Profit < 0;
        return loses ? best with { Warnings = new ValueList<ModelWarning>([.. best.Warnings, LosesMoney]) } : best;
    }

    public static PoolResult Describe(PoolModel model, int size, Service service, ValueList<ModelWarning> warnings)
    {
        double trips = model.CustomersWait ? model.DemandRate : model.DemandRate * service.Met;
        double purchases = trips * model.LossShare;
        return new(warnings)
        {
            PoolSize = size,
            FillRate = service.Met,
            TripRate = trips,
            MeanStock = service.Stock,
            UnitsInUse = trips * model.UseTime,
            UnitsInTurnaround = trips * (1 - model.LossShare) * model.TurnaroundTime,
            UnitsOnOrder = purchases * model.LeadTime,
            MeanBackorders = service.Backorders,
            PurchaseRate = purchases,
            TripsPerLife = model.LossShare > 0 ? 1 / model.LossShare : double.PositiveInfinity,
            EmissionsPerTrip = model.TripEmission + model.LossShare * model.UnitEmission,
            Revenue = trips * model.Fee,
            TotalTripCost = trips * model.TripCost,
            TotalPurchaseCost = purchases * model.PurchaseCost,
            TotalHoldingCost = model.HoldingCost * size,
            TotalStockoutCost = model.StockoutCost * model.DemandRate * service.Unmet,
        };
    }
}
