namespace CircularInventory.Expressions;

/// <summary>The work that the integrals of one model have done, in steps of a tape enclosed over a box.</summary>
internal sealed class QuadratureWork
{
    // One integral, with all those inside it, stops refining after this much, which takes about a second.
    private const double MostForOne = 1e7;

    private double taken;
    private double started;

    public double Total { get; private set; }

    public bool IsExhausted => Total - started > MostForOne;

    public void StartOne() => started = Total;

    public void Add(double steps) => Total += steps;

    /// <summary>The work since this was last asked.</summary>
    public double Take()
    {
        double since = Total - taken;
        taken = Total;
        return since;
    }
}
