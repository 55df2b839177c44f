using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Moves up to three decisions of the best point to jumps or whole numbers nearby, or two while a third takes the slack.</summary>
/// <remarks>
/// An exchange heuristic. Under a shared limit one product gains a truckload only if another gives one up, which no climb
/// finds. It needs no derivatives, so it tries thousands of moves for the price of one climb. No proof depends on this.
/// </remarks>
internal sealed class Exchanges(Problem problem, Incumbent best, Budget budget)
{
    // How many jumps, or whole numbers, a decision may move to either side.
    private const int MostStops = 4;

    // The secant method meets a straight requirement in one step, and a curved one in a few.
    private const int MostSecants = 6;
    private const double FirstSecant = 1e-3;

    private readonly double[] values = new double[problem.Tape.Count];
    private readonly int[] jumps = [.. problem.Tape.Where(step => step.IsJump)];
    private readonly int[] continuous = problem.Continuous;

    /// <summary>Takes the best exchange, for as long as one gains.</summary>
    public void Run()
    {
        double before = double.NegativeInfinity;
        while (best.Reached > before + best.Target && !budget.IsSpent)
        {
            before = best.Reached;
            double[] start = [.. best.Point];
            (int Decision, double Value)[] moves = [.. from i in Enumerable.Range(0, start.Length) from x in Stops(start, i) select (i, x)];
            foreach (var first in moves)
            {
                foreach (var second in moves.Where(other => other == first || other.Decision > first.Decision))
                {
                    double[] point = [.. start];
                    (point[first.Decision], point[second.Decision]) = (first.Value, second.Value);
                    TakeUpSlack(point, continuous.Where(i => i != first.Decision && i != second.Decision));
                    foreach (var third in moves.Where(other => other == second || other.Decision > second.Decision))
                        Try(point, third.Decision, third.Value);
                }
            }

            new LocalSearch(problem, best, budget).WithWholeFixed(best.Point);
        }
    }

    private List<double> Stops(double[] start, int decision)
    {
        Interval limits = problem.Limits[decision];
        if (problem.IsWhole(decision))
            return [.. Enumerable.Range(-MostStops, 2 * MostStops + 1).Select(step => start[decision] + step).Where(limits.Contains)];

        List<double> stops = [];
        double[] point = [.. start];
        foreach (double limit in (ReadOnlySpan<double>)[limits.Lower, limits.Upper])
        {
            double from = start[decision];
            for (int count = 0; count < MostStops && jumps.Length > 0 && !budget.IsSpent; count++)
            {
                double[] sides = SidesAt(from);
                if (SidesAt(limit).SequenceEqual(sides))
                    break;

                (double last, from) = Jumps.Bisect(from, limit, x => SidesAt(x).SequenceEqual(sides));
                stops.Add(ObjectiveAt(from) > ObjectiveAt(last) ? from : last);
            }
        }

        return stops;

        double[] SidesAt(double x) => double.IsNaN(ObjectiveAt(x)) ? [] : Array.ConvertAll(jumps, jump => values[jump]);

        double ObjectiveAt(double x)
        {
            point[decision] = x;
            return IsDefined(point) ? values[problem.Goal] : double.NaN;
        }
    }

    private void Try(double[] start, int decision, double value)
    {
        double[] point = [.. start];
        point[decision] = value;
        if (!budget.IsSpent && IsDefined(point) && values[problem.Goal] > best.Reached)
            best.Offer(point);
    }

    private void TakeUpSlack(double[] point, IEnumerable<int> others)
    {
        if (problem.Requirements.Length == 0 || budget.IsSpent || !IsDefined(point))
            return;

        Requirement tightest = problem.Requirements.MaxBy(each => Excess(each) / each.Size(values));
        double excess = Excess(tightest);
        foreach (int other in others)
            Meet(tightest, excess, [.. point], other);
    }

    // Moves one decision until a requirement binds, and offers that point.
    private void Meet(Requirement requirement, double excess, double[] point, int decision)
    {
        Interval limits = problem.Limits[decision];
        double step = Math.CopySign(FirstSecant * ActiveSetNewton.Unit(point[decision], limits), limits.Middle - point[decision]);
        for (int count = 0; count < MostSecants && double.IsFinite(step); count++)
        {
            double from = point[decision];
            point[decision] = Math.Clamp(from + step, limits.Lower, limits.Upper);
            if (!IsDefined(point))
                return;
            if (Math.Abs(Excess(requirement)) <= requirement.Tolerance * requirement.Size(values))
                break;
            (step, excess) = ((point[decision] - from) * Excess(requirement) / (excess - Excess(requirement)), Excess(requirement));
        }

        if (values[problem.Goal] > best.Reached)
            best.Offer(point);
    }

    private double Excess(Requirement each) => values[each.Lesser] - values[each.Greater];

    private bool IsDefined(double[] point)
    {
        budget.SpendOnPoints(problem, 1);
        return problem.Tape.Run(point, values) < 0;
    }
}
