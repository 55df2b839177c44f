using System.Numerics;
using System.Runtime.CompilerServices;

namespace CircularInventory.Numerics;

/// <summary>Where Newton's method goes from the middle of a piece's enclosure. The shorter its step, the better the guess.</summary>
internal readonly record struct Guess(double X, double Step);

/// <summary>One piece, with the limits of an objective's value and curvature on it.</summary>
internal readonly record struct Piece(double From, double To, double Least, double Most, double MostCurvature, Guess Peak);

/// <summary>An interval cut into eight equal pieces that share their ends exactly.</summary>
/// <remarks>They are eight at any width of vector, so that a search takes the same steps on every processor.</remarks>
internal readonly struct Pieces(double lower, double upper)
{
    public const int Count = 8;

    // Doubles crowd towards 0, so a piece below this point is cut no finer than one at it.
    private const double NearZero = 1e-3;

    private readonly double width = (upper - lower) / Count;

    /// <summary>How many vectors the pieces fill.</summary>
    public static int Vectors => Count / AllLanes.Count;

    /// <summary>Whether an interval within [0, 1] is wide enough to be worth cutting.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool CanCut(double lower, double upper) => upper - lower > Count * Tolerances.Epsilon * Math.Max(upper, NearZero);

    /// <summary>Where a piece starts, and the one before it ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Edge(int piece) => piece == Count ? upper : lower + piece * width;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LaneVector Lower(int vector) => Edges(vector * AllLanes.Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LaneVector Upper(int vector) => Edges(vector * AllLanes.Count + 1);

    /// <summary>Encloses an objective on every piece, and raises a value that it is known to reach.</summary>
    /// <returns>A bit for each piece that is monotone or convex.</returns>
    [MethodImpl(Compile.Hot)]
    public ulong Enclose<TObjective>(ref TObjective objective, Span<Bounds> over, ref double reached)
        where TObjective : struct, IObjective
    {
        ulong withoutPeak = 0;
        for (int vector = 0; vector < over.Length; vector++)
        {
            objective.Enclose(Enclosure.Variable(Lower(vector), Upper(vector)), out over[vector]);
            withoutPeak |= over[vector].WithoutPeak << vector * AllLanes.Count;
            for (int lane = 0; lane < AllLanes.Count; lane++)
            {
                if (over[vector].LeastValue[lane] > reached)
                    reached = over[vector].LeastValue[lane];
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
    private LaneVector Edges(double first)
    {
        LaneVector pieces = LaneVector.Indices + Vector.Create(first);
        Vector<long> isLast = Vector.Equals(pieces, Vector.Create<double>(Count));
        return Vector.ConditionalSelect(isLast, Vector.Create(upper), Vector.Create(lower) + pieces * width);
    }
}
