using CircularInventory.Numerics;

namespace CircularInventory.Expressions;

/// <summary>A place between an integral's limits, as the shares of the way before and after it, with its weight in a rule.</summary>
/// <remarks>Each share has its own rounding of up to two units in the last place, so a place can lie very near either limit.</remarks>
internal readonly record struct Abscissa(double Before, double After, double Weight = 0);

/// <summary>A part of the way between an integral's limits, as three shares that add up to 1, and the Gauss rule on it.</summary>
/// <remarks>A panel moves with the limits, so one set of them serves a whole box of decisions.</remarks>
internal readonly record struct Panel(double Before, double Width, double After)
{
    /// <summary>The points of the longer Gauss–Legendre rule. The shorter has half as many.</summary>
    public const int MostPoints = 8;

    // The error of the rule of n points for the power 2n, on a panel of width 1: (n!)⁴/((2n + 1)·((2n)!)²), rounded up.
    private const double LongError = 3.552e-10;
    private const double ShortError = 2.268e-5;

    // The longer rule's error for a slope of at most 1, which is the mean size of its first Peano kernel, rounded up.
    private const double KinkError = 0.0364;

    // A narrower panel beside a limit would take its integrand's powers out of the range of doubles.
    private const double Narrowest = 1e-200;

    public static Panel Whole => new(0, 1, 0);

    public bool HasShortRule { get; init; }

    public int Points => HasShortRule ? MostPoints / 2 : MostPoints;

    public Abscissa Start => new(Before, After + Width);

    /// <summary>Its middle, as a panel of no width.</summary>
    public Panel Centre => new(Before + Width / 2, 0, After + Width / 2);

    public Abscissa End => new(Before + Width, After);

    public bool CanSplit => Width > Math.Max(Tolerances.Rounding * Math.Min(Before, After), Narrowest);

    public (Panel First, Panel Second) Halves => (new(Before, Width / 2, After + Width / 2), new(Before + Width / 2, Width / 2, After));

    private static ReadOnlySpan<double> LongNodes =>
        [
            0.019855071751231884, 0.10166676129318664, 0.2372337950418355, 0.4082826787521751,
            0.591717321247825, 0.7627662049581645, 0.8983332387068134, 0.9801449282487681,
        ];

    private static ReadOnlySpan<double> LongWeights => [0.05061426814518813, 0.11119051722668724, 0.15685332293894363, 0.181341891689181];

    private static ReadOnlySpan<double> ShortNodes => [0.06943184420297371, 0.33000947820757187, 0.6699905217924281, 0.9305681557970263];

    private static ReadOnlySpan<double> ShortWeights => [0.17392742256872692, 0.32607257743127305];

    /// <summary>One point of its rule.</summary>
    public Abscissa this[int point]
    {
        get
        {
            ReadOnlySpan<double> nodes = HasShortRule ? ShortNodes : LongNodes;
            double weight = (HasShortRule ? ShortWeights : LongWeights)[Math.Min(point, Points - 1 - point)];
            return new(Before + Width * nodes[point], After + Width * nodes[^(point + 1)], Width * weight);
        }
    }

    /// <summary>How far each rule's mean of a function can be from the true mean, given its Taylor coefficients per panel width.</summary>
    /// <remarks>
    /// With 16 derivatives this is Gauss's own remainder (Davis and Rabinowitz, 1984). With fewer, k, the function is a polynomial
    /// that the rule gets right, plus at most cₖ·|x|ᵏ about the middle, which neither the rule nor the mean makes more than cₖ/(k·2ᵏ).
    /// A comparison with NaN fails, so a coefficient that is not known counts as infinite.
    /// </remarks>
    public static (double Long, double Short) RuleErrors(in Majorant function)
    {
        double least = double.PositiveInfinity;
        for (int k = 1; k <= Majorant.Order; k++)
        {
            double error = function[k] * (k == 1 ? KinkError : k == Majorant.Order ? LongError : 2.0 / (k << k));
            if (error < least)
                least = error;
        }

        return (least * (1 + Tolerances.Accumulated), function[MostPoints] * ShortError);
    }
}
