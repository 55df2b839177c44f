using System.Globalization;
using System.Text.Json.Serialization;

namespace CircularInventory.Recycling;

/// <summary>A simulated mean with its confidence interval.</summary>
/// <param name="Mean">The estimate.</param>
/// <param name="HalfWidth">The distance from the estimate to either end of the interval.</param>
[JsonNumberHandling(JsonRules.Numbers)]
public readonly record struct Estimate(double Mean, double HalfWidth)
{
    /// <summary>Whether a value lies within the interval.</summary>
    /// <param name="value">The value, such as a formula's answer.</param>
    public bool Contains(double value) => Math.Abs(value - Mean) <= HalfWidth;

    /// <summary>The mean ± the half-width, the same in every locale.</summary>
    public override string ToString() => $"{Text.Readable(Mean)} ± {HalfWidth.ToString("G2", CultureInfo.InvariantCulture)}";
}

/// <summary>The state of a simulated stock at one moment.</summary>
/// <param name="Time">The time since the run began.</param>
/// <param name="NetStock">Units on hand, less backorders.</param>
/// <param name="Position">Net stock plus the units on order.</param>
[JsonNumberHandling(JsonRules.Numbers)]
public readonly record struct TracePoint(double Time, double NetStock, double Position);
