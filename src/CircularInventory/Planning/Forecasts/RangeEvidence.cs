namespace CircularInventory.Planning;

/// <summary>
/// What the items of a range have shown together. Items read one of these, which holds the past, and write what the latest period
/// shows to another. So they can be taken on several threads, and none depends on its place in the list.
/// </summary>
internal sealed class RangeEvidence(ForecastSetup setup)
{
    public PeerGroups Peers { get; } = new();

    public MemoryWeights Memories { get; } = new();

    public Calibration Calibration { get; } = new();

    /// <summary>For each cycle, the range's index in each slot.</summary>
    public FadingRatio[][] Indices { get; } = Array.ConvertAll(setup.Cycles, cycle => new FadingRatio[cycle.Slots]);

    /// <summary>The items' votes on the weight of each <see cref="SeasonalForecast"/>.</summary>
    public FadingRatio[] SeasonVotes { get; } = new FadingRatio[SeasonalForecasts.CountFor(setup)];

    public RangeReturns Returns { get; } = new();

    public double IndexOf(int cycle, int slot) => Indices[cycle][slot].Denominator > 0 ? Indices[cycle][slot].Value : 1;

    /// <summary>Moves on by a period, and takes what it showed out of the parts, in their order.</summary>
    public void Absorb(RangeEvidence[] parts)
    {
        Peers.Absorb(parts.Select(part => part.Peers), setup.ErrorFading);
        Memories.Absorb(parts.Select(part => part.Memories));
        Calibration.Absorb(parts.Select(part => part.Calibration), setup.PeriodsPerYear);
        Returns.Absorb(parts.Select(part => part.Returns));
        Absorb(SeasonVotes, parts.Select(part => part.SeasonVotes), fading: 1);
        for (int cycle = 0; cycle < Indices.Length; cycle++)
            Absorb(Indices[cycle], parts.Select(part => part.Indices[cycle]), ItemSeason.Fading / setup.Cycles[cycle].Length);
    }

    private static void Absorb(FadingRatio[] sums, IEnumerable<FadingRatio[]> parts, double fading)
    {
        for (int i = 0; i < sums.Length; i++)
            sums[i] = sums[i].Faded(fading);
        foreach (FadingRatio[] part in parts)
        {
            for (int i = 0; i < sums.Length; i++)
                sums[i] = sums[i].Plus(part[i]);
            Array.Clear(part);
        }
    }
}
