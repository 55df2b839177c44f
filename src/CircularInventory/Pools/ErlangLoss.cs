namespace CircularInventory.Pools;

/// <summary>A pool whose unmet orders are lost, grown one unit at a time. The units away, J, are the load X given X ≤ N.</summary>
/// <remarks>
/// Erlang's loss recursion, with batches as in Kaufman (IEEE Transactions on Communications 29, 1981). Nothing in it cancels.
/// </remarks>
internal struct ErlangLoss(Load load)
{
    private const double Negligible = 1e-300;

    private int size;

    // P(J = N), E[J] and E[N − J].
    private double empty = 1;
    private double away;
    private double stock;

    // 1 − E[J]/a. An order can also be lost to a shelf that is not empty, if it is too large for it.
    private readonly double Unmet => empty * load.Arrivals(size) / load.Mean;

    public static Service At(Load load, int size)
    {
        var pool = new ErlangLoss(load);
        while (pool.size < size && pool.empty > Negligible)
            pool.Grow();
        double unmet = pool.size == size ? pool.Unmet : 0;
        return Service.Of(pool.away / load.Mean, unmet, pool.stock + (size - pool.size), 0);
    }

    /// <summary>Offers each size that can be the best, and stops early once it is clear that the best is over the limit.</summary>
    public static void OfferSizes(Load load, ref SizeChoice choice, int limit)
    {
        var pool = new ErlangLoss(load);
        do
        {
            pool.Grow();
            choice.Offer(pool.size, pool.Unmet);
        } while (!choice.RulesOutFrom(pool.size + 1) && (pool.size <= limit || (choice.Size > 0 && choice.Size <= limit)));
    }

    private void Grow()
    {
        double odds = load.Ratio(size) * empty;
        double notEmpty = 1 / (1 + odds);
        size++;
        empty = odds * notEmpty;
        away = away * notEmpty + size * empty;
        stock = (stock + 1) * notEmpty;
    }
}
