using System.Globalization;
using System.Text.RegularExpressions;

namespace CircularInventory.Curves;

/// <summary>Writes a curve as text and reads it back.</summary>
internal static partial class CurveText
{
    private const string Forms =
        "Write a number, a formula in x, or a curve such as Linear(0, 1), Logarithmic(1000, 200, 50) or Through((0, 10), (1, 20)).";

    public static string Format(Curve curve)
    {
        string[] numbers = [.. curve.Numbers.ToArray().Select(Text.Exact)];
        return curve.Kind switch
        {
            CurveKind.Constant => numbers[0],
            CurveKind.Custom => "Custom",
            CurveKind.Formula => $"Formula({((FormulaShape)curve.Shape).Formula})",
            CurveKind.Sum => string.Join(" + ", ((SumShape)curve.Shape).Terms.Select(Format)),
            CurveKind.Through => $"Through({string.Join(", ", numbers.Chunk(2).Select(point => $"({point[0]}, {point[1]})"))})",
            _ => $"{curve.Kind}({string.Join(", ", numbers)})",
        };
    }

    public static Curve Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (!NamedCurve().IsMatch(text))
            return Index().IsMatch(text) ? FormulaCurves.Create(text) : ParseTerm(text);

        string[] terms = [.. Terms(text).Take(CurveArithmetic.MostTerms + 1)];
        return terms.Length == 1 ? ParseTerm(text) : CurveArithmetic.Sum([.. terms.Select(ParseTerm)]);
    }

    // The parts between the plus signs that are outside all brackets, and neither a number's sign nor its exponent's.
    private static IEnumerable<string> Terms(string text)
    {
        var (start, depth) = (0, 0);
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] is '(' or ')')
                depth += text[i] == '(' ? 1 : -1;
            if (text[i] != '+' || depth != 0 || text.AsSpan(start..i).IsWhiteSpace() || text[i - 1] is 'e' or 'E')
                continue;
            yield return text[start..i];
            start = i + 1;
        }

        yield return text[start..];
    }

    private static Curve ParseTerm(string text)
    {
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
        if (kinds is not [var kind and not CurveKind.Sum] || open < 0 || !trimmed.EndsWith(')'))
            throw NotACurve(text, Forms);

        // The formula is taken as it was typed, and may be in quotes as it is in code.
        if (kind == CurveKind.Formula)
            return FormulaCurves.Create(text[(text.IndexOf('(', StringComparison.Ordinal) + 1)..text.LastIndexOf(')')].Trim().Trim('"'));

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

    [GeneratedRegex(@"\b(?i:Constant|Linear|Logarithmic|Exponential|Logistic|Reciprocal|Through|Custom|Formula)\b")]
    private static partial Regex NamedCurve();

    [GeneratedRegex(@"(?<!\p{L})x(?!\p{L})")]
    private static partial Regex Index();

    [GeneratedRegex(@"\(([^()]*)\)")]
    private static partial Regex Point();
}
