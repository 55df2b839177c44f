using System.Runtime.CompilerServices;
using CircularInventory.Numerics;

namespace CircularInventory.Curves;

/// <summary>What the values of a curve must satisfy.</summary>
internal enum CurveRule
{
    Finite,
    NonNegative,
    Positive,
    Share,
}

/// <summary>Checks a curve's values between the circularity limits.</summary>
internal static class CurveCheck
{
    // A computed curve may pass 0 or 1 by rounding alone, as 0.3 − 0.1·3 does.
    private const double Rounding = 1e-15;

    public static InputError Error(string name, double x, double value, string rule) =>
        new(name, $"{name} is {Text.Exact(value)} at circularity {Text.Exact(x)}, but must be {rule}.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Curve(
        ref this InputCheck check,
        Curve? curve,
        CurveRule rule,
        (double Lower, double Upper) range,
        [CallerArgumentExpression(nameof(curve))] string name = ""
    )
    {
        if (curve is null || !Satisfies(curve.Least, rule) || !Satisfies(curve.Most, rule))
            OnRange(ref check, curve, rule, range, name);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Satisfies(double value, CurveRule rule) =>
        rule switch
        {
            CurveRule.NonNegative => value is >= -Rounding and <= InputCheck.Largest,
            CurveRule.Positive => InputCheck.IsPositive(value),
            CurveRule.Share => value is >= -Rounding and <= 1 + Rounding,
            _ => Math.Abs(value) <= InputCheck.Largest,
        };

    // A search that could not close its gap may have missed a value that is out of range.
    private static void CheckProof(ref InputCheck check, CurveRange values, CurveRule rule, string name)
    {
        double slack = Tolerances.Proof * Math.Max(Math.Abs(values.Least), Math.Abs(values.Most));
        var (least, most) = values.Proven;
        if (!Satisfies(Math.Min(values.Least, least + slack), rule) || !Satisfies(Math.Max(values.Most, most - slack), rule))
        {
            check.Add(
                name,
                $"{name} cannot be shown to stay in its allowed range, only between {Text.Readable(least)} and {Text.Readable(most)}. "
                    + "Simplify its formula, or hold it in range with min and max."
            );
        }
    }

    private static void OnRange(ref InputCheck check, Curve? curve, CurveRule rule, (double Lower, double Upper) range, string name)
    {
        if (curve is null)
        {
            check.Add(name, $"{name} is null, but must be a number or a curve.");
            return;
        }

        CurveRange values = CurveRange.Of(curve.Shape, range.Lower, range.Upper);
        var (x, value) = Satisfies(values.Least, rule) ? (values.MostAt, values.Most) : (values.LeastAt, values.Least);
        if (Satisfies(value, rule) && curve.IsCertifiable)
            CheckProof(ref check, values, rule, name);
        if (Satisfies(value, rule))
            return;

        string? advice = curve.Kind == CurveKind.Constant ? null : CurveAdvice.Limits(curve, each => Satisfies(each, rule));
        string allowed = rule switch
        {
            CurveRule.NonNegative => InputCheck.NonNegativeRule,
            CurveRule.Positive => InputCheck.PositiveRule,
            CurveRule.Share => advice is null ? InputCheck.ShareRule : "from 0 to 1",
            _ => InputCheck.FiniteRule,
        };
        if (curve.Kind == CurveKind.Constant)
            check.Fail(name, curve.Numbers[0], allowed);
        else
            check.Add(name, $"{Error(name, x, value, allowed).Message} {advice}".TrimEnd());
    }
}
