using System.Runtime.CompilerServices;
using CircularInventory.Numerics;

namespace CircularInventory.Reorder;

/// <summary>G(y), the cost per time of each inventory position, and a floor under it that falls to one valley and then rises.</summary>
/// <remarks>
/// G is nearly always such a function itself, but that is not proven, so the search bounds with the floor and prices with G.
/// </remarks>
internal sealed class PositionCosts
{
    [MethodImpl(Compile.Hot)]
    public PositionCosts(PositionTable table, double holding, double backorder, double allUnmet, TableMemory memory)
    {
        ReadOnlySpan<double> stock = table.Stock;
        ReadOnlySpan<double> backorders = table.Backorders;
        ReadOnlySpan<double> unmet = table.Unmet;
        ArraySegment<double> exact = memory.Take(stock.Length);
        Span<double> costs = exact;
        double least = double.PositiveInfinity;
        int lowest = 0;
        for (int i = 0; i < costs.Length; i++)
        {
            double cost = costs[i] = holding * stock[i] + backorder * backorders[i] + allUnmet * unmet[i];
            if (cost < least)
                (lowest, least) = (i, cost);
        }

        Cheapest = table.First + lowest;
        Exact = Floor = new(table.First, exact, lowest, backorder, holding, memory);
        HasLocalMinima = HasMinimaBeside(costs, lowest);
        if (HasLocalMinima)
            Floor = new(table.First, FloorUnder(costs, lowest), lowest, backorder, holding, memory);
    }

    public WindowSums Exact { get; }

    public WindowSums Floor { get; }

    /// <summary>The cheapest position.</summary>
    public long Cheapest { get; }

    /// <summary>Whether the floor lies below G anywhere.</summary>
    public bool HasLocalMinima { get; }

    private static bool HasMinimaBeside(ReadOnlySpan<double> costs, int lowest)
    {
        for (int i = 1; i < costs.Length; i++)
        {
            double outwardRise = i <= lowest ? costs[i - 1] - costs[i] : costs[i] - costs[i - 1];
            if (outwardRise < -Tolerances.Rounding * costs[i])
                return true;
        }

        return false;
    }

    private static double[] FloorUnder(ReadOnlySpan<double> costs, int lowest)
    {
        double[] floor = [.. costs];
        for (int i = 1; i < lowest; i++)
            floor[i] = Math.Min(floor[i], floor[i - 1]);
        for (int i = floor.Length - 2; i > lowest; i--)
            floor[i] = Math.Min(floor[i], floor[i + 1]);
        return floor;
    }
}
