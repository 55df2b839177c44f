using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Gives each jump, and each requirement against 0, the size of the terms that cancel in it, as 1000 does in Q − 1000.</summary>
/// <remarks>A difference has the rounding of its terms, however small it is. This is a running error bound (Wilkinson, 1963).</remarks>
internal sealed class CancellingTerms
{
    // Beside a pole the terms of a quotient grow without end. Its value is then noise, and must not pass for being on a threshold.
    private const double LargestOfQuotient = 1e7;

    private readonly Tape tape = new();
    private readonly Tape source;
    private readonly Interval[] ranges;

    // For each step of the source, where it went, and the step that gives its terms.
    private readonly int[] moves;
    private readonly int?[] terms;

    private CancellingTerms(Problem problem) =>
        (source, ranges, moves, terms) = (problem.Tape, problem.Ranges(), new int[problem.Tape.Count], new int?[problem.Tape.Count]);

    /// <summary>The problem with those sizes on its tape.</summary>
    /// <param name="problem">Any problem.</param>
    /// <param name="ofJumps">Whether its jumps are still without them.</param>
    public static Problem AddTo(Problem problem, bool ofJumps)
    {
        int[] jumps = ofJumps ? problem.Jumps : [];
        int[] againstZero = [.. problem.Requirements.Select(SideAgainstZero).OfType<int>()];
        if (jumps.Length + againstZero.Length == 0)
            return problem;

        var sizes = new CancellingTerms(problem);
        sizes.Copy(problem.Tape.Feeding([.. jumps, .. againstZero]), ofJumps);
        return problem.On(sizes.tape, sizes.moves).With(problem.Requirements.Select(Sized));

        int? SideAgainstZero(Requirement each) =>
            (each.IsJump || each.Terms is not null, problem.Tape.ConstantAt(each.Lesser), problem.Tape.ConstantAt(each.Greater)) switch
            {
                (false, 0, _) => each.Greater,
                (false, _, 0) => each.Lesser,
                _ => null,
            };

        // An inequality against 0 most often keeps a sign, so it is allowed nothing but rounding.
        Requirement Sized(Requirement each)
        {
            if (SideAgainstZero(each) is not { } side)
                return each.Moved(sizes.moves);
            return each.Moved(sizes.moves) with
            {
                Terms = sizes.terms[side] is { } step ? sizes.tape.Require(step) : null,
                Tolerance = each.HasOppositeIn(problem.Requirements) ? each.Tolerance : Math.Min(each.Tolerance, Decimals.Tolerance),
            };
        }
    }

    /// <summary>The two steps that a jump compares or the one that it rounds, and the terms that cancel in them.</summary>
    public static (int Left, int Right, int? Terms) Operands(Tape tape, Step jump)
    {
        if (jump.Operation != Operation.Less)
            return (jump.Left, jump.Left, jump.Right);

        var (a, b) = (tape.Steps[jump.Left], tape.Steps[jump.Right]);
        bool isShifted = a.Operation == Operation.Add && b.Operation == Operation.Add && a.Right == b.Right;
        return isShifted ? (a.Left, b.Left, a.Right) : (jump.Left, jump.Right, null);
    }

    private void Copy(bool[] isNeeded, bool ofJumps)
    {
        for (int i = 0; i < source.Count; i++)
        {
            Step step = source.Steps[i];
            tape.Line = source.LineOf(i);
            moves[i] = step.IsJump && ofJumps ? Jump(step) : tape.Copy(step, moves);
            terms[i] = isNeeded[i] && step.HasOperands ? Terms(i) : null;
            if (source.IsRequired(i))
                tape.Require(moves[i]);
        }
    }

    // A comparison takes its tolerance from its sides, so the terms are added to both. A rounded constant is not folded into either.
    private int Jump(Step step)
    {
        var (left, right) = (moves[step.Left], moves[step.Right]);
        if (step.Operation != Operation.Less)
            return tape.Add(step.Operation, left, terms[step.Left] ?? tape.Constant(0));
        if (Plus(terms[step.Left], terms[step.Right]) is not { } shift)
            return tape.Add(Operation.Less, left, right);

        // Sides that meet below 0 would cancel what is added to them.
        if (ranges[step.Left].Lower < 0 && ranges[step.Right].Lower < 0)
        {
            int side = Size(source.ConstantAt(step.Left) is null ? step.Right : step.Left);
            shift = tape.Add(Operation.Add, shift, tape.Add(Operation.Add, side, side));
        }

        shift = tape.ConstantAt(shift) is { } number ? tape.RoundedConstant(number) : shift;
        return tape.Add(Operation.Less, tape.Add(Operation.Add, left, shift), tape.Add(Operation.Add, right, shift));
    }

    private int? Terms(int i)
    {
        var (operation, a, b, _) = source.Steps[i];
        return operation switch
        {
            Operation.Add => Plus(Plus(terms[a], terms[b]), Cancelled(a, b, ranges[a] * ranges[b])),
            Operation.Subtract => Plus(Plus(terms[a], terms[b]), Cancelled(a, b, -ranges[a] * ranges[b])),
            Operation.Multiply or Operation.Square => Plus(Times(terms[a], b), Times(terms[b], a)),
            Operation.Divide => Over(Plus(terms[a], Times(terms[b], i)), b),
            Operation.Min or Operation.Max => Plus(terms[a], terms[b]),
            Operation.Negate or Operation.Abs => terms[a],
            Operation.Ln => tape.Constant(1),
            Operation.If when (terms[a] ?? terms[b]) is not null =>
                tape.If(moves[source.Steps[i].Condition], terms[a] ?? tape.Constant(0), terms[b] ?? tape.Constant(0)),
            _ => null,
        };
    }

    // Where two terms cancel they are of one size, and a constant is the cheaper to take.
    private int? Cancelled(int a, int b, Interval signs) => signs.Lower >= 0 ? null : Size(source.ConstantAt(a) is null ? b : a);

    private int Size(int step) => ranges[step].Lower >= 0 ? moves[step] : tape.Add(Operation.Abs, moves[step]);

    private int? Plus(int? a, int? b) => a is { } left && b is { } right ? tape.Add(Operation.Add, left, right) : a ?? b;

    private int? Times(int? size, int factor) => size is { } step ? tape.Add(Operation.Multiply, step, Size(factor)) : null;

    private int? Over(int? size, int divisor)
    {
        if (size is not { } step)
            return null;
        int quotient = tape.Add(Operation.Divide, step, Size(divisor));
        return source.ConstantAt(divisor) is null ? tape.Add(Operation.Min, quotient, tape.Constant(LargestOfQuotient)) : quotient;
    }
}
