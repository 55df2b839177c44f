namespace CircularInventory.Curves;

/// <summary>Adds and scales curves, so that the result is certified whenever they are.</summary>
internal static class CurveArithmetic
{
    public const int MostTerms = 100;

    public static Curve Sum(params Curve[] curves)
    {
        Curve[] terms = [.. curves.SelectMany(curve => curve.Shape is SumShape sum ? sum.Terms : [curve])];
        if (terms.Length > MostTerms)
            throw new InvalidModelException("Curve.Sum", $"A sum may have up to {MostTerms} curves, but this one has {terms.Length}.");
        if (Array.Exists(terms, term => term.Kind == CurveKind.Custom))
            return Curve.Custom(x => terms.Sum(term => term.Shape.ValueAt(x)));

        // A number that was converted to a curve has not been checked yet.
        foreach (Curve constant in terms.Where(term => term.Kind == CurveKind.Constant))
            Curve.Constant(constant.Numbers[0]);
        return InFamily(terms) ?? CurveFamilies.WithinSize(new(CurveKind.Sum, [], new SumShape(terms)));
    }

    /// <summary>A curve of the same kind whose every value is multiplied by a factor.</summary>
    public static Curve Scaled(Curve curve, double factor)
    {
        var check = default(InputCheck);
        check.Finite(factor);
        check.ThrowIfFailed();
        return curve.Shape switch
        {
            CustomShape custom => Curve.Custom(x => factor * custom.Function(x)),
            FormulaShape formula => FormulaCurves.Create($"{Text.Exact(factor)}*({formula.Formula})"),
            SumShape sum => Sum([.. sum.Terms.Select(term => Scaled(term, factor))]),
            _ => Changed(curve, (i, number) => IsInCurvesUnit(curve.Kind, i) ? number * factor + 0.0 : number),
        };
    }

    // A sum that stays in a family keeps its coefficients, which analyses can vary.
    private static Curve? InFamily(Curve[] terms)
    {
        if (terms is [{ Kind: CurveKind.Linear } first, { Kind: CurveKind.Linear } second])
            return Changed(first, (i, number) => number + second.Numbers[i]);
        if (terms.Length != 2 || Array.FindIndex(terms, term => term.Kind == CurveKind.Constant) is not (>= 0 and int constant))
            return null;

        Curve other = terms[1 - constant];
        if (other.Kind is CurveKind.Reciprocal or CurveKind.Formula)
            return null;
        double shift = terms[constant].Numbers[0];
        return Changed(other, (i, number) => (other.Kind == CurveKind.Through ? i % 2 == 1 : i == 0) ? number + shift : number);
    }

    private static Curve Changed(Curve curve, Func<int, double, double> change) =>
        CurveFamilies.Create(curve.Kind, [.. curve.Numbers.ToArray().Select((number, i) => change(i, number))]);

    private static bool IsInCurvesUnit(CurveKind kind, int index) =>
        kind switch
        {
            CurveKind.Through => index % 2 == 1,
            CurveKind.Reciprocal => index == 0,
            _ => index < 2,
        };
}
