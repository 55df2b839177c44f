using System.Text.Json.Serialization;

namespace CircularInventory.Planning;

/// <summary>
/// A policy or a reason for every item of a <see cref="SalesHistory"/>, and how planning this way would have done in the past.
/// </summary>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed record StockPlan : IResult
{
    // A backtest falls well short by this much, or by a third of it if that also doubles the shortages.
    private const double WellShort = 0.03;

    internal StockPlan(PlanSettings settings, ItemPlan[] items, Backtest? backtest, IReadOnlyList<string> reading, IReadOnlyList<string> notices)
    {
        Reading = reading;
        (Settings, Items, Backtest, Notices) = (settings, new ValueList<ItemPlan>(items), backtest, notices);
        double demand = items.Sum(item => item.Model?.DemandRate ?? 0);
        FillRate = demand > 0 ? items.Sum(item => item.Model?.DemandRate * item.Policy?.FillRate ?? 0) / demand : null;
        MeanStock = items.Sum(item => item.Policy?.MeanStock ?? 0);
        Cost = items.Sum(item => item.Policy?.Cost ?? 0);
        IEnumerable<ModelWarning> ofItems = items.SelectMany(item => item.Policy?.Warnings ?? []);
        Warnings = new ValueList<ModelWarning>([.. Shortfall(backtest?.Score), .. ofItems.Distinct()]);
    }

    /// <summary>The settings that it was made with.</summary>
    public PlanSettings Settings { get; }

    /// <summary>Every item, in the history's order.</summary>
    public IReadOnlyList<ItemPlan> Items { get; }

    /// <summary>The share of all estimated demand that the policies promise to meet from stock, or null if no item has one.</summary>
    public double? FillRate { get; }

    /// <summary>The mean units on hand that the policies lead to.</summary>
    public double MeanStock { get; }

    /// <summary>Their cost per period.</summary>
    public double Cost { get; }

    /// <summary>How planning this way would have done, or null if that was turned off or the history is too short for it.</summary>
    public Backtest? Backtest { get; }

    /// <summary>How the history's file was read, or an empty list if it came from none.</summary>
    public IReadOnlyList<string> Reading { get; }

    /// <summary>The history's notices on how it was read, and one if a lead time is long for the history.</summary>
    public IReadOnlyList<string> Notices { get; }

    /// <inheritdoc/>
    public IReadOnlyList<ModelWarning> Warnings { get; }

    /// <summary>The totals, the backtest and the warnings, the same in every locale.</summary>
    public override string ToString()
    {
        var counts = Items.CountBy(item => item.Status).OrderBy(pair => pair.Key).Select(pair => $"{Text.Rough(pair.Value)} {pair.Key}");
        return string.Concat(Reading.Select(line => $"{line}\n"))
            + $"Plan for {Text.Count(Items.Count, "item")}: {string.Join(", ", counts)}\n"
            + $"  It promises {Text.Percent(FillRate)} of demand from a mean stock of {Text.Rough(MeanStock)} units.\n"
            + (Backtest?.ToString() ?? "No backtest: it is turned off, or the history is too short.")
            + string.Concat(Notices.Select(notice => $"\nNote: {notice}"))
            + Summary.Lines(Warnings, indent: "");
    }

    private static IEnumerable<ModelWarning> Shortfall(BacktestScore? score)
    {
        if (score is not { PromisedFillRate: { } promised, FillRate: { } delivered })
            yield break;

        if (promised - delivered > Math.Clamp(1 - promised, WellShort / 3, WellShort))
        {
            yield return new(
                WarningCode.BacktestFallsShort,
                $"In the backtest, planning this way promised {Text.Percent(promised)} and delivered {Text.Percent(delivered)}. Demand has "
                    + "peaks or jumps that its past does not foretell. Expect the same again, or ask for a higher fill rate."
            );
        }
    }
}
