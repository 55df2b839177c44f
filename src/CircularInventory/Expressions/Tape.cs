using System.Runtime.InteropServices;

namespace CircularInventory.Expressions;

/// <summary>Formulas as one flat list of steps, with each repeated part once, and the parts without variables worked out.</summary>
/// <remarks>
/// A point is defined if every required step has a value there. The steps that only a branch of an <c>if</c> uses are not required.
/// Only its maker adds to a tape. After that it is safe to share between threads, unless it has an integral.
/// </remarks>
internal sealed class Tape
{
    private readonly List<Step> steps = [];
    private readonly List<int> lines = [];
    private readonly List<bool> required = [];
    private readonly Dictionary<Step, int> known = [];

    public ReadOnlySpan<Step> Steps => CollectionsMarshal.AsSpan(steps);

    public int Count => steps.Count;

    /// <summary>The line of text that new steps come from.</summary>
    public int Line { get; set; } = 1;

    /// <summary>Whether it is the formula of an integral.</summary>
    public bool IsIntegrand { get; set; }

    /// <summary>The work of its integrals, which its count of steps leaves out. It is null if it has none.</summary>
    public QuadratureWork? Work { get; private set; }

    public int LineOf(int step) => lines[step];

    public bool IsRequired(int step) => required[step];

    public double? ConstantAt(int step) => steps[step].Operation == Operation.Constant ? steps[step].Value : null;

    /// <summary>The steps that pass a test, in order.</summary>
    public IEnumerable<int> Where(Predicate<Step> test) => Enumerable.Range(0, Count).Where(i => test(steps[i]));

    public int Constant(double value) => Add(new Step(Operation.Constant, 0, 0, value + 0.0));

    public int RoundedConstant(double value) => Add(new Step(Operation.RoundedConstant, 0, 0, value));

    public int Variable(int index) => Add(new Step(Operation.Variable, index, index));

    public int Add(Operation operation, int operand) => Add(operation, operand, operand);

    public int Add(Operation operation, int left, int right)
    {
        var step = new Step(operation, left, right);
        double? second = ConstantAt(right);
        if (ConstantAt(left) is not null && second is not null)
            return Add(Decimals.Fold(step, steps[left], steps[right]));

        return (operation, second) switch
        {
            (Operation.Power, 1) => left,
            (Operation.Power, 2) => Add(Operation.Square, left),
            (Operation.Multiply, _) when left == right => Add(Operation.Square, left),
            (Operation.Min or Operation.Max or Operation.Intersect, _) when left == right => left,
            _ => Add(step),
        };
    }

    public int If(int condition, int whenTrue, int whenFalse) =>
        ConstantAt(condition) switch
        {
            null => Add(new Step(Operation.If, whenTrue, whenFalse) { Condition = condition }),
            1 => whenTrue,
            0 => whenFalse,
            _ => condition,
        };

    public int Integral(Integral integral, List<int> arguments, Predicate<int> isOptional)
    {
        int link = arguments[0];
        for (int i = arguments.Count - 1; i >= 0; i--)
            link = Add(new Step(Operation.Argument, arguments[i], link, isOptional(arguments[i]) ? 1 : 0));
        return Add(new Step(Operation.Integral, link, link) { Integral = integral });
    }

    /// <summary>Adds a step of another tape, given where its operands went.</summary>
    public int Copy(in Step step, int[] places) =>
        step.HasOperands ? Copy(step, places[step.Left], places[step.Right], places[step.Condition]) : Add(step);

    /// <inheritdoc cref="Copy(in Step, int[])"/>
    public int Copy(in Step step, Func<int, int> placeOf) =>
        step.HasOperands
            ? Copy(step, placeOf(step.Left), placeOf(step.Right), step.Operation == Operation.If ? placeOf(step.Condition) : 0)
            : Add(step);

    /// <summary>Marks a step, and all that it needs whichever branches are taken, as having to be defined. Returns the step.</summary>
    public int Require(int step)
    {
        if (required[step])
            return step;

        var open = new Stack<int>([step]);
        while (open.TryPop(out int next))
        {
            Step needed = steps[next];
            if (needed.HasOperands && !required[next])
            {
                if (!needed.IsOptional)
                    open.Push(needed.Operation == Operation.If ? needed.Condition : needed.Left);
                if (needed.Operation is not (Operation.If or Operation.Intersect))
                    open.Push(needed.Right);
            }

            required[next] = true;
        }

        return step;
    }

    /// <summary>For each step, whether it is one of some results or goes into one.</summary>
    public bool[] Feeding(IEnumerable<int> results)
    {
        bool[] feeds = new bool[Count];
        foreach (int result in results)
            feeds[result] = true;
        for (int i = Count - 1; i >= 0; i--)
        {
            Step step = steps[i];
            if (feeds[i] && step.HasOperands)
                feeds[step.Left] = feeds[step.Right] = true;
            if (feeds[i] && step.Operation == Operation.If)
                feeds[step.Condition] = true;
        }

        return feeds;
    }

    /// <summary>For each step, whether anything that is required uses it.</summary>
    public bool[] Live() => Feeding(Enumerable.Range(0, Count).Where(IsRequired));

    /// <summary>The tape with numbers in place of some steps, and where each live step went.</summary>
    public Tape With(Func<int, double?> numberFor, out int[] places)
    {
        var tape = new Tape();
        bool[] isLive = Live();
        places = new int[Count];
        for (int i = 0; i < Count; i++)
        {
            tape.Line = lines[i];
            if (isLive[i])
                places[i] = numberFor(i) is { } number ? tape.Constant(number) : tape.Copy(steps[i], places);
            if (required[i])
                tape.Require(places[i]);
        }

        return tape;
    }

    /// <summary>A tape with the same steps in the same places, to add to.</summary>
    public Tape Clone()
    {
        var tape = new Tape();
        for (int i = 0; i < Count; i++)
        {
            tape.Line = lines[i];
            tape.Add(steps[i]);
            tape.required[i] = required[i];
        }

        return tape;
    }

    /// <summary>Works out every step at a point. Returns the first required one that is undefined, where it stops, or −1.</summary>
    /// <remarks>Most steps are sums and products, which are not worth a call.</remarks>
    public int Run(ReadOnlySpan<double> point, Span<double> values)
    {
        ReadOnlySpan<Step> all = Steps;
        for (int i = 0; i < all.Length; i++)
        {
            ref readonly Step step = ref all[i];
            values[i] = step.Operation switch
            {
                Operation.Constant or Operation.RoundedConstant => step.Value,
                Operation.Variable => point[step.Left],
                Operation.Add => values[step.Left] + values[step.Right],
                Operation.Subtract => values[step.Left] - values[step.Right],
                Operation.Multiply => values[step.Left] * values[step.Right],
                Operation.If => step.Choose(values),
                Operation.Integral => step.Integral!.At(this, step, values),
                _ => step.Apply(values[step.Left], values[step.Right]),
            };
            if (double.IsNaN(values[i]) && required[i])
                return i;
        }

        return -1;
    }

    /// <summary>The step that leaves an undefined one without a value, given the values of a run.</summary>
    public int CauseOf(int undefined, ReadOnlySpan<double> values)
    {
        while (steps[undefined] is { HasOperands: true } step)
        {
            int operand = double.IsNaN(values[step.Left]) ? step.Left : step.Right;
            if (step.Operation == Operation.If)
                operand = double.IsNaN(values[step.Condition]) ? step.Condition : values[step.Condition] == 1 ? step.Left : step.Right;
            if (!double.IsNaN(values[operand]))
                break;
            undefined = operand;
        }

        return undefined;
    }

    /// <summary>Encloses every step over a box. Returns the first that may be undefined somewhere in it, or −1.</summary>
    /// <param name="box">The range of each variable.</param>
    /// <param name="ranges">Receives the range of each step.</param>
    /// <param name="values">For a box that is one point, the steps' values there. They settle on which side of each jump it lies.</param>
    public int Run(ReadOnlySpan<Interval> box, Span<Interval> ranges, ReadOnlySpan<double> values = default)
    {
        int doubtful = -1;
        ReadOnlySpan<Step> all = Steps;
        for (int i = 0; i < all.Length; i++)
        {
            ref readonly Step step = ref all[i];
            ranges[i] = step.Operation switch
            {
                Operation.Constant or Operation.RoundedConstant => step.ConstantRange,
                Operation.Variable => box[step.Left],
                Operation.If => step.Choose(ranges),
                Operation.Integral => step.Integral!.Over(this, step, ranges),
                _ when step.IsJump && !values.IsEmpty => values[i],
                _ => step.Apply(ranges[step.Left], ranges[step.Right]),
            };
            if (doubtful < 0 && (ranges[i].IsEmpty || (step.HasOperands && !step.IsDefinedOn(ranges[step.Left], ranges[step.Right]))))
                doubtful = i;
            if (ranges[i].IsEmpty)
                ranges[i] = Interval.Whole;
        }

        return doubtful;
    }

    private int Copy(in Step step, int left, int right, int condition) =>
        step.Operation switch
        {
            Operation.If => If(condition, left, right),
            Operation.Argument or Operation.Integral => Add(step with { Left = left, Right = right }),
            _ => Add(step.Operation, left, right),
        };

    private int Add(Step step)
    {
        ref int index = ref CollectionsMarshal.GetValueRefOrAddDefault(known, step, out bool exists);
        if (exists)
            return index;

        Work ??= step.Integral?.Integrand.Work;
        index = steps.Count;
        steps.Add(step);
        lines.Add(Line);
        required.Add(false);
        return index;
    }
}
