namespace CircularInventory.Planning;

/// <summary>Walks through one item's history, and plays the latest periods under a rule and under the textbook's.</summary>
/// <remarks>A period's figures are read only after its policy has been handed in, which is why no plan can see them.</remarks>
internal sealed class ItemReplay
{
    // The textbook rule needs a target even where the plan goes by costs.
    private const double UsualTarget = 0.95;

    private readonly ItemTerms item;
    private readonly int scoredPeriods;
    private readonly int firstScored;
    private readonly TextbookRule textbook;
    private (Shelf Tested, Shelf Textbook)? shelves;
    private int salesCursor;
    private int returnsCursor;
    private int period;
    private int played;
    private bool hasFigures;

    public ItemReplay(ItemTerms item, PlanSettings settings, int scoredPeriods)
    {
        (this.item, this.scoredPeriods, firstScored) = (item, scoredPeriods, item.History.Sales.Count - scoredPeriods);
        textbook = new(item.Model, item.Error is null ? item.Model.MinFillRate ?? settings.MinFillRate ?? UsualTarget : UsualTarget);
    }

    /// <summary>Whether the coming period is played. Those before the scored ones fill the pipeline of orders.</summary>
    public bool NeedsPolicy => hasFigures && scoredPeriods > 0 && period >= firstScored - item.Horizon;

    public bool WasScored { get; private set; }

    public ItemBacktest Result =>
        new(
            item.History.Id,
            shelves?.Tested.Score(scoredPeriods) ?? BacktestScore.Nothing,
            shelves?.Textbook.Score(scoredPeriods) ?? BacktestScore.Nothing
        );

    public static int ScoredPeriods(SalesHistory history, PlanSettings settings) =>
        Math.Min(settings.BacktestPeriods, history.PeriodCount / 2);

    /// <summary>Moves on by one period, and reveals what was sold and returned in it.</summary>
    public (double? Sold, double Returned) Play(ReorderPolicy? policy)
    {
        if (item.Error is not null)
            return (null, 0);

        double? sold = item.History.SalesSeries.Read(period, ref salesCursor);
        double returned = item.History.ReturnSeries.Read(period, ref returnsCursor) ?? 0;
        if (NeedsPolicy)
        {
            var (tested, byTheBook) = (policy ?? ReorderPolicy.NoStock, textbook.Policy);
            int left = item.History.Sales.Count - period;
            shelves ??= (new(item.Model, tested, left), new(item.Model, byTheBook, left));
            bool isScored = played++ >= item.Horizon && period >= firstScored && sold is not null;
            shelves.Value.Tested.Play(tested, sold ?? 0, returned, isScored);
            shelves.Value.Textbook.Play(byTheBook, sold ?? 0, returned, isScored);
            WasScored |= isScored;
        }

        if (sold is { } known)
        {
            textbook.Observe(known);
            hasFigures = true;
        }

        period++;
        return (sold, returned);
    }
}
