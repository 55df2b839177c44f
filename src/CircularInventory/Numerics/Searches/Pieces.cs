using System.Numerics;
using System.Runtime.CompilerServices;

namespace CircularInventory.Numerics;

/// <summary>Where Newton's method goes from the middle of a piece's enclosure. The shorter its step, the better the guess.</summary>
internal readonly record struct Guess(double X, double Step);

/// <summary>One piece, with the limits of an objective's value and curvature on it.</summary>
internal readonly record struct Piece(double From, double To, double Least, double Most, double MostCurvature, Guess Peak);

/// <summary>An interval within [0, 1], cut into four or eight equal pieces that share their ends exactly.</summary>
/// <remarks>
/// The count does not depend on the width of a vector, so that a search takes the same steps on every processor. Spare lanes repeat
/// the last piece.
/// </remarks>
internal readonly struct Pieces
{
    public const int MostCount = 8;

    // Four pieces cost half as much as eight, and are usually fine enough for an interval up to this width.
    private const double WidestForFour = 0.75;

    // Doubles crowd towards 0, so a piece below this point is cut no finer than one at it.
    private const double NearZero = 1e-3;

    private readonly double lower;
    private readonly double upper;
    private readonly double width;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Pieces(double lower, double upper, double widestForFour = WidestForFour)
    {
        (this.lower, this.upper) = (lower, upper);
        Count = upper - lower > widestForFour ? MostCount : MostCount / 2;
        width = (upper - lower) / Count;
    }

    public int Count { get; }

    /// <summary>How many vectors the pieces fill.</summary>
    public int Vectors => (Count + AllLanes.Count - 1) / AllLanes.Count;

    /// <summary>Whether an interval within [0, 1] is wide enough to be worth cutting.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool CanCut(double lower, double upper) => upper - lower > MostCount * Tolerances.Epsilon * Math.Max(upper, NearZero);

    /// <summary>Where a piece starts, and the one before it ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Edge(int piece) => piece == Count ? upper : lower + piece * width;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LaneVector Lower(int vector) => Edges(Numbers(vector));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LaneVector Upper(int vector) => Edges(Numbers(vector) + LaneVector.One);

    /// <summary>Encloses an objective on every piece, and raises a value that it is known to reach.</summary>
    /// <returns>A bit for each piece that is monotone or convex.</returns>
    [MethodImpl(Compile.Hot)]
    public ulong Enclose<TObjective>(ref TObjective objective, Span<Bounds> over, ref double incumbent)
        where TObjective : struct, IObjective
    {
        ulong withoutPeak = 0;
        for (int vector = 0; vector < over.Length; vector++)
        {
            objective.Enclose(Enclosure.Variable(Lower(vector), Upper(vector)), out over[vector]);
            withoutPeak |= over[vector].WithoutPeak << vector * AllLanes.Count;
            for (int lane = 0; lane < AllLanes.Count; lane++)
            {
                if (over[vector].LeastValue[lane] > incumbent)
                    incumbent = over[vector].LeastValue[lane];
            }
        }

        return withoutPeak;
    }

    /// <summary>The middles of one vector of pieces, and how far those reach from them.</summary>
    public LaneVector Middles(int vector, out LaneVector reach)
    {
        LaneVector from = Lower(vector);
        LaneVector to = Upper(vector);
        LaneVector middles = from + (to - from) * 0.5;
        reach = Vector.Max(middles - from, to - middles);
        return middles;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Piece Describe(int piece, ReadOnlySpan<Bounds> over)
    {
        var (vector, lane) = Math.DivRem(piece, AllLanes.Count);
        ref readonly Bounds bounds = ref over[vector];
        double step = -(bounds.LeastSlope[lane] + bounds.MostSlope[lane]) / (bounds.LeastCurvature[lane] + bounds.MostCurvature[lane]);
        var peak = new Guess(Edge(piece) + width / 2 + step, Math.Abs(step));
        return new(Edge(piece), Edge(piece + 1), bounds.LeastValue[lane], bounds.MostValue[lane], bounds.MostCurvature[lane], peak);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LaneVector Numbers(int vector) =>
        Vector.MinNative(LaneVector.Indices + Vector.Create<double>(vector * AllLanes.Count), Vector.Create<double>(Count - 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LaneVector Edges(LaneVector pieces)
    {
        Vector<long> isLast = Vector.Equals(pieces, Vector.Create<double>(Count));
        return Vector.ConditionalSelect(isLast, Vector.Create(upper), Vector.Create(lower) + pieces * width);
    }
}
