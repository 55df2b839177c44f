using System.Diagnostics;
using CircularInventory.Numerics;

namespace CircularInventory.Curves;

/// <summary>Straight lines between points that run from 0 to 1 in rising order.</summary>
internal sealed class PolylineShape : Shape
{
    private readonly double[] knots;
    private readonly LineShape[] lines;
    private readonly double atOne;

    public PolylineShape(IReadOnlyList<(double Circularity, double Value)> points)
    {
        knots = [.. points.Skip(1).SkipLast(1).Select(point => point.Circularity)];
        lines = [.. points.Zip(points.Skip(1), (a, b) => new LineShape(a.Circularity, a.Value, (b.Value - a.Value) / (b.Circularity - a.Circularity)))];
        atOne = points[^1].Value;
    }

    public override ReadOnlySpan<double> Knots => knots;

    public override Shape Around(double x)
    {
        int index = Array.BinarySearch(knots, x);
        return lines[index < 0 ? ~index : index + 1];
    }

    public override double ValueAt(double x) => x == 1 ? atOne : Around(x).ValueAt(x);

    public override Jet JetAt(double x) => Around(x).JetAt(x);

    public override Enclosure Enclose(in Ball x) => throw new UnreachableException("A search encloses one line at a time.");
}
