using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Gives formulas a second form, multiplied out and with like terms gathered, beside the one that was typed.</summary>
/// <remarks>
/// As typed, 150/T − 30/T is ∞ − ∞ next to T = 0, and gathered it is 120/T. The two forms are equal wherever the typed one is defined,
/// so a search may intersect their enclosures. Values at points are still those of the typed form.
/// </remarks>
internal sealed class Reformulation
{
    // A higher power is left as it is.
    private const double LargestPower = 16;

    private readonly Tape source;
    private readonly Interval[] ranges;
    private readonly Atoms atoms = new();
    private readonly SharedKinks kinks = new();
    private readonly SeriesExpansions series;
    private readonly NormalLosses losses;
    private readonly Signomial[] sums;

    // The same before any was kept whole.
    private readonly Signomial[] expanded;

    // Whether something cancelled on the way to each sum.
    private readonly bool[] isSimpler;

    // Rounding decides the side of a jump, so its argument must be enclosed as it is worked out.
    private readonly bool[] isDeciding;

    private Reformulation(Problem problem)
    {
        (source, ranges, series, losses) = (problem.Tape, problem.Ranges(), new(atoms), new(atoms));
        sums = new Signomial[source.Count];
        expanded = new Signomial[source.Count];
        isSimpler = new bool[source.Count];
        isDeciding = Cases.Deciding(problem);
        Places = new int[source.Count];
    }

    private int[] Places { get; }

    /// <summary>The problem with second forms, and where each live step went.</summary>
    /// <param name="problem">A problem as typed.</param>
    /// <param name="results">The steps that are worth a second form, besides those that go into functions.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static (Problem Problem, int[] Places) Of(Problem problem, IEnumerable<int> results, CancellationToken cancellationToken)
    {
        var reformulation = new Reformulation(problem);
        reformulation.Run(problem, [.. results], cancellationToken);
        Problem second = problem.On(reformulation.atoms.Tape, reformulation.Places);
        IEnumerable<Requirement> implied = reformulation.Opposites(problem.Requirements).Select(each => each.Moved(reformulation.Places));
        return (second.With([.. second.Requirements, .. implied]), reformulation.Places);
    }

    /// <summary>The same for a search, which needs the objective and the requirements.</summary>
    public static (Problem Problem, int[] Places) Of(Problem problem, CancellationToken cancellationToken) =>
        Of(problem, problem.Requirements.SelectMany(each => (int[])[each.Lesser, each.Greater]).Append(problem.Goal), cancellationToken);

    private static int VaryingTerms(Signomial sum) => sum.Terms.Count(term => !term.Monomial.IsOne);

    private void Run(Problem problem, HashSet<int> results, CancellationToken cancellationToken)
    {
        Tape tape = atoms.Tape;
        bool[] isLive = source.Live();
        HashSet<int> keptWhole = [.. Rates(), .. Signed(problem)];
        results.UnionWith(keptWhole);
        results.UnionWith(source.Where(step => step.HasOperands).SelectMany(step => Arguments(source.Steps[step])));
        foreach (int i in Enumerable.Range(0, source.Count).Where(step => isLive[step]))
        {
            cancellationToken.ThrowIfCancellationRequested();
            Step step = source.Steps[i];
            tape.Line = source.LineOf(i);
            Places[i] = tape.Copy(step, Places);
            if (step.Operation == Operation.Ln && !isDeciding[i] && series.LogWithoutOverflow(sums[step.Left]) is { } log)
                Places[i] = tape.Add(Operation.Intersect, Places[i], log);

            if (MultiplyOut(i) is { IsTooLarge: false } sum)
                sums[i] = sum;
            else
                (sums[i], isSimpler[i]) = (Atom(i), false);

            if (results.Contains(i) && !isDeciding[i] && (isSimpler[i] || atoms.Horner.Helps(sums[i])))
                Places[i] = tape.Add(Operation.Intersect, Places[i], atoms.Horner.Write(sums[i]));
            if (source.IsRequired(i))
                tape.Require(Places[i]);
            expanded[i] = sums[i];
            if (keptWhole.Contains(i) && sums[i].Terms.Length > 1)
                (sums[i], isSimpler[i]) = (sums[i].Common.IsOne ? AsTerm(i) : Atom(i), false);
        }
    }

    // The open sides that another requirement shuts in other words, as 2·x·y ≥ 14 does x·y < 7, each turned round.
    private IEnumerable<Requirement> Opposites(Requirement[] requirements)
    {
        return from open in requirements
               where open.IsOpen && Array.Exists(requirements, other => Shuts(Slack(other), Slack(open)))
               select open with { Lesser = open.Greater, Greater = open.Lesser, IsOpen = false };

        (Signomial Constant, Signomial Varying) Slack(Requirement each) =>
            (expanded[each.Greater] - expanded[each.Lesser]).Split(term => term.Monomial.IsOne);

        static bool Shuts((Signomial Constant, Signomial Varying) other, (Signomial Constant, Signomial Varying) open)
        {
            if (open.Varying.IsConstant || open.Varying.RatioTo(other.Varying) is not { Sign: < 0 } ratio)
                return false;
            Rational own = open.Constant.CoefficientOf(Monomial.One);
            Rational room = own + -ratio * other.Constant.CoefficientOf(Monomial.One);
            return (room + -own.Abs() * Rational.Of(Decimals.Tolerance)).Sign <= 0;
        }
    }

    // The sums that reach 0 and no further, as a demand of a − b·p does. Multiplied out, they would lose their sign.
    private IEnumerable<int> Signed(Problem problem)
    {
        IEnumerable<int> required =
            from each in problem.Requirements
            where source.ConstantAt(each.Lesser) == 0 || source.ConstantAt(each.Greater) == 0
            select source.ConstantAt(each.Lesser) == 0 ? each.Greater : each.Lesser;
        IEnumerable<int> differences = source.Where(step => step.Operation == Operation.Subtract && !MayBeOfLoss(step.Right));
        return required.Concat(differences.Where(step => ranges[step].Lower == 0 && ranges[step].IsFinite));

        // 1 − Φ(z) must be multiplied out to be gathered with φ(z).
        bool MayBeOfLoss(int step) =>
            source.Steps[step] is { Operation: Operation.NormalCdf, Left: var z }
            && source.Where(other => other.Operation == Operation.NormalPdf && other.Left == z).Any();
    }

    // The factors of divisors that also go into exp or ln, as θ does in (exp(θ·T) − 1)/θ. To cancel there, each must stay whole.
    private HashSet<int> Rates()
    {
        HashSet<int> factors = [];
        for (int i = source.Count - 1; i >= 0; i--)
        {
            var (operation, left, right, _) = source.Steps[i];
            if (operation == Operation.Divide)
                factors.Add(right);
            if (factors.Contains(i) && operation is Operation.Multiply or Operation.Square or Operation.Power)
                factors.UnionWith([left, right]);
        }

        bool[] feeds = source.Feeding(source.Where(step => step.Operation is Operation.Exp or Operation.Ln));
        return [.. factors.Where(step => feeds[step])];
    }

    // The operands that are not multiplied out into a step's own sum.
    private static int[] Arguments(Step step) =>
        step.Operation switch
        {
            Operation.Add or Operation.Subtract or Operation.Negate or Operation.Multiply => [],
            Operation.Divide => [step.Right],
            _ => [step.Left, step.Right],
        };

    // A constant too large for algebra is marked as rounded, or the tape would work out its products in doubles.
    private Signomial Atom(int step) =>
        atoms.Of(source.ConstantAt(step) is null ? Places[step] : Rounded(source.Steps[step]), ranges[step]);

    private int Rounded(Step constant) => atoms.Tape.Copy(constant with { Operation = Operation.RoundedConstant }, Places);

    // A step within a branch may be undefined where an equal sum elsewhere is not, so it cannot stand for that.
    private Term AsTerm(int step) => atoms.AsTerm(sums[step], source.IsRequired(step) ? Places[step] : null, ranges[step]);

    // Null for a step that algebra does not look into.
    private Signomial? MultiplyOut(int i)
    {
        var (operation, left, right, value) = source.Steps[i];
        switch (operation)
        {
            case Operation.Constant when double.IsFinite(value) && !source.Steps[i].IsBlurred:
                return Signomial.Constant(Rational.Of(value));
            case Operation.Negate:
                isSimpler[i] = isSimpler[left];
                return -sums[left];
            case Operation.Add:
                return Sum(i, sums[left], sums[right]);
            case Operation.Subtract:
                return PowerLessOne(i, left, right) ?? Sum(i, sums[left], -sums[right]);
            case Operation.Multiply:
                return Product(i, sums[left], sums[right]);
            case Operation.Divide:
                return Power(right, -1) is { } inverse ? Product(i, sums[left], inverse) : null;
            case Operation.Square:
                return Power(left, 2);
            case Operation.Sqrt:
                return Power(left, 0.5);
            case Operation.Power when source.ConstantAt(right) is { } power:
                return Power(left, power);
            case Operation.Exp when atoms.Tape.ConstantAt(Places[left]) is null:
                series.AddExp(Places[i], Places[left], sums[left], ranges[left]);
                return null;
            case Operation.Ln:
                return series.Log(Places[i], sums[left]);
            case Operation.NormalLoss when double.IsNegativeInfinity(ranges[left].Lower) && !sums[left].IsConstant:
                return losses.Mirrored(Places[left], sums[left]);
            case Operation.NormalPdf or Operation.NormalCdf:
                losses.Add(operation, Places[i], Places[left], sums[left], ranges[left]);
                return null;
            case Operation.Min or Operation.Max or Operation.Abs when source.IsRequired(i):
                return kinks.Of(operation, sums[left], sums[right], Atom(i));
            default:
                return null;
        }
    }

    private Signomial Sum(int i, Signomial a, Signomial b)
    {
        Signomial gathered = a + b;
        Signomial cancelled = series.Cancel(gathered);
        if (losses.Gather(cancelled, mayMirror: false) is var withLoss && withLoss != cancelled && !isDeciding[i])
        {
            Places[i] = atoms.Tape.Add(Operation.Intersect, Places[i], atoms.Horner.Write(withLoss));
            cancelled = losses.Gather(cancelled, mayMirror: true);
        }

        NoteSimpler(i, cancelled != gathered || VaryingTerms(gathered) < VaryingTerms(a) + VaryingTerms(b));
        return cancelled;
    }

    private Signomial? Product(int i, Signomial a, Signomial b)
    {
        if (!Signomial.CanMultiply(a, b))
            return null;

        HashSet<(int, int)> opposites = [.. a.Factors.Select(factor => (factor.Step, -factor.Power.Sign))];
        NoteSimpler(i, b.Factors.Any(factor => opposites.Contains((factor.Step, factor.Power.Sign))));
        return a * b;
    }

    private void NoteSimpler(int i, bool hasCancelled) =>
        isSimpler[i] = hasCancelled || isSimpler[source.Steps[i].Left] || isSimpler[source.Steps[i].Right];

    // A sum under a power stays whole, which keeps a square from being negative. So does a product of which a factor may be negative.
    private Signomial? Power(int step, double power)
    {
        if (sums[step].Terms.Length == 0 || !(Math.Abs(power) <= LargestPower))
            return null;

        var (coefficient, monomial) = AsTerm(step);
        Rational exact = Rational.Of(power);
        if (exact.IsInteger)
            return new Term(coefficient.Pow((int)power), monomial.Pow(exact));
        if (coefficient != 1 || !monomial.Factors.All(factor => atoms.RangeOf(factor.Step).Lower >= 0))
            monomial = Atom(step).Terms[0].Monomial;
        return new Term(1, monomial.Pow(exact));
    }

    // gⁿ − 1 or 1 − gⁿ, where g may be 1.
    private Signomial? PowerLessOne(int i, int left, int right)
    {
        bool isReversed = source.ConstantAt(left) == 1;
        int power = isReversed ? right : left;
        var (operation, g, n, _) = source.Steps[power];
        if (operation is not (Operation.Power or Operation.Square) || !(isReversed || source.ConstantAt(right) == 1))
            return null;

        Signomial excess = sums[g] - Signomial.Constant(1);
        if (ranges[g].Lower < 0 || !ranges[g].Contains(1) || excess.IsConstant)
            return null;

        NoteSimpler(i, hasCancelled: false);
        int exponent = operation == Operation.Square ? atoms.Tape.Constant(2) : Places[n];
        Signomial result = series.PowerLessOne(Places[power], Places[g], exponent, excess);
        return isReversed ? -result : result;
    }
}
