namespace CircularInventory.Planning;

/// <summary>Walks through one item's history, and plays the latest periods under a rule and under the textbook's.</summary>
/// <remarks>A period's figures are read only after its policy has been handed in, which is why no plan can see them.</remarks>
internal sealed class ItemReplay
{
    // The textbook rule needs a target even where the plan goes by costs.
    private const double UsualTarget = 0.95;

    private readonly ItemTerms item;
    private readonly PlanSettings settings;
    private readonly ForecastSetup setup;
    private readonly Ledger ledger;
    private readonly TextbookRule textbook;

    // The periods from this one to the scored ones fill the pipeline of orders.
    private readonly int firstPlayed;
    private (Shelf Tested, Shelf Textbook)? shelves;
    private double[]? assumedReturns;
    private bool hasFigures;

    public ItemReplay(ItemTerms item, PlanSettings settings, ForecastSetup setup, Ledger ledger)
    {
        (this.item, this.settings, this.setup, this.ledger) = (item, settings, setup, ledger);
        textbook = new(item.Model, item.Error is null ? item.Model.MinFillRate ?? settings.MinFillRate ?? UsualTarget : UsualTarget);

        // The sales of a replaced item are played by its successor.
        bool isPlayed = setup.ScoredPeriods > 0 && !item.IsReplaced;
        firstPlayed = isPlayed ? Math.Max(1, setup.Periods - setup.ScoredPeriods - item.Horizon) : setup.Periods;
    }

    public int FirstScored => firstPlayed + item.Horizon;

    /// <summary>Whether the coming period is played, and there is a past to plan it from.</summary>
    public bool NeedsPolicy => hasFigures && ledger.Count >= firstPlayed;

    public bool WasScored { get; private set; }

    /// <summary>Whether the returns that are played are not the history's own.</summary>
    public bool AssumesReturns => assumedReturns is not null;

    /// <summary>The units that were not met from stock so far under the rule.</summary>
    public double Unmet => shelves?.Tested.Unmet ?? 0;

    public ItemBacktest Result =>
        new(
            item.History.Id,
            shelves?.Tested.Score(setup.ScoredPeriods) ?? BacktestScore.Nothing,
            shelves?.Textbook.Score(setup.ScoredPeriods) ?? BacktestScore.Nothing
        );

    /// <summary>Moves the ledger on by one period, unless the item is wrong, and reveals what was sold and returned in it.</summary>
    public Entry Play(ReorderPolicy? policy, ReadOnlySpan<PeriodForecast> path = default)
    {
        if (item.Error is not null)
            return default;

        int period = ledger.Count;
        Entry entry = ledger.Read();
        hasFigures |= entry.Sold is not null;

        // An item that is launched in the played periods has no policy yet, so it starts with an empty shelf and is scored at once.
        if (hasFigures && period >= firstPlayed)
        {
            var (tested, byTheBook) = (policy ?? ReorderPolicy.NoStock, textbook.Policy);
            if (shelves is null)
            {
                int left = setup.Periods - period;
                shelves = (new(item.Model, tested, left, settings), new(item.Model, byTheBook, left, settings));
                assumedReturns = AssumedReturns.From(firstPlayed, item, setup);
            }

            bool isScored = period >= FirstScored && entry.Sold is not null;
            double usable = item.Returns.Recoverable * (assumedReturns?[period - firstPlayed] ?? entry.Returned ?? 0);
            shelves.Value.Tested.Play(tested, path, entry.Sold ?? 0, usable, isScored);
            shelves.Value.Textbook.Play(byTheBook, [], entry.Sold ?? 0, usable, isScored);
            WasScored |= isScored;
        }

        if (entry.Sold is { } known)
            textbook.Observe(known);
        return entry;
    }

    /// <summary>Takes the item out of the backtest.</summary>
    public void Withdraw() => (shelves, WasScored) = (null, false);
}
