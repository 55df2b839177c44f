namespace CircularInventory.Pools;

/// <summary>The best of the sizes that are offered, in any order. Profit is a constant less holding·N + shortage·unmet.</summary>
/// <param name="holding">The cost of a unit per time.</param>
/// <param name="shortage">What it would cost per time to meet no demand from the shelf.</param>
/// <param name="mostUnmet">The share of demand that may go unmet.</param>
internal struct SizeChoice(double holding, double shortage, double mostUnmet)
{
    private const double Tie = 1e-13;

    private double cost = double.PositiveInfinity;
    private double costWithoutTarget = double.PositiveInfinity;

    /// <summary>The best size that meets the target, or 0 while there is none.</summary>
    public int Size { get; private set; }

    /// <summary>What holding and shortages cost at that size.</summary>
    public readonly double Cost => cost;

    public readonly bool TargetBinds => costWithoutTarget < cost * (1 - Tie);

    /// <summary>One over the least unmet share that can still matter.</summary>
    public readonly double Rarity => Math.Max(1, Math.Max(shortage / holding, 1 / mostUnmet));

    /// <summary>Whether holding so many units alone costs more than the best size does in all.</summary>
    public readonly bool RulesOutFrom(int size) => holding * size >= cost;

    public void Offer(int size, double unmet)
    {
        double own = holding * size + shortage * unmet;
        if (own < costWithoutTarget)
            costWithoutTarget = own;
        double toBeat = cost * (size < Size ? 1 + Tie : 1 - Tie);
        if (unmet <= mostUnmet && own < toBeat)
            (Size, cost) = (size, own);
    }
}
