using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Finds where each step lies at every allowed point, from the requirements alone.</summary>
/// <remarks>
/// A requirement against a number limits its other side. Taken exactly it also settles signs, as D ≤ R does for R − D and
/// 1 − D/R. Knowing those, a box that the pole of 1/(R − D) runs through still has a bound.
/// </remarks>
internal static class KnownRanges
{
    // Orders that follow from others can multiply, and none is needed for a bound to hold.
    private const int MostOrders = 256;

    // More than any tolerance, so that a limit of 2.9999999999999996 on a count keeps its 3.
    private const double NearlyWhole = 1e-9;

    /// <summary>The range of each step, or null if there are no requirements.</summary>
    /// <param name="problem">Any problem.</param>
    /// <param name="isExact">Whether to leave out the points that need an allowance, as is done anyway if it could cross a pole.</param>
    public static Interval[]? Of(Problem problem, bool isExact = false)
    {
        if (problem.Requirements.Length == 0)
            return null;

        Tape tape = problem.Tape;
        var known = new Interval[tape.Count];
        Array.Fill(known, Interval.Whole);
        isExact |= problem.CrossedDivisors.Length > 0;
        foreach (Requirement each in problem.Requirements)
            Limit(each.Lesser, each.Greater, IsExact(each) ? 0 : each.Tolerance);

        // Of what follows from the requirements, only signs are used. A limit on a step within a requirement would hide where it fails.
        HashSet<(int Lesser, int Greater)> orders = Orders(problem, problem.Requirements.Where(IsExact));
        foreach (int i in tape.Where(step => step.Operation == Operation.Subtract))
        {
            var (_, left, right, _) = tape.Steps[i];
            if (orders.Contains((right, left)))
                known[i] = known[i].Intersect(new(0, double.PositiveInfinity));
            if (orders.Contains((left, right)))
                known[i] = known[i].Intersect(new(double.NegativeInfinity, 0));
        }

        // A jump is cut and settled by its whole values, which a limit of 5.000000000005 would hide.
        foreach (int i in tape.Where(step => step.IsJump))
            known[i] = new(-WholeBelow(-known[i].Lower), WholeBelow(known[i].Upper));

        return known;

        static double WholeBelow(double most) => Math.Floor(most + NearlyWhole * Math.Max(1, Math.Abs(most)));

        bool IsExact(Requirement each) => isExact || each.Tolerance <= Decimals.Tolerance;

        void Limit(int lesser, int greater, double tolerance)
        {
            if (tape.ConstantAt(greater) is { } most && double.IsFinite(most))
                known[lesser] = known[lesser].Intersect(new(double.NegativeInfinity, Interval.Around(most, 2 * tolerance).Upper));
            if (tape.ConstantAt(lesser) is { } least && double.IsFinite(least))
                known[greater] = known[greater].Intersect(new(Interval.Around(least, 2 * tolerance).Lower, double.PositiveInfinity));
        }
    }

    /// <summary>Whether the requirements ask for both a &lt; b and b ≤ a, which no enclosure need ever show.</summary>
    public static bool Contradict(Requirement[] requirements) =>
        requirements
            .Where(open => open.IsOpen)
            .Any(open => requirements.Any(other => (other.Lesser, other.Greater) == (open.Greater, open.Lesser)));

    // The pairs of steps of which the first is never above the second.
    private static HashSet<(int, int)> Orders(Problem problem, IEnumerable<Requirement> exact)
    {
        HashSet<(int, int)> orders = [.. exact.Select(each => (each.Lesser, each.Greater))];
        if (orders.Count > 0)
        {
            orders.UnionWith([.. orders.Select(order => WithoutDifference(problem.Tape, order))]);
            Interval[] ranges = problem.Ranges();
            AddRisingFunctions(problem.Tape, ranges, orders);
        }

        return orders;
    }

    // 0 ≤ a − b says the same as b ≤ a.
    private static (int, int) WithoutDifference(Tape tape, (int Lesser, int Greater) order) =>
        (tape.Steps[order.Lesser], tape.Steps[order.Greater]) switch
        {
            ({ Operation: Operation.Constant, Value: 0 }, { Operation: Operation.Subtract } step) => (step.Right, step.Left),
            ({ Operation: Operation.Subtract } step, { Operation: Operation.Constant, Value: 0 }) => (step.Left, step.Right),
            _ => order,
        };

    // Where a ≤ b, also f(a) ≤ f(b) for a function that rises, such as the time in which a stock runs down from each.
    private static void AddRisingFunctions(Tape tape, Interval[] ranges, HashSet<(int, int)> orders)
    {
        ILookup<int, (int Step, Operation Operation, double Number)> uses = tape.Where(step => step.HasOperands)
            .Where(tape.IsRequired)
            .Select(step => (Step: step, Use: Rising(tape, tape.Steps[step], ranges)))
            .Where(each => each.Use is not null)
            .ToLookup(each => each.Use!.Value.Argument, each => (each.Step, tape.Steps[each.Step].Operation, each.Use!.Value.Number));
        var open = new Queue<(int Lesser, int Greater)>(orders);
        while (orders.Count < MostOrders && open.TryDequeue(out var order))
        {
            var images =
                from low in uses[order.Lesser]
                join high in uses[order.Greater] on (low.Operation, low.Number) equals (high.Operation, high.Number)
                select (low.Step, high.Step);
            foreach (var image in images.Where(orders.Add))
                open.Enqueue(image);
        }
    }

    // The argument and the number of a step that is a rising function of that argument, or null.
    private static (int Argument, double Number)? Rising(Tape tape, Step step, Interval[] ranges) =>
        (step.Operation, tape.ConstantAt(step.Left), tape.ConstantAt(step.Right)) switch
        {
            (Operation.Exp or Operation.Ln or Operation.Sqrt, _, _) => (step.Left, 0),
            (Operation.Square, _, _) when ranges[step.Left].Lower >= 0 => (step.Left, 0),
            (Operation.Power, _, > 0 and var power) when ranges[step.Left].Lower >= 0 => (step.Left, power),
            (Operation.Multiply or Operation.Divide, _, > 0 and var factor) => (step.Left, factor),
            (Operation.Multiply, > 0 and var factor, _) => (step.Right, factor),
            (Operation.Add, _, { } term) => (step.Left, term),
            (Operation.Add, { } term, _) => (step.Right, term),
            _ => null,
        };
}
