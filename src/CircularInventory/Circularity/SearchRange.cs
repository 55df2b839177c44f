using CircularInventory.Curves;
using CircularInventory.Numerics;

namespace CircularInventory.Circularity;

/// <summary>A closed stretch of circularity. An end without a limit joins the next stretch.</summary>
internal readonly record struct Stretch(double Lower, double Upper, Limits LowerLimit, Limits UpperLimit)
{
    public double Middle => Lower + (Upper - Lower) / 2;
}

/// <summary>The feasible part of [0, 1], cut into stretches on which every curve is smooth and monotone.</summary>
internal sealed class SearchRange
{
    // A limit that is met within rounding for longer than this is a plateau, not a point.
    private const double Plateau = 1e-9;

    private readonly List<Stretch> stretches;

    public SearchRange(double min, double max, params ReadOnlySpan<Curve> curves)
    {
        stretches = new(2) { new(min, max, Limits.MinCircularity, Limits.MaxCircularity) };
        SortedSet<double>? knots = null;
        foreach (Curve curve in curves)
        {
            IsCertifiable &= curve.IsCertifiable;
            if (curve.HasKnots)
                (knots ??= []).UnionWith(curve.Shape.Knots.ToArray());
        }

        if (knots is not null)
            SplitAt([.. knots.Where(knot => knot > min && knot < max).Select(knot => new Crossing(knot, knot))], Limits.None);
    }

    private SearchRange(SearchRange other) =>
        (stretches, IsCertifiable, IsComplete) = ([.. other.stretches], other.IsCertifiable, other.IsComplete);

    /// <summary>False when a custom curve leaves sampling as the only method.</summary>
    public bool IsCertifiable { get; } = true;

    /// <summary>False when a search for boundaries ran out of budget, so that no bound can be trusted.</summary>
    public bool IsComplete { get; set; } = true;

    public int Count => stretches.Count;

    public Stretch this[int index] => stretches[index];

    public SearchRange Copy() => new(this);

    /// <summary>The lower of two capacities, or both if they are equal.</summary>
    public static (double Rate, Limits Limit) Slower((double Rate, Limits Limit) a, (double Rate, Limits Limit) b) =>
        a.Rate < b.Rate ? a
        : b.Rate < a.Rate ? b
        : (a.Rate, a.Limit | b.Limit);

    /// <summary>Refuses an index to evaluate at which demand exceeds a capacity.</summary>
    public static void ThrowIfOver(Curve demand, string demandName, double capacity, Limits limit, double x)
    {
        double rate = demand.Shape.ValueAt(x);
        if (Real.Headroom(rate, capacity).Value < 0)
        {
            throw new NoSolutionException(
                $"Circularity {Text.Readable(x)} is infeasible: {demandName} is {Text.Readable(rate)} there, "
                    + $"above {limit} ({Text.Exact(capacity)}). Choose an index with less demand, or raise {limit}."
            );
        }
    }

    /// <summary>The circularity limits that an index to evaluate breaks.</summary>
    public static Limits BrokenBy(double x, double min, double max) =>
        x < min ? Limits.MinCircularity
        : x > max ? Limits.MaxCircularity
        : Limits.None;

    /// <summary>Keeps the indices at which demand is within a capacity.</summary>
    /// <exception cref="NoSolutionException">There are none.</exception>
    public void KeepWithin(Curve demand, string demandName, double capacity, Limits limit)
    {
        if (demand.MayReach(capacity))
            CutAtCapacity(demand, demandName, capacity, limit);
    }

    /// <summary>Cuts the stretches where demand meets a rate that it may exceed.</summary>
    public void SplitAtRate(Curve demand, double rate)
    {
        if (!demand.MayReach(rate))
            return;
        SplitAtCrossings(demand, rate);
        SplitAtPlateaus(demand, rate);
    }

    private void SplitAtCrossings(Curve demand, double rate) =>
        SplitAt(Crossings(x => new Excess(demand.Around(x), rate), monotone: true), Limits.None);

    private void CutAtCapacity(Curve demand, string demandName, double capacity, Limits limit)
    {
        SplitAtCrossings(demand, capacity);
        List<Stretch> before = [.. stretches];
        Keep(x => Real.Headroom(demand.Shape.ValueAt(x), capacity).Value >= 0, limit);
        if (Count > 0)
        {
            SplitAtPlateaus(demand, capacity);
            return;
        }

        CurveRange least = before.Select(stretch => CurveRange.Of(demand.Shape, stretch.Lower, stretch.Upper)).MinBy(range => range.Least);
        throw new NoSolutionException(
            $"No circularity is feasible: {demandName} exceeds {limit} ({Text.Exact(capacity)}) wherever the other limits "
                + $"allow. Its least value there is {Text.AtLeast(least.Least)}, at circularity {Text.Readable(least.LeastAt)}. "
                + $"Raise {limit} to that, or lower {demandName}."
        );
    }

    // Profit jumps where a demand that levels off comes within rounding of its capacity, so that plateau is a stretch of its own.
    private void SplitAtPlateaus(Curve demand, double capacity)
    {
        List<Crossing> edges = [];
        foreach (Stretch stretch in stretches)
        {
            var (lower, upper) = (stretch.Lower, stretch.Upper);
            bool atLower = IsOnCapacity(lower);
            if (upper - lower > 2 * Plateau && atLower != IsOnCapacity(upper) && IsOnCapacity(atLower ? lower + Plateau : upper - Plateau))
            {
                Root edge = Edge(IsOnCapacity, lower, upper);
                edges.Add(new(edge.Lower, edge.Upper));
            }
        }

        SplitAt(edges, Limits.None);

        bool IsOnCapacity(double x) => Real.Headroom(demand.Shape.ValueAt(x), capacity).Value == 0;
    }

    /// <summary>Where a formula changes sign within the stretches, in rising order.</summary>
    /// <param name="around">Gives the formula that applies around an index.</param>
    /// <param name="monotone">Whether the formula is monotone wherever built-in curves are.</param>
    public List<Crossing> Crossings<TFormula>(Func<double, TFormula> around, bool monotone = false)
        where TFormula : struct, IFormula
    {
        List<Crossing> crossings = [];
        foreach (Stretch stretch in stretches)
        {
            var changes = new SignChanges<TFormula>(around(stretch.Middle), crossings);
            if (!IsCertifiable)
                changes.Scan(stretch.Lower, stretch.Upper);
            else if (monotone)
                changes.Bracket(stretch.Lower, stretch.Upper);
            else
                IsComplete &= changes.Isolate(stretch.Lower, stretch.Upper);
        }

        return crossings;
    }

    /// <summary>Cuts the stretches at crossings given in rising order, and marks the new ends with a limit.</summary>
    public void SplitAt(List<Crossing> crossings, Limits limit)
    {
        int i = 0;
        foreach (var (before, after) in crossings)
        {
            while (i < Count && stretches[i].Upper < after)
                i++;
            if (i == Count || stretches[i].Lower > before)
                continue;

            Stretch whole = stretches[i];
            stretches[i] = whole with { Upper = before, UpperLimit = limit };
            stretches.Insert(++i, whole with { Lower = after, LowerLimit = limit });
        }
    }

    /// <summary>Keeps what is feasible, once the stretches are cut at a limit's crossings, and marks the ends laid bare with it.</summary>
    /// <remarks>
    /// The test allows for rounding, which the crossings do not. So a limit that is met exactly, at one point or along a plateau, can
    /// leave part of a stretch feasible without any crossing, and that part is kept.
    /// </remarks>
    public void Keep(Func<double, bool> isFeasible, Limits limit)
    {
        Stretch[] all = [.. stretches];
        stretches.Clear();
        foreach (var (lower, upper, lowerLimit, upperLimit) in all)
        {
            double middle = lower + (upper - lower) / 2;
            bool atLower = isFeasible(lower),
                atUpper = isFeasible(upper);
            if (isFeasible(middle))
            {
                stretches.Add(
                    new(
                        atLower ? lower : Edge(isFeasible, lower, middle).Upper,
                        atUpper ? upper : Edge(isFeasible, middle, upper).Lower,
                        atLower ? lowerLimit : limit,
                        atUpper ? upperLimit : limit
                    )
                );
                continue;
            }

            if (atLower)
            {
                stretches.Add(
                    new(
                        lower,
                        lower + Plateau < middle && isFeasible(lower + Plateau) ? Edge(isFeasible, lower, middle).Lower : lower,
                        lowerLimit,
                        limit
                    )
                );
            }

            if (atUpper)
            {
                stretches.Add(
                    new(
                        upper - Plateau > middle && isFeasible(upper - Plateau) ? Edge(isFeasible, middle, upper).Upper : upper,
                        upper,
                        limit,
                        upperLimit
                    )
                );
            }
        }

        // A point that only repeats its neighbour's end is dropped, and a joint whose other side has gone becomes an end.
        for (int i = Count - 1; i >= 0; i--)
        {
            if (
                this[i].Lower == this[i].Upper
                && (JoinsPrevious(i) ? this[i].UpperLimit == limit : JoinsPrevious(i + 1) && this[i].LowerLimit == limit)
            )
            {
                stretches.RemoveAt(i);
            }
        }

        for (int i = 0; i < Count; i++)
        {
            stretches[i] = this[i] with
            {
                LowerLimit = this[i].LowerLimit == Limits.None && !JoinsPrevious(i) ? limit : this[i].LowerLimit,
                UpperLimit = this[i].UpperLimit == Limits.None && !JoinsPrevious(i + 1) ? limit : this[i].UpperLimit,
            };
        }
    }

    private static Root Edge(Func<double, bool> test, double from, double to) =>
        RootFinder.Find(test, static (holds, x) => new(holds(x) ? 1 : -1), from, to, 0);

    private bool JoinsPrevious(int index) =>
        index > 0
        && index < Count
        && this[index - 1].UpperLimit == Limits.None
        && this[index].LowerLimit == Limits.None
        && this[index].Lower <= Math.BitIncrement(this[index - 1].Upper);

    private readonly struct Excess(Shape demand, double capacity) : IFormula
    {
        public T At<T>(in T x)
            where T : struct, IFormulaNumber<T> => -capacity + T.Of(demand, x);
    }
}
