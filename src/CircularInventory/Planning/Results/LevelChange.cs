using System.Text.Json.Serialization;

namespace CircularInventory.Planning;

/// <summary>An item's level in an earlier plan, with its parts as far as they are known.</summary>
/// <param name="Id">The item's name or code.</param>
/// <param name="Level">Its <see cref="ItemPlan.Level"/>, or null if it had no policy.</param>
/// <param name="ExpectedSales">Its <see cref="ItemPlan.ExpectedSales"/>, or null.</param>
/// <param name="ExpectedReturns">Its <see cref="ItemPlan.ExpectedReturns"/>, or null.</param>
[JsonNumberHandling(JsonRules.Numbers)]
public readonly record struct EarlierLevel(string Id, double? Level, double? ExpectedSales = null, double? ExpectedReturns = null);

/// <summary>How far an item's level has moved since an earlier plan, and why.</summary>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed record LevelChange
{
    // A part is named if it moved by this share of the one that moved most.
    private const double NamedShare = 0.25;

    private LevelChange(string id, double? before, double? after, string reason) =>
        (Id, Before, After, Reason) = (id, before, after, reason);

    /// <summary>The item's name or code.</summary>
    public string Id { get; }

    /// <summary>Its level in the earlier plan, or null if it had none.</summary>
    public double? Before { get; }

    /// <summary>Its level now, or null if it has none.</summary>
    public double? After { get; }

    /// <summary>What moved it, in a sentence.</summary>
    public string Reason { get; }

    /// <summary>The change in a line, the same in every locale.</summary>
    public override string ToString() => $"{Id}: from {Words(Before)} to {Words(After)}. {Reason}";

    /// <summary>The items whose level differs, those that moved by the most units first.</summary>
    internal static LevelChange[] Between(IEnumerable<EarlierLevel> earlier, IReadOnlyList<ItemPlan> items)
    {
        // Where a name stands on several rows, they are matched in order.
        Dictionary<string, Queue<EarlierLevel>> unmatched = [];
        foreach (EarlierLevel level in earlier)
        {
            var check = default(InputCheck);
            foreach (double? figure in (ReadOnlySpan<double?>)[level.Level, level.ExpectedSales, level.ExpectedReturns])
                check.Finite(figure ?? 0, $"The earlier level of {Text.Quote(level.Id ?? "")}, or a part of it,");
            check.ThrowIfFailed();
            unmatched.TryAdd(level.Id ?? "", new());
            unmatched[level.Id ?? ""].Enqueue(level);
        }

        List<LevelChange> changes = [];
        foreach (ItemPlan item in items)
        {
            EarlierLevel? before = unmatched.GetValueOrDefault(item.Id ?? "") is { Count: > 0 } rows ? rows.Dequeue() : null;
            if (before?.Level != item.Level)
                changes.Add(new(item.Id ?? "", before?.Level, item.Level, Why(before, item)));
        }

        IEnumerable<EarlierLevel> gone = unmatched.Values.SelectMany(rows => rows).Where(level => level.Level is not null);
        changes.AddRange(gone.Select(level => new LevelChange(level.Id ?? "", level.Level, null, "It is no longer in the history.")));
        return [.. changes.OrderByDescending(change => Math.Abs((change.After ?? 0) - (change.Before ?? 0)))];
    }

    private static string Words(double? level) => level is { } known ? Text.Rough(known) : "none";

    private static string Why(EarlierLevel? earlier, ItemPlan item)
    {
        if (earlier is not { } before)
            return "It was not in the earlier plan.";
        if (item.Level is null)
            return item.Note ?? "It has no policy now.";
        if (before.Level is null)
            return "It had no policy in the earlier plan.";
        if (before.ExpectedSales is not { } sales)
            return "The earlier plan does not give the parts of its level.";

        double returns = before.ExpectedReturns ?? 0;
        (string Name, double Before, double After)[] parts =
        [
            ("expected sales", sales, item.ExpectedSales!.Value),
            ("expected returns", returns, item.ExpectedReturns!.Value),
            ("safety stock", before.Level.Value - sales + returns, item.SafetyStock!.Value),
        ];
        double largest = parts.Max(part => Math.Abs(part.After - part.Before));
        IEnumerable<string> named = parts
            .Where(part => Math.Abs(part.After - part.Before) >= NamedShare * largest)
            .Where(part => LevelWords.Units(part.After) != LevelWords.Units(part.Before))
            .OrderByDescending(part => Math.Abs(part.After - part.Before))
            .Select(part =>
                $"{part.Name} {(part.After > part.Before ? "rose" : "fell")} "
                + $"from {LevelWords.Units(part.Before)} to {LevelWords.Units(part.After)}"
            );
        return named.Any() ? $"Its {string.Join("; its ", named)}." : "Its parts moved by less than a unit each.";
    }
}
