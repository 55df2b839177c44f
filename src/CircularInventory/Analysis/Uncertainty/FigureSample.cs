using System.Text.Json.Serialization;
using MathNet.Numerics.Statistics;

namespace CircularInventory.Analysis;

/// <summary>How a figure is distributed over the draws that gave it a value.</summary>
[JsonConverter(typeof(AnalysisJsonConverter))]
public sealed class FigureSample : IJsonMembers
{
    private readonly double[] sorted;

    internal FigureSample(string name, string unit, IEnumerable<double?> values, IReadOnlyList<ModelWarning> warnings) =>
        (Name, Unit, sorted, Warnings) = (name, unit, [.. values.OfType<double>().Order()], warnings);

    /// <summary>The figure's name.</summary>
    public string Name { get; }

    /// <summary>The figure's unit.</summary>
    public string Unit { get; }

    /// <summary>The values, in rising order.</summary>
    public IReadOnlyList<double> Values => sorted.AsReadOnly();

    /// <summary>The warnings of the run that it comes from.</summary>
    public IReadOnlyList<ModelWarning> Warnings { get; }

    /// <summary>The mean.</summary>
    /// <exception cref="NoSolutionException">No draw gave a value.</exception>
    public double Mean
    {
        get
        {
            if (IsFinite)
                return ArrayStatistics.Mean(sorted);
            return double.IsInfinity(sorted[^1]) ? sorted[^1] : sorted[0];
        }
    }

    (string Name, object? Value)[] IJsonMembers.JsonMembers =>
        [
            (nameof(Name), Name),
            (nameof(Unit), Unit),
            (nameof(Values), Values),
            (nameof(Mean), sorted.Length > 0 ? Mean : null),
            (nameof(Warnings), Warnings),
        ];

    private bool IsFinite =>
        sorted.Length > 0
            ? double.IsFinite(sorted[0]) && double.IsFinite(sorted[^1])
            : throw new NoSolutionException($"No draw gave a value of {Name}. Each draw holds its reason.");

    /// <summary>The value that a given share of the draws stay below, interpolated as by a spreadsheet's PERCENTILE.</summary>
    /// <param name="probability">The share, from 0 to 1: 0.5 gives the median.</param>
    /// <exception cref="NoSolutionException">No draw gave a value.</exception>
    public double Quantile(double probability)
    {
        var check = default(InputCheck);
        check.Share(probability);
        check.ThrowIfFailed();

        // An infinite lot cannot be interpolated with.
        return IsFinite
            ? SortedArrayStatistics.QuantileCustom(sorted, probability, QuantileDefinition.Excel)
            : sorted[(int)Math.Round(probability * (sorted.Length - 1))];
    }

    /// <summary>The mean and the middle 90 %, the same in every locale.</summary>
    public override string ToString() =>
        sorted.Length == 0
            ? $"{Name}: no values"
            : $"{Name}: mean {Text.Readable(Mean)}, 90 % between {Text.Readable(Quantile(0.05))} and {Text.Readable(Quantile(0.95))}"
                + Summary.Lines(Warnings, indent: "");
}
