using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Moves some decisions of any point, allowed or not, to near a local optimum.</summary>
/// <remarks>
/// The method of multipliers for inequalities (Rockafellar, 1973), with regularised Newton steps that are projected onto the limits.
/// Each decision is measured in units of its own size, and each formula in units of its slope, so generous limits do no harm.
/// </remarks>
internal sealed class AugmentedLagrangian
{
    private const int MostRounds = 12;
    private const int MostSteps = 40;
    private const int MostHalvings = 20;
    private const double FirstPenalty = 10;
    private const double PenaltyGrowth = 3;

    // A step, or a miss of a requirement, this small is left to the active-set method.
    private const double Converged = 1e-6;

    // The unit of a decision near 0, as a share of its range or of 1.
    private const double LeastUnit = 1e-3;

    // The share of the gradient that is added to the curvature. It keeps a step to about ten units, and fades at the optimum.
    private const double Damping = 0.1;

    private readonly Problem problem;
    private readonly int[] movable;
    private readonly Budget budget;
    private readonly double[] units;
    private readonly double[] values;
    private readonly double[] multipliers;
    private readonly double[] weights;
    private readonly Derivatives derivatives;

    public AugmentedLagrangian(Problem problem, int[] movable, Budget budget)
    {
        (this.problem, this.movable, this.budget) = (problem, movable, budget);
        units = new double[problem.Limits.Length];
        values = new double[problem.Tape.Count];
        multipliers = new double[problem.Requirements.Length];
        weights = new double[problem.Requirements.Length];
        derivatives = new(problem, units, budget);
    }

    public void Climb(double[] point)
    {
        if (movable.Length == 0 || problem.Tape.Run(point, values) >= 0)
            return;

        double penalty = FirstPenalty;
        for (int round = 0; round < MostRounds && !budget.IsSpent; round++, penalty *= PenaltyGrowth)
        {
            Weigh(point, penalty);
            int steps = 0;
            while (steps < MostSteps && !budget.IsSpent && Step(point) > Converged)
                steps++;
            if (UpdateMultipliers(point) <= Converged && steps < MostSteps)
                return;
        }
    }

    private Difference Excess(int requirement) => new(problem.Requirements[requirement].Lesser, problem.Requirements[requirement].Greater);

    // What a requirement's multiplier would be at the point whose values are in the field.
    private double Pull(int j) => Math.Max(0, multipliers[j] + weights[j] * (values[Excess(j).Plus] - values[Excess(j).Minus]));

    private void Differentiate(double[] point)
    {
        foreach (int i in movable)
            units[i] = Math.Max(Math.Abs(point[i]), LeastUnit * Math.Min(1, problem.Limits[i].Width));
        derivatives.MoveTo(point, movable);
    }

    private void Weigh(double[] point, double penalty)
    {
        if (weights.Length == 0)
            return;

        Differentiate(point);
        double scale = Scale(new(problem.Goal));
        for (int j = 0; j < weights.Length; j++)
            weights[j] = penalty * scale / Math.Pow(Scale(Excess(j)), 2);

        double Scale(Difference of) =>
            derivatives.Reach(of, movable) + movable.Sum(i => Math.Abs(derivatives.Curvature(of, i, i))) is > 1e-100 and < 1e100 and var sum
                ? sum
                : 1;
    }

    // Returns how far they moved, in units of the decisions.
    private double UpdateMultipliers(double[] point)
    {
        problem.Tape.Run(point, values);
        double furthest = 0;
        for (int j = 0; j < weights.Length; j++)
        {
            double pull = Pull(j);
            furthest = double.MaxNumber(furthest, Math.Abs(pull - multipliers[j]) / weights[j] / derivatives.Reach(Excess(j), movable));
            multipliers[j] = pull;
        }

        return furthest;
    }

    // The augmented Lagrangian, to be minimised. It is NaN at an undefined point.
    private double Merit(double[] point)
    {
        budget.SpendOnPoints(problem, 1);
        if (problem.Tape.Run(point, values) >= 0)
            return double.NaN;

        double merit = -values[problem.Goal];
        for (int j = 0; j < weights.Length; j++)
            merit += Pull(j) * Pull(j) / (2 * weights[j]);
        return merit;
    }

    // Returns the length of the step, in units.
    private double Step(double[] point)
    {
        double merit = Merit(point);
        Differentiate(point);
        int[] free = Array.FindAll(movable, i => !IsHeld(problem.Limits[i], point[i], Slope(i)));
        double[] downhill = Array.ConvertAll(free, i => -Slope(i));
        double[][] curvatures = Array.ConvertAll(free, i => Array.ConvertAll(free, j => Curvature(i, j)));
        if (free.Length == 0 || LinearSystem.SolveShifted(curvatures, downhill, Damping * downhill.Max(Math.Abs)) is not { } direction)
            return 0;

        double[] start = [.. point];
        double[] trial = [.. point];
        double length = 1;
        for (int halvings = 0; !Gains(length); halvings++, length /= 2)
        {
            if (halvings == MostHalvings)
                return 0;
        }

        // Far from the optimum of a term such as 1/Q, Newton's step is much too short.
        for (int doublings = 0; length >= 1 && doublings < MostHalvings && Gains(2 * length); doublings++)
            length *= 2;
        return free.Max(i => Math.Abs(point[i] - start[i]) / units[i]);

        bool Gains(double times)
        {
            foreach (var (k, i) in free.Index())
                trial[i] = Math.Clamp(start[i] + times * direction[k] * units[i], problem.Limits[i].Lower, problem.Limits[i].Upper);
            double here = Merit(trial);
            if (!(here < merit) || double.IsInfinity(here))
                return false;

            merit = here;
            trial.CopyTo(point, 0);
            return true;
        }
    }

    private static bool IsHeld(Interval limits, double x, double slope) =>
        !double.IsFinite(slope) || (slope > 0 ? x <= limits.Lower : x >= limits.Upper && slope < 0);

    private double Slope(int i)
    {
        double slope = -derivatives.Along(new(problem.Goal), i).Slope;
        for (int j = 0; j < weights.Length; j++)
            slope += Pull(j) > 0 ? Pull(j) * derivatives.Along(Excess(j), i).Slope : 0;
        return slope;
    }

    private double Curvature(int a, int b)
    {
        double curvature = -derivatives.Curvature(new(problem.Goal), a, b);
        for (int j = 0; j < weights.Length; j++)
        {
            Difference excess = Excess(j);
            if (Pull(j) > 0)
            {
                curvature += Pull(j) * derivatives.Curvature(excess, a, b);
                curvature += weights[j] * derivatives.Along(excess, a).Slope * derivatives.Along(excess, b).Slope;
            }
        }

        return curvature;
    }
}
