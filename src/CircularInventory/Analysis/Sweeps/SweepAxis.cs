using System.Text.Json.Serialization;

namespace CircularInventory.Analysis;

/// <summary>What a sweep or one side of a grid varies.</summary>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed class SweepAxis
{
    internal SweepAxis(string label, string unit, IEnumerable<double> values, string argument)
    {
        ArgumentNullException.ThrowIfNull(label);
        (Name, Unit, Values) = (label, unit, [.. Batch.Limited(values, argument)]);
        if (Values.Count == 0)
            throw new InvalidModelException(argument, $"{argument} is empty, but must hold at least one value of {label}.");
    }

    /// <summary>The parameter's name, or the caller's label.</summary>
    public string Name { get; }

    /// <summary>The parameter's unit, or empty.</summary>
    public string Unit { get; }

    /// <summary>The values, in the order given.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>Whether a figure is the decision that this axis fixes, and so needs no column of its own.</summary>
    internal bool Fixes<TResult>(Figure<TResult> figure) => figure.Role == FigureRole.Decision && figure.Name == Name;
}
