namespace CircularInventory.Formulas;

/// <summary>The work that a search may still do, in steps of a tape enclosed over a box. No result depends on a clock.</summary>
internal sealed class Budget(double steps, CancellationToken cancellationToken)
{
    /// <summary>What one solve may spend on its full search.</summary>
    public const int Default = 20_000_000;

    // What a box or a point costs besides its tape.
    private const int Overhead = 20;

    // A step costs this much less at a point than over a box.
    private const double ShareAtPoint = 0.125;

    public double Total { get; } = steps;

    public double Spent { get; private set; }

    /// <summary>How many subproblems were set up.</summary>
    public int Parts { get; set; }

    public bool IsSpent => Spent >= Total;

    public CancellationToken CancellationToken => cancellationToken;

    /// <summary>A budget of its own, of a share of this one's size.</summary>
    public Budget Share(double share) => new(share * Total, cancellationToken);

    /// <exception cref="OperationCanceledException">The solve is cancelled.</exception>
    public void SpendOnBoxes(Problem problem, double boxes)
    {
        cancellationToken.ThrowIfCancellationRequested();
        Spent += boxes * (problem.Tape.Count + problem.Requirements.Length + Overhead) + (problem.Tape.Work?.Take() ?? 0);
    }

    /// <inheritdoc cref="SpendOnBoxes"/>
    public void SpendOnPoints(Problem problem, int points) => SpendOnBoxes(problem, ShareAtPoint * points);
}
