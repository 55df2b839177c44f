using System.Text.Json.Serialization;
using CircularInventory.Numerics;

namespace CircularInventory.Analysis;

/// <summary>A curve fitted to observations by least squares.</summary>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed record CurveFit
{
    // Errors below this share of the values are rounding, and must not buy a family extra coefficients.
    private const double LeastError = 1e-9;

    internal static readonly CurveKind[] Families =
    [
        CurveKind.Constant,
        CurveKind.Linear,
        CurveKind.Reciprocal,
        CurveKind.Logarithmic,
        CurveKind.Exponential,
        CurveKind.Logistic,
    ];

    private CurveFit(CurveKind kind, Observations data)
    {
        var (x, y) = data;
        (Curve, bool isOnBound) = new LeastSquares(kind, x, y).Fit();
        Warnings = isOnBound ? CommonWarnings.None.And(OnBound(Curve)) : CommonWarnings.None;

        // In units of the largest value, so that no square overflows or vanishes.
        double size = y.Max(Math.Abs) is > 0 and var largest ? largest : 1;
        double mean = y.Average();
        double residual = x.Zip(y, (at, value) => Math.Pow((value - Curve.At(at)) / size, 2)).Sum();
        double total = y.Sum(value => Math.Pow((value - mean) / size, 2));
        int n = x.Length;
        int k = Curve.Numbers.Length;
        RootMeanSquareError = size * Math.Sqrt(residual / n);
        RSquared = total > Tolerances.Tie * Tolerances.Tie * n ? 1 - residual / total : 1;

        Aicc =
            n < k + 2
                ? double.PositiveInfinity
                : n * (Math.Log(Math.Max(residual / n, LeastError * LeastError)) + 2 * Math.Log(size)) + 2.0 * k * n / (n - k - 1);
    }

    /// <summary>The fitted curve, ready for any model.</summary>
    public Curve Curve { get; }

    /// <summary>The typical distance of an observation from the curve, in the values' unit.</summary>
    public double RootMeanSquareError { get; }

    /// <summary>The share of the values' variance that the curve explains.</summary>
    public double RSquared { get; }

    /// <summary>
    /// Akaike's criterion corrected for small samples, n·ln(RSS/n) + 2kn/(n − k − 1) for k coefficients. Lower is better, and a
    /// difference below 2 is weak evidence. +∞ with only one point to spare.
    /// </summary>
    public double Aicc { get; }

    /// <summary>What to know before using the curve.</summary>
    public IReadOnlyList<ModelWarning> Warnings { get; }

    /// <summary>Fits one family.</summary>
    /// <param name="kind">A family with a fixed number of coefficients, from <c>Constant</c> to <c>Reciprocal</c>.</param>
    /// <param name="points">
    /// Up to 10,000 observations: more than the family has coefficients, at as many different indices as it has.
    /// </param>
    /// <exception cref="InvalidModelException">A point is wrong, there are too few, or the kind cannot be fitted.</exception>
    public static CurveFit Fit(CurveKind kind, IEnumerable<(double Circularity, double Value)> points)
    {
        if (!Families.Contains(kind))
            throw new InvalidModelException(nameof(kind), $"kind is {kind}, but must be one of {string.Join(", ", Families)}.");
        var data = Observations.Of(points);
        return Shortage(kind, data) is { } reason ? throw new InvalidModelException(nameof(points), reason) : new(kind, data);
    }

    /// <summary>Fits every family that the points suffice for, and ranks the fits by <see cref="Aicc"/>.</summary>
    /// <param name="points">
    /// From 5 to 10,000 observations, at two or more different indices. With six or more, every family is scored.
    /// </param>
    /// <param name="progress">Receives the share that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    /// <exception cref="InvalidModelException">A point is wrong, or there are too few.</exception>
    public static CurveRanking FitAll(
        IEnumerable<(double Circularity, double Value)> points,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var data = Observations.Of(points);

        // With four points the small-sample penalty would prefer a constant even to a line that fits well.
        if (data.Count < 5 || data.DistinctIndices < 2)
        {
            throw new InvalidModelException(
                nameof(points),
                $"Too few points: comparing curves takes 5 or more at 2 or more indices, but there are {data}."
            );
        }

        var outcomes = Batch.Run(Families, kind => Fit(kind, data.Points), null, progress, cancellationToken);
        return new(
            [.. outcomes.Select(outcome => outcome.Result).OfType<CurveFit>().OrderBy(fit => fit.Aicc)],
            [.. Families.Zip(outcomes).Where(pair => !pair.Second.IsSolved).Select(pair => (pair.First, pair.Second.Error!.Message))]
        );
    }

    /// <summary>The curve and its error, the same in every locale.</summary>
    public override string ToString() =>
        $"{Rounded(Curve)}, error {Text.Readable(RootMeanSquareError)}{Summary.Lines(Warnings, indent: "")}";

    internal static string Rounded(Curve curve) =>
        $"{curve.Kind}({string.Join(", ", curve.Coefficients.Select(pair => Text.Readable(pair.Value)))})";

    internal static int CoefficientsOf(CurveKind kind) => Curves.CurveFamilies.CoefficientNames(kind).Length;

    private static string? Shortage(CurveKind kind, Observations data) =>
        CoefficientsOf(kind) is var k && data.Count > k && data.DistinctIndices >= k
            ? null
            : $"Too few points: a {kind} curve takes {k + 1} or more at {k} or more indices, but there are {data}.";

    private static ModelWarning OnBound(Curve curve) =>
        new(
            WarningCode.FitOnSearchBound,
            $"The {curve.Kind} fit stopped at a bound of the search, so the points do not settle its coefficients. "
                + "It may be far off away from them: prefer another family, or keep the circularity limits within the observed indices."
        );
}
