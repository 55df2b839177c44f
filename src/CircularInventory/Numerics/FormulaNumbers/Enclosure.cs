using System.Runtime.CompilerServices;

namespace CircularInventory.Numerics;

/// <summary>Intervals that hold a formula's value, slope and curvature everywhere on each of a vector of pieces.</summary>
/// <remarks>The operators are calls on purpose: inlined, a model's formula exhausts the JIT's budget and runs slower.</remarks>
internal readonly struct Enclosure(Ball value, Ball slope, Ball curvature) : IFormulaNumber<Enclosure>
{
    public readonly Ball Value = value;
    public readonly Ball Slope = slope;
    public readonly Ball Curvature = curvature;

    [MethodImpl(Compile.Hot)]
    public static Enclosure Variable(LaneVector lower, LaneVector upper) => new(Ball.Between(lower, upper), Ball.Exactly(1), default);

    [MethodImpl(Compile.Hot)]
    public static Enclosure Point(LaneVector x) => new(new(x, LaneVector.Zero), Ball.Exactly(1), default);

    [MethodImpl(Compile.Hot)]
    public static implicit operator Enclosure(double constant) => new(Ball.Exactly(constant), default, default);

    [MethodImpl(Compile.Hot)]
    public static Enclosure operator +(in Enclosure a, in Enclosure b) =>
        new(a.Value + b.Value, a.Slope + b.Slope, a.Curvature + b.Curvature);

    [MethodImpl(Compile.Hot)]
    public static Enclosure operator +(double a, in Enclosure b) => new(Ball.Exactly(a) + b.Value, b.Slope, b.Curvature);

    [MethodImpl(Compile.Hot)]
    public static Enclosure operator -(in Enclosure a, in Enclosure b) =>
        new(a.Value - b.Value, a.Slope - b.Slope, a.Curvature - b.Curvature);

    [MethodImpl(Compile.Hot)]
    public static Enclosure operator -(double a, in Enclosure b) => new(Ball.Exactly(a) - b.Value, -b.Slope, -b.Curvature);

    [MethodImpl(Compile.Hot)]
    public static Enclosure operator *(in Enclosure a, in Enclosure b) =>
        new(
            a.Value * b.Value,
            Ball.Products(a.Slope, b.Value, a.Value, b.Slope),
            Ball.Products(a.Curvature, b.Value, a.Slope.Doubled(), b.Slope, a.Value, b.Curvature)
        );

    [MethodImpl(Compile.Hot)]
    public static Enclosure operator *(double a, in Enclosure b) => new(a * b.Value, a * b.Slope, a * b.Curvature);

    [MethodImpl(Compile.Hot)]
    public static Enclosure operator /(in Enclosure a, in Enclosure b)
    {
        Ball inverse = b.Value.Reciprocal();
        Ball value = a.Value * inverse;
        Ball slope = (a.Slope - value * b.Slope) * inverse;
        return new(value, slope, (a.Curvature - (slope * b.Slope).Doubled() - value * b.Curvature) * inverse);
    }

    [MethodImpl(Compile.Hot)]
    public static Enclosure Square(in Enclosure a) =>
        new(a.Value.Square(), (a.Value * a.Slope).Doubled(), (a.Slope.Square() + a.Value * a.Curvature).Doubled());

    [MethodImpl(Compile.Hot)]
    public static Enclosure Sqrt(in Enclosure a)
    {
        Ball root = a.Value.SqrtOfPositivePart();
        Ball inverse = root.Doubled().Reciprocal();
        Ball slope = a.Slope * inverse;
        return new(root, slope, (a.Curvature - slope.Square().Doubled()) * inverse);
    }

    [MethodImpl(Compile.Hot)]
    public static Enclosure Headroom(in Enclosure a, double limit)
    {
        double factor = -1 / limit;
        return new(Ball.Exactly(1) + factor * a.Value, factor * a.Slope, factor * a.Curvature);
    }

    [MethodImpl(Compile.Hot)]
    public static Enclosure TimesHeadroom(double weight, in Enclosure a, double limit)
    {
        if (weight == 0)
            return default;
        double factor = -weight / limit;
        Ball middle = a.Value.Middle;
        Ball atMiddle = middle * (Ball.Exactly(weight) + factor * middle);
        Ball rise = Ball.Exactly(weight) + 2 * factor * a.Value;
        return new(
            atMiddle.Widened(a.Value.Radius * rise.Size),
            rise * a.Slope,
            Ball.Products(rise, a.Curvature, 2 * factor * a.Slope, a.Slope)
        );
    }

    [MethodImpl(Compile.Hot)]
    public static Enclosure Blend(in Enclosure share, in Enclosure a, in Enclosure b)
    {
        Ball lead = a.Value - b.Value;
        Ball leadSlope = a.Slope - b.Slope;
        return new(
            Ball.Blend(share.Value, a.Value, b.Value),
            Ball.Blend(share.Value, a.Slope, b.Slope) + share.Slope * lead,
            Ball.Blend(share.Value, a.Curvature, b.Curvature) + Ball.Products(share.Slope.Doubled(), leadSlope, share.Curvature, lead)
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Enclosure Of(Shape shape, in Enclosure x) => shape.Enclose(in x.Value);
}
