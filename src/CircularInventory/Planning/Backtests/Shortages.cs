namespace CircularInventory.Planning;

/// <summary>The units that had to wait in a plan's backtest, by what the plan knew of their item when it could have ordered them.</summary>
/// <param name="Unsold">Of items that had never sold, or had stopped.</param>
/// <param name="New">Of items that had sold for only a few periods.</param>
/// <param name="Returning">Of items whose returns were to cover their demand.</param>
/// <param name="Regular">Of the others, which sold more than their level allowed for.</param>
internal readonly record struct Shortages(double Unsold, double New, double Returning, double Regular)
{
    // A backtest falls well short by this much, or by a third of it if that also doubles the shortages.
    private const double WellShort = 0.03;

    // A cause is named if it has this share of the shortages.
    private const double NamedShare = 0.2;

    private double Total => Unsold + New + Returning + Regular;

    public Shortages Plus(Shortages other) =>
        new(Unsold + other.Unsold, New + other.New, Returning + other.Returning, Regular + other.Regular);

    public Shortages Plus(ItemStatus status, double units) =>
        status switch
        {
            ItemStatus.Regular => this with { Regular = Regular + units },
            ItemStatus.New => this with { New = New + units },
            ItemStatus.MoreReturnsThanSales => this with { Returning = Returning + units },
            _ => this with { Unsold = Unsold + units },
        };

    /// <summary>Says what to expect and why, if the backtest fell well short of its promise.</summary>
    /// <param name="score">The backtest's total.</param>
    /// <param name="mayHideSeason">Whether the history is long enough for a season, but the plan had no calendar to look for one.</param>
    public ModelWarning? Warning(BacktestScore? score, bool mayHideSeason)
    {
        if (score is not { PromisedFillRate: { } promised, FillRate: { } delivered })
            return null;
        if (promised - delivered <= Math.Clamp(1 - promised, WellShort / 3, WellShort))
            return null;

        (double Units, string Cause)[] causes =
        [
            (Unsold, "items that had never sold or had stopped selling, for which a history gives little warning"),
            (New, "items that had only just begun to sell"),
            (Returning, "items whose returns were expected to cover their demand"),
            (Regular, "peaks or jumps above what the plan had learnt to expect of an item"),
        ];
        double total = Total;
        IEnumerable<string> named = causes
            .Where(each => each.Units >= NamedShare * total)
            .OrderByDescending(each => each.Units)
            .Select(each => $"{Text.Rough(Math.Round(100 * each.Units / total))} % fell on {each.Cause}");
        string advice =
            Regular + New >= total / 2 ? "A higher fill rate would meet more of it." : "A higher fill rate would meet little of it.";
        if (mayHideSeason && Regular >= total / 2)
            advice += " If the peaks are seasonal, give the season's length.";
        return new(
            WarningCode.BacktestFallsShort,
            $"In the backtest, planning this way promised {Text.Percent(promised)} and delivered {Text.Percent(delivered)}, so expect "
                + $"about that again. Of the demand that had to wait, {string.Join(", and ", named)}. {advice}"
        );
    }
}
