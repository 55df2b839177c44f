using System.Runtime.CompilerServices;
using CircularInventory.Curves;
using CircularInventory.Numerics;

namespace CircularInventory.Circularity;

/// <summary>The feasible part of [0, 1], cut into stretches on which one smooth formula holds throughout.</summary>
internal sealed class SearchRange
{
    private const int MostToKeep = 16;

    private readonly List<Stretch> stretches;
    private readonly SortedSet<double>? knots;

    [MethodImpl(Compile.Hot)]
    public SearchRange(double min, double max, params ReadOnlySpan<Curve> curves)
    {
        stretches = new(4) { new(min, max, Limits.MinCircularity, Limits.MaxCircularity) };
        foreach (Curve curve in curves)
        {
            IsCertifiable &= curve.IsCertifiable;
            HasFormula |= curve.Kind is CurveKind.Formula or CurveKind.Sum;
            if (curve.HasKnots)
                (knots ??= []).UnionWith(curve.Shape.Knots.ToArray());
        }

        if (knots is not null)
            SplitAtKnots(knots, min, max);
    }

    [MethodImpl(Compile.Hot)]
    private SearchRange(SearchRange other)
    {
        (stretches, knots) = ([.. other.stretches], other.knots);
        (IsCertifiable, IsComplete, HasFormula) = (other.IsCertifiable, other.IsComplete, other.HasFormula);
    }

    /// <summary>False when a custom curve leaves sampling as the only method.</summary>
    public bool IsCertifiable { get; } = true;

    /// <summary>Whether a curve is the user's own arithmetic, whose rounding error can be of any size.</summary>
    public bool HasFormula { get; }

    /// <summary>False when a search for boundaries ran out of budget, so that no bound can be trusted.</summary>
    public bool IsComplete { get; set; } = true;

    public int Count => stretches.Count;

    /// <summary>Whether a result may keep it for later. A curve through many points would make it far larger than the result.</summary>
    public bool IsSmall => Count + (knots?.Count ?? 0) <= MostToKeep;

    public Stretch this[int index] => stretches[index];

    public SearchRange Copy() => new(this);

    public bool IsKnot(double x) => knots?.Contains(x) == true;

    /// <summary>The circularity limits that an index to evaluate breaks.</summary>
    public static Limits BrokenBy(double x, double min, double max)
    {
        if (x < min)
            return Limits.MinCircularity;
        return x > max ? Limits.MaxCircularity : Limits.None;
    }

    /// <summary>Keeps the indices at which a demand is within its rate.</summary>
    /// <exception cref="NoSolutionException">There are none.</exception>
    public void KeepWithin(in RateLimit limit)
    {
        if (limit.Demand.MayReach(limit.Rate))
            CutAtRate(limit);
    }

    /// <summary>Cuts the stretches where a demand reaches or leaves a rate.</summary>
    public void SplitAtRate(Curve demand, double rate)
    {
        if (demand.MayReach(rate))
            SplitAtCurve(demand, Band.WidelyAround(rate));
    }

    /// <summary>Cuts the stretches where rounding takes a curve out of its range.</summary>
    public void SplitAtRange(Curve curve, double least, double most)
    {
        if (curve.Least < least || curve.Most > most)
            SplitAtCurve(curve, new(least, most));
    }

    /// <summary>Cuts the stretches wherever a curve enters or leaves a band.</summary>
    public void SplitAtCurve(Curve curve, Band band)
    {
        if (!(curve.Most < band.Low))
            SplitAtBand(curve, band);
    }

    /// <summary>Cuts the stretches wherever a function enters or leaves a band.</summary>
    /// <param name="around">Gives the function that applies around an index.</param>
    /// <param name="band">The band.</param>
    /// <param name="monotone">Whether the function is known to be monotone between the knots.</param>
    public void SplitAtBand<TFunction>(Func<double, TFunction> around, Band band, bool monotone = false)
        where TFunction : struct, IObjective
    {
        List<Crossing> low = Crossings(around, Threshold.Below(band.Low), monotone);
        List<Crossing> high = Crossings(around, Threshold.Above(band.High), monotone);
        SplitAt(low, Limits.None);
        SplitAt(high, Limits.None);
    }

    /// <summary>Cuts the stretches wherever a formula turns positive or stops being so.</summary>
    public void SplitAtSign<TFormula>(Func<double, TFormula> around, bool monotone = false)
        where TFormula : struct, IFormula => SplitAt(SignChanges(around, monotone), Limits.None);

    /// <summary>Where a formula turns positive or stops being so, in rising order.</summary>
    public List<Crossing> SignChanges<TFormula>(Func<double, TFormula> around, bool monotone = false)
        where TFormula : struct, IFormula => Crossings(x => new FormulaObjective<TFormula>(around(x)), Threshold.Above(0), monotone);

    /// <summary>Cuts the stretches at crossings given in rising order, and marks the ends there with a limit.</summary>
    public void SplitAt(List<Crossing> crossings, Limits limit)
    {
        int i = 0;
        foreach (var (before, after) in crossings)
        {
            while (i < Count && stretches[i].Upper < after)
                i++;
            if (i == Count)
                return;

            Stretch whole = stretches[i];
            if (whole.Lower <= before)
            {
                stretches[i] = whole with { Upper = before, UpperLimit = limit };
                stretches.Insert(++i, whole with { Lower = after, LowerLimit = limit });
            }
            else if (i > 0 && whole.Lower == after && stretches[i - 1].Upper == before)
            {
                stretches[i - 1] = stretches[i - 1] with { UpperLimit = stretches[i - 1].UpperLimit | limit };
                stretches[i] = whole with { LowerLimit = whole.LowerLimit | limit };
            }
        }
    }

    /// <summary>Keeps the stretches that are feasible, once they are cut at a limit, and marks the ends laid bare with it.</summary>
    public void Keep(Func<double, bool> isFeasible, Limits limit)
    {
        int kept = 0;
        bool isAfterGap = false;
        for (int i = 0; i < Count; i++)
        {
            if (FeasiblePart(stretches[i], isFeasible, limit) is { } stretch)
            {
                bool isBare = isAfterGap && stretch.LowerLimit == Limits.None;
                stretches[kept++] = isBare ? stretch with { LowerLimit = limit } : stretch;
                isAfterGap = false;
                continue;
            }

            if (kept > 0 && stretches[kept - 1].UpperLimit == Limits.None)
                stretches[kept - 1] = stretches[kept - 1] with { UpperLimit = limit };
            isAfterGap = true;
        }

        stretches.RemoveRange(kept, Count - kept);
    }

    // Next to 0 a formula underflows, and its sign can flip anywhere within a stretch that is a mere point. Its start still counts.
    private static Stretch? FeasiblePart(in Stretch stretch, Func<double, bool> isFeasible, Limits limit)
    {
        if (isFeasible(stretch.Middle))
            return stretch;
        return stretch.IsPoint && stretch.Lower == 0 && isFeasible(0) ? stretch with { Upper = 0, UpperLimit = limit } : null;
    }

    private void SplitAtKnots(SortedSet<double> knots, double min, double max) =>
        SplitAt([.. knots.Where(knot => knot > min && knot < max).Select(knot => new Crossing(knot, knot))], Limits.None);

    private void SplitAtBand(Curve curve, Band band) =>
        SplitAtBand(x => new FormulaObjective<CurveValue>(new(curve.Around(x))), band, curve.Shape.IsMonotone);

    private void CutAtRate(RateLimit limit)
    {
        SplitAtRate(limit.Demand, limit.Rate);
        if (stretches.TrueForAll(stretch => limit.IsExceededAt(stretch.Middle)))
        {
            throw limit.OutOfReach(
                stretches.Select(each => CurveRange.Of(limit.Demand.Shape, each.Lower, each.Upper)).MinBy(each => each.Least)
            );
        }

        Keep(x => !limit.IsExceededAt(x), limit.Name);
    }

    private List<Crossing> Crossings<TFunction>(Func<double, TFunction> around, Threshold threshold, bool monotone)
        where TFunction : struct, IObjective
    {
        List<Crossing> crossings = [];
        foreach (Stretch stretch in stretches)
        {
            var changes = new SignChanges<TFunction>(around(stretch.Middle), threshold, crossings);
            if (!IsCertifiable)
                changes.Scan(stretch.Lower, stretch.Upper);
            else if (monotone)
                changes.Bracket(stretch.Lower, stretch.Upper);
            else
                IsComplete &= changes.Isolate(stretch.Lower, stretch.Upper);
        }

        return crossings;
    }
}
