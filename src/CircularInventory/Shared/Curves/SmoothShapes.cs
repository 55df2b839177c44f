using System.Numerics;
using System.Runtime.CompilerServices;
using CircularInventory.Numerics;

namespace CircularInventory.Curves;

// Each family is monotone, and so are its derivatives (the logistic's between their turning points), so its ends enclose it.
// The vector exp and log are taken to be within 4 units in the last place; the tests check that.

/// <summary>intercept + slope·x.</summary>
internal sealed class LineShape(double intercept, double slope) : Shape
{
    [MethodImpl(Compile.Hot)]
    public override double ValueAt(double x) => intercept + slope * x;

    [MethodImpl(Compile.Hot)]
    public override Jet JetAt(double x) => new(ValueAt(x), slope, 0);

    [MethodImpl(Compile.Hot)]
    public override Enclosure Enclose(in Ball x) => new(Ball.Exactly(intercept) + slope * x, Ball.Exactly(slope), default);
}

/// <summary>baseline + scale·ln(1 + rate·x).</summary>
internal sealed class LogarithmicShape(double baseline, double scale, double rate) : Shape
{
    [MethodImpl(Compile.Hot)]
    public override double ValueAt(double x) => baseline + scale * Log<OneLane>(x, out _).Value;

    [MethodImpl(Compile.Hot)]
    public override Jet JetAt(double x)
    {
        double log = Log<OneLane>(x, out OneLane slope).Value;
        return new(baseline + scale * log, scale * slope.Value, -scale * slope.Value * slope.Value);
    }

    [MethodImpl(Compile.Hot)]
    public override Enclosure Enclose(in Ball x)
    {
        LaneVector a = Log(UnitRange.Lower(x), out AllLanes slopeAtA).Vector;
        LaneVector b = Log(UnitRange.Upper(x), out AllLanes slopeAtB).Vector;

        // Rounding rate·x is magnified as a negative rate takes 1 + rate·x towards 0.
        LaneVector error = Vector.Create(Tolerances.Epsilon * (6 + 2 / (1 + Math.Min(rate, 0))));
        return new(
            Ball.Exactly(baseline) + scale * Ball.Between(a, b, error),
            scale * Ball.Between(slopeAtA.Vector, slopeAtB.Vector, error),
            -scale * Ball.Between((slopeAtA * slopeAtA).Vector, (slopeAtB * slopeAtB).Vector, error + error)
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Log<T>(T x, out T slope)
        where T : struct, ILaneNumber<T>
    {
        T product = rate * x;
        T sum = 1 + product;
        T inverse = 1 / sum;
        slope = rate * inverse;

        // The second term restores what 1 + rate·x rounds away, which is all of a tiny rate.
        return T.Log(sum) + (product - (sum - 1)) * inverse;
    }
}

/// <summary>baseline + scale·exp(rate·(x − 1)).</summary>
internal sealed class ExponentialShape(double baseline, double scale, double rate) : Shape
{
    [MethodImpl(Compile.Hot)]
    public override double ValueAt(double x) => baseline + scale * Exp<OneLane>(x).Value;

    [MethodImpl(Compile.Hot)]
    public override Jet JetAt(double x)
    {
        double term = scale * Exp<OneLane>(x).Value;
        return new(baseline + term, rate * term, rate * rate * term);
    }

    [MethodImpl(Compile.Hot)]
    public override Enclosure Enclose(in Ball x)
    {
        AllLanes a = UnitRange.Lower(x);
        AllLanes b = UnitRange.Upper(x);
        Ball term = scale * Ball.Between(Exp(a).Vector, Exp(b).Vector, UnitRange.ExpError(rate * (a - 1))).Widened(UnitRange.Flushed);
        return new(Ball.Exactly(baseline) + term, rate * term, rate * rate * term);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Exp<T>(T x)
        where T : struct, ILaneNumber<T> => UnitRange.Exp(rate * (x - 1));
}

/// <summary>baseline + scale/(1 + exp(−steepness·(x − midpoint))).</summary>
internal sealed class LogisticShape(double baseline, double scale, double steepness, double midpoint) : Shape
{
    // The standard logistic's slope peaks at 0 with ¼, and its curvature at ∓ln(2 + √3) with ±√3/18.
    private const double TurningPoint = 1.3169578969248166;
    private const double MostCurvature = 0.0962250448649377;

    [MethodImpl(Compile.Hot)]
    public override double ValueAt(double x) => baseline + scale * Logistic<OneLane>(steepness * (x - midpoint), out _, out _).Value;

    [MethodImpl(Compile.Hot)]
    public override Jet JetAt(double x)
    {
        double value = Logistic<OneLane>(steepness * (x - midpoint), out OneLane slope, out OneLane curvature).Value;
        return new(baseline + scale * value, scale * steepness * slope.Value, scale * steepness * steepness * curvature.Value);
    }

    [MethodImpl(Compile.Hot)]
    public override Enclosure Enclose(in Ball x)
    {
        AllLanes a = steepness * (UnitRange.Lower(x) - midpoint);
        AllLanes b = steepness * (UnitRange.Upper(x) - midpoint);
        if (steepness < 0)
            (a, b) = (b, a);

        LaneVector atA = Logistic(a, out AllLanes slopeAtA, out AllLanes curvatureAtA).Vector;
        LaneVector atB = Logistic(b, out AllLanes slopeAtB, out AllLanes curvatureAtB).Vector;
        LaneVector error = UnitRange.ExpError(AllLanes.Abs(a) + AllLanes.Abs(b)) * 3;
        LaneVector mostSlope = Unless(Spans(a, b, 0), 0.25, Vector.MaxNative(slopeAtA.Vector, slopeAtB.Vector));
        LaneVector most = Unless(Spans(a, b, -TurningPoint), MostCurvature, Vector.MaxNative(curvatureAtA.Vector, curvatureAtB.Vector));
        LaneVector least = Unless(Spans(a, b, TurningPoint), -MostCurvature, Vector.MinNative(curvatureAtA.Vector, curvatureAtB.Vector));
        Ball slope = Ball.Between(Vector.MinNative(slopeAtA.Vector, slopeAtB.Vector), mostSlope, error).Widened(UnitRange.Flushed);

        // The curvature passes through 0, where its error is relative to the slope and not to itself.
        Ball curvature = Ball.Between(least - mostSlope * error, most + mostSlope * error).Widened(UnitRange.Flushed);

        // The exponential's error moves the value by that share of the slope, which is next to nothing on either plateau.
        LaneVector valueError = Vector.MultiplyAddEstimate((slopeAtA + slopeAtB).Vector, error, UnitRange.Flushed);
        Ball value = Ball.Between(atA, atB, Vector.Create(Tolerances.Epsilon)).Widened(valueError);
        return new(
            Ball.Exactly(baseline) + scale * value,
            scale * steepness * slope,
            scale * steepness * (steepness * curvature)
        );
    }

    // Built on exp(−|t|), which neither overflows nor cancels in either tail.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Logistic<T>(T t, out T slope, out T curvature)
        where T : struct, ILaneNumber<T>
    {
        T decay = UnitRange.Exp(-T.Abs(t));
        T larger = 1 / (1 + decay);
        T smaller = decay * larger;
        slope = smaller * larger;
        curvature = slope * T.IfNegative(t, larger - smaller, smaller - larger);
        return T.IfNegative(t, smaller, larger);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static LaneVector Spans(AllLanes a, AllLanes b, double point) =>
        Vector.LessThanOrEqual<double>(a.Vector, Vector.Create(point)) & Vector.GreaterThanOrEqual<double>(b.Vector, Vector.Create(point));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static LaneVector Unless(LaneVector condition, double instead, LaneVector value) =>
        Vector.ConditionalSelect(condition, Vector.Create(instead), value);
}

/// <summary>scale/(pole − x).</summary>
internal sealed class ReciprocalShape(double scale, double pole) : Shape
{
    [MethodImpl(Compile.Hot)]
    public override double ValueAt(double x) => scale / (pole - x);

    [MethodImpl(Compile.Hot)]
    public override Jet JetAt(double x)
    {
        double value = ValueAt(x);
        double inverse = 1 / (pole - x);
        return new(value, value * inverse, 2 * value * inverse * inverse);
    }

    [MethodImpl(Compile.Hot)]
    public override Enclosure Enclose(in Ball x)
    {
        LaneVector a = (1 / (pole - UnitRange.Lower(x))).Vector;
        LaneVector b = (1 / (pole - UnitRange.Upper(x))).Vector;
        LaneVector error = Vector.Create(5 * Tolerances.Epsilon);
        return new(
            scale * Ball.Between(a, b, error),
            scale * Ball.Between(a * a, b * b, error),
            2 * scale * Ball.Between(a * a * a, b * b * b, error)
        );
    }
}
