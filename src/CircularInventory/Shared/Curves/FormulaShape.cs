using System.Runtime.InteropServices;
using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Curves;

/// <summary>A formula in x that is defined on all of [0, 1].</summary>
/// <remarks>
/// Its knots only let a search land on a kink exactly and list it. No bound rests on them, since an enclosure over a kink has no
/// bounded curvature.
/// </remarks>
internal sealed class FormulaShape : Shape
{
    // A longer tape is run on the heap.
    private const int MostOnStack = 128;

    // How far from a knot its one-sided slopes are taken: beyond the rounding of its place, and too near to change them.
    private const double BesideKnot = 1e-13;

    private readonly Tape tape;
    private readonly int result;
    private readonly double[] knots;
    private readonly Interval smooth;

    public FormulaShape(string text, Tape tape, int result, double[] knots)
    {
        (Formula, this.tape, this.result, this.knots, smooth) = (text, tape, result, knots, new(0, 1));
        Interval slope = Over(smooth).Slope;
        IsMonotone = slope.Lower >= 0 || slope.Upper <= 0;
    }

    private FormulaShape(FormulaShape whole, Interval smooth) =>
        (Formula, tape, result, knots, this.smooth, IsMonotone) = (whole.Formula, whole.tape, whole.result, [], smooth, whole.IsMonotone);

    public string Formula { get; }

    public override bool IsMonotone { get; }

    public override ReadOnlySpan<double> Knots => knots;

    public override Shape Around(double x)
    {
        if (knots.Length == 0)
            return this;

        int found = Array.BinarySearch(knots, x);
        int next = found < 0 ? ~found : found + 1;
        double lower = next == 0 ? 0 : knots[next - 1] + BesideKnot;
        double upper = next == knots.Length ? 1 : knots[next] - BesideKnot;
        return new FormulaShape(this, lower <= upper ? new Interval(lower, upper) : x);
    }

    public override double ValueAt(double x)
    {
        Span<double> values = tape.Count <= MostOnStack ? stackalloc double[tape.Count] : new double[tape.Count];

        // Rounding alone can take the argument of a root below 0, and the enclosure then gives the value at its edge.
        return tape.Run([x], values) < 0 ? values[result] : Over(x).Value.Middle;
    }

    public override Jet JetAt(double x)
    {
        Span<Jet> jets = tape.Count <= MostOnStack ? stackalloc Jet[tape.Count] : new Jet[tape.Count];
        tape.Run([Jet.Variable(Math.Clamp(x, smooth.Lower, smooth.Upper))], jets);
        return jets[result] with { Value = ValueAt(x) };
    }

    public override Enclosure Enclose(in Ball x)
    {
        Span<IntervalJet> lanes = stackalloc IntervalJet[AllLanes.Count];
        LaneVector lower = UnitRange.Lower(x).Vector;
        LaneVector upper = UnitRange.Upper(x).Vector;
        Interval before = Interval.Empty;
        for (int i = 0; i < lanes.Length; i++)
        {
            Interval piece = x.Radius[i] == 0 ? x.Centre[i] : new Interval(lower[i], upper[i]);
            lanes[i] = piece == before ? lanes[i - 1] : Over(piece);
            before = piece;
        }

        return new(Gather(lanes, jet => jet.Value), Gather(lanes, jet => jet.Slope), Gather(lanes, jet => jet.Curvature));
    }

    public IntervalJet Over(Interval x)
    {
        Span<IntervalJet> jets = tape.Count <= MostOnStack ? stackalloc IntervalJet[tape.Count] : new IntervalJet[tape.Count];
        IntervalJet.Run(tape, x, jets);
        return jets[result];
    }

    // A ball cannot be unbounded, and says that it knows nothing with NaN.
    private static Ball Gather(ReadOnlySpan<IntervalJet> lanes, Func<IntervalJet, Interval> part)
    {
        Span<double> lower = stackalloc double[AllLanes.Count];
        Span<double> upper = stackalloc double[AllLanes.Count];
        for (int i = 0; i < lanes.Length; i++)
            (lower[i], upper[i]) = part(lanes[i]) is { IsFinite: true } known ? known : Interval.Empty;
        return Ball.Between(MemoryMarshal.Cast<double, LaneVector>(lower)[0], MemoryMarshal.Cast<double, LaneVector>(upper)[0]);
    }
}
