using System.Text.Json.Serialization;
using CircularInventory.Circularity;

namespace CircularInventory;

/// <summary>A point that the Karush–Kuhn–Tucker conditions single out: a peak of profit, or an end of a feasible stretch.</summary>
[JsonNumberHandling(JsonRules.Numbers)]
public readonly record struct KktCandidate
{
    /// <summary>The circularity index.</summary>
    public double Circularity { get; internal init; }

    /// <summary>Profit per unit time there, with the best lot or cycle.</summary>
    public double Profit { get; internal init; }

    /// <summary>The limit that ends the stretch, or none for a peak inside one.</summary>
    public Limits BindingLimits { get; internal init; }

    /// <summary>
    /// The limit's multiplier μ: the profit gained per unit of index by which the limit gives way. It is 0 at an inner peak,
    /// negative at an end from which profit rises inwards, and can be infinite where production never stops.
    /// </summary>
    public double Multiplier { get; internal init; }

    /// <summary>Whether the point meets every KKT condition, which takes a multiplier of 0 or more.</summary>
    public bool IsLocalMaximum => Multiplier >= 0;

    /// <summary>The candidate in a line, the same in every locale.</summary>
    public override string ToString() =>
        $"Circularity {Text.Readable(Circularity)}, profit {Text.Readable(Profit)}"
        + (BindingLimits == Limits.None ? ", a peak" : $", at {BindingLimits} with multiplier {Text.Readable(Multiplier)}");

    internal static KktCandidate At(in IndexPolicy policy, Limits limits, double multiplier) =>
        new()
        {
            Circularity = policy.Circularity,
            Profit = policy.Profit,
            BindingLimits = limits,
            Multiplier = multiplier,
        };
}
