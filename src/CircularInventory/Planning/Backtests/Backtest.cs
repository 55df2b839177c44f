namespace CircularInventory.Planning;

/// <summary>One item's part of a <see cref="Backtest"/>.</summary>
public sealed record ItemBacktest
{
    internal ItemBacktest(string id, BacktestScore score, BacktestScore textbook) => (Id, Score, Textbook) = (id, score, textbook);

    /// <summary>The item's name or code.</summary>
    public string Id { get; }

    /// <summary>How the rule under test did. All is 0 for an item that has no scored period.</summary>
    public BacktestScore Score { get; }

    /// <summary>How the textbook rule did.</summary>
    public BacktestScore Textbook { get; }
}

/// <summary>
/// What would have happened if, in each of the latest periods, every item had been planned from the earlier periods alone. Beside it
/// stands the textbook rule: mean demand plus a normal safety stock, both from the whole past.
/// </summary>
public sealed record Backtest
{
    internal Backtest(int periods, ItemBacktest[] items, ForecastError? salesError, ForecastError? returnsError)
    {
        (SalesError, ReturnsError) = (salesError, returnsError);
        (Periods, Items) = (periods, new ValueList<ItemBacktest>(items));
        Score = items.Aggregate(BacktestScore.Nothing, (sum, item) => sum.Plus(item.Score));
        Textbook = items.Aggregate(BacktestScore.Nothing, (sum, item) => sum.Plus(item.Textbook));
    }

    /// <summary>How many of the latest periods were scored.</summary>
    public int Periods { get; }

    /// <summary>How the rule under test did, over all items.</summary>
    public BacktestScore Score { get; }

    /// <summary>How the textbook rule did, over all items.</summary>
    public BacktestScore Textbook { get; }

    /// <summary>How far a plan's forecasts of sales were off. Null for a rule of your own, and if nothing was sold.</summary>
    public ForecastError? SalesError { get; }

    /// <summary>The same for returns, fit for use or not.</summary>
    public ForecastError? ReturnsError { get; }

    /// <summary>Each item, in the history's order.</summary>
    public IReadOnlyList<ItemBacktest> Items { get; }

    /// <summary>The totals, the same in every locale.</summary>
    public override string ToString() =>
        $"Backtest of the last {Text.Rough(Periods)} periods\n  This rule:      {Score}\n  Textbook rule:  {Textbook}"
        + (SalesError is null ? "" : $"\n  Sales:          {SalesError}")
        + (ReturnsError is null ? "" : $"\n  Returns:        {ReturnsError}");
}
