using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using CircularInventory.Curves;
using CircularInventory.Numerics;

namespace CircularInventory;

/// <summary>How an input, such as demand or a margin, depends on the circularity index x in [0, 1].</summary>
/// <remarks>
/// A plain number converts to a constant curve. Curves are immutable and safe to share between threads, and two curves are equal
/// when they print the same. Every factory throws <see cref="InvalidModelException"/> for a curve that is undefined
/// anywhere on [0, 1].
/// </remarks>
[JsonConverter(typeof(CurveJsonConverter))]
public sealed class Curve : IEquatable<Curve>
{
    private readonly double[] numbers;

    internal Curve(CurveKind kind, double[] numbers, Shape shape)
    {
        (Kind, this.numbers, Shape) = (kind, numbers, shape);
        IsCertifiable = shape.IsCertifiable;
        HasKnots = !shape.Knots.IsEmpty;
        (Least, Most) = IsCertifiable ? CurveRange.Of(shape, 0, 1).Proven : (double.NaN, double.NaN);
    }

    /// <summary>The family that this curve belongs to.</summary>
    public CurveKind Kind { get; }

    /// <summary>The coefficients by name, such as <c>Scale</c> or <c>Points[1].Value</c>, in the factory's order.</summary>
    /// <remarks>A formula, a sum and a custom curve have none.</remarks>
    public IReadOnlyList<KeyValuePair<string, double>> Coefficients =>
        [.. numbers.Select((number, index) => KeyValuePair.Create(CurveFamilies.CoefficientName(Kind, index), number))];

    internal Shape Shape { get; }

    internal ReadOnlySpan<double> Numbers => numbers;

    // Kept here because every solve asks: whether a proof is possible, and whether the values on [0, 1] are in range.
    internal bool IsCertifiable { get; }

    internal bool HasKnots { get; }

    // No value on [0, 1] is outside these two. A curve that is not monotone may fall just short of them.
    internal double Least { get; }

    internal double Most { get; }

    // What tells apart the curves of a kind that has no coefficients.
    private object? Definition =>
        Shape switch
        {
            CustomShape custom => custom.Function,
            FormulaShape formula => formula.Formula,
            SumShape sum => new ValueList<Curve>(sum.Terms),
            _ => null,
        };

    /// <summary>A constant curve. A number that is not finite is reported by the model, under the input's name.</summary>
    /// <param name="value">The value at every index.</param>
    public static implicit operator Curve(double value) => new(CurveKind.Constant, [value], new LineShape(value, 0));

    /// <summary>Whether two curves have the same kind and coefficients.</summary>
    public static bool operator ==(Curve? left, Curve? right) => Equals(left, right);

    /// <summary>Whether two curves differ in kind or coefficients.</summary>
    public static bool operator !=(Curve? left, Curve? right) => !Equals(left, right);

    /// <summary>The sum of two curves, or of a curve and a number. It is certified and can be written down whenever both can.</summary>
    /// <exception cref="InvalidModelException">The sum grows beyond ±1e50, or has more than 100 terms.</exception>
    public static Curve operator +(Curve left, Curve right)
    {
        ArgumentNullException.ThrowIfNull(left);
        ArgumentNullException.ThrowIfNull(right);
        return CurveArithmetic.Sum(left, right);
    }

    /// <summary>The sum of one curve and −1 times another.</summary>
    /// <exception cref="InvalidModelException">The difference grows beyond ±1e50, or has more than 100 terms.</exception>
    public static Curve operator -(Curve left, Curve right) => left + -1 * right;

    /// <summary>A curve of the same kind, with every value multiplied by a factor.</summary>
    /// <exception cref="InvalidModelException">The factor is not finite, or the curve grows beyond ±1e50.</exception>
    public static Curve operator *(double factor, Curve curve)
    {
        ArgumentNullException.ThrowIfNull(curve);
        return CurveArithmetic.Scaled(curve, factor);
    }

    /// <summary>A curve of the same kind, with every value multiplied by a factor.</summary>
    /// <exception cref="InvalidModelException">The factor is not finite, or the curve grows beyond ±1e50.</exception>
    public static Curve operator *(Curve curve, double factor) => factor * curve;

    /// <summary>The same value at every index.</summary>
    /// <param name="value">The value.</param>
    public static Curve Constant(double value) => CurveFamilies.Create(CurveKind.Constant, [value]);

    /// <summary>intercept + slope·x.</summary>
    /// <param name="intercept">The value at x = 0.</param>
    /// <param name="slope">The change from x = 0 to x = 1.</param>
    public static Curve Linear(double intercept, double slope) => CurveFamilies.Create(CurveKind.Linear, [intercept, slope]);

    /// <summary>baseline + scale·ln(1 + rate·x): a change that is fast at first and then slows.</summary>
    /// <param name="baseline">The value at x = 0.</param>
    /// <param name="scale">The size of the change; negative for a fall.</param>
    /// <param name="rate">How early the change comes; above −1.</param>
    public static Curve Logarithmic(double baseline, double scale, double rate) =>
        CurveFamilies.Create(CurveKind.Logarithmic, [baseline, scale, rate]);

    /// <summary>baseline + scale·exp(rate·(x − 1)): a change that is slow at first and then quickens.</summary>
    /// <param name="baseline">The value without the exponential term.</param>
    /// <param name="scale">The size of that term at x = 1; negative for a fall.</param>
    /// <param name="rate">How late the change comes.</param>
    public static Curve Exponential(double baseline, double scale, double rate) =>
        CurveFamilies.Create(CurveKind.Exponential, [baseline, scale, rate]);

    /// <summary>baseline + scale/(1 + exp(−steepness·(x − midpoint))): a smooth step.</summary>
    /// <param name="baseline">The value before the step.</param>
    /// <param name="scale">The height of the step; negative for a fall.</param>
    /// <param name="steepness">How sharp the step is: most of it lies within 4/steepness of the midpoint.</param>
    /// <param name="midpoint">The index at which half of the step is done.</param>
    public static Curve Logistic(double baseline, double scale, double steepness, double midpoint) =>
        CurveFamilies.Create(CurveKind.Logistic, [baseline, scale, steepness, midpoint]);

    /// <summary>scale/(pole − x): a cost that soars as full circularity nears.</summary>
    /// <param name="scale">The numerator.</param>
    /// <param name="pole">The index at which the value would be infinite; above 1.</param>
    public static Curve Reciprocal(double scale, double pole) => CurveFamilies.Create(CurveKind.Reciprocal, [scale, pole]);

    /// <summary>Straight lines between points, such as <c>Curve.Through((0, 1000), (0.4, 1500), (1, 1600))</c>.</summary>
    /// <param name="points">Up to 100,000 points in any order, at distinct indices that include 0 and 1. Nothing is extrapolated.</param>
    public static Curve Through(params IEnumerable<(double Circularity, double Value)> points) => CurveFamilies.Through(points);

    /// <summary>A formula in x, such as <c>1000 + 200*sqrt(x)</c>. It need not be monotone or smooth to be certified.</summary>
    /// <param name="formula">
    /// Up to 2,000 characters, with <c>+ - * / ^</c>, <c>exp</c>, <c>ln</c>, <c>sqrt</c>, <c>abs</c>, <c>min</c>, <c>max</c>,
    /// <c>sin</c>, <c>cos</c>, <c>normcdf</c>, <c>normpdf</c>, <c>normloss</c> and <c>norminv</c>. A curve is continuous, so it has
    /// no <c>if</c>, <c>floor</c> or <c>ceil</c>.
    /// </param>
    /// <exception cref="FormatException">The text is not a formula in x. The message gives the column and the cause.</exception>
    public static Curve Formula(string formula)
    {
        ArgumentNullException.ThrowIfNull(formula);
        return FormulaCurves.Create(formula);
    }

    /// <summary>
    /// Any function. It can only be sampled, so a result that uses it is never certified, and it cannot be written to a file.
    /// </summary>
    /// <param name="func">The value at an index. It must give the same value every time, on any thread.</param>
    public static Curve Custom(Func<double, double> func) =>
        new(
            CurveKind.Custom,
            [],
            new CustomShape(func ?? throw new InvalidModelException(nameof(func), "Curve.Custom needs a function, but func is null."))
        );

    /// <summary>
    /// Reads a curve as <see cref="ToString"/> writes it, such as <c>Logarithmic(1000, 200, 50)</c> or <c>4.5</c>, in any locale.
    /// </summary>
    /// <param name="text">
    /// The curve, in any letter case. Coefficients with decimal commas are separated by semicolons: <c>Linear(1; 0,5)</c>.
    /// A formula in x may also stand alone. It is case-sensitive, and has decimal points.
    /// </param>
    /// <exception cref="FormatException">The text is not a curve.</exception>
    /// <exception cref="InvalidModelException">The curve is undefined somewhere on [0, 1].</exception>
    public static Curve Parse(string text) => CurveText.Parse(text);

    /// <summary>The value at an index.</summary>
    /// <param name="circularity">The index x, from 0 to 1.</param>
    /// <exception cref="InvalidModelException">The index is outside [0, 1].</exception>
    public double At(double circularity)
    {
        var check = default(InputCheck);
        check.Share(circularity);
        check.ThrowIfFailed();
        return Shape.ValueAt(circularity);
    }

    /// <inheritdoc/>
    public bool Equals([NotNullWhen(true)] Curve? other) =>
        other is not null
        && Kind == other.Kind
        && Numbers.SequenceEqual(other.Numbers)
        && Equals(Definition, other.Definition);

    /// <inheritdoc/>
    public override bool Equals([NotNullWhen(true)] object? obj) => Equals(obj as Curve);

    /// <inheritdoc/>
    public override int GetHashCode() => numbers.Aggregate(HashCode.Combine(Kind, Definition), HashCode.Combine);

    /// <summary>The curve as it would be written in code, at full precision and the same in every locale.</summary>
    public override string ToString() => CurveText.Format(this);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Shape Around(double x) => HasKnots || Kind == CurveKind.Through ? Shape.Around(x) : Shape;

    /// <summary>The same for a curve whose range is limited. Where rounding takes it past a limit, it stays on that limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Shape Around(double x, double least, double most)
    {
        if (!IsCertifiable || (Least >= least && Most <= most))
            return Around(x);

        double value = Shape.ValueAt(x);
        return value >= least && value <= most ? Around(x) : new LineShape(Math.Clamp(value, least, most), 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool MayReach(double rate) => !(Most < Band.WidelyAround(rate).Low) && double.IsFinite(rate);

    /// <summary>Where the value at an index stands against a rate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Side SideOf(double rate, double x) => MayReach(rate) ? Band.WidelyAround(rate).SideOf(Shape.ValueAt(x)) : Side.Below;
}
