using System.Globalization;
using System.Text.RegularExpressions;

namespace CircularInventory.Curves;

/// <summary>Writes a curve as text and reads it back.</summary>
internal static partial class CurveText
{
    private const string Forms =
        "Write a number, or a curve such as Linear(0, 1), Logarithmic(1000, 200, 50) or Through((0, 10), (1, 20)).";

    public static string Format(Curve curve)
    {
        string[] numbers = [.. curve.Numbers.ToArray().Select(Text.Exact)];
        return curve.Kind switch
        {
            CurveKind.Constant => numbers[0],
            CurveKind.Custom => "Custom",
            CurveKind.Through => $"Through({string.Join(", ", numbers.Chunk(2).Select(point => $"({point[0]}, {point[1]})"))})",
            _ => $"{curve.Kind}({string.Join(", ", numbers)})",
        };
    }

    public static Curve Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        string trimmed = text.Replace('−', '-').Trim();
        if (double.TryParse(trimmed, NumberStyles.Float, CultureInfo.InvariantCulture, out double constant))
            return Curve.Constant(constant);
        if (trimmed.StartsWith("Curve.", StringComparison.OrdinalIgnoreCase))
            trimmed = trimmed["Curve.".Length..];

        int open = trimmed.IndexOf('(', StringComparison.Ordinal);
        string name = (open < 0 ? trimmed : trimmed[..open]).Trim();
        var kinds = Enum.GetValues<CurveKind>().Where(kind => name.Equals(kind.ToString(), StringComparison.OrdinalIgnoreCase)).ToList();
        if (kinds is [CurveKind.Custom])
            throw NotACurve(text, "A Custom curve is code and has no written form; Through can trace it.");
        if (kinds is not [var kind] || open < 0 || !trimmed.EndsWith(')'))
            throw NotACurve(text, Forms);

        string inside = trimmed[(open + 1)..^1];
        return CurveFamilies.Create(
            kind,
            kind == CurveKind.Through ? Points(text, inside) : Numbers(text, inside, CurveFamilies.CoefficientNames(kind))
        );
    }

    private static double[] Points(string text, string inside)
    {
        string[] parts = Point().Split(inside);
        if (parts.Length < 3 || parts.Where((_, i) => i % 2 == 0).Any(between => between.Trim() is not ("" or "," or ";")))
            throw NotACurve(text, "Write each point in brackets, as in Through((0, 10), (1, 20)).");
        return [.. parts.Where((_, i) => i % 2 == 1).SelectMany(point => Numbers(text, point, ["Circularity", "Value"]))];
    }

    private static double[] Numbers(string text, string list, string[] names) =>
        NumberList.Parse(list, names, advice => NotACurve(text, advice));

    private static FormatException NotACurve(string text, string advice) => new($"{Text.Quote(text)} is not a curve. {advice}");

    [GeneratedRegex(@"\(([^()]*)\)")]
    private static partial Regex Point();
}
