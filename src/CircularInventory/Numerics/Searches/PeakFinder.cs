using System.Runtime.CompilerServices;

namespace CircularInventory.Numerics;

/// <summary>Finds the highest point of a concave stretch, as an end or as the root of the slope.</summary>
internal struct PeakFinder<TObjective>(TObjective objective) : IEquation
    where TObjective : struct, IObjective
{
    // Newton's last step is so short beside this share of the bracket that the peak is found to rounding.
    private const double PeakBracket = 1e-8;

    private const int MostHalleySteps = 6;

    private TObjective objective = objective;

    /// <summary>The peak, if Halley's method goes straight to it from a guess. Most peaks need no bracket.</summary>
    /// <param name="objective">The objective.</param>
    /// <param name="from">The stretch's lower end.</param>
    /// <param name="guess">Where to start.</param>
    /// <param name="to">Its upper end.</param>
    /// <param name="flat">The share of its value by which the objective must bend over the stretch to have a peak at all.</param>
    [MethodImpl(Compile.Hot)]
    public static Peak? ByHalley(ref TObjective objective, double from, double guess, double to, double flat)
    {
        if (!(guess > from && guess < to))
            return null;

        double width = to - from;
        double x = guess;
        double lastStep = 0;
        double lastCurvature = 0;
        for (int i = 0; i < MostHalleySteps; i++)
        {
            Jet at = objective.JetAt(x);
            double inverse = 1 / at.Curvature;
            double step = -at.Slope * inverse;
            bool isLast = Math.Abs(step) <= PeakBracket * width;

            // The third derivative comes from the last two curvatures.
            if (i > 0 && !isLast)
                step += (lastCurvature * inverse - 1) * (0.5 / lastStep) * (step * step);
            x += step;
            if (!(x > from && x < to && -at.Curvature * width * width > 2 * flat * Math.Abs(at.Value)))
                return null;
            if (isLast)
                return new(x, at.Value);
            (lastStep, lastCurvature) = (step, at.Curvature);
        }

        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ByBracket(in TObjective objective, double from, in Jet atFrom, double to, in Jet atTo)
    {
        if (atTo.Slope >= 0)
            return to;
        if (atFrom.Slope <= 0)
            return from;

        Tangent first = new(atFrom.Slope, atFrom.Curvature);
        Tangent last = new(atTo.Slope, atTo.Curvature);
        return RootFinder.Find(new PeakFinder<TObjective>(objective), from, first, to, last, PeakBracket * (to - from)).X;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tangent At(double x)
    {
        Jet jet = objective.JetAt(x);
        return new(jet.Slope, jet.Curvature);
    }
}
