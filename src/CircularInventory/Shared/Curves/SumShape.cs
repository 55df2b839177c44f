using CircularInventory.Numerics;

namespace CircularInventory.Curves;

/// <summary>Shapes added together. It has the knots of them all.</summary>
internal sealed class SumShape : Shape
{
    private readonly Shape[] parts;
    private readonly double[] knots;

    public SumShape(Curve[] terms)
    {
        (Terms, parts) = (terms, [.. terms.Select(term => term.HasKnots ? term.Shape : term.Around(0))]);
        knots = [.. parts.SelectMany(part => part.Knots.ToArray()).Distinct().Order()];
    }

    private SumShape(Curve[] terms, Shape[] smoothParts) => (Terms, parts, knots) = (terms, smoothParts, []);

    /// <summary>The curves that were added, none of which is a sum.</summary>
    public Curve[] Terms { get; }

    public override bool IsMonotone => false;

    public override ReadOnlySpan<double> Knots => knots;

    public override Shape Around(double x) =>
        knots.Length == 0 ? this : new SumShape(Terms, Array.ConvertAll(parts, part => part.Around(x)));

    public override double ValueAt(double x)
    {
        double sum = 0;
        foreach (Shape part in parts)
            sum += part.ValueAt(x);
        return sum;
    }

    public override Jet JetAt(double x) => Sum(Jet.Variable(x));

    public override Enclosure Enclose(in Ball x) => Sum(new Enclosure(x, Ball.Exactly(1), default));

    private T Sum<T>(in T x)
        where T : struct, IFormulaNumber<T>
    {
        T sum = 0;
        foreach (Shape part in parts)
            sum += T.Of(part, x);
        return sum;
    }
}
