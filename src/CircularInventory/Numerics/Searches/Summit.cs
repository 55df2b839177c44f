using System.Runtime.CompilerServices;

namespace CircularInventory.Numerics;

/// <summary>Finds the highest point of a concave stretch, as an end or as the root of the slope.</summary>
internal struct Summit<TObjective>(TObjective objective) : IEquation
    where TObjective : struct, IObjective
{
    // Newton's last step is so short beside this share of the bracket that the peak is found to rounding.
    private const double PeakBracket = 1e-8;

    private TObjective objective = objective;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Find(in TObjective objective, double from, in Jet atFrom, double to, in Jet atTo)
    {
        if (atTo.Slope >= 0)
            return to;
        if (atFrom.Slope <= 0)
            return from;

        Tangent first = new(atFrom.Slope, atFrom.Curvature);
        Tangent last = new(atTo.Slope, atTo.Curvature);
        return RootFinder.Find(new Summit<TObjective>(objective), from, first, to, last, PeakBracket * (to - from)).X;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tangent At(double x)
    {
        Jet jet = objective.JetAt(x);
        return new(jet.Slope, jet.Curvature);
    }
}
