namespace CircularInventory.Formulas;

internal readonly record struct Term(Rational Coefficient, Monomial Monomial);

/// <summary>A sum of unlike terms, each a coefficient times any real powers of steps. All its arithmetic is exact.</summary>
internal sealed class Signomial
{
    // Beyond these, multiplying out costs more than it can gain. The bits also keep every number within the range of doubles.
    private const int MostTerms = 48;
    private const int MostBits = 900;

    /// <summary>Gathers like terms.</summary>
    public Signomial(IEnumerable<Term> terms)
    {
        List<Term> gathered = [];
        foreach (Term term in terms)
        {
            int like = gathered.FindIndex(other => other.Monomial.Equals(term.Monomial));
            if (like < 0)
                gathered.Add(term);
            else
                gathered[like] = term with { Coefficient = gathered[like].Coefficient + term.Coefficient };
        }

        Terms = [.. gathered.Where(term => term.Coefficient.Sign != 0)];
    }

    public Term[] Terms { get; }

    public IEnumerable<Factor> Factors => Terms.SelectMany(term => term.Monomial.Factors);

    public bool IsConstant => !Factors.Any();

    public bool IsTooLarge =>
        Terms.Length > MostTerms || Terms.Any(term => term.Coefficient.Bits > MostBits) || Factors.Any(each => each.Power.Bits > MostBits);

    /// <summary>The factors that all its terms share. It must have a term.</summary>
    public Monomial Common => Terms.Select(term => term.Monomial).Aggregate(Monomial.Common);

    public static implicit operator Signomial(Term term) => new([term]);

    public static Signomial operator +(Signomial a, Signomial b) => new(a.Terms.Concat(b.Terms));

    public static Signomial operator -(Signomial a) => new(a.Terms.Select(term => term with { Coefficient = -term.Coefficient }));

    public static Signomial operator -(Signomial a, Signomial b) => a + -b;

    public static Signomial operator *(Signomial a, Signomial b) =>
        new(from p in a.Terms from q in b.Terms select new Term(p.Coefficient * q.Coefficient, p.Monomial * q.Monomial));

    public static Signomial operator /(Signomial a, Monomial b) => a * new Term(1, b.Pow(-1));

    public static Signomial Constant(Rational value) => new Term(value, Monomial.One);

    public static Signomial Of(int step) => new Term(1, Monomial.Of(step));

    public static bool CanMultiply(Signomial a, Signomial b) => a.Terms.Length * b.Terms.Length <= MostTerms;

    public Rational CoefficientOf(Monomial monomial) =>
        Array.FindIndex(Terms, term => term.Monomial.Equals(monomial)) is >= 0 and int found ? Terms[found].Coefficient : 0;

    /// <summary>The terms that pass a test, and the others.</summary>
    public (Signomial Passing, Signomial Others) Split(Func<Term, bool> test) => (new(Terms.Where(test)), new(Terms.Where(t => !test(t))));

    /// <summary>The number that another sum must be multiplied by to give this one, or null. Each must have a term.</summary>
    public Rational? RatioTo(Signomial other)
    {
        if (Terms.Length != other.Terms.Length)
            return null;

        Rational ratio = CoefficientOf(other.Terms[0].Monomial) / other.Terms[0].Coefficient;
        return ratio.Sign != 0 && other.Terms.All(term => CoefficientOf(term.Monomial) == ratio * term.Coefficient) ? ratio : null;
    }
}
