using CircularInventory.Reorder;

namespace CircularInventory.Planning;

/// <summary>One item of a <see cref="StockPlan"/>: its policy, or the reason why it has none.</summary>
public sealed record ItemPlan
{
    internal ItemPlan(string id, ItemStatus status) => (Id, Status) = (id, status);

    /// <summary>The item's name or code.</summary>
    public string Id { get; }

    /// <summary>What the plan made of its history.</summary>
    public ItemStatus Status { get; }

    /// <summary>
    /// The item's terms with its estimated demand, whose deviation includes the estimate's own error. Null without a policy.
    /// </summary>
    public ReorderModel? Model { get; internal init; }

    /// <summary>The policy for the coming period, or null if the item has none.</summary>
    public ReorderResult? Policy { get; internal init; }

    /// <summary>Why the item has no policy or needs a look, in a sentence or two, or null if nothing calls for one.</summary>
    public string? Note { get; internal init; }

    /// <summary>Whether its backtest delivered far less than was promised.</summary>
    public bool FellShort { get; internal init; }

    /// <summary>The item in a line, the same in every locale.</summary>
    public override string ToString() => string.Join(" ", new[] { $"{Id}:", Policy?.Rule, Note }.OfType<string>());
}
