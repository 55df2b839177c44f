using System.Diagnostics;

namespace CircularInventory.Expressions;

/// <summary>Puts syntax trees onto a tape, once the parameters are known. Functions are inlined, and sums are written out.</summary>
/// <param name="parameters">The value of each parameter.</param>
/// <param name="point">A point at which the tape must be right as well, though it may lie outside the decisions' limits.</param>
internal sealed class Lowering(IReadOnlyList<double> parameters, double[]? point = null)
{
    public const int MostTerms = 10_000;

    /// <summary>The numbers, names and operations that a text may come to. Each function can double those of the one before.</summary>
    public const int MostNodes = 250_000;

    /// <summary>Each integral within another multiplies the work.</summary>
    public const int DeepestIntegral = 3;

    private readonly List<int> formulas = [];
    private TextPosition start;
    private int nodes;
    private int depth;

    public Tape Tape { get; } = new();

    /// <summary>The step of each formula so far.</summary>
    public IReadOnlyList<int> Formulas => formulas;

    private StepFacts Facts => field ??= new(Tape);

    private IntegralLowering Integrals => field ??= new(Tape, Facts);

    /// <summary>Adds the next formula, which must have a value at every allowed point. Returns its step.</summary>
    /// <exception cref="FormatException">It is too large.</exception>
    public int Add(StatedFormula formula, params int[] locals)
    {
        (start, Tape.Line) = (formula.Start, formula.Start.Line);
        formulas.Add(Tape.Require(Lower(formula.Root, locals)));
        return formulas[^1];
    }

    /// <summary>Adds the next decision, and returns its step.</summary>
    public int Decision(Interval limits, bool isWhole) => Tape.Variable(Facts.AddDecision(limits, isWhole));

    private int Lower(Syntax node, int[] locals)
    {
        if (++nodes > MostNodes)
            throw start.Error("with its sums and functions written out, the model has more than 250,000 parts. Use fewer terms.");

        return node switch
        {
            NumberSyntax number => Tape.Constant(number.Value),
            ParameterSyntax parameter => Tape.Constant(parameters[parameter.Index]),
            DecisionSyntax decision => Decision(decision),
            NameSyntax name => formulas[name.Formula],
            LocalSyntax local => locals[local.Index],
            UnarySyntax unary => Tape.Add(unary.Operation, Lower(unary.Operand, locals)),
            ChainSyntax chain => Chain(chain, locals),
            IfSyntax choice => If(choice, locals),
            PoissonSyntax poisson => Poisson(poisson.Operation, Lower(poisson.Count, locals), Lower(poisson.Mean, locals)),
            CallSyntax call => Call(call, locals),
            SumSyntax sum => Sum(sum, locals),
            IntegralSyntax integral => Integral(integral, locals),
            _ => throw new UnreachableException(),
        };
    }

    private int Decision(DecisionSyntax decision)
    {
        Interval limits = Facts.RangeOf(formulas[decision.From]).Hull(Facts.RangeOf(formulas[decision.To]));
        if (decision.IsWhole)
            limits = new(Math.Floor(limits.Lower), Math.Ceiling(limits.Upper));
        return Decision(point is null ? limits : limits.Hull(point[decision.Index]), decision.IsWhole);
    }

    private int Chain(ChainSyntax chain, int[] locals)
    {
        int result = Lower(chain.First, locals);
        foreach (var (operation, operand) in chain.Rest)
            result = Tape.Add(operation, result, Lower(operand, locals));
        return result;
    }

    // A branch that the parameters rule out is not written at all, so it may hold anything.
    private int If(IfSyntax choice, int[] locals)
    {
        int condition = Tape.Add(Operation.Less, Lower(choice.Lesser, locals), Lower(choice.Greater, locals));
        return Tape.ConstantAt(condition) switch
        {
            1 => Lower(choice.WhenLess, locals),
            0 => Lower(choice.Otherwise, locals),
            _ => Tape.If(condition, Lower(choice.WhenLess, locals), Lower(choice.Otherwise, locals)),
        };
    }

    // Between whole counts the probability stays the same, and the loss is a straight line.
    private int Poisson(Operation function, int count, int mean)
    {
        int below = Facts.IsWhole(count) ? count : Tape.Add(Operation.Floor, count);
        int atBelow = Tape.Add(function, mean, below);
        if (below == count || function == Operation.PoissonCdf)
            return atBelow;

        int atAbove = Tape.Add(function, mean, Tape.Add(Operation.Add, below, Tape.Constant(1)));
        int fall = Tape.Add(Operation.Multiply, Tape.Add(Operation.Subtract, count, below), Tape.Add(Operation.Subtract, atBelow, atAbove));
        return Tape.Add(Operation.Subtract, atBelow, fall);
    }

    private int Call(CallSyntax call, int[] locals)
    {
        int[] arguments = Array.ConvertAll(call.Arguments, argument => Lower(argument, locals));
        return OnLine(call.Function.Line, () => Lower(call.Function.Body, arguments));
    }

    private int OnLine(int line, Func<int> lower)
    {
        (line, Tape.Line) = (Tape.Line, line);
        int result = lower();
        Tape.Line = line;
        return result;
    }

    private int Integral(IntegralSyntax integral, int[] locals)
    {
        var (from, to) = (Lower(integral.From, locals), Lower(integral.To, locals));
        if (Integrals.IsOverworked)
            throw integral.Start.Error("the integrals up to this one take too long to work out. Use fewer, or smoother ones.");
        if (++depth > DeepestIntegral)
            throw integral.Start.Error("integrals may be nested up to three deep, and this one is the fourth.");

        int variable = Tape.Variable(-depth);
        int formula = Lower(integral.Formula, [.. locals, variable]);
        depth--;
        return OnLine(integral.Start.Line, () => Integrals.Add(variable, from, to, formula));
    }

    // Every term that the limits of the decisions can reach is written out, and the limits' distance picks one of the partial sums.
    private int Sum(SumSyntax sum, int[] locals)
    {
        var (from, to) = (Lower(sum.From, locals), Lower(sum.To, locals));
        int first = Facts.IsWhole(from) ? from : Tape.Add(Operation.Ceil, from);
        var (reach, offset) = Distance(first, to);
        Interval counts = Facts.RangeOf(reach) - offset + 1;
        if (counts.IsEmpty)
            return Tape.Constant(double.NaN);

        double terms = Math.Max(Decimals.Floor(counts.Upper, offset), 0);
        if (!(terms <= MostTerms))
        {
            string count = double.IsFinite(terms) ? Text.Exact(terms) : "any number of";
            throw sum.Start.Error($"this sum can have {count} terms, but may have up to 10,000. Narrow its limits, or their decisions'.");
        }

        List<int> partial = [Tape.Constant(0)];
        for (int k = 0; k < terms; k++)
        {
            int term = Lower(sum.Term, [.. locals, k == 0 ? first : Tape.Add(Operation.Add, first, Tape.Constant(k))]);
            partial.Add(k == 0 ? term : Tape.Add(Operation.Add, partial[^1], term));
        }

        return Pick((int)Math.Clamp(Decimals.Floor(counts.Lower, offset), 0, terms), (int)terms);

        // By halves, so that a search settles the count in a few splits, and each split drops the terms beyond it.
        int Pick(int fewest, int most)
        {
            if (fewest == most)
                return partial[most];
            int middle = (fewest + most) / 2;
            return Tape.If(Tape.Add(Operation.Less, reach, Tape.Constant(offset + middle)), Pick(fewest, middle), Pick(middle + 1, most));
        }
    }

    // to − from as a step less a number. From r + 1 to r + Q it is Q less 1, whatever r may be.
    private (int Reach, double Offset) Distance(int from, int to)
    {
        if (Tape.ConstantAt(from) is { } start)
            return (to, start);

        var (shared, offset) = Tape.Steps[from] is (Operation.Add, var left, var right, _) && Tape.ConstantAt(right) is { } number
            ? (left, number)
            : (from, 0);
        return Tape.Steps[to] is (Operation.Add, var a, var b, _) && (a == shared || b == shared)
            ? (a == shared ? b : a, offset)
            : (Tape.Add(Operation.Subtract, to, from), 0);
    }
}
