using System.Runtime.CompilerServices;
using CircularInventory.Numerics;

namespace CircularInventory.Reorder;

/// <summary>What each inventory position y leads to, a lead time later. No cost enters it.</summary>
internal sealed class PositionTable
{
    [MethodImpl(Compile.Hot)]
    public PositionTable(Probabilities chances, TableMemory memory)
    {
        // One more entry than there are chances, so that the last has no shortage.
        int count = chances.Own.Count + 1;
        First = chances.First;
        Span<double> stock = Stock = memory.Take(count);
        Span<double> backorders = Backorders = memory.Take(count);
        Span<double> unmet = Unmet = memory.Take(count);
        stock[0] = backorders[^1] = unmet[^1] = 0;

        // Each is summed from the side on which it is small, which keeps its digits there.
        ReadOnlySpan<double> own = chances.Own;
        ReadOnlySpan<double> withAhead = chances.WithAhead;
        double atOrBelow = 0;
        double sum = 0;
        for (int i = 1; i < count; i++)
        {
            atOrBelow += own[i - 1];
            stock[i] = sum += atOrBelow;
        }

        double above = 0;
        double missed = 0;
        sum = 0;
        for (int i = count - 2; i >= 0; i--)
        {
            backorders[i] = sum += above;
            above += own[i];
            missed += withAhead[i];
            unmet[i] = missed < 1 ? missed : 1;
        }

        unmet[0] = 1;
        UnmetSums = new(First, Unmet, count - 1, 0, 0, memory);
    }

    /// <summary>The position of the first entry, at which nothing is ever on hand. At the last, nothing is ever short.</summary>
    public long First { get; }

    /// <summary>E[(y − X)⁺].</summary>
    public ArraySegment<double> Stock { get; }

    /// <summary>E[(X − y)⁺].</summary>
    public ArraySegment<double> Backorders { get; }

    /// <summary>P(X + S* > y): the share of demand that is not met from stock.</summary>
    public ArraySegment<double> Unmet { get; }

    public WindowSums UnmetSums { get; }

    /// <summary>The three means over the positions from r + 1 to r + Q.</summary>
    public (double Stock, double Backorders, double Unmet) Means(long reorderPoint, long quantity)
    {
        long start = reorderPoint + 1 - First;
        long end = start + quantity;
        double stock = WindowSums.Outside(Stock, start, end, 0, 1);
        double backorders = WindowSums.Outside(Backorders, start, end, 1, 0);
        double unmet = WindowSums.Outside(Unmet, start, end, 0, 0);
        for (int i = (int)Math.Clamp(start, 0, Stock.Count); i < Math.Min(end, Stock.Count); i++)
        {
            stock += Stock[i];
            backorders += Backorders[i];
            unmet += Unmet[i];
        }

        return (stock / quantity, backorders / quantity, unmet / quantity);
    }
}
