namespace CircularInventory.Reorder;

/// <summary>The orders per time for each Q: the chances to order per time × E[min(1, (N − W)⁺/Q)].</summary>
internal readonly struct OrderRates
{
    private readonly double chancesPerTime;

    // P(N − W > k), or nothing where the position only ever falls by one.
    private readonly WindowSums? exceeding;

    public OrderRates(NetFlow flow, ReturnPile pile, double reviewPeriod, TableMemory memory)
    {
        if (reviewPeriod > 0)
        {
            chancesPerTime = 1 / reviewPeriod;
            Probabilities falls = new NetDemand(flow, pile, new(reviewPeriod, 0, 0), memory).FindPositive();
            exceeding = Exceeding(falls.First, falls.Own, memory);
        }
        else if (flow.Lumpiness > 0)
        {
            chancesPerTime = flow.Customers;
            exceeding = Exceeding(0, OneCustomerLessPile(flow, pile.Ratio), memory);
        }
        else
        {
            chancesPerTime = flow.Mean;
        }
    }

    public double For(long quantity) => chancesPerTime * (exceeding is { } table ? table.Over(-1, quantity) : 1) / quantity;

    private static WindowSums Exceeding(long first, ReadOnlySpan<double> chances, TableMemory memory)
    {
        // The table starts one below the least fall, or at 0.
        int skipped = (int)Math.Clamp(1 - first, 0, chances.Length);
        ArraySegment<double> table = memory.Take(chances.Length - skipped + 1);
        Span<double> above = table;
        double sum = above[^1] = 0;
        for (int i = above.Length - 2; i >= 0; i--)
            above[i] = sum += chances[skipped + i];
        return new(Math.Max(0, first - 1), table, 0, 0, 0, memory);
    }

    // P(S − W = k) for k above 0, with S logarithmic and W geometric.
    private static double[] OneCustomerLessPile(NetFlow flow, double pileRatio)
    {
        double dispersion = 1 + flow.Lumpiness;
        double[] chances = new double[TableLimits.Count(TableLimits.Depth * dispersion + 2, nameof(ReorderModel.DemandRate))];
        double power = flow.Demand / flow.Customers / dispersion;
        for (int size = 1; size < chances.Length; size++)
        {
            chances[size] = (1 - pileRatio) * power / size;
            power *= flow.Lumpiness / dispersion;
        }

        for (int size = chances.Length - 2; size > 0; size--)
            chances[size] += pileRatio * chances[size + 1];
        return chances;
    }
}
