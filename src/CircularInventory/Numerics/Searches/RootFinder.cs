using System.Runtime.CompilerServices;

namespace CircularInventory.Numerics;

/// <summary>A function's value at a point, and its slope there or NaN when it has none to give.</summary>
internal readonly record struct Tangent(double Value, double Slope = double.NaN);

internal interface IEquation
{
    Tangent At(double x);
}

/// <summary>An equation from a static lambda and its state, which allocates nothing.</summary>
internal readonly struct Equation<TState>(TState state, Func<TState, double, Tangent> at) : IEquation
{
    public Tangent At(double x) => at(state, x);
}

internal enum RootStatus
{
    Converged,
    NoSignChange,
    OutOfBudget,
}

/// <summary>The best estimate of a root, and the last bracket: the function is positive at exactly one of its ends.</summary>
internal readonly record struct Root(double X, double Lower, double Upper, int Evaluations, RootStatus Status);

/// <summary>Newton's or the secant method, kept inside a bracket by bisection (Press et al., Numerical Recipes, 9.4).</summary>
/// <remarks>It stops on the bracket's width alone, since a small value proves nothing about a function of unknown scale.</remarks>
internal static class RootFinder
{
    /// <summary>Enough for any bracket to close on neighbouring doubles.</summary>
    public const int DefaultBudget = 200;

    // After this many steps every other one halves the number of doubles in the bracket, which takes 64 halvings at most.
    private const int Patience = 24;

    public static Root Find<TState>(TState state, Func<TState, double, Tangent> equation, double lower, double upper, double tolerance) =>
        Find(new Equation<TState>(state, equation), lower, equation(state, lower), upper, equation(state, upper), tolerance);

    /// <summary>The root of a function that is known to rise through 0 between two ends, which are not evaluated.</summary>
    public static Root FindRise<TState>(
        TState state,
        Func<TState, double, Tangent> equation,
        double lower,
        double guess,
        double upper,
        double tolerance
    )
    {
        double start = guess > lower && guess < upper ? guess : lower + (upper - lower) / 2;
        Tangent atStart = equation(state, start);
        var rising = new Equation<TState>(state, equation);
        return atStart.Value > 0
            ? Find(rising, lower, new(double.NegativeInfinity), start, atStart, tolerance)
            : Find(rising, start, atStart, upper, new(double.PositiveInfinity), tolerance);
    }

    /// <summary>Narrows a bracket to <paramref name="tolerance"/>, or to neighbouring doubles when that is 0.</summary>
    [MethodImpl(Compile.Hot)]
    public static Root Find<TEquation>(
        in TEquation equation,
        double lower,
        Tangent atLower,
        double upper,
        Tangent atUpper,
        double tolerance,
        int budget = DefaultBudget
    )
        where TEquation : struct, IEquation
    {
        bool positiveAtLower = atLower.Value > 0;
        bool lowerIsNearer = Math.Abs(atLower.Value) < Math.Abs(atUpper.Value);
        var (x, atX, previous, atPrevious) = lowerIsNearer ? (lower, atLower, upper, atUpper) : (upper, atUpper, lower, atLower);
        if (positiveAtLower == atUpper.Value > 0)
            return new(x, lower, upper, 0, RootStatus.NoSignChange);

        TEquation f = equation;
        double lastStep = double.PositiveInfinity;
        double stepBefore = double.PositiveInfinity;
        double leastStep = tolerance / 2;
        for (int evaluations = 0; ; evaluations++)
        {
            double middle = lower + (upper - lower) / 2;
            bool converged = upper - lower <= tolerance || middle <= lower || middle >= upper;
            if (converged || evaluations == budget)
            {
                double share = atLower.Value / (atLower.Value - atUpper.Value);
                double estimate = share is >= 0 and <= 1 ? Math.Min(lower + share * (upper - lower), upper) : middle;
                return new(estimate, lower, upper, evaluations, converged ? RootStatus.Converged : RootStatus.OutOfBudget);
            }

            double slope = double.IsFinite(atX.Slope) ? atX.Slope : (atX.Value - atPrevious.Value) / (x - previous);
            double step = -atX.Value / slope;
            double least = Math.Max(leastStep, Math.Abs(x) * Tolerances.Epsilon);
            if (Math.Abs(step) < least)
            {
                // Step over the root, so that the far end of the bracket closes in too.
                step = x == lower ? least : -least;
                leastStep = 2 * least;
            }
            else if (!(Math.Abs(step) <= stepBefore / 2))
            {
                step = double.NaN;
            }

            double next = x + step;
            if (evaluations >= Patience && evaluations % 2 == 0)
                next = MedianDouble(lower, upper);
            if (!(next > lower && next < upper))
                next = middle;

            (stepBefore, lastStep) = (lastStep, Math.Abs(next - x));
            (previous, atPrevious, x, atX) = (x, atX, next, f.At(next));
            if (atX.Value > 0 == positiveAtLower)
                (lower, atLower) = (x, atX);
            else
                (upper, atUpper) = (x, atX);
        }
    }

    private static double MedianDouble(double lower, double upper)
    {
        if (lower < 0 && upper > 0)
            return 0;
        long a = BitConverter.DoubleToInt64Bits(Math.Abs(lower));
        long b = BitConverter.DoubleToInt64Bits(Math.Abs(upper));
        return Math.CopySign(BitConverter.Int64BitsToDouble(a + (b - a) / 2), lower + upper);
    }
}
