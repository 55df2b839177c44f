using System.Diagnostics;
using CircularInventory.Numerics;

namespace CircularInventory.Curves;

/// <summary>A user's function, of which only values are known.</summary>
internal sealed class CustomShape(Func<double, double> function) : Shape
{
    // About the cube root of the rounding error, where a central difference is most accurate.
    private const double Step = 1e-5;

    public Func<double, double> Function => function;

    public override bool IsCertifiable => false;

    public override double ValueAt(double x)
    {
        double value = function(x);
        return Math.Abs(value) <= InputCheck.Largest
            ? value
            : throw new InvalidModelException([CurveCheck.Error("Curve.Custom", x, value, InputCheck.FiniteRule)]);
    }

    // Central differences, moved inwards at the ends of [0, 1].
    public override Jet JetAt(double x)
    {
        double centre = Math.Clamp(x, Step, 1 - Step);
        double before = function(centre - Step);
        double here = function(centre);
        double after = function(Math.Min(centre + Step, 1));
        double curvature = (after - 2 * here + before) / (Step * Step);
        return new(ValueAt(x), (after - before) / (2 * Step) + curvature * (x - centre), curvature);
    }

    public override Enclosure Enclose(in Ball x) => throw new UnreachableException("A custom curve is sampled, never enclosed.");
}
