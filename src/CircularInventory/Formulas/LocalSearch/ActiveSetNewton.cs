using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>Finds the optimum beside a point, by Newton's method on the KKT conditions.</summary>
/// <remarks>Which of the limits, requirements and kinks nearby are active is not known, so each choice of them is tried.</remarks>
internal sealed class ActiveSetNewton
{
    private const int MostEdgesInDoubt = 6;
    private const int MostIterations = 12;

    // How near an edge must be, in units of the decisions, and the least such unit as a share of a decision's range or of 1.
    private const double Near = 0.01;

    // Newton's method doubles its digits, so after a step this short the next is rounding.
    private const double LastStep = 1e-9;

    // A point within the tolerance of a requirement may gain this much over one on it, which is no reason to prefer it.
    private const double GainOfTolerance = 100 * Requirement.UsualTolerance;

    // A requirement without tolerance may need a point to stay this far inside it, and an open side further.
    private static readonly double[] Margins = [0, Tolerances.Rounding, Band.Narrowest, 10 * Band.Narrowest, Band.Widest];

    private readonly Problem problem;
    private readonly Budget budget;
    private readonly double[] start;
    private readonly double[] units;
    private readonly int[] movable;
    private readonly Derivatives derivatives;

    public ActiveSetNewton(Problem problem, double[] start, Budget budget)
    {
        (this.problem, this.budget, this.start, movable) = (problem, budget, [.. start], problem.Continuous);
        units = [.. start.Zip(problem.Limits, Unit)];
        derivatives = new(problem, units, budget);
    }

    /// <summary>How far to keep from the open edges, in units of the decisions.</summary>
    public double Clearance { get; init; }

    /// <summary>The size against which a decision's moves are measured.</summary>
    public static double Unit(double x, Interval limits) => Math.Max(Math.Abs(x), Near * Math.Min(limits.Width, 1));

    /// <summary>The best allowed point that any choice of the edges nearby gives, or null.</summary>
    public double[]? Solve()
    {
        if (movable.Length == 0)
            return null;

        // Where there are too many edges to try every choice, the nearest are taken to be active.
        Edge[] near = [.. Edges().Where(edge => edge.Distance <= Near).OrderBy(edge => edge.Distance)];
        int surplus = Math.Min(near.Length - MostEdgesInDoubt, movable.Length - 1);
        Edge[] sure = [.. near.TakeWhile((edge, i) => edge.IsEquation || (i < surplus && edge.Distance <= Near * Near))];
        Edge[] inDoubt = [.. near.Skip(sure.Length).Take(MostEdgesInDoubt)];
        IEnumerable<Edge[]> choices = Enumerable
            .Range(0, 1 << inDoubt.Length)
            .Select(bits => (Edge[])[.. sure.Take(movable.Length), .. inDoubt.Where((_, i) => (bits >> i & 1) != 0)]);

        // Of equally good points, one on a limit reads best, and one beside an open edge worst.
        double[] values = new double[problem.Tape.Count];
        double[]? winner = null;
        double toBeat = double.NegativeInfinity;
        foreach (Edge[] held in choices.Where(held => held.Length <= movable.Length).OrderBy(held => held.Sum(e => e.IsOpen ? 1 : -1)))
        {
            if (budget.IsSpent || Allowed(held, values) is not { } point)
                continue;

            bool isInTolerance = Array.Exists(problem.Requirements, each => !each.IsJump && !IsMetToRounding(each, values));
            double size = Math.Abs(values[problem.Goal]);
            double worth = values[problem.Goal] - (isInTolerance ? GainOfTolerance * size : 0);
            if (worth > toBeat)
                (winner, toBeat) = (point, worth + Tolerances.Tie * size);
        }

        return winner;
    }

    private static bool IsMetToRounding(Requirement each, double[] values) => (each with { Tolerance = Band.Narrowest }).IsMet(values);

    private List<Edge> Edges()
    {
        derivatives.MoveTo(start, movable);
        List<Edge> edges = [];
        foreach (int i in movable)
        {
            foreach (double limit in (ReadOnlySpan<double>)[problem.Limits[i].Lower, problem.Limits[i].Upper])
                edges.Add(new(Math.Abs(start[i] - limit) / units[i], default, Decision: i, Limit: limit));
        }

        // An equation is always active, and one of its two halves says all.
        foreach (Requirement each in problem.Requirements.DistinctBy(each => (each.Lesser, each.Greater)))
        {
            var slack = new Difference(each.Greater, each.Lesser);
            if (!each.HasOppositeIn(problem.Requirements))
                Add(slack, each.IsOpen);
            else if (each.Lesser < each.Greater && derivatives.Reach(slack, movable) > 0)
                edges.Add(new(-1, slack));
        }

        foreach (Step step in problem.Tape.Steps.ToArray().Where((_, i) => problem.Tape.IsRequired(i)))
        {
            if (step.IsKink)
                Add(step.Operation == Operation.Abs ? new(step.Left) : new(step.Left, step.Right));
            else if (step.Operation == Operation.Sqrt)
                Add(new(step.Left));
        }

        return edges;

        void Add(Difference zero, bool isOpen = false)
        {
            double distance = Math.Abs(derivatives.Along(zero, movable[0]).Value) / derivatives.Reach(zero, movable);
            edges.Add(new(isOpen && distance < Clearance ? -1 : distance, zero, isOpen));
        }
    }

    private double[]? Allowed(Edge[] held, double[] values)
    {
        double[] onLimits = [.. start];
        foreach (Edge limit in held.Where(edge => edge.Decision >= 0))
            onLimits[limit.Decision] = limit.Limit;

        int[] free = [.. movable.Where(i => !Array.Exists(held, edge => edge.Decision == i))];
        Edge[] zeros = Array.FindAll(held, edge => edge.Decision < 0);
        double[] point = [.. onLimits];

        // On a ridge of equally good points Newton's method wanders, and the nearest point on the edges will do.
        if (zeros.Length < free.Length && !Converge(point, free, zeros, margin: 0, climbs: true))
            point = onLimits;
        foreach (double margin in zeros.Length > 0 && free.Length > 0 ? Margins : [0])
        {
            if (zeros.Length > 0 && free.Length > 0 && !Converge(point, free, zeros, margin, climbs: false))
                return null;
            if (problem.Allows(point, values))
                return point;
        }

        return null;
    }

    // Moves a point onto the edges, and if it climbs, to the optimum along them. Returns false if it does not come to rest.
    private bool Converge(double[] point, int[] free, Edge[] zeros, double margin, bool climbs)
    {
        double[]? multipliers = null;
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            derivatives.MoveTo(point, free);
            if (climbs)
                multipliers ??= NewtonStep(free, zeros, null, margin, climbs)[free.Length..];
            double[] step = NewtonStep(free, zeros, multipliers, margin, climbs);
            multipliers = climbs ? step[free.Length..] : null;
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

        // Without edges, a slow approach to a flat peak still gains.
        return zeros.Length == 0;
    }

    // The moves, and then the new multipliers. Without multipliers a unit curvature stands in, which estimates them by least squares.
    private double[] NewtonStep(int[] free, Edge[] zeros, double[]? multipliers, double margin, bool climbs)
    {
        var goal = new Difference(problem.Goal);
        int count = free.Length + zeros.Length;
        double[][] rows = [.. Enumerable.Range(0, count).Select(_ => new double[count + 1])];
        foreach (var (a, i) in free.Index())
        {
            rows[a][count] = climbs ? -derivatives.Along(goal, i).Slope : 0;
            for (int z = 0; z < zeros.Length; z++)
                rows[a][free.Length + z] = rows[free.Length + z][a] = derivatives.Along(zeros[z].Zero, i).Slope;
            if (multipliers is null)
            {
                rows[a][a] = -1;
                continue;
            }

            foreach (var (b, j) in free.Index())
            {
                rows[a][b] = derivatives.Curvature(goal, i, j);
                for (int z = 0; z < zeros.Length; z++)
                    rows[a][b] += multipliers[z] * derivatives.Curvature(zeros[z].Zero, i, j);
            }
        }

        foreach (var (z, edge) in zeros.Index())
        {
            double share = edge.IsEquation || margin > Band.Narrowest ? 0 : margin;
            share = edge.IsOpen ? margin + Clearance : share;
            double inside = share > 0 ? share * derivatives.Reach(edge.Zero, free) : 0;
            rows[free.Length + z][count] = inside - derivatives.Along(edge.Zero, free[0]).Value;
        }

        return LinearSystem.Solve(rows);
    }

    /// <summary>What may hold the optimum: a limit, or else a difference that is 0 there. An equation's distance is −1.</summary>
    private readonly record struct Edge(double Distance, Difference Zero, bool IsOpen = false, int Decision = -1, double Limit = 0)
    {
        public bool IsEquation => Distance < 0;
    }
}
