namespace CircularInventory.Formulas;

/// <summary>A step of a tape, which algebra does not look into, raised to a power other than 0.</summary>
internal readonly record struct Factor(int Step, Rational Power);

/// <summary>A product of powers of different steps.</summary>
internal sealed class Monomial : IEquatable<Monomial>
{
    private Monomial(IEnumerable<Factor> factors) => Factors = [.. factors.Where(each => each.Power.Sign != 0).OrderBy(each => each.Step)];

    public static Monomial One { get; } = new([]);

    public Factor[] Factors { get; }

    public bool IsOne => Factors.Length == 0;

    public static Monomial operator *(Monomial a, Monomial b)
    {
        if (a.IsOne || b.IsOne)
            return a.IsOne ? b : a;

        IEnumerable<Factor> onlyInB = b.Factors.Where(each => a.PowerOf(each.Step).Sign == 0);
        return new(a.Factors.Select(each => each with { Power = each.Power + b.PowerOf(each.Step) }).Concat(onlyInB));
    }

    public static Monomial Of(int step) => new([new(step, 1)]);

    /// <summary>The factors that both have with powers of the same sign, each with the power that is nearer to 0.</summary>
    public static Monomial Common(Monomial a, Monomial b) =>
        new(
            from factor in a.Factors
            let other = b.PowerOf(factor.Step)
            where other.Sign == factor.Power.Sign
            select (factor.Power + -other).Sign == other.Sign ? factor with { Power = other } : factor
        );

    public Rational PowerOf(int step)
    {
        foreach (Factor factor in Factors)
        {
            if (factor.Step == step)
                return factor.Power;
        }

        return 0;
    }

    public Monomial Pow(Rational power) => new(Factors.Select(each => each with { Power = each.Power * power }));

    public bool Equals(Monomial? other) => other is not null && Factors.AsSpan().SequenceEqual(other.Factors);

    public override bool Equals(object? obj) => Equals(obj as Monomial);

    public override int GetHashCode() => Factors.Aggregate(0, HashCode.Combine);
}
