using CircularInventory.Numerics;

namespace CircularInventory.Circularity;

/// <summary>A closed stretch of circularity. An end without a limit joins the next stretch.</summary>
internal readonly record struct Stretch(double Lower, double Upper, Limits LowerLimit, Limits UpperLimit)
{
    /// <summary>Indices this close are one point to a user, as are all those at which a rising demand is on a rate.</summary>
    public const double SamePoint = 1e-9;

    // An index with no more decimals than this is taken to be one that somebody typed.
    private const int PlainDecimals = 9;

    public double Middle => Lower + (Upper - Lower) / 2;

    public bool IsPoint => Upper - Lower <= SamePoint;

    /// <summary>The plain number that an index misses by rounding alone, as 0.4999999999999996 misses 0.5, or else the index.</summary>
    public static double SnapToDecimal(double x)
    {
        double plain = Math.Round(x, PlainDecimals);
        return Math.Abs(plain - x) <= Band.Narrowest ? plain : x;
    }

    public bool Contains(double x) => x >= Lower && x <= Upper;
}
