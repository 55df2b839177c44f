using System.Text.Json.Serialization;

namespace CircularInventory.Analysis;

/// <summary>What a break-even search found.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<BreakEvenStatus>))]
public enum BreakEvenStatus
{
    /// <summary>The figure never meets the target, or the choice never flips, within the range.</summary>
    NoCrossing,

    /// <summary>It does at one value.</summary>
    OneCrossing,

    /// <summary>It does at more than one.</summary>
    SeveralCrossings,

    /// <summary>The figure passes the target once, by a jump rather than by moving through it.</summary>
    Jump,
}

/// <summary>One value at which a figure passes its target or a choice flips.</summary>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed record BreakEvenPoint
{
    internal BreakEvenPoint(double value, string before, string after, bool isJump) =>
        (Value, Before, After, IsJump) = (value, before, after, isJump);

    /// <summary>The parameter's value.</summary>
    public double Value { get; }

    /// <summary>The choice just below the value, or "below target", "on target" or "above target".</summary>
    public string Before { get; }

    /// <summary>The same just above the value.</summary>
    public string After { get; }

    /// <summary>Whether the figure jumps here. Always false for a choice.</summary>
    public bool IsJump { get; }

    internal (string Name, object? Value)[] JsonMembers =>
        [(nameof(Value), Value), (nameof(Before), Before), (nameof(After), After), (nameof(IsJump), IsJump)];

    /// <summary>The value and the change, the same in every locale.</summary>
    public override string ToString() => $"{Text.Readable(Value)} ({(IsJump ? "a jump " : "")}from {Before} to {After})";
}

/// <summary>The values at which a figure meets its target or a choice flips.</summary>
[JsonConverter(typeof(AnalysisJsonConverter))]
public sealed class BreakEvenResult : IJsonMembers
{
    private readonly string label;
    private readonly string range;
    private readonly string[] states;

    internal BreakEvenResult(
        string label,
        double from,
        double to,
        List<BreakEvenPoint> crossings,
        KeyValuePair<double, Exception>[] failures,
        string[] states
    ) =>
        (this.label, range, Crossings, Failures, this.states) = (
            label,
            $"{Text.Exact(from)} to {Text.Exact(to)}",
            crossings.AsReadOnly(),
            failures.AsReadOnly(),
            states
        );

    /// <summary>Whether there is no crossing, one, several or a jump.</summary>
    public BreakEvenStatus Status =>
        Crossings switch
        {
            [] => BreakEvenStatus.NoCrossing,
            [var only] => only.IsJump ? BreakEvenStatus.Jump : BreakEvenStatus.OneCrossing,
            _ => BreakEvenStatus.SeveralCrossings,
        };

    /// <summary>The value of the only crossing or jump, or null if there is none or there are several.</summary>
    public double? Value => Crossings is [var only] ? only.Value : null;

    /// <summary>Every crossing, in rising order. A stretch on which the figure equals its target gives both of its ends.</summary>
    public IReadOnlyList<BreakEvenPoint> Crossings { get; }

    /// <summary>The scanned values that were invalid or had no answer, with their reasons.</summary>
    public IReadOnlyList<KeyValuePair<double, Exception>> Failures { get; }

    /// <summary>Whether some of the answers that the search compared are not proven best.</summary>
    public IReadOnlyList<ModelWarning> Warnings { get; internal set; } = CommonWarnings.None;

    (string Name, object? Value)[] IJsonMembers.JsonMembers =>
        [
            (nameof(Status), Status),
            (nameof(Value), Value),
            (nameof(Crossings), Crossings.Select(point => point.JsonMembers)),
            (nameof(Failures), Failures.Select(MembersOf)),
            (nameof(Warnings), Warnings),
        ];

    /// <summary>A row for each crossing and for each value that failed.</summary>
    public ResultTable ToTable() =>
        new(
            [label, "Before", "After", "IsJump"],
            Crossings
                .Select(point => new TableRow([point.Value, point.Before, point.After, point.IsJump]))
                .Concat(Failures.Select(failure => new TableRow([failure.Key, null, null, null]) { Reason = failure.Value.Message }))
                .OrderBy(row => (double?)row.Cells[0]),
            Warnings
        );

    /// <summary>The finding in a sentence or two, the same in every locale.</summary>
    public override string ToString() =>
        Status switch
        {
            BreakEvenStatus.NoCrossing => $"No crossing for {label} from {range}{(states is [var only] ? $": always {only}" : "")}.",
            BreakEvenStatus.SeveralCrossings => $"{Crossings.Count} crossings for {label}: {string.Join(", ", Crossings)}.",
            _ => $"{label} = {Crossings[0]}.",
        }
        + (
            Failures is [var first, ..]
                ? $" {Failures.Count} scanned values had no answer, first {Text.Readable(first.Key)}: {first.Value.Message}"
                : ""
        )
        + Summary.Lines(Warnings, indent: "");

    private static (string, object?)[] MembersOf(KeyValuePair<double, Exception> failure) =>
        [(nameof(Value), failure.Key), ("Reason", failure.Value.Message)];
}
