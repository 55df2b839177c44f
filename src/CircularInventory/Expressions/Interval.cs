using CircularInventory.Numerics;

namespace CircularInventory.Expressions;

/// <summary>The numbers between two ends, which may be infinite. An operation holds its result wherever that is defined.</summary>
/// <remarks>
/// Interval arithmetic (Moore, 1966).
/// A user's formula can have a pole or the edge of a root on a limit. A <see cref="Ball"/> can neither be unbounded on one side nor
/// end exactly at 0, so this keeps end points, and rounds one outwards only when it is inexact.
/// </remarks>
internal readonly record struct Interval(double Lower, double Upper)
{
    /// <summary>Results below this size near the subnormal numbers, where rounding errors are no longer relative.</summary>
    public const double Tiny = 1e-290;

    public static Interval Whole => new(double.NegativeInfinity, double.PositiveInfinity);

    public static Interval Empty => new(double.NaN, double.NaN);

    public static Interval NotNegative => new(0, double.PositiveInfinity);

    public bool IsEmpty => !(Lower <= Upper);

    public bool IsFinite => double.IsFinite(Upper - Lower);

    public double Middle => Lower + (Upper - Lower) / 2;

    public double Width => Upper - Lower;

    /// <summary>The greatest absolute value.</summary>
    public double Size => Math.Max(-Lower, Upper);

    /// <summary>One number. An infinite one stands for a number that overflowed.</summary>
    public static implicit operator Interval(double value) => new(Math.Min(value, double.MaxValue), Math.Max(value, double.MinValue));

    public static Interval operator -(Interval a) => new(-a.Upper, -a.Lower);

    public static Interval operator +(Interval a, Interval b) => new(SumDown(a.Lower, b.Lower), -SumDown(-a.Upper, -b.Upper));

    public static Interval operator -(Interval a, Interval b) => a + -b;

    public static Interval operator *(Interval a, Interval b)
    {
        if (a.Lower >= 0)
            return NonNegativeTimes(a, b);
        if (a.Upper <= 0)
            return NonNegativeTimes(-a, -b);
        return NonNegativeTimes(new(0, a.Upper), b).Hull(NonNegativeTimes(new(0, -a.Lower), -b));
    }

    public static Interval operator /(Interval a, Interval b)
    {
        if (b is { Lower: 0, Upper: 0 })
            return Empty;
        if (b.Upper <= 0)
            (a, b) = (-a, -b);
        if (b.Lower < 0)
            return a is { Lower: 0, Upper: 0 } ? a : Whole;

        double least = Math.Abs(b.Lower);
        return new(QuotientDown(a.Lower, a.Lower >= 0 ? b.Upper : least), -QuotientDown(-a.Upper, a.Upper <= 0 ? b.Upper : least));
    }

    /// <summary>A finite number that has up to some relative error.</summary>
    public static Interval Around(double value, double error) => new Interval(-error, error) * Math.Abs(value) + value;

    /// <summary>A number that is not negative and has up to some relative error, unless it overflowed or is tiny.</summary>
    public static Interval AroundPositive(double value, double error) =>
        value < Tiny ? new(0, 2 * Tiny) : new(Math.Min(value, double.MaxValue) * (1 - error), value * (1 + error));

    public static Interval Min(Interval a, Interval b) => new(Math.Min(a.Lower, b.Lower), Math.Min(a.Upper, b.Upper));

    public static Interval Max(Interval a, Interval b) => -Min(-a, -b);

    /// <summary>a to the power b. A negative base counts only with a whole power, and 0 only with one that is not negative.</summary>
    public static Interval Pow(Interval a, Interval b)
    {
        Interval result = Empty;
        if (a.Upper > 0 || (a.Upper == 0 && b.Upper >= 0))
            result = Corners(new(Math.Max(a.Lower, 0), Math.Abs(a.Upper)), b);
        var whole = new Interval(Math.Ceiling(b.Lower), Math.Floor(b.Upper));
        if (a.Lower >= 0 || whole.IsEmpty)
            return result;

        Interval size = Corners(new(Math.Max(-a.Upper, 0), -a.Lower), whole);
        if (whole.Lower < whole.Upper)
            return result.Hull(size).Hull(-size);
        return result.Hull(double.IsEvenInteger(whole.Lower) ? size : -size);
    }

    public bool Contains(double value) => value >= Lower && value <= Upper;

    public Interval Hull(Interval other) => new(double.MinNumber(Lower, other.Lower), double.MaxNumber(Upper, other.Upper));

    public Interval Intersect(Interval other) => new(Math.Max(Lower, other.Lower), Math.Min(Upper, other.Upper));

    public Interval OrWhole() => IsEmpty ? Whole : this;

    /// <summary>The part within some limits, or else the nearer of them.</summary>
    public Interval Clamp(Interval limits) =>
        new(Math.Min(Math.Max(Lower, limits.Lower), limits.Upper), Math.Min(Math.Max(Upper, limits.Lower), limits.Upper));

    public Interval Abs() => new(Math.Max(0, Math.Max(Lower, -Upper)), Size);

    public Interval Square()
    {
        Interval size = Abs();
        return NonNegativeTimes(size, size);
    }

    public Interval Sqrt() => Upper < 0 ? Empty : new(Root(Math.Max(Lower, 0)).Lower, Root(Upper).Upper);

    public Interval Exp() => new(Positive(Math.Exp(Lower), Lower == 0).Lower, Positive(Math.Exp(Upper), Upper == 0).Upper);

    public Interval Log()
    {
        if (Upper <= 0)
            return Empty;
        double least = Math.Log(Math.Max(Lower, 0));
        double most = Math.Log(Upper);
        return new(least - Tolerances.Rounding * Math.Abs(least), most + Tolerances.Rounding * Math.Abs(most));
    }

    private static Interval NonNegativeTimes(Interval a, Interval b) =>
        new(ProductDown(b.Lower >= 0 ? a.Lower : a.Upper, b.Lower), -ProductDown(b.Upper >= 0 ? a.Upper : a.Lower, -b.Upper));

    // A power of a base that is not negative is monotone in each argument.
    private static Interval Corners(Interval a, Interval b)
    {
        Interval result = Power(a.Lower, b.Lower).Hull(Power(a.Upper, b.Lower));
        return b.Lower == b.Upper ? result : result.Hull(Power(a.Lower, b.Upper)).Hull(Power(a.Upper, b.Upper));
    }

    private static Interval Power(double a, double b) => Positive(Math.Pow(a, b), a is 0 or 1 || b == 0);

    private static Interval Root(double a)
    {
        double root = Math.Sqrt(a);
        return Positive(root, a == 0 || (a > Tiny && Math.FusedMultiplyAdd(root, root, -a) == 0));
    }

    // The runtime's exp, log and pow are taken to be within 4 units in the last place.
    private static Interval Positive(double value, bool isExact) => isExact ? value : AroundPositive(value, Tolerances.Rounding);

    private static double SumDown(double a, double b)
    {
        double sum = a + b;
        double fromB = sum - a;
        return Down(sum, a - (sum - fromB) + (b - fromB));
    }

    private static double ProductDown(double a, double b)
    {
        if (a == 0 || b == 0)
            return 0;
        double product = a * b;
        return Math.Abs(product) < Tiny ? BelowTiny(product) : Down(product, Math.FusedMultiplyAdd(a, b, -product));
    }

    private static double QuotientDown(double a, double b)
    {
        if (a == 0)
            return 0;
        double quotient = a / b;
        if (Math.Abs(quotient) < Tiny)
            return BelowTiny(quotient);
        return Down(quotient, Math.Abs(a) < Tiny ? 1 : Math.FusedMultiplyAdd(quotient, b, -a));
    }

    private static double BelowTiny(double value) => double.IsNegative(value) ? -2 * Tiny : 0;

    private static double Down(double value, double residual)
    {
        if (residual == 0)
            return value;
        return double.IsPositiveInfinity(value) ? double.MaxValue : value - Tolerances.Epsilon * Math.Abs(value);
    }
}
