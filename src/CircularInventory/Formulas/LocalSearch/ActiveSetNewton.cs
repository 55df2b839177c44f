using System.Globalization;
using System.Numerics;
using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>Moves the best point onto the optimum beside it, by Newton's method on the KKT conditions.</summary>
/// <remarks>
/// A proof to 1e-8 places a smooth peak only to about 1e-4. Which of the limits, requirements and kinks nearby hold the optimum is
/// not known, so each choice of them is tried. A point is taken only if it is allowed and no worse, so no proof depends on this.
/// </remarks>
internal sealed class ActiveSetNewton
{
    private const int MostEdges = 6;
    private const int MostIterations = 12;

    // How near an edge must be, in units of the decisions, and the least such unit as a share of a decision's range.
    private const double Near = 0.01;

    // Newton's method doubles its digits, so after a step this short the next is rounding.
    private const double LastStep = 1e-9;

    // The share of the gap that may be given up for a point that is on its requirements, and not in their tolerance.
    private const double LossOfGap = 0.1;

    // Values that are equal within this share of the gap differ by rounding.
    private const double TieOfGap = Tolerances.Tie / Tolerances.Proof;

    // A requirement with a side of 0 has no tolerance, so a point may have to stay this far inside it.
    private static readonly double[] Margins = [0, Tolerances.Rounding, Band.Narrowest];

    private readonly Problem problem;
    private readonly Incumbent best;
    private readonly double[] start;
    private readonly double[] units;
    private readonly int[] movable;
    private readonly Derivatives derivatives;

    private ActiveSetNewton(Problem problem, Incumbent best)
    {
        (this.problem, this.best, start) = (problem, best, [.. best.Point]);
        units = [.. start.Zip(problem.Limits, (x, limits) => Math.Max(Math.Abs(x), Near * limits.Width))];
        movable = [.. Enumerable.Range(0, start.Length).Where(i => problem.Limits[i].Width > 0)];
        derivatives = new(problem.Tape, units);
    }

    public static void Run(Problem problem, Incumbent best) => new ActiveSetNewton(problem, best).Run();

    private static double Tidy(double x, Interval limits)
    {
        double plain = double.Parse(x.ToString("G12", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        if (Math.Abs(x) <= Band.Narrowest * limits.Width)
            plain = 0;
        else if (Math.Abs(plain - x) > Band.Narrowest * Math.Abs(x))
            plain = x;
        return limits.Contains(plain) ? plain : x;
    }

    private void Run()
    {
        if (movable.Length == 0)
            return;

        Edge[] near = [.. Edges().Where(edge => edge.Distance <= Near).OrderBy(edge => edge.Distance).Take(MostEdges)];
        double[] values = new double[problem.Tape.Count];
        double[]? winner = null;
        double most = double.NegativeInfinity;
        foreach (int choice in Enumerable.Range(0, 1 << near.Length).OrderByDescending(bits => BitOperations.PopCount((uint)bits)))
        {
            Edge[] held = [.. near.Where((_, i) => (choice >> i & 1) != 0)];
            if (held.Length <= movable.Length && Allowed(held, values) is { } point && values[problem.Goal] > most + TieOfGap * best.Gap)
                (winner, most) = (point, values[problem.Goal]);
        }

        if (winner is not null)
            best.Offer(winner, LossOfGap * best.Gap);
        best.Offer([.. best.Point.Zip(problem.Limits, Tidy)], TieOfGap * best.Gap);
    }

    private List<Edge> Edges()
    {
        derivatives.MoveTo(start, movable);
        List<Edge> edges = [];
        foreach (int i in movable)
        {
            foreach (double limit in (ReadOnlySpan<double>)[problem.Limits[i].Lower, problem.Limits[i].Upper])
                edges.Add(new(Math.Abs(start[i] - limit) / units[i], default, Decision: i, Limit: limit));
        }

        foreach (var (_, lesser, greater) in problem.Requirements)
            Add(new(greater, lesser));
        foreach (Step step in problem.Tape.Steps)
        {
            if (step.IsKink)
                Add(step.Operation == Operation.Abs ? new(step.Left) : new(step.Left, step.Right));
            else if (step.Operation == Operation.Sqrt)
                Add(new(step.Left));
        }

        return edges;

        void Add(Difference zero) =>
            edges.Add(new(Math.Abs(derivatives.Along(zero, movable[0]).Value) / derivatives.Reach(zero, movable), zero));
    }

    private double[]? Allowed(Edge[] held, double[] values)
    {
        double[] point = [.. start];
        foreach (Edge limit in held.Where(edge => edge.Decision >= 0))
            point[limit.Decision] = limit.Limit;

        int[] free = [.. movable.Where(i => !Array.Exists(held, edge => edge.Decision == i))];
        Difference[] zeros = [.. held.Where(edge => edge.Decision < 0).Select(edge => edge.Zero)];
        foreach (double margin in Margins)
        {
            if (free.Length > 0 && !Converge(point, free, zeros, margin))
                return null;
            if (problem.Allows(point, values))
                return point;
            if (zeros.Length == 0)
                return null;
        }

        return null;
    }

    // Returns false if the point is lost.
    private bool Converge(double[] point, int[] free, Difference[] zeros, double margin)
    {
        double[]? multipliers = zeros.Length == 0 ? [] : null;
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            derivatives.MoveTo(point, free);
            multipliers ??= NewtonStep(free, zeros, null, margin)[free.Length..];
            double[] step = NewtonStep(free, zeros, multipliers, margin);
            multipliers = step[free.Length..];
            double longest = 0;
            foreach (var (k, i) in free.Index())
            {
                double moved = Math.Clamp(point[i] + step[k] * units[i], problem.Limits[i].Lower, problem.Limits[i].Upper);
                longest = Math.Max(longest, Math.Abs(moved - point[i]) / units[i]);
                point[i] = moved;
            }

            if (!(longest > LastStep))
                return !double.IsNaN(longest);
        }

        return true;
    }

    // The moves, and then the new multipliers. Without multipliers a unit curvature stands in, which estimates them by least squares.
    private double[] NewtonStep(int[] free, Difference[] zeros, double[]? multipliers, double margin)
    {
        var goal = new Difference(problem.Goal);
        int count = free.Length + zeros.Length;
        double[][] rows = [.. Enumerable.Range(0, count).Select(_ => new double[count + 1])];
        foreach (var (a, i) in free.Index())
        {
            rows[a][count] = -derivatives.Along(goal, i).Slope;
            for (int z = 0; z < zeros.Length; z++)
                rows[a][free.Length + z] = rows[free.Length + z][a] = derivatives.Along(zeros[z], i).Slope;
            if (multipliers is null)
            {
                rows[a][a] = -1;
                continue;
            }

            foreach (var (b, j) in free.Index())
            {
                rows[a][b] = derivatives.Curvature(goal, i, j);
                for (int z = 0; z < zeros.Length; z++)
                    rows[a][b] += multipliers[z] * derivatives.Curvature(zeros[z], i, j);
            }
        }

        for (int z = 0; z < zeros.Length; z++)
            rows[free.Length + z][count] = margin * derivatives.Reach(zeros[z], free) - derivatives.Along(zeros[z], free[0]).Value;
        return LinearSystem.Solve(rows);
    }

    /// <summary>Something that may hold the optimum: a decision's limit, or else a difference that is 0 there.</summary>
    private readonly record struct Edge(double Distance, Difference Zero, int Decision = -1, double Limit = 0);
}
