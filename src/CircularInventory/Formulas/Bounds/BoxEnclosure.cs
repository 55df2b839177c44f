using System.Runtime.Intrinsics;
using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>Runs a tape over a box, with an interval and an <see cref="Affine"/> form for each step. Each tightens the other.</summary>
/// <remarks>Both hold at every point of the box where the whole tape is defined, and each step has the sign known of it.</remarks>
internal sealed class BoxEnclosure
{
    /// <summary>More conditions than this are left out, which only weakens a bound.</summary>
    public const int MostConditions = 24;

    private readonly Tape tape;
    private readonly Interval[]? signs;
    private readonly Affine[] conditions = new Affine[MostConditions];
    private readonly bool[] isClipped;
    private int conditionCount;

    public BoxEnclosure(Tape tape, Interval[]? signs = null)
    {
        (this.tape, this.signs) = (tape, signs);
        Ranges = new Interval[tape.Count];
        Forms = new Affine[tape.Count];
        isClipped = new bool[tape.Count];
        for (int i = 0; i < tape.Count; i++)
        {
            if (tape.ConstantAt(i) is { } constant)
                (Ranges[i], Forms[i]) = (constant, Affine.Within(constant, default));
        }
    }

    public Interval[] Ranges { get; }

    public Affine[] Forms { get; }

    /// <summary>Forms that are never negative at a defined point: roots' arguments, and each side of a kink less its result.</summary>
    public ReadOnlySpan<Affine> Conditions => conditions.AsSpan(0, conditionCount);

    /// <summary>The conditions that come from a kink, as bits.</summary>
    public int KinkConditions { get; private set; }

    /// <summary>How many kinks have an unknown of their own.</summary>
    public int Kinks { get; private set; }

    /// <summary>The first step that may be undefined somewhere in the box, or −1.</summary>
    public int Doubtful { get; private set; }

    /// <summary>The sides of the box that such steps depend on.</summary>
    public Vector256<double> Doubt { get; private set; }

    /// <summary>Whether a step's range has its sign only because the points with the other sign were left out.</summary>
    public bool IsClipped(int step) => isClipped[step];

    /// <summary>Returns false if no point of the box is defined.</summary>
    public bool Run(in Box box)
    {
        (conditionCount, KinkConditions, Kinks, Doubtful, Doubt) = (0, 0, 0, -1, default);
        ReadOnlySpan<Step> steps = tape.Steps;
        for (int i = 0; i < steps.Length; i++)
        {
            ref readonly Step step = ref steps[i];
            if (step.HasOperands)
                Enclose(step, i);
            else if (step.Operation == Operation.Variable)
                (Ranges[i], Forms[i]) = (box[step.Left], Affine.Variable(step.Left, box[step.Left]));

            if (Ranges[i].IsEmpty)
            {
                Doubtful = Doubtful < 0 ? i : Doubtful;
                return false;
            }
        }

        return true;
    }

    private static Affine Exp(in Affine a, Interval range)
    {
        double value = Math.Exp(range.Middle);
        return a.Through(range, Math.Exp(range.Lower), Math.Exp(range.Upper), range.Middle, new(value, value));
    }

    private static Affine Log(in Affine a, Interval range)
    {
        double touch = range.Middle;
        return a.Through(range, Math.Log(range.Lower), Math.Log(range.Upper), touch, new(Math.Log(touch), 1 / touch));
    }

    private static Affine Inverse(in Affine a, Interval range)
    {
        if (range.Contains(0))
            return double.NaN;

        // The tangent at the geometric mean is parallel to the chord, which leaves the least error.
        double touch = Math.Clamp(range.Lower * Math.Sqrt(range.Upper / range.Lower), range.Lower, range.Upper);
        return a.Through(range, 1 / range.Lower, 1 / range.Upper, touch, new(1 / touch, -1 / touch / touch));
    }

    private static Affine Power(in Affine a, Interval range, double power)
    {
        if (!double.IsInteger(power))
            range = range with { Lower = Math.Max(range.Lower, 0) };
        bool bendsOneWay = range.Lower >= 0 || range.Upper <= 0 || (power > 0 && double.IsEvenInteger(power));
        if (!bendsOneWay)
            return double.NaN;

        double touch = range.Middle;
        double value = Raise(touch);
        return a.Through(range, Raise(range.Lower), Raise(range.Upper), touch, new(value, touch == 0 ? 0 : power * value / touch));

        double Raise(double number) => power == 2 ? number * number : Math.Pow(number, power);
    }

    private void Enclose(in Step step, int index)
    {
        Interval a = Ranges[step.Left];
        Interval b = Ranges[step.Right];
        Interval range = step.Apply(a, b);
        if (signs is not null)
        {
            isClipped[index] = range.Lower < signs[index].Lower || range.Upper > signs[index].Upper;
            range = range.Intersect(signs[index]);
        }

        Ranges[index] = range;
        if (range.IsEmpty)
            return;
        if (!step.IsDefinedOn(a, b))
            NoteDoubt(step, index);

        ref Affine form = ref Forms[index];
        form = Linearize(step, Forms[step.Left], Forms[step.Right]);
        if (!form.IsFinite)
        {
            form = Affine.Within(range, Causes(step));
            return;
        }

        // Over a wide box a straight line can say less than the range alone.
        Ranges[index] = range.Intersect(form.Range);
        if (form.Error > range.Width)
            form = Affine.Within(range, form.Spread);
    }

    private void NoteDoubt(in Step step, int index)
    {
        Doubtful = Doubtful < 0 ? index : Doubtful;
        Doubt += Causes(step);
        if (step.RefusesNegative(Ranges[step.Right]) && Forms[step.Left].IsFinite && conditionCount < MostConditions)
            conditions[conditionCount++] = Forms[step.Left];
    }

    // Why a step has no finite form: an operand that has none, or else a pole or an edge of its own.
    private Vector256<double> Causes(in Step step)
    {
        ref readonly Affine a = ref Forms[step.Left];
        ref readonly Affine b = ref Forms[step.Right];
        if (a.IsFinite != b.IsFinite)
            return a.IsFinite ? b.Scores : a.Scores;
        if (step.Operation == Operation.Divide && a.IsFinite)
            return Affine.Shares(b.Spread);
        return Affine.Shares(a.Spread) + Affine.Shares(b.Spread);
    }

    private Affine Linearize(in Step step, in Affine a, in Affine b)
    {
        Interval left = Ranges[step.Left];
        Interval right = Ranges[step.Right];
        return step.Operation switch
        {
            Operation.Add => a + b,
            Operation.Subtract => a - b,
            Operation.Multiply when left.Width == 0 => left.Lower * b,
            Operation.Multiply when right.Width == 0 => right.Lower * a,
            Operation.Multiply => a * b,
            Operation.Divide when right.Width == 0 => 1 / right.Lower * a,
            Operation.Divide when left.Width == 0 => left.Lower * Inverse(b, right),
            Operation.Divide => a * Inverse(b, right),
            Operation.Power when right.Width == 0 => Power(a, left, right.Lower),
            Operation.Power => left.Lower > 0 ? Exp(b * Log(a, left), right * left.Log()) : double.NaN,
            Operation.Min => Lesser(a, b, left - right),
            Operation.Max => -1 * Lesser(-1 * a, -1 * b, right - left),
            Operation.Negate => -1 * a,
            Operation.Square => Power(a, left, 2),
            Operation.Sqrt => Power(a, left, 0.5),
            Operation.Exp => Exp(a, left),
            Operation.Ln => Log(a, left),
            _ => -1 * Lesser(a, -1 * a, left + left),
        };
    }

    // Across a kink the lesser is a blend of both sides, less a depth. With an unknown for that depth, and the two conditions that
    // tie it down, a bound closes as fast on a kink as on a smooth peak.
    private Affine Lesser(in Affine a, in Affine b, Interval lead)
    {
        Affine difference = a - b;
        lead = lead.Intersect(difference.Range);
        if (lead.Upper <= 0)
            return a;
        if (lead.Lower >= 0)
            return b;
        if (!difference.IsFinite)
            return double.NaN;

        double share = -lead.Lower / lead.Width;
        double depth = Math.Max(share * lead.Upper, (share - 1) * lead.Lower) * (1 + Tolerances.Rounding);
        Affine blend = share * a + (1 - share) * b;
        if (Kinks == Affine.Width || conditionCount + 2 > MostConditions)
            return blend + Affine.Within(new(-depth, 0), difference.Spread);

        Affine lesser = blend + Affine.Kink(Kinks++, depth, difference.Spread);
        KinkConditions |= 0b11 << conditionCount;
        conditions[conditionCount++] = a - lesser;
        conditions[conditionCount++] = b - lesser;
        return lesser;
    }
}
