using System.Runtime.CompilerServices;

namespace CircularInventory.Numerics;

/// <summary>A value with its first and second derivative, carried through a formula by the chain rule.</summary>
/// <remarks>Forward-mode automatic differentiation (Wengert, 1964).</remarks>
internal readonly record struct Jet(double Value, double Slope, double Curvature) : IFormulaNumber<Jet>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public static Jet Variable(double x) => new(x, 1, 0);

    [MethodImpl(Inline)]
    public static implicit operator Jet(double constant) => new(constant, 0, 0);

    [MethodImpl(Inline)]
    public static Jet operator +(in Jet a, in Jet b) => new(a.Value + b.Value, a.Slope + b.Slope, a.Curvature + b.Curvature);

    [MethodImpl(Inline)]
    public static Jet operator +(double a, in Jet b) => new(a + b.Value, b.Slope, b.Curvature);

    [MethodImpl(Inline)]
    public static Jet operator -(in Jet a, in Jet b) => new(a.Value - b.Value, a.Slope - b.Slope, a.Curvature - b.Curvature);

    [MethodImpl(Inline)]
    public static Jet operator -(double a, in Jet b) => new(a - b.Value, -b.Slope, -b.Curvature);

    [MethodImpl(Inline)]
    public static Jet operator *(in Jet a, in Jet b) =>
        new(
            a.Value * b.Value,
            a.Slope * b.Value + a.Value * b.Slope,
            a.Curvature * b.Value + 2 * a.Slope * b.Slope + a.Value * b.Curvature
        );

    [MethodImpl(Inline)]
    public static Jet operator *(double a, in Jet b) => new(a * b.Value, a * b.Slope, a * b.Curvature);

    [MethodImpl(Inline)]
    public static Jet operator /(in Jet a, in Jet b)
    {
        double value = a.Value / b.Value;
        double slope = (a.Slope - value * b.Slope) / b.Value;
        return new(value, slope, (a.Curvature - 2 * slope * b.Slope - value * b.Curvature) / b.Value);
    }

    [MethodImpl(Inline)]
    public static Jet MultiplyAdd(in Jet a, in Jet b, in Jet c) => a * b + c;

    [MethodImpl(Inline)]
    public static Jet Square(in Jet a) => a * a;

    public static Jet Sqrt(in Jet a)
    {
        double root = PlainValue.Sqrt(a.Value).Value;

        // At 0 the slope is infinite. A huge finite one keeps its sign through later sums, where ∞ − ∞ would lose it.
        const double LeastRoot = 1e-60;
        double twice = 2 * Math.Max(root, LeastRoot);
        double slope = a.Slope / twice;
        return new(root, slope, (a.Curvature - 2 * slope * slope) / twice);
    }

    [MethodImpl(Inline)]
    public static Jet Headroom(double weight, in Jet a, double limit)
    {
        if (weight == 0)
            return 0;
        double factor = -weight / limit;
        return new(PlainValue.Headroom(weight, a.Value, limit).Value, factor * a.Slope, factor * a.Curvature);
    }

    [MethodImpl(Inline)]
    public static Jet TimesHeadroom(double weight, in Jet a, double limit)
    {
        if (weight == 0)
            return 0;
        double bend = -2 * weight / limit;
        double rise = weight + bend * a.Value;
        double value = PlainValue.TimesHeadroom(weight, a.Value, limit).Value;
        return new(value, rise * a.Slope, rise * a.Curvature + bend * a.Slope * a.Slope);
    }

    [MethodImpl(Inline)]
    public static Jet Blend(in Jet share, in Jet a, in Jet b) => a * share + b * (1 - share);

    [MethodImpl(Inline)]
    public static Jet Of(Shape shape, in Jet x) => shape.JetAt(x.Value);
}
