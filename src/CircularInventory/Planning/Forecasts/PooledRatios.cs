namespace CircularInventory.Planning;

/// <summary>
/// Discounted sums over the items of a range. An item reads the sums of the past, and what it adds is kept apart until the period is
/// over. So no plan depends on an item's place in the list.
/// </summary>
/// <param name="count">The number of ratios.</param>
/// <param name="discount">The share by which the past is discounted in each period.</param>
/// <param name="shared">The sums of the whole range, of which this is one block's view, or null if it is those itself.</param>
internal sealed class PooledRatios(int count, double discount, PooledRatios? shared)
{
    private readonly DiscountedRatio[] past = shared?.past ?? new DiscountedRatio[count];
    private DiscountedRatio[]? added;

    // Few of the ratios are in use, and they lie together.
    private int first = int.MaxValue;
    private int end;

    public DiscountedRatio this[int index] => past[index];

    /// <summary>Adds to a view. The shared sums themselves take nothing, which suits an item that goes through its past again.</summary>
    public void Add(int index, double numerator, double denominator = 1)
    {
        if (shared is null)
            return;

        added ??= new DiscountedRatio[past.Length];
        added[index] = added[index].Plus(numerator, denominator);
        (first, end) = (Math.Min(first, index), Math.Max(end, index + 1));
    }

    public void Discount()
    {
        for (int i = first; i < end; i++)
            past[i] = past[i].Discounted(discount);
    }

    /// <summary>Moves what was added to a view into these sums.</summary>
    public void Take(PooledRatios view)
    {
        for (int i = view.first; i < view.end; i++)
            (past[i], view.added![i]) = (past[i].Plus(view.added[i].Numerator, view.added[i].Denominator), default);
        (first, end) = (Math.Min(first, view.first), Math.Max(end, view.end));
        (view.first, view.end) = (int.MaxValue, 0);
    }
}
