namespace CircularInventory.Numerics;

/// <summary>The relative tolerances that more than one method relies on. <see cref="Band"/> has those of limits.</summary>
internal static class Tolerances
{
    /// <summary>2⁻⁵², twice the largest relative error of one rounded operation.</summary>
    public const double Epsilon = 2.220446049250313e-16;

    /// <summary>The error of a handful of rounded operations.</summary>
    public const double Rounding = 4 * Epsilon;

    /// <summary>Objectives this close differ by rounding alone.</summary>
    public const double Tie = 1e-14;

    /// <summary>The error of thousands of rounded operations. It widens a bound whose own arithmetic rounds to nearest.</summary>
    public const double Accumulated = 1e-12;

    /// <summary>A bound this close to the value reached proves it best.</summary>
    public const double Proof = 1e-8;
}
