using CircularInventory.Numerics;

namespace CircularInventory.Recycling;

/// <summary>Estimates what both formulas leave out of a policy's order, holding and stockout costs, to warn where that is much.</summary>
/// <remarks>
/// The formulas take demand and returns as flows. Here they are Poisson streams of equal batches with the same means and variances,
/// as in the simulator, against which the two thresholds were set.
/// </remarks>
internal readonly struct OmittedCosts(RecyclingModel model, in OptionChoice choice, in OptionTerms<OneLane> terms)
{
    // Simulated errors run above either estimate, so these thresholds guard an error of 5 %.
    private const double LeastForPile = 0.025;
    private const double LeastForAll = 0.035;

    private readonly OptionChoice choice = choice;
    private readonly double mean = terms.Mean.Value;
    private readonly double deviation = terms.Deviation.Value;

    private double Recovered => model.CollectedShare * model.RecoverableShare;

    // A batch is a stream's ratio of variance to mean.
    private double DemandBatch => model.DemandCv * model.DemandCv * model.DemandRate * (model.CvPeriod ?? model.LeadTime);

    private double ReturnBatch => model.ReturnCv * model.ReturnCv * Recovered * model.DemandRate * (model.CvPeriod ?? model.LeadTime);

    // Every customer who finds no stock waits, although the in-house formula charges only for net demand.
    private double Stockouts => model.StockoutCost * model.DemandRate * choice.ShortShare;

    // Planned shortages and a normal law that is often negative have warnings of their own, and are beyond the estimate for steps.
    private bool IsWarnedOf => choice.ReorderPoint < mean || (deviation > mean / 2 && model.Distribution == DemandDistribution.Normal);

    public ModelWarning? Check(RecyclingOption option, double policyCost) =>
        option == RecyclingOption.InHouse ? CheckInHouse(policyCost) : CheckOutsourced(policyCost);

    private static double ShareOf(double missing, double policyCost) => missing / (Math.Abs(policyCost) + Math.Abs(missing));

    private static ModelWarning? CheckSteps(double missing, double policyCost) =>
        ShareOf(missing, policyCost) is > LeastForAll and double error ? TooLowWarning.DemandComesInSteps.For(error) : null;

    // Returns can lift the inventory position above r + Q, and that pile is a queue which demand serves.
    private ModelWarning? CheckInHouse(double policyCost)
    {
        // Kingman's (1961) formula for a queue's mean length. Poisson streams of single units give f/(1 − f) exactly.
        double pile = Recovered * (DemandBatch + ReturnBatch) / (2 * (1 - Recovered));

        // The pile also prevents shortages, by as much as raising r by an exponential amount would.
        double shortage = choice.ShortShare * choice.OrderQuantity;
        double left = shortage > 0 ? shortage / (shortage + pile * (1 - choice.CycleService)) : 0;
        double missing = model.HoldingCost * pile + Stockouts * (left - (1 - Recovered));
        if (missing > LeastForPile * Math.Abs(policyCost + missing))
            return TooLowWarning.ReturnsPileUp.For(ShareOf(missing, policyCost));
        return IsWarnedOf ? null : CheckSteps(missing + Stockouts * left * ShortageGrowth(returned: Recovered), policyCost);
    }

    // A delivery holds what was recovered in the cycle before, whose length varies too. The paper counts the returns' own spread alone.
    private ModelWarning? CheckOutsourced(double policyCost)
    {
        double extraStock = Recovered * (ReturnBatch + Recovered * DemandBatch) / (2 * (1 - Recovered * Recovered));
        double missing = model.HoldingCost * (extraStock - Recovered * ReturnBatch / 2);
        return IsWarnedOf ? null : CheckSteps(missing + Stockouts * ShortageGrowth(returned: 0), policyCost);
    }

    /// <summary>The share by which shortages grow when demand steps past r, and is skewed: the first terms of Edgeworth's series.</summary>
    /// <param name="returned">The share of demand that comes back into the same stock.</param>
    private double ShortageGrowth(double returned)
    {
        if (deviation == 0)
            return 0;

        double variance = deviation * deviation;
        double safetyStock = choice.ReorderPoint - mean;
        double thirdCumulant = (DemandBatch * DemandBatch - returned * ReturnBatch * ReturnBatch) * model.DemandRate * model.LeadTime;
        if (model.Distribution == DemandDistribution.Gamma)
            thirdCumulant -= 2 * variance * variance / mean;

        // The mean size of a shortage under the normal law, to a few percent, and from it the hazard rate at r.
        double meanExcess = 2 * variance / (safetyStock + Math.Sqrt(safetyStock * safetyStock + Math.Tau * variance));
        double hazard = (meanExcess + safetyStock) / variance;
        double growth = (DemandBatch / 2 + hazard * (DemandBatch * DemandBatch + thirdCumulant * safetyStock / variance) / 6) / meanExcess;
        return Math.Max(growth, -1);
    }
}
