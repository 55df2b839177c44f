using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>One step of a tape less another, or alone where the other is −1.</summary>
internal readonly record struct Difference(int Plus, int Minus = -1);

/// <summary>The first and second derivatives of every step at a point, with each decision measured in a unit of its own.</summary>
internal sealed class Derivatives(Problem problem, double[] units, Budget budget)
{
    // The jets along each decision, and along each two together.
    private readonly Jet[]?[] along = new Jet[Math.Max(1, units.Length * units.Length)][];

    /// <summary>Works them out for some of the decisions, of which there must be at least one.</summary>
    public void MoveTo(double[] point, ReadOnlySpan<int> decisions)
    {
        budget.SpendOnPoints(problem, decisions.Length * (decisions.Length + 1) / 2);
        Span<Jet> start = stackalloc Jet[point.Length];
        foreach (int i in decisions)
        {
            foreach (int j in decisions)
            {
                if (j < i)
                    continue;
                for (int k = 0; k < point.Length; k++)
                    start[k] = new(point[k], k == i || k == j ? units[k] : 0, 0);
                problem.Tape.Run(start, along[i * units.Length + j] ??= new Jet[problem.Tape.Count]);
            }
        }
    }

    public Jet Along(Difference of, int decision) => Along(of, decision, decision);

    public double Curvature(Difference of, int i, int j) =>
        i == j ? Along(of, i).Curvature : (Along(of, i, j).Curvature - Along(of, i).Curvature - Along(of, j).Curvature) / 2;

    /// <summary>How much it changes when each of some decisions moves by its unit.</summary>
    public double Reach(Difference of, ReadOnlySpan<int> decisions)
    {
        double sum = 0;
        foreach (int i in decisions)
            sum += Math.Abs(Along(of, i).Slope);
        return sum;
    }

    private Jet Along(Difference of, int i, int j)
    {
        Jet[] jets = along[Math.Min(i, j) * units.Length + Math.Max(i, j)]!;
        return of.Minus < 0 ? jets[of.Plus] : jets[of.Plus] - jets[of.Minus];
    }
}
