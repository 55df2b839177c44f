using System.Diagnostics;
using CircularInventory.Numerics;

namespace CircularInventory.Curves;

/// <summary>Straight lines between points that run from 0 to 1 in rising order.</summary>
internal sealed class PolylineShape : Shape
{
    private readonly double[] knots;
    private readonly Segment[] lines;

    public PolylineShape(IReadOnlyList<(double Circularity, double Value)> points)
    {
        knots = [.. points.Skip(1).SkipLast(1).Select(point => point.Circularity)];
        lines = [.. points.Zip(points.Skip(1), (a, b) => new Segment(a.Circularity, a.Value, b.Circularity, b.Value))];
    }

    public override ReadOnlySpan<double> Knots => knots;

    public override Shape Around(double x)
    {
        int index = Array.BinarySearch(knots, x);
        return lines[index < 0 ? ~index : index + 1];
    }

    public override double ValueAt(double x) => Around(x).ValueAt(x);

    public override Jet JetAt(double x) => Around(x).JetAt(x);

    public override Enclosure Enclose(in Ball x) => throw new UnreachableException("A search encloses one line at a time.");

    private sealed class Segment(double x0, double y0, double x1, double y1) : Shape
    {
        private readonly double slope = (y1 - y0) / (x1 - x0);

        // From the nearer end, so that both segments at a knot give exactly the user's value there.
        public override double ValueAt(double x) => x - x0 < x1 - x ? y0 + slope * (x - x0) : y1 + slope * (x - x1);

        public override Jet JetAt(double x) => new(ValueAt(x), slope, 0);

        public override Enclosure Enclose(in Ball x)
        {
            Ball rise = new(LaneVector.One * slope, LaneVector.One * (2 * Tolerances.Epsilon * Math.Abs(slope)));
            return new(Ball.Exactly(y0) + rise * (x - Ball.Exactly(x0)), rise, default);
        }
    }
}
