using System.Runtime.InteropServices;

namespace CircularInventory.Expressions;

/// <summary>Formulas as one flat list of steps, with each repeated part once, and the parts without variables worked out.</summary>
/// <remarks>
/// A point is defined if every required step has a value there. The steps that only a branch of an <c>if</c> uses are not required.
/// Only its maker adds to a tape. After that it is safe to share between threads, unless it has an integral.
/// </remarks>
internal sealed partial class Tape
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
