using CircularInventory.Reorder;

namespace CircularInventory.Portfolios;

/// <summary>A whole-unit item in a portfolio. Its usage is its unmet demand, and a price on that is a higher stockout cost.</summary>
/// <param name="tables">Gives the item's tables.</param>
/// <param name="effort">The effort of one answer.</param>
/// <param name="rules">The policies to which it is confined.</param>
internal sealed class ItemSubproblem(Func<ReorderProblem> tables, int effort, PolicyRules rules) : MemberSubproblem
{
    private const int MostNear = 3000;

    public override int Effort => effort;

    public ReorderResult Describe(in Solution solution)
    {
        ReorderResult result = tables().Describe((long)solution.Lot, (long)solution.Level, Limits.None);
        ModelWarning[] warnings = [.. result.Warnings.Where(warning => warning.Code != WarningCode.NoServiceAsked)];
        return result with { Warnings = new ValueList<ModelWarning>(warnings) };
    }

    public override Solution BestAt(double price)
    {
        ReorderProblem problem = tables();
        PricedPolicy best = new PolicySearch(problem, problem.CostsAt(price), rules).FindBest();
        return SolutionOf(problem, best) with { Gap = 4 * PolicySearch.Tie * best.Cost };
    }

    public override Solution? BestWithin(double usage)
    {
        ReorderProblem problem = tables();
        PolicyRules tighter = problem.Rules with { MostUnmet = Math.Min(problem.Rules.MostUnmet, usage / problem.Model.DemandRate) };
        return SolutionOf(problem, new PolicySearch(problem, problem.CostsAt(0), tighter).FindBest());
    }

    public override (IReadOnlyList<Solution> Solutions, bool IsComplete) Near(double price, in Solution best, double slack)
    {
        ReorderProblem problem = tables();
        List<Solution> near = [];
        bool isComplete = new PolicySearch(problem, problem.CostsAt(price), rules).Collect(best.Cost + price * best.Usage + slack, Take);
        return (near, isComplete);

        bool Take(PricedPolicy policy)
        {
            double usage = problem.Model.DemandRate * problem.Unmet(policy.Quantity, policy.ReorderPoint);
            near.Add(new(policy.Cost - price * usage, usage, policy.ReorderPoint, policy.Quantity));
            return near.Count < MostNear;
        }
    }

    public override (MemberSubproblem First, MemberSubproblem Second)? Split(in Solution first, in Solution second)
    {
        ReorderProblem problem = tables();
        if (first.Level != second.Level)
        {
            // Below the table nothing is met, so no split need lie further down than that.
            var (low, high) = first.Level < second.Level ? (first, second) : (second, first);
            double from = Math.Clamp(problem.Table.First - low.Lot, low.Level, high.Level - 1);
            long middle = (long)Math.Floor((from + high.Level) / 2);
            PolicyRules below = rules with { MostReorderPoint = middle, LeastUnits = LeastLotAt(problem, middle, (long)low.Lot) };
            PolicyRules above = rules with { LeastReorderPoint = middle + 1 };
            return first.Level < second.Level ? Parts(below, above) : Parts(above, below);
        }

        if (first.Lot == second.Lot)
            return null;

        long lot = (long)(first.Lot + second.Lot) / 2;
        PolicyRules fewer = rules with { MostUnits = lot };
        PolicyRules more = rules with { LeastUnits = lot + 1 };
        return first.Lot < second.Lot ? Parts(fewer, more) : Parts(more, fewer);
    }

    private static Solution SolutionOf(ReorderProblem problem, PricedPolicy policy)
    {
        ReorderModel model = problem.Model;
        var (stock, backorders, unmet) = problem.Table.Means(policy.ReorderPoint, policy.Quantity);
        double cost =
            problem.OrderingCost(policy.Quantity)
            + model.HoldingCost * stock
            + model.BackorderCost * backorders
            + model.StockoutCost * model.DemandRate * unmet;
        return new(cost, model.DemandRate * unmet, policy.ReorderPoint, policy.Quantity);
    }

    // The smallest lot that meets the item's own target at a reorder point, given one that does.
    private long LeastLotAt(ReorderProblem problem, long reorderPoint, long meeting)
    {
        long least = rules.LeastUnits;
        while (least < meeting)
        {
            long middle = (least + meeting) / 2;
            (least, meeting) = problem.Unmet(middle, reorderPoint) <= rules.MostUnmet ? (least, middle) : (middle + 1, meeting);
        }

        return least;
    }

    private (MemberSubproblem, MemberSubproblem) Parts(PolicyRules first, PolicyRules second) =>
        (new ItemSubproblem(tables, effort, first), new ItemSubproblem(tables, effort, second));
}
