using System.Runtime.CompilerServices;
using CircularInventory.Numerics;

namespace CircularInventory.Recycling;

/// <summary>Estimates how far a formula that takes demand as a flow is from the truth at one policy, for one model or a vector.</summary>
/// <remarks>
/// Demand that comes in batches steps past r and is skewed. Both act as a lower r, by the first term of Cornish and Fisher's (1938)
/// series. Every part counts as an error, whatever its sign. The limits were set against the simulator.
/// </remarks>
internal readonly struct FormulaError<T>
    where T : struct, ILaneNumber<T>
{
    /// <summary>The share of the order, holding and stockout costs by which a formula that holds may be off.</summary>
    public const double MostCostError = 0.065;

    /// <summary>The same for the fill rate and the cycle service level, as a share of all demand or cycles.</summary>
    public const double MostServiceError = 0.005;

    // It keeps demand without any spread from giving 0/0.
    private const double NoSpread = 1e-150;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FormulaError(in OptionTerms<T> terms, bool isExact, T lot, T safetyStock, T onHand, T shortShare)
    {
        // The mean size of a shortage under the normal law, to a few percent. Shortages grow e-fold as r falls by that much.
        T variance = terms.Deviation * terms.Deviation + NoSpread;
        T shortage = (T.Sqrt(safetyStock * safetyStock + Math.Tau * variance) - safetyStock) * (1 / Math.PI) + NoSpread;
        T perShortage = 1 / shortage;
        T safety = T.IfNegative(safetyStock, 0, safetyStock);
        T shift = 0.5 * terms.DemandBatch + terms.Skew * (safety * safety + 0.25 * variance) / (6 * variance);
        T growth = Growth(shift * perShortage);

        // The paper's formula leaves backorders out of the stock, and counts shortages that outlast a cycle twice.
        T backorders = isExact ? 0 : shortShare * shortage;
        T twice = isExact ? 0 : 1 / Growth(lot * perShortage);

        // Every customer who finds no stock waits, though the in-house formulas charge only for demand net of returns.
        T stockouts = terms.Stockout * shortShare * (terms.Demand * (growth + twice) - terms.Rate);
        PolicyCost = terms.PolicyCost(lot, onHand, shortShare);
        OfCost = stockouts + terms.Holding * (terms.OmittedStock + backorders);
        OfShortages = growth - 1 + twice + terms.OmittedStock * perShortage;
        OfReorderPoint = shift + twice * shortage;
        CostMargin = MostCostError * PolicyCost - OfCost;
        Margin = T.IfNegative(MostServiceError - shortShare * OfShortages, -1, CostMargin);
    }

    /// <summary>The formula's order, holding and stockout costs.</summary>
    public T PolicyCost { get; }

    /// <summary>The error of those costs, in money per time.</summary>
    public T OfCost { get; }

    /// <summary>The error of the units that are short, as a share of them.</summary>
    public T OfShortages { get; }

    /// <summary>The error of the r that gives a certain service, in units.</summary>
    public T OfReorderPoint { get; }

    /// <summary>Positive where the cost is near enough.</summary>
    public T CostMargin { get; }

    /// <summary>Positive where the fill rate is too.</summary>
    public T Margin { get; }

    // (1 + x/4)⁴, which rises a little more slowly than eˣ, as a Poisson tail does.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Growth(T x)
    {
        T root = T.MultiplyAdd(0.25, x, 1);
        T square = root * root;
        return square * square;
    }
}
