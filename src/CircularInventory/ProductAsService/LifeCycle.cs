namespace CircularInventory.ProductAsService;

/// <summary>The sums over a valid model's stages, per new product, at a given demand for the first level.</summary>
internal readonly struct LifeCycle
{
    // How much longer the stages take to pass a unit on than to receive it. This equals the paper's form with indicators.
    private readonly double reuseLag;
    private readonly double recyclingLag;

    public LifeCycle(PaasModel model, double firstDemand)
    {
        FirstDemand = firstDemand;
        SustainableDemand = double.PositiveInfinity;
        double surviving = 1;
        double handOver = 0;
        double waiting = 0;
        for (int i = 0; i < model.Levels.Count; i++)
        {
            QualityLevel level = model.Levels[i];
            if (i > 0)
            {
                double lag = Math.Max(0, surviving / level.Outflow - handOver);
                reuseLag += lag;
                waiting += surviving * lag;
                ScreeningCosts += surviving * level.ScreeningCost;
                SustainableDemand = Math.Min(SustainableDemand, level.Outflow / surviving);
            }

            Fees += surviving * (level.Fee + level.LossShare * level.LossFee);
            RentalPeriods += level.RentalPeriod;
            TimeOnRent += surviving * level.RentalPeriod;
            handOver = surviving / (i == 0 ? firstDemand : level.DemandRate);
            surviving *= 1 - level.LossShare;
        }

        recyclingLag = Math.Max(0, surviving / model.RecyclingRate - handOver);
        SustainableDemand = Math.Min(SustainableDemand, model.RecyclingRate / surviving);
        RecycledShare = surviving;
        ReuseFactor = firstDemand * waiting / 2;
        EndOfLifeFactor = firstDemand * surviving * (handOver / 2 + recyclingLag);
        HoldingCost = model.HoldingCost * (1 + 2 * ReuseFactor + 2 * EndOfLifeFactor);
        Margin = Fees - ScreeningCosts + surviving * model.RecycledPrice - surviving * model.RecyclingCost - model.PurchaseCost;
    }

    /// <summary>D₁.</summary>
    public double FirstDemand { get; }

    /// <summary>The highest D₁ that every later stage keeps up with.</summary>
    public double SustainableDemand { get; }

    /// <summary>Rents and the fees for losses.</summary>
    public double Fees { get; }

    public double ScreeningCosts { get; }

    /// <summary>Σmᵢ.</summary>
    public double RentalPeriods { get; }

    /// <summary>Σsᵢ·mᵢ.</summary>
    public double TimeOnRent { get; }

    /// <summary>sₙ₊₁: the share of products that is not lost on the way.</summary>
    public double RecycledShare { get; }

    /// <summary>F.</summary>
    public double ReuseFactor { get; }

    /// <summary>G.</summary>
    public double EndOfLifeFactor { get; }

    /// <summary>H.</summary>
    public double HoldingCost { get; }

    /// <summary>E.</summary>
    public double Margin { get; }

    /// <summary>The time from the rental of a lot's last product as new to its recycling.</summary>
    public double TailOf(double lot) => RentalPeriods + (reuseLag + recyclingLag > 0 ? lot * (reuseLag + recyclingLag) : 0);
}
