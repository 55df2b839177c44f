using CircularInventory.Reorder;
using MathNet.Numerics.Distributions;

namespace CircularInventory.Planning;

/// <summary>Order up to mean·(L + R) + z·σ·√(L + R), from the whole past. Where orders cost something, in economic lots.</summary>
internal sealed class TextbookRule(ReorderModel terms, double target)
{
    private readonly double safetyFactor = Normal.InvCDF(0, 1, target);
    private int count;
    private double mean;
    private double squaredDeviations;

    public ReorderPolicy Policy
    {
        get
        {
            double exposure = terms.LeadTime + terms.ReviewPeriod;
            double variance = exposure * squaredDeviations / Math.Max(1, count - 1) + Math.Pow(mean * terms.LeadTimeDeviation, 2);
            double level = Math.Clamp(Math.Ceiling(mean * exposure + safetyFactor * Math.Sqrt(variance)), 0, int.MaxValue);
            PolicyRules rules = PolicyRules.Of(terms);
            double economic = Math.Round(Math.Sqrt(2 * terms.OrderCost * mean / terms.HoldingCost) / rules.Pack) * rules.Pack;
            return new((int)Math.Min(Math.Clamp(economic, rules.FirstLot, rules.LastLot), TableLimits.MostUnits), (int)level - 1, target);
        }
    }

    public void Observe(double sold)
    {
        double surprise = sold - mean;
        mean += surprise / ++count;
        squaredDeviations += surprise * (sold - mean);
    }
}
