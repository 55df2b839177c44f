using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Finds the steps whose sign a requirement without tolerance settles, as D ≤ R does for R − D and 1 − D/R.</summary>
/// <remarks>Knowing it, a box that the pole of 1/(R − D) runs through still has a bound.</remarks>
internal static class KnownSigns
{
    /// <summary>For each step, where its value lies at every allowed point, or null if every requirement has tolerance.</summary>
    public static Interval[]? Of(Problem problem)
    {
        Tape tape = problem.Tape;
        HashSet<(int Lesser, int Greater)> order = [.. problem.Requirements.Where(each => each.Tolerance == 0).Select(Sides)];
        if (order.Count == 0)
            return null;

        AddRatios(problem, order);
        int zero = StepOf(0, tape);
        var signs = new Interval[tape.Count];
        for (int i = 0; i < signs.Length; i++)
        {
            var (operation, left, right, _) = tape.Steps[i];
            bool isNeverNegative = order.Contains((zero, i)) || (operation == Operation.Subtract && order.Contains((right, left)));
            bool isNeverPositive = order.Contains((i, zero)) || (operation == Operation.Subtract && order.Contains((left, right)));
            signs[i] = new(isNeverNegative ? 0 : double.NegativeInfinity, isNeverPositive ? 0 : double.PositiveInfinity);
        }

        return signs;
    }

    private static (int, int) Sides(Requirement requirement) => (requirement.Lesser, requirement.Greater);

    private static int StepOf(double constant, Tape tape) =>
        Enumerable.Range(0, tape.Count).FirstOrDefault(step => tape.ConstantAt(step) == constant, -1);

    // For a positive b, a ≤ b says the same as a/b ≤ 1.
    private static void AddRatios(Problem problem, HashSet<(int, int)> order)
    {
        Tape tape = problem.Tape;
        var ranges = new Interval[tape.Count];
        tape.Run(problem.Limits, ranges);
        int one = StepOf(1, tape);
        for (int ratio = 0; one >= 0 && ratio < tape.Count; ratio++)
        {
            var (operation, a, b, _) = tape.Steps[ratio];
            if (operation != Operation.Divide || !(ranges[b].Lower >= 0))
                continue;
            if (order.Contains((a, b)) || order.Contains((ratio, one)))
                order.UnionWith([(a, b), (ratio, one)]);
            if (order.Contains((b, a)) || order.Contains((one, ratio)))
                order.UnionWith([(b, a), (one, ratio)]);
        }
    }
}
