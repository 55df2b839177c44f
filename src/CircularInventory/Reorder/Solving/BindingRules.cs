namespace CircularInventory.Reorder;

/// <summary>Finds the rules that hold the best policy back: each one without which a cheaper policy would be allowed.</summary>
internal static class BindingRules
{
    public static Limits Find(ReorderProblem problem, PositionCosts costs, PricedPolicy best)
    {
        PolicyRules rules = problem.Rules;
        double cheaper = best.Cost * (1 - 2 * PolicySearch.Tie);
        bool lowerPointIsCheaper = problem.Cost(costs.Exact, best.Quantity, best.ReorderPoint - 1) < cheaper;
        bool isOnLeastPoint = best.ReorderPoint == rules.LeastReorderPoint;
        Limits binding = Limits.None;
        if (rules.MostUnmet < 1 && ((lowerPointIsCheaper && !isOnLeastPoint) || Gains(rules with { MostUnmet = 1 })))
            binding |= Limits.MinFillRate;

        // With no least r at all there may be no best policy, so this rule is only eased by one.
        if (isOnLeastPoint && Gains(rules with { LeastReorderPoint = best.ReorderPoint - 1 }))
            binding |= Limits.MinReorderPoint;
        if (rules.LeastUnits > 1 && Gains(rules with { LeastUnits = 1 }))
            binding |= Limits.LotMinimum;
        if (rules.MostUnits < PolicyRules.Unlimited && Gains(rules with { MostUnits = PolicyRules.Unlimited }))
            binding |= Limits.LotMaximum;
        if (rules.Pack > 1 && Gains(rules with { Pack = 1 }))
            binding |= Limits.LotMultiple;
        return binding;

        // The collector stops at the first policy that it is given.
        bool Gains(PolicyRules eased) => cheaper > 0 && !new PolicySearch(problem, costs, eased).Collect(cheaper, static _ => false);
    }
}
