namespace CircularInventory.Pools;

/// <summary>A valid model, which finds its best size and prices any.</summary>
internal readonly struct PoolProblem
{
    public const int MostUnits = 20_000_000;

    // The tail of the load is some fifty times as long as this.
    private const int MostDispersion = 2_000_000;

    // A fill rate this far under its target meets it.
    public const double FillTolerance = 1e-12;

    private const string LargerUnits = "Count in larger units, such as pallets or hundreds.";

    private static readonly ModelWarning NoServiceAsked = new(
        WarningCode.NoServiceAsked,
        "A shortage costs nothing and there is no target, so nothing asks for service. Set MinFillRate or StockoutCost or, if customers "
            + "do not wait, a Fee above the costs of a trip."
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

    private double LossPerShortage => PoolAccounts.LossPerShortage(model);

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

        PoolResult best = PoolAccounts.Describe(model, choice.Size, ServiceOf(choice.Size), Warnings);
        return PoolAccounts.Checked(model, choice.TargetBinds ? best with { BindingLimits = Limits.MinFillRate } : best);
    }

    public PoolResult Evaluate(int size)
    {
        Service service = ServiceOf(size);
        Limits broken = service.Unmet > MostUnmet ? Limits.MinFillRate : Limits.None;
        return PoolAccounts.Describe(model, size, service, Warnings.AndBroken(broken));
    }

    private InvalidModelException TooLarge() =>
        new(
            nameof(model.DemandRate),
            $"DemandRate is {Text.Exact(model.DemandRate)}, which needs a pool of more than {Text.Rough(MostUnits)} units. {LargerUnits}"
        );

    private Service ServiceOf(int size) => model.CustomersWait ? PalmBackorders.At(load, size) : ErlangLoss.At(load, size);
}
