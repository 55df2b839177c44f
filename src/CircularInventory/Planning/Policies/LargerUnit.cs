using CircularInventory.Reorder;

namespace CircularInventory.Planning;

/// <summary>A power of ten in which a large item is counted while it is solved, so that its tables stay short.</summary>
internal readonly record struct LargerUnit(double Size)
{
    /// <summary>The highest level that a policy can hold.</summary>
    public const double HighestLevel = 2e9;

    // With so many entries, a policy is exact to a small share of a deviation.
    private const double EnoughEntries = 2_000;
    private const double MostEntries = 400_000;

    // How far a table reaches, in deviations of the demand and in mean orders.
    private const double Deviations = 20;
    private const double Orders = 40;

    /// <summary>The unit that is quickest and loses nothing that matters.</summary>
    /// <remarks>It stays below the dispersion where it can, since no model is steadier than Poisson demand in its own unit.</remarks>
    public static LargerUnit For(ReorderModel model) =>
        new(Math.Max(Needed(model).Size, double.Exp10(Math.Floor(Math.Log10(Math.Min(model.Dispersion, Entries(model) / EnoughEntries))))));

    /// <summary>The least unit in which the item's tables are of a fair size.</summary>
    public static LargerUnit Needed(ReorderModel model)
    {
        double demand = model.DemandRate * (model.LeadTime + model.ReviewPeriod);
        double least = Math.Max(Entries(model) / MostEntries, 2 * demand / TableLimits.MostUnits);
        return new(double.Exp10(Math.Max(0, Math.Ceiling(Math.Log10(least)))));
    }

    /// <summary>The policy that a solver gives for the item in this unit, in single units.</summary>
    /// <exception cref="InvalidModelException">Its level is too high for a policy.</exception>
    public ReorderResult Solve(ReorderModel model, Func<ReorderModel, ReorderResult> solve)
    {
        if (Size == 1)
            return solve(model);

        PolicyRules rules = PolicyRules.Of(model);
        ReorderModel counted = Count(model, rules);
        ReorderResult policy = solve(counted);
        double lot = rules.FirstLot;
        if (policy.OrderQuantity > PolicyRules.Of(counted).FirstLot)
            lot = Math.Clamp(Math.Round(policy.OrderQuantity * Size / rules.Pack) * rules.Pack, rules.FirstLot, rules.LastLot);

        // The mean stock position is the same in both units.
        double meanPosition = Size * (policy.ReorderPoint + (policy.OrderQuantity + 1.0) / 2);
        double point = Math.Max(model.MinReorderPoint, Math.Ceiling(meanPosition - (lot + 1) / 2));
        if (point + lot > HighestLevel)
        {
            throw new InvalidModelException(
                nameof(ItemHistory.Sales),
                "Its level would pass 2,000,000,000 units, the most that a policy holds. Count it in larger units, such as thousands."
            );
        }

        return policy with
        {
            OrderQuantity = (int)lot,
            ReorderPoint = (int)point,
            MeanStock = Size * policy.MeanStock,
            MeanBackorders = Size * policy.MeanBackorders,
            MeanOrderSize = Size * policy.MeanOrderSize,
            Warnings = model.Warnings,
        };
    }

    private static double Entries(ReorderModel model)
    {
        double variance = model.Dispersion * model.DemandRate * (model.LeadTime + model.ReviewPeriod);
        double deviation = double.Hypot(Math.Sqrt(variance), model.DemandRate * model.LeadTimeDeviation);
        return model.DemandRate * model.ReviewPeriod + Deviations * deviation + Orders * model.Dispersion;
    }

    private ReorderModel Count(ReorderModel model, PolicyRules rules)
    {
        double pack = Math.Max(1, Math.Round(rules.Pack / Size));
        double firstLot = Math.Max(1, Math.Round(rules.FirstLot / Size / pack)) * pack;
        return model with
        {
            DemandRate = model.DemandRate / Size,
            DemandDeviation = model.DemandDeviation / Size,
            HoldingCost = model.HoldingCost * Size,
            StockoutCost = model.StockoutCost * Size,
            BackorderCost = model.BackorderCost * Size,
            Lots = new()
            {
                Multiple = pack,
                Minimum = firstLot,
                Maximum = model.Lots.Maximum is { } most ? Math.Max(firstLot, most / Size) : null,
            },
        };
    }
}
