using System.Numerics;
using System.Runtime.CompilerServices;

namespace CircularInventory.Numerics;

/// <summary>An interval on which an objective is concave, or bends upwards too little to matter.</summary>
/// <param name="From">Its lower end.</param>
/// <param name="To">Its upper end.</param>
/// <param name="MostCurvature">A bound on the second derivative there.</param>
/// <param name="Most">A coarse bound on the value there.</param>
internal readonly record struct ConcaveRun(double From, double To, double MostCurvature, double Most);

/// <summary>
/// Bounds an objective on stretches of limited curvature by Taylor's theorem, from an enclosure at one point of each.
/// The points wait until eight can share a pass.
/// </summary>
/// <param name="lower">The lower end of the interval that is searched.</param>
/// <param name="upper">Its upper end.</param>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal struct TaylorBounds(double lower, double upper)
{
    private PerPiece<double> points;
    private PerPiece<ConcaveRun> runs;
    private int count;

    public UpperBound Bound { get; private set; } = UpperBound.OfNothing;

    public int Passes { get; private set; }

    /// <summary>The objective's derivatives at the lower end, if its enclosure there has told them.</summary>
    public Jet? AtLower { get; private set; }

    public Jet? AtUpper { get; private set; }

    /// <summary>A bound on one lane's piece, from enclosures at its middle and over all of it.</summary>
    public static double OverPiece(in Bounds at, in Bounds over, int lane, double reach)
    {
        double steepest = Math.Max(at.MostSlope[lane], -at.LeastSlope[lane]);
        double direct = Plus(at.MostValue[lane], MostRise(steepest, over.MostCurvature[lane], reach));

        Ball slope = at.Overestimator.Slope;
        double steepestAbove = Math.Max(slope.Upper[lane], -slope.Lower[lane]);
        double riseAbove = MostRise(steepestAbove, over.Overestimator.Curvature.Upper[lane], reach);
        double above = Plus(at.Overestimator.Value.Upper[lane], riseAbove);
        return double.MinNumber(direct, Plus(above, -over.LeastGap[lane]));
    }

    /// <summary>Includes a bound that was found another way.</summary>
    public void Include(UpperBound bound) => Bound = Bound.Join(bound);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddPoint<TObjective>(ref TObjective objective, double x)
        where TObjective : struct, IObjective => Add(ref objective, x, new(x, x, 0, double.PositiveInfinity));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add<TObjective>(ref TObjective objective, double x, in ConcaveRun run)
        where TObjective : struct, IObjective
    {
        if (count == Pieces.MostCount)
            Flush(ref objective);
        (points[count], runs[count]) = (x, run);
        count++;
    }

    [MethodImpl(Compile.Hot)]
    public void Flush<TObjective>(ref TObjective objective)
        where TObjective : struct, IObjective
    {
        for (int i = count; i < Pieces.MostCount; i++)
            points[i] = points[0];

        for (int first = 0; first < count; first += AllLanes.Count)
        {
            objective.Enclose(Enclosure.Point(Vector.Create<double>(points[first..])), out Bounds at);
            for (int lane = 0; lane < AllLanes.Count && first + lane < count; lane++)
            {
                var (x, run) = (points[first + lane], runs[first + lane]);
                double upwards = MostRise(at.MostSlope[lane], run.MostCurvature, run.To - x);
                double downwards = MostRise(-at.LeastSlope[lane], run.MostCurvature, x - run.From);
                double most = Plus(at.MostValue[lane], Math.Max(upwards, downwards));
                Include(new(double.MinNumber(most, run.Most), at.Overestimator.Value.Radius[lane]));
                if (x == lower)
                    AtLower = at.JetIfTight(lane);
                if (x == upper)
                    AtUpper = at.JetIfTight(lane);
            }
        }

        count = 0;
        Passes++;
    }

    // A sum that is rounded upwards.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Plus(double a, double b) => b == 0 ? a : Math.BitIncrement(a + b);

    // The most that slope·d + curvature·d²/2 reaches for d up to the distance.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double MostRise(double slope, double curvature, double distance)
    {
        if (distance == 0)
            return 0;
        double d = curvature < 0 ? Math.Min(distance, Math.Max(0, slope / -curvature)) : distance;
        return Math.Max(0, d * (slope + curvature * d / 2)) * (1 + Tolerances.Accumulated);
    }

    [InlineArray(Pieces.MostCount)]
    private struct PerPiece<T>
    {
        private T first;
    }
}
