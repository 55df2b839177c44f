using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>How close a proof the search of a <see cref="FormulaModel"/> aims for, and how long it may try.</summary>
public sealed record SearchOptions
{
    private const double LeastGap = 1e-12;
    private const double WidestGap = 0.5;
    private const double LeastEffort = 0.001;
    private const double MostEffort = 100;

    /// <summary>
    /// The share of the objective by which the bound may differ from it in a proof, from 1e-12 to 0.5. The default is 1e-8. With 0.001,
    /// a certified policy is proven to be within 0.1 % of the best.
    /// </summary>
    /// <exception cref="InvalidModelException">It is outside that range.</exception>
    public double Gap { get; init => field = Checked(value, nameof(Gap), LeastGap, WidestGap); } = Tolerances.Proof;

    /// <summary>
    /// The most work to do, as a multiple of the usual few seconds, from 0.001 to 100. It counts operations, so a result does not depend
    /// on the machine. A search ends as soon as it has a proof.
    /// </summary>
    /// <exception cref="InvalidModelException">It is outside that range.</exception>
    public double Effort { get; init => field = Checked(value, nameof(Effort), LeastEffort, MostEffort); } = 1;

    private static double Checked(double value, string name, double least, double most) =>
        value >= least && value <= most
            ? value
            : throw new InvalidModelException(
                name,
                $"{name} is {Text.Exact(value)}, but must be from {Text.Exact(least)} to {Text.Exact(most)}."
            );
}
