namespace CircularInventory.Planning;

/// <summary>Walks through one item's history, and plays the latest periods under a rule and under the textbook's.</summary>
/// <remarks>A period's figures are read only after its policy has been handed in, which is why no plan can see them.</remarks>
internal sealed class ItemReplay
{
    // The textbook rule needs a target even where the plan goes by costs.
    private const double UsualTarget = 0.95;

    private readonly ItemTerms item;
    private readonly PlanSettings settings;
    private readonly Ledger ledger;
    private readonly int scoredPeriods;
    private readonly int firstScored;
    private readonly TextbookRule textbook;
    private (Shelf Tested, Shelf Textbook)? shelves;
    private int played;
    private bool hasFigures;

    public ItemReplay(ItemTerms item, PlanSettings settings, int scoredPeriods, Ledger ledger)
    {
        (this.item, this.settings, this.ledger) = (item, settings, ledger);
        (this.scoredPeriods, firstScored) = (scoredPeriods, item.History.Sales.Count - scoredPeriods);
        textbook = new(item.Model, item.Error is null ? item.Model.MinFillRate ?? settings.MinFillRate ?? UsualTarget : UsualTarget);
    }

    /// <summary>Whether the coming period is played. Those before the scored ones fill the pipeline of orders.</summary>
    public bool NeedsPolicy => hasFigures && scoredPeriods > 0 && ledger.Count >= firstScored - item.Horizon;

    public bool WasScored { get; private set; }

    /// <summary>The units that have had to wait so far under the rule.</summary>
    public double Unmet => shelves?.Tested.Unmet ?? 0;

    public ItemBacktest Result =>
        new(
            item.History.Id,
            shelves?.Tested.Score(scoredPeriods) ?? BacktestScore.Nothing,
            shelves?.Textbook.Score(scoredPeriods) ?? BacktestScore.Nothing
        );

    public static int ScoredPeriods(SalesHistory history, PlanSettings settings) =>
        Math.Min(settings.BacktestPeriods, history.PeriodCount / 2);

    /// <summary>Moves the ledger on by one period, unless the item is wrong, and reveals what was sold and returned in it.</summary>
    public Entry Play(ReorderPolicy? policy, ReadOnlySpan<PeriodForecast> path = default)
    {
        if (item.Error is not null)
            return default;

        var (period, isPlayed) = (ledger.Count, NeedsPolicy);
        Entry entry = ledger.Read();
        if (isPlayed)
        {
            var (tested, byTheBook) = (policy ?? ReorderPolicy.NoStock, textbook.Policy);
            int left = item.History.Sales.Count - period;
            shelves ??= (new(item.Model, tested, left, settings), new(item.Model, byTheBook, left, settings));
            bool isScored = played++ >= item.Horizon && period >= firstScored && entry.Sold is not null;
            double usable = item.Returns.Recoverable * (entry.Returned ?? 0);
            shelves.Value.Tested.Play(tested, path, entry.Sold ?? 0, usable, isScored);
            shelves.Value.Textbook.Play(byTheBook, [], entry.Sold ?? 0, usable, isScored);
            WasScored |= isScored;
        }

        if (entry.Sold is { } known)
        {
            textbook.Observe(known);
            hasFigures = true;
        }

        return entry;
    }

    /// <summary>Takes the item out of the backtest.</summary>
    public void Withdraw() => (shelves, WasScored) = (null, false);
}
