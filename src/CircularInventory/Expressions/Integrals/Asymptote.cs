namespace CircularInventory.Expressions;

/// <summary>A value at a small distance x from an integral's limit, as Limit + Factor·x^Power·(−ln x)^Logs.</summary>
/// <remarks>
/// Beside a limit, 1/√x has no finite range, but it has this form, and the form has an integral. Each of the intervals holds some
/// number for each x that makes the equation true.
/// </remarks>
internal readonly record struct Asymptote(Interval Limit, Interval Factor = default, Interval Power = default, double Logs = 0)
{
    public Asymptote Term => this with { Limit = 0 };

    public Asymptote Times(Interval number) => this with { Limit = Limit * number, Factor = Factor * number };
}
