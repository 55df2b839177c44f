using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>The steps of a tape that algebra treats as unknowns, with what is known of each.</summary>
internal sealed class Atoms
{
    /// <summary>Only this many of the latest sums or kinks are searched for a like one, or a long sum would take its square.</summary>
    public const int MostRecalled = 200;

    private readonly Dictionary<int, Interval> ranges = [];
    private readonly List<(Signomial Sum, int Step)> sums = [];

    public Atoms() => Horner = new(Tape, RangeOf);

    public Tape Tape { get; } = new();

    public HornerForm Horner { get; }

    public Interval RangeOf(int step) => ranges.GetValueOrDefault(step, Interval.Whole);

    /// <summary>A step as an unknown, with a range that holds wherever it is defined within the limits.</summary>
    public Signomial Of(int step, Interval range)
    {
        ranges[step] = RangeOf(step).Intersect(range) is { IsEmpty: false } both ? both : range;
        return Signomial.Of(step);
    }

    /// <summary>A sum as a single term. Multiples of one sum get the same unknown, so that they cancel in a quotient.</summary>
    /// <param name="sum">A sum with at least one term.</param>
    /// <param name="step">A step that works it out, if there is one.</param>
    /// <param name="range">The range of that step.</param>
    public Term AsTerm(Signomial sum, int? step, Interval range)
    {
        if (sum.Terms is [var only])
            return only;

        Monomial common = sum.Common;
        Signomial rest = sum / common;
        foreach (var (known, knownStep) in sums.TakeLast(MostRecalled))
        {
            if (rest.RatioTo(known) is { } ratio)
                return new(ratio, common * Monomial.Of(knownStep));
        }

        bool isOnTape = step is not null && common.IsOne;
        int atom = isOnTape ? step!.Value : Horner.Write(rest);
        Of(atom, isOnTape ? range : Interval.Whole);
        sums.Add((rest, atom));
        return new(1, common * Monomial.Of(atom));
    }
}
