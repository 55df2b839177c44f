namespace CircularInventory.Portfolios;

/// <summary>A policy of one member, with what it costs and how much of the shared limit it takes.</summary>
/// <param name="Cost">Its own cost, or its profit negated. No price on the limit is in it.</param>
/// <param name="Load">Its emissions, or its unmet demand.</param>
/// <param name="Level">Its circularity, or its reorder point.</param>
/// <param name="Lot">Its order quantity.</param>
/// <param name="Doubt">How much cheaper the best policy at the price may be, for all that is proven.</param>
internal readonly record struct Choice(double Cost, double Load, double Level, double Lot, double Doubt = 0)
{
    public bool IsSamePolicy(in Choice other) => Level == other.Level && Lot == other.Lot;
}

/// <summary>A product or item of a portfolio, confined to some of its policies. Safe to share between threads.</summary>
internal abstract class Member
{
    /// <summary>Roughly how many microseconds one answer takes. Budgets count these, so that results never depend on a clock.</summary>
    public abstract int Effort { get; }

    /// <summary>The policy with the least cost + price × load.</summary>
    public abstract Choice BestAt(double price);

    /// <summary>The cheapest of all the member's policies within a load, or null if there is none.</summary>
    public abstract Choice? BestWithin(double load);

    /// <summary>The policies that lose no more than a slack against the best one at a price, and whether those are all of them.</summary>
    public virtual (IReadOnlyList<Choice> Choices, bool IsComplete) Near(double price, in Choice best, double slack) => ([], false);

    /// <summary>
    /// Two parts that cover its policies, the first with one choice and the second with the other. Null if nothing lies between.
    /// </summary>
    public abstract (Member First, Member Second)? Split(in Choice first, in Choice second);
}

/// <summary>Members that are alike in everything, and so interchangeable.</summary>
/// <param name="Member">What each of them is.</param>
/// <param name="Places">Where they stand in the portfolio.</param>
internal readonly record struct Group(Member Member, ArraySegment<int> Places);
