namespace CircularInventory.Reporting.Models;

/// <summary>One policy as a page shows it, whatever the type of its result.</summary>
/// <param name="Result">The result, for its warnings.</param>
/// <param name="Decisions">What is decided, and any figure that should be compared along with that.</param>
/// <param name="Objective">The profit or cost.</param>
/// <param name="Incomes">The parts that add to profit.</param>
/// <param name="Costs">The parts that add to cost.</param>
internal sealed record Policy(
    IResult Result,
    IReadOnlyList<(string Name, object? Value, string Unit)> Decisions,
    double Objective,
    IReadOnlyList<(string Name, double Value)> Incomes,
    IReadOnlyList<(string Name, double Value)> Costs
)
{
    /// <summary>The parts with the signs that add up to the objective: costs are negative only beside incomes.</summary>
    public IReadOnlyList<(string Name, double Value)> Parts =>
        Incomes.Count == 0 ? Costs : [.. Incomes, .. Costs.Select(cost => (cost.Name, -cost.Value))];
}
