using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Looks for a good point without any bounds: it samples every order of magnitude, and climbs from the best samples.</summary>
/// <remarks>
/// Branch and bound works where bounds are highest. With generous limits that can be a corner where they are merely loose, and it then
/// never visits the optimum. The samples are a Kronecker sequence (Richtmyer, 1951). No proof depends on this.
/// </remarks>
internal sealed class Multistart(Problem problem, Incumbent best, Budget budget)
{
    private const int SamplesPerStart = 32;

    // Samples reach down to this share of a side, or of 1 if that is less.
    private const double LeastShare = 1e-4;

    // Multiples of the roots of primes, less their whole parts, fill a cube evenly.
    private static readonly int[] Primes = [2, 3, 5, 7, 11, 13, 17, 19];

    private readonly double[] values = new double[problem.Tape.Count];
    private int drawn;

    /// <summary>Climbs from some starts. Half are the best of many samples, and half are any, which reach other peaks.</summary>
    /// <remarks>Half of the budget is kept for the neighbours of the best point.</remarks>
    public void Run(int starts)
    {
        List<(double[] Point, double Value)> samples = [];
        while (samples.Count < starts * SamplesPerStart && budget.Spent < budget.Total / 4)
        {
            double[] point = Sample(++drawn);
            samples.Add((point, SureValue(point)));
        }

        var search = new LocalSearch(problem, best, budget);
        IEnumerable<double[]> leaders = samples.OrderByDescending(each => each.Value).Take(starts / 2).Select(each => each.Point);
        foreach (double[] start in leaders.Union(samples.Select(each => each.Point)).Take(starts))
        {
            best.Offer(start);
            if (budget.Spent < budget.Total / 2)
                search.From(start);
        }

        search.ThroughNeighbours();
    }

    // A quarter of the positions are spread evenly over the side, and the others over its orders of magnitude, seen from 0.
    private static double Place(Interval side, double position)
    {
        const double Even = 0.25;
        if (position < Even)
            return Box.At(side, 2 * position / Even - 1);

        double origin = Math.Clamp(0, side.Lower, side.Upper);
        double share = (position - Even) / (1 - Even);
        double reach = side.Upper > origin ? side.Upper - origin : side.Lower - origin;
        if (side.Lower < origin && side.Upper > origin)
            (reach, share) = share < 0.5 ? (side.Lower, 2 * share) : (side.Upper, 2 * share - 1);
        return Math.Clamp(origin + reach * Math.Pow(LeastShare / Math.Max(1, Math.Abs(reach)), share), side.Lower, side.Upper);
    }

    private double[] Sample(int index)
    {
        double[] point = [.. problem.Limits.Select((side, i) => Place(side, index * Math.Sqrt(Primes[i]) % 1))];
        return [.. point.Select((x, i) => problem.IsWhole(i) ? Math.Round(x) : x)];
    }

    private double SureValue(double[] point)
    {
        budget.SpendOnBoxes(problem, 1);
        return problem.Allows(point, values) ? best.Enclose(point).Lower : double.NegativeInfinity;
    }
}
