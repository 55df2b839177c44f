using System.Diagnostics;
using CircularInventory.Numerics;

namespace CircularInventory.Expressions;

/// <summary>All that is known of one smooth function of one number. Every way of running a tape reads it from here.</summary>
internal abstract class Function
{
    /// <summary>The relative error of the runtime's exp, log, pow, sin and cos, and of a few operations on them.</summary>
    public const double RuntimeError = 2 * Tolerances.Rounding;

    private static readonly SquareRoot Sqrt = new();
    private static readonly Exponential Exp = new();
    private static readonly ExpLessOne LessOne = new();
    private static readonly Logarithm Ln = new();
    private static readonly Sinusoid Sin = new(isCosine: false);
    private static readonly Sinusoid Cos = new(isCosine: true);
    private static readonly NormalCdf Cdf = new();
    private static readonly NormalPdf Pdf = new();
    private static readonly NormalLoss Loss = new();
    private static readonly NormalQuantile Quantile = new();
    private static readonly ExpRemainder[] Remainders = [new(0), new(1), new(2), new(3)];

    /// <summary>The arguments at which it has a value, perhaps but for the ends.</summary>
    public virtual Interval Domain => Interval.Whole;

    /// <summary>Whether it is above 0 on paper, even where it underflows.</summary>
    public virtual bool IsPositive => false;

    /// <summary>The function of an operation. The index picks one of a family, whose values are monotone in it.</summary>
    public static Function Of(Operation operation, double index = 0) =>
        operation switch
        {
            Operation.Sqrt => Sqrt,
            Operation.Exp => Exp,
            Operation.ExpLessOne => LessOne,
            Operation.Ln => Ln,
            Operation.Sin => Sin,
            Operation.Cos => Cos,
            Operation.NormalCdf => Cdf,
            Operation.NormalPdf => Pdf,
            Operation.NormalLoss => Loss,
            Operation.NormalQuantile => Quantile,
            Operation.ExpRemainder => Remainders[(int)index],
            Operation.PoissonCdf => new PoissonCdf(Math.Floor(index)),
            Operation.PoissonLoss => new PoissonLoss(Math.Floor(index)),
            _ => throw new UnreachableException(),
        };

    public virtual bool IsDefinedOn(Interval x) => x.Lower >= Domain.Lower && x.Upper <= Domain.Upper;

    /// <summary>The value, or NaN where there is none.</summary>
    public abstract double At(double x);

    /// <summary>The value, slope and curvature.</summary>
    public abstract Jet JetAt(double x);

    /// <summary>Every value that it has on a range.</summary>
    public abstract Interval Over(Interval x);

    /// <summary>Every slope and curvature that it has on a range, given its values there.</summary>
    public abstract (Interval Slope, Interval Curvature) DerivativesOver(Interval x, Interval value);

    /// <summary>Bounds the size of the k-th derivative on a range, times stepᵏ/k!, for each k from 1 on.</summary>
    /// <param name="x">A range on which it is defined.</param>
    /// <param name="value">Its values there.</param>
    /// <param name="step">A positive unit, which keeps the bounds within the range of doubles.</param>
    /// <param name="bounds">Receives them. In a family, they hold for every member.</param>
    public abstract void BoundCoefficients(Interval x, Interval value, double step, Span<double> bounds);

    /// <summary>Whether it is convex, or else concave, on all of a range.</summary>
    public virtual bool BendsOneWay(Interval x) => true;

    /// <summary>The error of some values and tangents on a range, given the sum of their sizes.</summary>
    public virtual double RoundingOf(double sizes, Interval x) => RuntimeError * sizes;

    /// <summary>A range that holds every argument at which it has one of some values.</summary>
    public virtual Interval Inverse(Interval value) => Interval.Whole;

    /// <summary>The coefficients of a function none of whose derivatives is larger than some size.</summary>
    protected static void BoundAlike(double size, double step, Span<double> bounds)
    {
        bounds[0] = size;
        for (int k = 1; k < bounds.Length; k++)
            bounds[k] = bounds[k - 1] * (step / k);
    }

    /// <summary>Turns the coefficients of a function's slope into its own.</summary>
    protected static void Integrate(double step, Span<double> bounds)
    {
        for (int k = bounds.Length - 1; k > 0; k--)
            bounds[k] = bounds[k - 1] * (step / k);
    }
}
