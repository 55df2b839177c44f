using System.Runtime.InteropServices;

namespace CircularInventory.Expressions;

/// <summary>Formulas as one flat list of steps, with each repeated part once, and the parts without variables worked out.</summary>
/// <remarks>Only its parser adds to a tape. After that it is safe to share between threads.</remarks>
internal sealed class Tape
{
    private readonly List<Step> steps = [];
    private readonly List<int> lines = [];
    private readonly Dictionary<Step, int> known = [];

    public ReadOnlySpan<Step> Steps => CollectionsMarshal.AsSpan(steps);

    public int Count => steps.Count;

    /// <summary>The line of text that new steps come from.</summary>
    public int Line { get; set; } = 1;

    public int LineOf(int step) => lines[step];

    public int Constant(double value) => Add(new Step(Operation.Constant, 0, 0, value + 0.0));

    public int Input(Operation kind, int index) => Add(new Step(kind, index, index));

    public int Add(Operation operation, int operand) => Add(operation, operand, operand);

    public int Add(Operation operation, int left, int right)
    {
        var step = new Step(operation, left, right);
        double? second = ConstantAt(right);
        if (ConstantAt(left) is { } a && second is { } b)
            return Constant(step.Apply(a, b));

        // An operand that is dropped stays on the tape, and so still rules out the points where it is undefined.
        return (operation, second) switch
        {
            (Operation.Power, 0) => Constant(1),
            (Operation.Power, 1) => left,
            (Operation.Power, 2) => Add(Operation.Square, left),
            (Operation.Multiply, _) when left == right => Add(Operation.Square, left),
            (Operation.Min or Operation.Max, _) when left == right => left,
            _ => Add(step),
        };
    }

    public double? ConstantAt(int step) => steps[step].Operation == Operation.Constant ? steps[step].Value : null;

    /// <summary>The tape with numbers for its parameters, and where each step went.</summary>
    public Tape With(ReadOnlySpan<double> parameters, out int[] places)
    {
        var tape = new Tape();
        places = new int[Count];
        for (int i = 0; i < Count; i++)
        {
            Step step = steps[i];
            tape.Line = lines[i];
            places[i] = step.Operation switch
            {
                Operation.Parameter => tape.Constant(parameters[step.Left]),
                Operation.Constant or Operation.Variable => tape.Add(step),
                _ => tape.Add(step.Operation, places[step.Left], places[step.Right]),
            };
        }

        return tape;
    }

    /// <summary>Works out every step at a point. Returns the first that is undefined, where it stops, or −1.</summary>
    public int Run(ReadOnlySpan<double> point, Span<double> values)
    {
        ReadOnlySpan<Step> all = Steps;
        for (int i = 0; i < all.Length; i++)
        {
            ref readonly Step step = ref all[i];
            values[i] = step.Operation switch
            {
                Operation.Constant => step.Value,
                Operation.Variable => point[step.Left],
                _ => step.Apply(values[step.Left], values[step.Right]),
            };
            if (double.IsNaN(values[i]))
                return i;
        }

        return -1;
    }

    /// <summary>Encloses every step over a box. Returns the first that may be undefined somewhere in it, or −1.</summary>
    public int Run(ReadOnlySpan<Interval> box, Span<Interval> ranges)
    {
        int doubtful = -1;
        ReadOnlySpan<Step> all = Steps;
        for (int i = 0; i < all.Length; i++)
        {
            ref readonly Step step = ref all[i];
            ranges[i] = step.Operation switch
            {
                Operation.Constant => step.Value,
                Operation.Variable => box[step.Left],
                _ => step.Apply(ranges[step.Left], ranges[step.Right]),
            };
            if (doubtful < 0 && (ranges[i].IsEmpty || (step.HasOperands && !step.IsDefinedOn(ranges[step.Left], ranges[step.Right]))))
                doubtful = i;
            if (ranges[i].IsEmpty)
                ranges[i] = Interval.Whole;
        }

        return doubtful;
    }

    private int Add(Step step)
    {
        if (known.TryAdd(step, steps.Count))
        {
            steps.Add(step);
            lines.Add(Line);
        }

        return known[step];
    }
}
