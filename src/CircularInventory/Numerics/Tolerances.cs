namespace CircularInventory.Numerics;

/// <summary>The relative tolerances that more than one method relies on.</summary>
internal static class Tolerances
{
    /// <summary>2⁻⁵², twice the largest relative error of one rounded operation.</summary>
    public const double Epsilon = 2.220446049250313e-16;

    /// <summary>A value this close to a limit is on it: the double nearest to a root rarely lands on the limit exactly.</summary>
    public const double Limit = 1e-12;

    /// <summary>Objectives this close differ by rounding alone.</summary>
    public const double Tie = 1e-14;
}
