using System.Runtime.CompilerServices;

namespace CircularInventory.Numerics;

/// <summary>A point and the objective's value there.</summary>
internal readonly record struct Peak(double X, double Value);

/// <summary>A value that an objective never exceeds.</summary>
/// <param name="Value">The bound.</param>
/// <param name="Rounding">The rounding error of the sums at the point that set it, below which no gap can be closed.</param>
internal readonly record struct UpperBound(double Value, double Rounding)
{
    // A bound carries its rounding error many times over: at its point, as the slack of a flat piece, and across a band.
    private const double RoundingsInBound = 256;

    public static UpperBound OfNothing => new(double.NegativeInfinity, 0);

    public static UpperBound Unknown => new(double.PositiveInfinity, 0);

    /// <summary>A gap this small is rounding error.</summary>
    public double RoundingAllowance => RoundingsInBound * Rounding;

    public UpperBound WithAllowance(double allowance) => this with { Rounding = allowance / RoundingsInBound };

    /// <summary>The bound over both ranges.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public UpperBound Join(UpperBound other)
    {
        if (double.IsNaN(other.Value))
            return Unknown;
        var (higher, lower) = other.Value > Value ? (other, this) : (this, other);
        bool isSetByBoth = higher.Value - lower.Value <= lower.RoundingAllowance && lower.Rounding > higher.Rounding;
        return isSetByBoth ? higher with { Rounding = lower.Rounding } : higher;
    }
}

/// <summary>What a search of one interval found. Its peaks are in the caller's buffer, in rising order.</summary>
/// <param name="AtLower">The objective at the lower end, whose slope gives that end's KKT multiplier.</param>
/// <param name="AtUpper">The same at the upper end.</param>
/// <param name="PeakCount">How much of the buffer is filled.</param>
/// <param name="Bound">No point of the interval has a higher value.</param>
/// <param name="Passes">How often up to eight pieces or points were enclosed.</param>
internal readonly record struct Maximum(Jet AtLower, Jet AtUpper, int PeakCount, UpperBound Bound, int Passes);
