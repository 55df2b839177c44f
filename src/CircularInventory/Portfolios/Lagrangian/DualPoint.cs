namespace CircularInventory.Portfolios;

/// <summary>The dual function at one price, with the subproblems' solutions that give it.</summary>
internal sealed class DualPoint
{
    public DualPoint(Group[] groups, Solution[] solutions, double price, double limit)
    {
        (Solutions, Price) = (solutions, price);
        for (int i = 0; i < solutions.Length; i++)
        {
            int count = groups[i].Indices.Count;
            Cost += count * solutions[i].Cost;
            Excess += count * solutions[i].Usage;
            Gap += count * solutions[i].Gap;
        }

        Excess -= limit;
    }

    public Solution[] Solutions { get; }

    public double Price { get; }

    public double Cost { get; }

    /// <summary>The total usage, less the limit: a subgradient.</summary>
    public double Excess { get; }

    /// <summary>The sum of the subproblems' own gaps.</summary>
    public double Gap { get; }

    /// <summary>No way of keeping the limit costs less than this, less <see cref="Gap"/>.</summary>
    public double Bound => Price == 0 ? Cost : Cost + Price * Excess;
}
