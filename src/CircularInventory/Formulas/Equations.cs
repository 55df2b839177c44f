using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Deals with the pairs of opposite requirements that state an equation, which no double need meet exactly.</summary>
internal static class Equations
{
    /// <summary>A test of whether one of these requirements has its opposite among them.</summary>
    public static Predicate<Requirement> Among(Requirement[] requirements)
    {
        HashSet<(int, int)> opposites = [.. requirements.Where(each => !each.IsJump).Select(each => (each.Greater, each.Lesser))];
        return each => !each.IsJump && opposites.Contains((each.Lesser, each.Greater));
    }

    /// <summary>The same problem with every tolerance gone that doubles can do without.</summary>
    /// <remarks>An equation keeps its own, unless it merely fixes a decision or stands on a jump. So does one on whole numbers.</remarks>
    public static Problem WithoutTolerance(Problem problem)
    {
        Tape tape = problem.Tape;
        Predicate<Requirement> isInEquation = Among(problem.Requirements);
        bool[] isContinuous = new bool[tape.Count];
        foreach (var (i, step) in tape.Steps.ToArray().Index())
        {
            isContinuous[i] = step.Operation == Operation.Variable
                ? !problem.IsWhole(step.Left)
                : step.HasOperands && !step.IsJump && (isContinuous[step.Left] || isContinuous[step.Right]);
        }

        HashSet<int> compared = [.. tape.Where(step => step.IsJump).SelectMany(i => (int[])[tape.Steps[i].Left, tape.Steps[i].Right])];
        return problem.With(problem.Requirements.Select(each => NeedsTolerance(each) ? each : each with { Tolerance = 0 }));

        bool NeedsTolerance(Requirement each) =>
            !(isContinuous[each.Lesser] || isContinuous[each.Greater])
            || (isInEquation(each) && !Fixes(each.Lesser, each.Greater) && !Fixes(each.Greater, each.Lesser));

        bool Fixes(int step, int other) =>
            (tape.Steps[step].Operation == Operation.Variable && tape.ConstantAt(other) is not null)
            || (compared.Contains(step) && compared.Contains(other));
    }

    /// <summary>Reads a + b − c = 0 as a + b = c, since a side of 0 gives the tolerance no size to be a share of.</summary>
    public static Requirement[] Balance(Requirement[] requirements, Tape tape)
    {
        Predicate<Requirement> isInEquation = Among(requirements);
        return Array.ConvertAll(requirements, each => isInEquation(each) ? Balance(each, tape) : each);
    }

    private static Requirement Balance(Requirement requirement, Tape tape)
    {
        if (tape.ConstantAt(requirement.Greater) == 0 && Split(requirement.Lesser, tape) is var (lesser, greater))
            return requirement with { Lesser = tape.Require(lesser), Greater = tape.Require(greater) };
        if (tape.ConstantAt(requirement.Lesser) == 0 && Split(requirement.Greater, tape) is var (added, taken))
            return requirement with { Lesser = tape.Require(taken), Greater = tape.Require(added) };
        return requirement;
    }

    // A sum as one step less another, or null for anything else. If nothing is subtracted, the first term changes sides.
    private static (int Added, int Taken)? Split(int sum, Tape tape)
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
