using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Writes sums onto a tape with their shared factors taken out, so that a/T − b/T is enclosed as (a − b)/T.</summary>
/// <remarks>The greedy multivariate Horner scheme (Ceberio and Kreinovich, 2004), with the factors that have a pole first.</remarks>
/// <param name="tape">Receives the steps.</param>
/// <param name="rangeOf">The range of a factor's step over the limits.</param>
internal sealed class HornerForm(Tape tape, Func<int, Interval> rangeOf)
{
    // A factor that can be this large swamps the terms beside it, as a pole does.
    private const double Vast = 1e12;

    /// <summary>Whether taking out a shared factor can tighten an enclosure by much.</summary>
    public bool Helps(Signomial sum) =>
        Groups(sum).Any(group => IsSingular(group.Key) || group.Select(term => term.Coefficient.Sign).Distinct().Count() > 1);

    public int Write(Signomial sum)
    {
        if (sum.Terms.Length == 0)
            return tape.Constant(0);
        if (sum.Terms is [var only])
            return Times(Number(only.Coefficient), only.Monomial);
        if (Groups(sum).MaxBy(group => (IsSingular(group.Key), group.Count())) is not { } largest)
            return sum.Terms.Select(term => Write(term)).Aggregate((total, term) => tape.Add(Operation.Add, total, term));

        var (sharing, others) = sum.Split(largest.Contains);
        Monomial common = sharing.Common;
        int product = Times(Write(sharing / common), common);
        return others.Terms.Length == 0 ? product : tape.Add(Operation.Add, product, Write(others));
    }

    // The terms that have a step with a power of one sign, where there are several.
    private static IEnumerable<IGrouping<(int Step, int Sign), Term>> Groups(Signomial sum) =>
        from term in sum.Terms
        from factor in term.Monomial.Factors
        group term by (factor.Step, factor.Power.Sign) into sharing
        where sharing.Count() > 1
        select sharing;

    private bool IsSingular((int Step, int Sign) factor) =>
        factor.Sign < 0 ? rangeOf(factor.Step).Abs().Lower < 1 / Vast : rangeOf(factor.Step).Size > Vast;

    private int Number(Rational value)
    {
        double nearest = value.ToDouble();
        return Rational.Of(nearest) == value ? tape.Constant(nearest) : tape.RoundedConstant(nearest);
    }

    private int Times(int product, Monomial monomial)
    {
        foreach (var (step, power) in monomial.Factors.OrderByDescending(each => each.Power.Sign))
        {
            int raised = tape.Add(Operation.Power, step, Number(power.Abs()));
            if (power.Sign < 0)
                product = tape.Add(Operation.Divide, product, raised);
            else
                product = tape.ConstantAt(product) == 1 ? raised : tape.Add(Operation.Multiply, product, raised);
        }

        return product;
    }
}
