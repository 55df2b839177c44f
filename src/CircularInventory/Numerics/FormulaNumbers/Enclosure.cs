using System.Numerics;
using System.Runtime.CompilerServices;

namespace CircularInventory.Numerics;

/// <summary>Intervals that hold a formula's value, slope and curvature everywhere on each of a vector of pieces.</summary>
/// <remarks>
/// This is automatic differentiation in interval arithmetic. The products are calls on purpose: inlined, they run out of registers.
/// </remarks>
internal readonly struct Enclosure(Ball value, Ball slope, Ball curvature) : IFormulaNumber<Enclosure>
{
    public readonly Ball Value = value;
    public readonly Ball Slope = slope;
    public readonly Ball Curvature = curvature;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Enclosure Variable(LaneVector lower, LaneVector upper) => new(Ball.Between(lower, upper), Ball.Exactly(1), default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Enclosure Point(LaneVector x) => new(new(x, LaneVector.Zero), Ball.Exactly(1), default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Enclosure(double constant) => new(Ball.Exactly(constant), default, default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Enclosure operator +(in Enclosure a, in Enclosure b) =>
        new(a.Value + b.Value, a.Slope + b.Slope, a.Curvature + b.Curvature);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Enclosure operator +(double a, in Enclosure b) => new(Ball.Exactly(a) + b.Value, b.Slope, b.Curvature);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Enclosure operator -(in Enclosure a, in Enclosure b) =>
        new(a.Value - b.Value, a.Slope - b.Slope, a.Curvature - b.Curvature);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Enclosure operator -(double a, in Enclosure b) => new(Ball.Exactly(a) - b.Value, -b.Slope, -b.Curvature);

    [MethodImpl(Compile.Hot)]
    public static Enclosure operator *(in Enclosure a, in Enclosure b) =>
        new(
            a.Value * b.Value,
            Ball.Product(a.Slope, b.Value).PlusProduct(a.Value, b.Slope),
            Ball.Product(a.Curvature, b.Value).PlusProduct(a.Slope.Doubled(), b.Slope).PlusProduct(a.Value, b.Curvature)
        );

    [MethodImpl(Compile.Hot)]
    public static Enclosure MultiplyAdd(in Enclosure a, in Enclosure b, in Enclosure c) =>
        new(
            c.Value.AsFirstTerm().PlusProduct(a.Value, b.Value),
            c.Slope.AsFirstTerm().PlusProduct(a.Slope, b.Value).PlusProduct(a.Value, b.Slope),
            c.Curvature.AsFirstTerm()
                .PlusProduct(a.Curvature, b.Value)
                .PlusProduct(a.Slope.Doubled(), b.Slope)
                .PlusProduct(a.Value, b.Curvature)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Enclosure operator *(double a, in Enclosure b) => new(a * b.Value, a * b.Slope, a * b.Curvature);

    [MethodImpl(Compile.Hot)]
    public static Enclosure operator /(in Enclosure a, in Enclosure b)
    {
        Ball inverse = b.Value.Reciprocal();
        Ball value = a.Value * inverse;
        Ball slope = a.Slope.AsFirstTerm().PlusProduct(-value, b.Slope) * inverse;
        Ball curvature = a.Curvature.AsFirstTerm().PlusProduct(-value, b.Curvature).PlusProduct(-slope.Doubled(), b.Slope) * inverse;
        return new(value, slope, curvature);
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Enclosure Headroom(double weight, in Enclosure a, double limit)
    {
        if (weight == 0)
            return default;
        double factor = -weight / limit;
        return new(Ball.Exactly(weight) + factor * a.Value, factor * a.Slope, factor * a.Curvature);
    }

    [MethodImpl(Compile.Hot)]
    public static Enclosure TimesHeadroom(double weight, in Enclosure a, double limit)
    {
        if (weight == 0)
            return default;

        // Around a's centre c the result is the parabola c·headroom + rise·d + factor·d², for a distance d within a's radius.
        double factor = -weight / limit;
        var (centre, radius) = (a.Value.Centre, a.Value.Radius);
        LaneVector used = centre * factor;
        LaneVector headroom = used + Vector.Create(weight);
        LaneVector error = (Vector.Abs(used) + Vector.Abs(headroom)) * Tolerances.Epsilon;
        LaneVector bend = radius * Math.Abs(factor);
        var meanRise = new Ball(headroom + used, Vector.MultiplyAddEstimate(error, Vector.Create(3.0), bend));
        Ball rise = meanRise.Widened(bend);
        return new(
            new(centre * headroom, Vector.MultiplyAddEstimate(Vector.Abs(centre), error, radius * meanRise.Size)),
            rise * a.Slope,
            Ball.Product(a.Curvature, rise).PlusProduct(2 * factor * a.Slope, a.Slope)
        );
    }

    [MethodImpl(Compile.Hot)]
    public static Enclosure Blend(in Enclosure share, in Enclosure a, in Enclosure b)
    {
        Ball lead = a.Value - b.Value;
        Ball leadSlope = a.Slope - b.Slope;
        return new(
            Ball.Blend(share.Value, a.Value, b.Value),
            Ball.Blend(share.Value, a.Slope, b.Slope).AsFirstTerm().PlusProduct(share.Slope, lead),
            Ball.Blend(share.Value, a.Curvature, b.Curvature)
                .AsFirstTerm()
                .PlusProduct(share.Curvature, lead)
                .PlusProduct(share.Slope.Doubled(), leadSlope)
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Enclosure Of(Shape shape, in Enclosure x) => shape.Enclose(in x.Value);
}
