using System.Globalization;
using System.Text.RegularExpressions;
using CircularInventory.Analysis;
using CircularInventory.Formulas;

namespace CircularInventory.Tool.Analyses;

/// <summary>What <c>--vary</c> says: a name with a list of values, or with the two ends of a range.</summary>
internal sealed partial record Variation(string Name, double[] Numbers, bool IsRange, bool HasPercent)
{
    private const string Needed = "a name with values, such as K=30,60,120, or with a range, such as K=30..120";

    public static Variation Parse(string word)
    {
        if (word.Split('=', StringSplitOptions.TrimEntries) is not [[_, ..] name, var values])
            throw new FormatException(Needed);

        bool isRange = values.Contains("..", StringComparison.Ordinal);
        string[] parts = values.Split(isRange ? ".." : ",", StringSplitOptions.TrimEntries);
        if ((isRange && parts.Length != 2) || values.Contains("...", StringComparison.Ordinal) || !parts.All(Value().IsMatch))
            throw new FormatException($"{Needed}, with decimal dots and no thousands separators");
        return new(name, Array.ConvertAll(parts, Number), isRange, values.Contains('%', StringComparison.Ordinal));
    }

    /// <summary>A number, or a percentage as a share. The exponent keeps 7% at exactly the double that 0.07 gives.</summary>
    public static double Number(string word) =>
        double.Parse(word.EndsWith('%') ? word[..^1] + "e-2" : word, NumberStyles.Float, CultureInfo.InvariantCulture);

    public IReadOnlyList<double> Values(int points) => IsRange ? Sweeps.Range(Numbers[0], Numbers[1], points) : Numbers;

    /// <summary>The whole numbers of a range over a whole decision, but no more than a count. Null for any other variation.</summary>
    public double[]? WholeValues(object model, int most)
    {
        if (!IsRange || model is not FormulaModel formulas || !formulas.GetDecisions().Any(each => each.Name == Name && each.IsWhole))
            return null;

        var (first, step) = Numbers[0] <= Numbers[1] ? (Math.Ceiling(Numbers[0]), 1) : (Math.Floor(Numbers[0]), -1);
        int count = (int)Math.Min(most, Math.Floor((Numbers[1] - first) * step) + 1);
        return count > 0 ? [.. Enumerable.Range(0, count).Select(i => first + i * step)] : null;
    }

    // No value starts with 00 or 05, as what follows a thousands separator or a decimal comma can. A percentage has no sign, since
    // +10% would be meant as a change.
    [GeneratedRegex(@"^(?![-+]?0[0-9])(?:[-+]?[0-9]*\.?[0-9]+(?:[eE][-+]?[0-9]{1,2})?|[0-9]*\.?[0-9]+%)$")]
    private static partial Regex Value();
}
