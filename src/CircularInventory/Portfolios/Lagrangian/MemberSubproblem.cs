namespace CircularInventory.Portfolios;

/// <summary>A policy for one subproblem, with what it costs and how much of the shared limit it takes.</summary>
/// <param name="Cost">Its own cost, or its profit negated. No price on the limit is in it.</param>
/// <param name="Usage">Its emissions, or its unmet demand.</param>
/// <param name="Level">Its circularity, or its reorder point.</param>
/// <param name="Lot">Its order quantity.</param>
/// <param name="Gap">How much cheaper the best policy at the price may be, for all that is proven.</param>
internal readonly record struct Solution(double Cost, double Usage, double Level, double Lot, double Gap = 0)
{
    public bool IsSamePolicy(in Solution other) => Level == other.Level && Lot == other.Lot;
}

/// <summary>One member of a portfolio, a product or an item, confined to some of its policies. Safe to share between threads.</summary>
internal abstract class MemberSubproblem
{
    /// <summary>Roughly how many microseconds one answer takes. Budgets count these, so that results never depend on a clock.</summary>
    public abstract int Effort { get; }

    /// <summary>The policy with the least cost + price × usage.</summary>
    public abstract Solution BestAt(double price);

    /// <summary>The cheapest of all the member's policies within a usage, or null if there is none.</summary>
    public abstract Solution? BestWithin(double usage);

    /// <summary>The policies whose reduced cost at a price is at most a slack, and whether those are all of them.</summary>
    public virtual (IReadOnlyList<Solution> Solutions, bool IsComplete) Near(double price, in Solution best, double slack) => ([], false);

    /// <summary>
    /// Two parts that cover its policies, the first with one solution and the second with the other. Null if nothing lies between.
    /// </summary>
    public abstract (MemberSubproblem First, MemberSubproblem Second)? Split(in Solution first, in Solution second);
}

/// <summary>Members that are alike in everything, and so interchangeable.</summary>
/// <param name="Subproblem">What each of them is.</param>
/// <param name="Indices">Where they stand in the portfolio.</param>
internal readonly record struct Group(MemberSubproblem Subproblem, ArraySegment<int> Indices);
