using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>Runs a tape over a box, with an interval and an <see cref="Affine"/> form for each step. Each tightens the other.</summary>
/// <remarks>Both hold at every point of the box where that step and all required ones are defined, and have their known ranges.</remarks>
internal sealed class BoxEnclosure
{
    private readonly Tape tape;
    private readonly Interval[]? known;
    private readonly int[] varying;
    private readonly bool[] isDeciding;
    private readonly bool[] isClipped;
    private readonly Dictionary<Integral, IntegralEnclosure> integrals = [];
    private readonly int undefinedConstant = -1;

    /// <param name="problem">Its tape is run.</param>
    /// <param name="known">For each step, a range outside which no point matters.</param>
    public BoxEnclosure(Problem problem, Interval[]? known = null)
        : this(problem.Tape, known, Cases.Deciding(problem), problem.Limits.Length) { }

    /// <summary>For an integrand, whose kinks get no unknowns of their own.</summary>
    public BoxEnclosure(Tape tape)
        : this(tape, null, new bool[tape.Count], PerUnknown.Count) { }

    private BoxEnclosure(Tape tape, Interval[]? known, bool[] isDeciding, int unknowns)
    {
        (this.tape, this.known, this.isDeciding, Conditions) = (tape, known, isDeciding, new(unknowns));
        Ranges = new Interval[tape.Count];
        Unclipped = known is null ? Ranges : new Interval[tape.Count];
        Forms = new Affine[tape.Count];
        isClipped = new bool[tape.Count];

        bool[] isLive = tape.Live();
        int[] constants = [.. tape.Where(step => step.Operation is Operation.Constant or Operation.RoundedConstant)];
        varying = [.. Enumerable.Range(0, tape.Count).Where(step => isLive[step]).Except(constants)];
        foreach (int i in constants)
        {
            Ranges[i] = Unclipped[i] = tape.Steps[i].ConstantRange;
            Forms[i] = Affine.Within(Ranges[i], default);
            if (Ranges[i].IsEmpty && tape.IsRequired(i))
                undefinedConstant = i;
        }
    }

    public Interval[] Ranges { get; }

    /// <summary>The range of each step before it was held to its known range.</summary>
    public Interval[] Unclipped { get; }

    public Affine[] Forms { get; }

    public SideConditions Conditions { get; }

    /// <summary>Whether a step outside its known range ends a run. Otherwise the requirements' tolerances decide.</summary>
    public bool StopsOutsideKnownRanges { get; init; }

    /// <summary>The step that left the last box without points, if one did.</summary>
    public int EmptyStep { get; private set; }

    /// <summary>The unknowns on which it depends whether the required steps are defined.</summary>
    public PerUnknown Doubt { get; private set; }

    /// <summary>Whether the last box had no points because of the known ranges, and not because it is undefined.</summary>
    public bool IsOutsideKnownRanges { get; private set; }

    /// <summary>Whether points were left out to keep a step within its known range.</summary>
    public bool IsClipped(int step) => isClipped[step];

    /// <summary>Returns false if no point of the box is defined and within the known ranges.</summary>
    public bool Run(in Box box) => Run(box, []);

    /// <summary>The same, given the range of each variable, and its form unless it is an unknown.</summary>
    [MethodImpl(Compile.Hot)]
    public bool Run(ReadOnlySpan<Interval> box, ReadOnlySpan<Affine> forms)
    {
        Conditions.Clear();
        (Doubt, EmptyStep, IsOutsideKnownRanges) = (default, undefinedConstant, false);
        if (undefinedConstant >= 0)
            return false;

        ReadOnlySpan<Step> steps = tape.Steps;
        foreach (int i in varying)
        {
            ref readonly Step step = ref steps[i];
            Interval range = step.Operation == Operation.Variable ? box[step.Left] : RangeOf(step, i);
            Ranges[i] = range;
            if (known is not null)
            {
                Unclipped[i] = range;
                isClipped[i] = range.Lower < known[i].Lower || range.Upper > known[i].Upper;
                Ranges[i] = StopsOutsideKnownRanges ? range.Intersect(known[i]) : range.Clamp(known[i]);
            }

            if (step.Operation == Operation.Variable)
                Forms[i] = forms.IsEmpty ? Affine.Variable(step.Left, range) : forms[step.Left];
            else if (!Ranges[i].IsEmpty)
                Enclose(step, i, range);
            if (!Ranges[i].IsEmpty)
                continue;

            (Ranges[i], Forms[i]) = (Interval.Empty, Affine.Unknown);
            if (tape.IsRequired(i))
            {
                (EmptyStep, IsOutsideKnownRanges) = (i, !range.IsEmpty);
                return false;
            }
        }

        return true;
    }

    // Rounding to nearest keeps the order of its operands, so the results at the corners enclose all others that doubles give.
    private static Interval InDoubles(in Step step, Interval a, Interval b, Interval range)
    {
        bool isMonotone = step.Operation is Operation.Add or Operation.Subtract or Operation.Multiply or Operation.Divide;
        if (a.Width == 0 && b.Width == 0)
            return step.Apply(a.Lower, b.Lower);
        if (!isMonotone || !a.IsFinite || !b.IsFinite || !step.IsDefinedOn(a, b))
            return range;

        Interval left = ((Interval)step.Apply(a.Lower, b.Lower)).Hull(step.Apply(a.Lower, b.Upper));
        return left.Hull(step.Apply(a.Upper, b.Lower)).Hull(step.Apply(a.Upper, b.Upper));
    }

    [MethodImpl(Compile.Hot)]
    private Interval RangeOf(in Step step, int index)
    {
        if (step.Operation == Operation.If)
            return step.Choose(Ranges);
        if (step.IsOptional)
            return Interval.Whole;
        if (step.Integral is { } integral)
            return (CollectionsMarshal.GetValueRefOrAddDefault(integrals, integral, out _) ??= new(integral)).Run(tape, step, this);

        Interval a = Ranges[step.Left];
        Interval b = Ranges[step.Right];
        if (a.IsEmpty || b.IsEmpty)
            return step.Operation == Operation.Intersect ? a : Interval.Empty;

        Interval range = step.Apply(a, b);
        return isDeciding[index] ? InDoubles(step, a, b, range) : range;
    }

    // The range is the step's own. A form that leaned on its known range would no longer tell which points lie outside that.
    [MethodImpl(Compile.Hot)]
    private void Enclose(in Step step, int index, Interval range)
    {
        ref Affine form = ref Forms[index];
        if (!step.IsDefinedOn(Ranges[step.Left], Ranges[step.Right]) && tape.IsRequired(index))
            NoteDoubt(step);

        form = Linearize(step, index, range);
        if (!form.IsFinite)
        {
            form = Affine.Within(range.IsFinite ? range : Ranges[index], Causes(step));
            return;
        }

        // Two forms of one function can miss each other by rounding, which rules out no point.
        Interval both = Ranges[index].Intersect(form.Range);
        if (!both.IsEmpty || (isClipped[index] && StopsOutsideKnownRanges))
            Ranges[index] = both;

        // Over a wide box a straight line can say less than the range alone.
        if (form.Error > range.Width)
            form = Affine.Within(range, form.Spread);
    }

    private void NoteDoubt(in Step step)
    {
        Doubt += Causes(step);
        if (step.RefusesNegative(Ranges[step.Right]))
            Conditions.AddDomain(Forms[step.Left]);
    }

    // Why a step has no finite form: an operand that has none, or else a pole, an edge or a jump of its own.
    private PerUnknown Causes(in Step step)
    {
        ref readonly Affine a = ref Forms[step.Left];
        ref readonly Affine b = ref Forms[step.Right];
        if (step.Operation == Operation.If && Ranges[step.Condition].Width > 0)
            return Forms[step.Condition].Scores;
        if (a.IsFinite != b.IsFinite && step.Operation != Operation.Argument)
            return a.IsFinite ? b.Scores : a.Scores;
        if (step.Operation == Operation.Divide && a.IsFinite)
            return b.Spread.Shares();
        return a.Spread.Shares() + b.Spread.Shares();
    }

    [MethodImpl(Compile.Hot)]
    private Affine Linearize(in Step step, int index, Interval range)
    {
        ref readonly Affine a = ref Forms[step.Left];
        ref readonly Affine b = ref Forms[step.Right];
        Interval left = Ranges[step.Left];
        Interval right = Ranges[step.Right];
        return step.Operation switch
        {
            Operation.Add => a + b,
            Operation.Subtract => a - b,
            Operation.Multiply when IsNumber(left) => left.Middle * b,
            Operation.Multiply when IsNumber(right) => right.Middle * a,
            Operation.Multiply => a * b,
            Operation.Divide when right.Width == 0 => 1 / right.Lower * a,
            Operation.Divide when IsNumber(left) => left.Middle * AffineFunctions.Inverse(b, right),
            Operation.Divide => a * AffineFunctions.Inverse(b, right),
            Operation.Power when IsNumber(right) => AffineFunctions.Power(a, left, right.Middle, isRounded: right.Width > 0),
            Operation.Power when left.Lower > 0 => AffineFunctions.Power(a, left, b, right),
            Operation.Min => Conditions.Lesser(a, b, left - right, tape.IsRequired(index)),
            Operation.Max => -1 * Conditions.Lesser(-1 * a, -1 * b, right - left, tape.IsRequired(index)),
            Operation.Abs => -1 * Conditions.Lesser(a, -1 * a, left + left, tape.IsRequired(index)),
            Operation.Negate => -1 * a,
            Operation.Square => AffineFunctions.Square(a, left),
            Operation.Floor when range.Width > 1 => a + Affine.Within(new(-1, Decimals.Tolerance * (left.Size + right.Size)), a.Spread),
            Operation.Ceil when range.Width > 1 => a + Affine.Within(new(-Decimals.Tolerance * (left.Size + right.Size), 1), a.Spread),
            Operation.If when Ranges[step.Condition].Width == 0 => Ranges[step.Condition].Lower == 1 ? a : b,
            Operation.Intersect => Conditions.Looseness(b) < Conditions.Looseness(a) ? b : a,
            Operation.Integral => integrals[step.Integral!].Form,
            _ => step.IsFunction && step.FunctionAt(right) is { } function ? AffineFunctions.Of(function, a, left) : Affine.Unknown,
        };
    }

    // One number, or one that was rounded.
    private static bool IsNumber(Interval range) => range.Width <= Tolerances.Rounding * Math.Abs(range.Lower) && range.IsFinite;
}
