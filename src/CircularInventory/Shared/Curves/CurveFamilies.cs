using CircularInventory.Numerics;

namespace CircularInventory.Curves;

/// <summary>Names each family's coefficients, and builds a checked curve from them.</summary>
internal static class CurveFamilies
{
    private const int MostPoints = 100_000;

    // Closer points differ by rounding alone, and the slope between them would be noise.
    private const double LeastGap = 1e-15;

    /// <summary>The coefficients of a family that has a fixed number of them.</summary>
    public static string[] CoefficientNames(CurveKind kind) =>
        kind switch
        {
            CurveKind.Constant => ["Value"],
            CurveKind.Linear => ["Intercept", "Slope"],
            CurveKind.Logarithmic or CurveKind.Exponential => ["Baseline", "Scale", "Rate"],
            CurveKind.Logistic => ["Baseline", "Scale", "Steepness", "Midpoint"],
            CurveKind.Reciprocal => ["Scale", "Pole"],
            _ => [],
        };

    public static string CoefficientName(CurveKind kind, int index) =>
        kind == CurveKind.Through ? $"Points[{index / 2}].{(index % 2 == 0 ? "Circularity" : "Value")}" : CoefficientNames(kind)[index];

    public static Curve Create(CurveKind kind, double[] c)
    {
        if (kind == CurveKind.Through)
            return Through(c.Chunk(2).Select(pair => (pair[0], pair[1])));

        var check = default(InputCheck);
        for (int i = 0; i < c.Length; i++)
        {
            if (!(Math.Abs(c[i]) <= InputCheck.Largest))
                check.Fail(Argument(kind, i), c[i], InputCheck.FiniteRule);
        }

        if (kind == CurveKind.Logarithmic && c[2] <= -1)
            check.Fail(Argument(kind, 2), c[2], "above −1, so that ln(1 + rate·x) is defined on [0, 1]");
        if (kind == CurveKind.Reciprocal && c[1] <= 1)
            check.Fail(Argument(kind, 1), c[1], "above 1, so that the curve is finite on [0, 1]");
        check.ThrowIfFailed();

        return WithinSize(new(kind, c, ShapeOf(kind, c)));
    }

    public static Curve WithinSize(Curve curve)
    {
        if (curve.Least >= -InputCheck.Largest && curve.Most <= InputCheck.Largest)
            return curve;

        string fault = !curve.Shape.IsMonotone && double.IsInfinity(curve.Least)
            ? "has too many turns or kinks for its range to be proven. Simplify it, or trace it with Curve.Through."
            : "grows beyond ±1e50 on [0, 1]. Make its scale or rate smaller in size.";
        throw new InvalidModelException($"Curve.{curve.Kind}", $"{(curve.Kind == CurveKind.Sum ? "The sum" : $"Curve.{curve}")} {fault}");
    }

    public static Curve Through(IEnumerable<(double Circularity, double Value)>? given)
    {
        var points = given?.Take(MostPoints + 1).ToList() ?? [];
        if (points.Count is < 2 or > MostPoints)
        {
            throw new InvalidModelException(
                "points",
                $"Curve.Through needs from 2 to 100,000 points, but has {(points.Count < 2 ? "fewer" : "more")}."
            );
        }

        var check = default(InputCheck);
        for (int i = 0; i < points.Count; i++)
        {
            check.Share(points[i].Circularity, $"Curve.Through's points[{i}].Circularity");
            check.Finite(points[i].Value, $"Curve.Through's points[{i}].Value");
        }

        check.ThrowIfFailed();
        points.Sort();
        if (points[0].Circularity != 0 || points[^1].Circularity != 1)
        {
            check.Add(
                "points",
                $"Curve.Through's points run from circularity {Text.Exact(points[0].Circularity)} to "
                    + $"{Text.Exact(points[^1].Circularity)}, but must include 0 and 1, since nothing is extrapolated."
            );
        }

        foreach (var (a, _) in points.Zip(points.Skip(1)).Where(pair => pair.Second.Circularity - pair.First.Circularity < LeastGap))
            check.Add("points", $"Curve.Through has two points at circularity {Text.Exact(a.Circularity)}, but may have only one.");
        check.ThrowIfFailed();
        return new(CurveKind.Through, [.. points.SelectMany(point => new[] { point.Circularity, point.Value })], new PolylineShape(points));
    }

    /// <summary>The shape of a family with a fixed number of coefficients, unchecked.</summary>
    public static Shape ShapeOf(CurveKind kind, ReadOnlySpan<double> c) =>
        kind switch
        {
            CurveKind.Constant => new LineShape(c[0], 0),
            CurveKind.Linear => new LineShape(c[0], c[1]),
            CurveKind.Logarithmic => new LogarithmicShape(c[0], c[1], c[2]),
            CurveKind.Exponential => new ExponentialShape(c[0], c[1], c[2]),
            CurveKind.Logistic => new LogisticShape(c[0], c[1], c[2], c[3]),
            CurveKind.Reciprocal => new ReciprocalShape(c[0], c[1]),
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };

    private static string Argument(CurveKind kind, int index) => $"Curve.{kind}'s {CoefficientName(kind, index).ToLowerInvariant()}";
}
