using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Deals with the pairs of opposite requirements that state an equation, which no double need meet exactly.</summary>
internal static class Equations
{
    /// <summary>A test of whether one of these requirements has its opposite among them.</summary>
    public static Predicate<Requirement> Among(Requirement[] requirements)
    {
        HashSet<(int, int)> opposites = [.. requirements.Select(each => (each.Greater, each.Lesser))];
        return each => opposites.Contains((each.Lesser, each.Greater));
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
            return requirement with { Lesser = lesser, Greater = greater };
        if (tape.ConstantAt(requirement.Lesser) == 0 && Split(requirement.Greater, tape) is var (added, taken))
            return requirement with { Lesser = taken, Greater = added };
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
