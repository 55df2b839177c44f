using System.Numerics;
using System.Runtime.CompilerServices;
using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.DualMarket;

/// <summary>Proves with one pass of interval arithmetic that a stretch cannot win, where a search would take three.</summary>
/// <remarks>
/// The lower end is enclosed as a point, and the rest in thirds. The mean value theorem carries the bound from each piece to the next,
/// so it stays tight for as long as profit falls, as it usually does beyond the threshold.
/// </remarks>
internal static class Ceiling
{
    private const int PieceCount = 4;

    // Far beyond any tie, so that a close race is always decided by both regimes' searches.
    private const double ClearLead = 1e-6;

    /// <summary>Whether every policy on a stretch is proven to earn clearly less than a rival. False proves nothing.</summary>
    [MethodImpl(Compile.Hot)]
    public static bool IsBelow(in IndexPolicy rival, ref ReducedProfit<DualMarketTerms> profit, Stretch stretch)
    {
        // On the threshold, a self-sufficient plant earns what a procuring one does, and saves a setup.
        var (from, to, _, _) = stretch;
        if (!rival.Exists || from - rival.Circularity <= Stretch.SamePoint)
            return false;

        // The last edge is repeated for the spare lanes of the widest vector.
        double third = (to - from) / 3;
        ReadOnlySpan<double> edges = [from, from, from + third, to - third, to, to, to, to, to];
        double level = rival.Profit - ClearLead * rival.RoundingScale;
        double atEdge = double.PositiveInfinity;
        for (int first = 0; first < PieceCount; first += AllLanes.Count)
        {
            LaneVector lower = Vector.Create(edges[first..]);
            LaneVector upper = Vector.Create(edges[(first + 1)..]);
            profit.Enclose(Enclosure.Variable(lower, upper), out Bounds over);
            LaneVector rise = over.MostSlope * (upper - lower);
            rise += Vector.Abs(rise) * Tolerances.Rounding;
            for (int lane = 0; lane < Math.Min(AllLanes.Count, PieceCount); lane++)
            {
                // A NaN fails each comparison, and so proves nothing.
                double atNextEdge = Math.BitIncrement(atEdge + rise[lane]);
                if (!(atNextEdge < level || over.MostValue[lane] < level))
                    return false;
                atEdge = double.MinNumber(atNextEdge, over.MostValue[lane]);
            }
        }

        return true;
    }
}
