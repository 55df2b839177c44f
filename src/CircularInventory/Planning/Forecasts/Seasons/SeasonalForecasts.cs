namespace CircularInventory.Planning;

/// <summary>One way to forecast an item: a level times the seasonal index that this way believes in.</summary>
internal struct SeasonalForecast
{
    public SmoothedLevels Levels;

    /// <summary>Its errors as the rival of the mix of all plainer ways.</summary>
    public RivalErrors Errors;

    /// <summary>The same before sales began to stray. If that was a jump, the errors since then say nothing of the new level.</summary>
    public RivalErrors ErrorsBeforeRun;

    /// <summary>Its weight against that mix.</summary>
    public double Weight;
}

/// <summary>
/// An item's forecast without a season, and two more for each cycle: with the range's indices and with its own. Each gets the weight
/// that it has earned against those before it. So a season counts only as far as it has been seen to repeat.
/// </summary>
internal readonly struct SeasonalForecasts(ForecastSetup setup)
{
    public const int Most = 5;

    private const double UsualWeight = 0;

    private readonly ItemSeason[] seasons = Array.ConvertAll(setup.Cycles, cycle => new ItemSeason(cycle));

    /// <summary>The plain forecast, and then for each cycle the range's and the item's own.</summary>
    public SeasonalForecast[] Ways { get; } = new SeasonalForecast[CountFor(setup)];

    public static int CountFor(ForecastSetup setup) => 1 + 2 * setup.Cycles.Length;

    /// <summary>Weighs the ways anew, and gives each one's share in the final mix.</summary>
    public void Weigh(RangeEvidence range, Span<double> shares)
    {
        double left = 1;
        for (int way = Ways.Length - 1; way > 0; way--)
        {
            Ways[way].Weight = Ways[way].Errors.Weight(RivalErrors.RangeWeight(range.SeasonVotes[way], UsualWeight));
            shares[way] = left * Ways[way].Weight;
            left -= shares[way];
        }

        shares[0] = left;
        Ways[0].Weight = 1;
    }

    /// <summary>Gives each way's index for a period, and returns their mix.</summary>
    public double IndicesOf(int period, RangeEvidence range, Span<double> indices)
    {
        double mix = indices[0] = 1;
        for (int cycle = 0; cycle < seasons.Length; cycle++)
        {
            int slot = setup.Cycles[cycle].SlotOf(period);
            var (shared, own) = WaysOf(cycle);
            double ofRange = range.IndexOf(cycle, slot);
            indices[shared] = mix * ofRange;
            indices[own] = mix * seasons[cycle].IndexOr(slot, ofRange);
            mix = double.Lerp(mix, indices[shared], Ways[shared].Weight);
            mix = double.Lerp(mix, indices[own], Ways[own].Weight);
        }

        return mix;
    }

    /// <summary>Takes in each period from the item's first sale on.</summary>
    public void Observe(int period, double? sales, int? loneJump, RangeEvidence range, RangeEvidence lessons)
    {
        for (int cycle = 0; cycle < seasons.Length; cycle++)
        {
            ItemSeason season = seasons[cycle];
            season.Observe(period, sales, loneJump, lessons.Indices[cycle]);
            if (!season.HasJustBegun)
                continue;

            // A level that was smoothed without its indices starts again at the first turn's mean, as in Holt and Winters' method.
            var (shared, own) = WaysOf(cycle);
            Ways[own].Levels.Set(season.Mean);
            if (range.Indices[cycle][setup.Cycles[cycle].SlotOf(period)].Denominator == 0)
                Ways[shared].Levels.Set(season.Mean);
        }

        for (int way = 1; way < Ways.Length; way++)
            lessons.SeasonVotes[way] = lessons.SeasonVotes[way].Plus(Ways[way].Errors.Vote);
    }

    private static (int Shared, int Own) WaysOf(int cycle) => (2 * cycle + 1, 2 * cycle + 2);
}
