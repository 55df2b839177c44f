namespace CircularInventory.Pools;

/// <summary>A valid model, which finds its best size and prices any.</summary>
internal readonly struct PoolProblem
{
    public const int MostUnits = 20_000_000;

    // The tail of the load is some fifty times as long as this.
    private const int MostDispersion = 2_000_000;

    // A fill rate this far under its target meets it.
    private const double FillTolerance = 1e-12;

    private const string LargerUnits = "Count in larger units, such as pallets or hundreds.";

    private static readonly ModelWarning NoServiceAsked = new(
        WarningCode.NoServiceAsked,
        "A shortage costs nothing and there is no target, so nothing asks for service. Set MinFillRate or StockoutCost or, if customers "
            + "do not wait, a Fee above the costs of a trip."
    );

    private static readonly ModelWarning LosesMoney = new(
        WarningCode.PoolLosesMoney,
        "This pool loses money even at its best size: the fees do not cover the costs of trips, losses, shortages and holding."
    );

    private readonly PoolModel model;
    private readonly Load load;

    public PoolProblem(PoolModel model)
    {
        this.model = model;
        load = new(model.DemandRate * model.LoopTime, LumpyDemand.Dispersion(model.DemandRate, model.DemandDeviation));
        if (load.Mean > MostUnits)
            throw TooLarge();
        if (load.Dispersion > MostDispersion)
        {
            throw new InvalidModelException(
                nameof(model.DemandDeviation),
                $"DemandDeviation is {Text.Exact(model.DemandDeviation!.Value)}, but its square may be at most "
                    + $"{Text.Rough(MostDispersion)} times DemandRate. {LargerUnits}"
            );
        }
    }

    /// <summary>What a unit that is not met from the shelf takes off the profit. A customer who waits still pays.</summary>
    private double LossPerShortage =>
        model.StockoutCost + (model.CustomersWait ? 0 : model.Fee - model.TripCost - model.LossShare * model.PurchaseCost);

    private double MostUnmet => model.MinFillRate is { } target ? 1 - target + FillTolerance : double.PositiveInfinity;

    private ValueList<ModelWarning> Warnings =>
        LumpyDemand
            .Warnings(model.DemandRate, model.DemandDeviation)
            .AndIf(model.MinFillRate is null && LossPerShortage <= 0, NoServiceAsked);

    public PoolResult Solve()
    {
        // Where serving loses money, the smallest pool that meets the target is the best, just as if shortages were free.
        var choice = new SizeChoice(model.HoldingCost, Math.Max(0, LossPerShortage) * model.DemandRate, MostUnmet);
        if (model.CustomersWait)
            PalmBackorders.OfferSizes(load, ref choice);
        else
            ErlangLoss.OfferSizes(load, ref choice, MostUnits);
        if (choice.Size is 0 or > MostUnits)
            throw TooLarge();

        Service service = ServiceOf(choice.Size);
        Limits binding = choice.TargetBinds ? Limits.MinFillRate : Limits.None;
        PoolResult best = Describe(choice.Size, service, binding, Warnings);
        if (model.Fee > 0 && model.StockoutCost == 0 && model.MinFillRate is null)
            ThrowIfFeesGiveNoSize(best.Profit);
        return model.Fee > 0 && best.Profit < 0 ? Describe(choice.Size, service, binding, Warnings.And(LosesMoney)) : best;
    }

    public PoolResult Evaluate(int size)
    {
        Service service = ServiceOf(size);
        return Describe(size, service, Limits.None, Warnings.AndBroken(service.Unmet > MostUnmet ? Limits.MinFillRate : Limits.None));
    }

    // The best size would be a single unit, which is no advice.
    private void ThrowIfFeesGiveNoSize(double profit)
    {
        if (profit < 0)
        {
            double costs = model.TripCost + model.LossShare * model.PurchaseCost + model.HoldingCost * model.LoopTime;
            throw new NoSolutionException(
                $"The pool loses money at every size. A trip earns a Fee of {Text.Rough(model.Fee)}, and costs {Text.Rough(costs)} "
                    + "with its losses and holding, before any unit stands idle. Raise Fee, or set MinFillRate if it must serve anyway."
            );
        }

        if (model.CustomersWait)
        {
            throw new NoSolutionException(
                "Customers who wait pay the Fee all the same, so no size is better than none. Set MinFillRate or StockoutCost."
            );
        }
    }

    private InvalidModelException TooLarge() =>
        new(
            nameof(model.DemandRate),
            $"DemandRate is {Text.Exact(model.DemandRate)}, which needs a pool of more than {Text.Rough(MostUnits)} units. {LargerUnits}"
        );

    private Service ServiceOf(int size) => model.CustomersWait ? PalmBackorders.At(load, size) : ErlangLoss.At(load, size);

    private PoolResult Describe(int size, Service service, Limits binding, ValueList<ModelWarning> warnings)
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
            BindingLimits = binding,
        };
    }
}
