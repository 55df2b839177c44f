using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Writes a kink in terms of an earlier one at the same place, as max(Cap − E, 0) is max(E − Cap, 0) + Cap − E.</summary>
/// <remarks>Apart, a concave and a convex kink each loosen a bound. Gathered, only their net bend does.</remarks>
internal sealed class SharedKinks
{
    private static readonly Signomial Half = Signomial.Constant((Rational)1 / 2);

    // For each kink, what is 0 on it, and the absolute value of that.
    private readonly List<(Signomial Difference, Signomial Size)> known = [];

    /// <summary>The sum for a kink.</summary>
    /// <param name="operation">Min, max or abs.</param>
    /// <param name="a">Its first operand.</param>
    /// <param name="b">Its second.</param>
    /// <param name="atom">The kink as an unknown, which is the answer unless an earlier kink is at the same place.</param>
    public Signomial Of(Operation operation, Signomial a, Signomial b, Signomial atom)
    {
        // Each is a mean, plus or minus half the size of a difference.
        b = operation == Operation.Abs ? -a : b;
        Signomial mean = (a + b) * Half;
        Signomial difference = (a - b) * Half;
        var sign = Signomial.Constant(operation == Operation.Min ? -1 : 1);
        if (difference.IsConstant)
            return atom;

        foreach (var (other, size) in known.TakeLast(Atoms.MostRecalled))
        {
            if (difference.RatioTo(other) is { } ratio)
                return mean + sign * Signomial.Constant(ratio.Abs()) * size;
        }

        known.Add((difference, sign * (atom - mean)));
        return atom;
    }
}
