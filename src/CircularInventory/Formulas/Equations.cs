using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Deals with the pairs of opposite requirements that state an equation, which no double need meet exactly.</summary>
internal static class Equations
{
    // Products are multiplied out this deep.
    private const int DeepestProduct = 8;

    /// <summary>A test of whether one of these requirements has its opposite among them.</summary>
    public static Predicate<Requirement> Among(Requirement[] requirements)
    {
        HashSet<(int, int)> opposites = [.. requirements.Where(each => !each.IsJump).Select(each => (each.Greater, each.Lesser))];
        return each => !each.IsJump && opposites.Contains((each.Lesser, each.Greater));
    }

    /// <summary>Reads a + b − c = 0 as a + b = c, since a side of 0 gives the tolerance no size to be a share of.</summary>
    /// <remarks>So too an inequality on whole numbers alone, where a miss by rounding would cost a whole unit.</remarks>
    public static Requirement[] Balance(Requirement[] requirements, Tape tape, bool[] isContinuous)
    {
        Predicate<Requirement> isInEquation = Among(requirements);
        return Array.ConvertAll(requirements, each => isInEquation(each) || IsWholeSum(each) ? Balance(each, tape) : each);

        bool IsWholeSum(Requirement each) =>
            !isContinuous[each.Lesser] && !isContinuous[each.Greater] && (IsSum(each.Lesser) || IsSum(each.Greater));

        bool IsSum(int step) => tape.Steps[step].Operation is Operation.Add or Operation.Subtract;
    }

    private static Requirement Balance(Requirement requirement, Tape tape)
    {
        if (tape.ConstantAt(requirement.Greater) == 0 && Split(requirement.Lesser, tape) is var (lesser, greater))
            return requirement with { Lesser = tape.Require(lesser), Greater = tape.Require(greater) };
        if (tape.ConstantAt(requirement.Lesser) == 0 && Split(requirement.Greater, tape) is var (added, taken))
            return requirement with { Lesser = tape.Require(taken), Greater = tape.Require(added) };
        return requirement;
    }

    // Two steps that are equal where a step is 0, or null. A product or a quotient of a sum is multiplied out.
    private static (int Added, int Taken)? Split(int step, Tape tape, int depth = 0)
    {
        var (operation, left, right, _) = tape.Steps[step];
        if (depth > DeepestProduct)
            return null;
        if (operation is Operation.Divide or Operation.Negate or Operation.Square or Operation.Abs)
            return Split(left, tape, depth + 1);
        if (operation != Operation.Multiply)
            return SplitSum(step, tape);

        return (Split(left, tape, depth + 1), Split(right, tape, depth + 1)) switch
        {
            (var (a, b), var (c, d)) => (Plus(Times(a, c), Times(b, d)), Plus(Times(a, d), Times(b, c))),
            (var (a, b), null) => (Times(a, right), Times(b, right)),
            (null, var (c, d)) => (Times(left, c), Times(left, d)),
            _ => null,
        };

        int Times(int a, int b) => tape.Add(Operation.Multiply, a, b);

        int Plus(int a, int b) => tape.Add(Operation.Add, a, b);
    }

    // A sum as one step less another, or null for anything else. If nothing is subtracted, the first term changes sides.
    private static (int Added, int Taken)? SplitSum(int sum, Tape tape)
    {
        int? added = null;
        int? taken = null;
        int first = sum;
        for (; tape.Steps[first] is { Operation: Operation.Add or Operation.Subtract } step; first = step.Left)
        {
            if (step.Operation == Operation.Add)
                added = Join(added, step.Right);
            else
                taken = Join(taken, step.Right);
        }

        if (taken is { } subtracted)
            return (Join(added, first), subtracted);
        return added is { } rest ? (rest, tape.Add(Operation.Negate, first)) : null;

        int Join(int? total, int term) => total is { } others ? tape.Add(Operation.Add, term, others) : term;
    }
}
