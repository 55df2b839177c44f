using CircularInventory.Numerics;

namespace CircularInventory.Expressions;

/// <summary>What a step of <see cref="Operation.Integral"/> works out, in each arithmetic that a tape runs in.</summary>
/// <remarks>
/// On each panel of a <see cref="Partition"/> it is the Gauss rule give or take its remainder, or else that panel's range. It keeps
/// its last panels, so it serves one thread.
/// </remarks>
internal sealed class Integral(Integrand integrand)
{
    /// <summary>A value is only given if its proven error is below this share of the integral of the integrand's size.</summary>
    public const double WorstError = 1e-11;

    // The arguments of the last call in each arithmetic.
    private readonly double[] numbers = new double[integrand.Variables];
    private readonly Jet[] jets = new Jet[integrand.Variables];
    private readonly Interval[] ranges = new Interval[integrand.Variables];
    private readonly Majorant[] majorants = new Majorant[integrand.Variables];

    public Integrand Integrand => integrand;

    /// <summary>The panels for the arguments that it was last worked out for.</summary>
    public Partition Partition { get; } = new(integrand);

    /// <summary>Reads a step's arguments from the results of the steps before it, into their places among the variables.</summary>
    /// <remarks>An integral within another shares that one's limit on work.</remarks>
    public void Begin<T>(Tape tape, in Step step, ReadOnlySpan<T> results, Span<T> variables)
    {
        if (!tape.IsIntegrand)
            integrand.Work.StartOne();

        int link = step.Left;
        for (int i = Integrand.From; i < variables.Length; i++, link = tape.Steps[link].Right)
            variables[i] = results[tape.Steps[link].Left];
    }

    /// <summary>The value, or NaN where it diverges, is undefined, or cannot be worked out closely enough.</summary>
    public double At(Tape tape, in Step step, ReadOnlySpan<double> results)
    {
        Begin(tape, step, results, numbers);
        return Value();
    }

    /// <summary>The same, given the arguments.</summary>
    public double At(ReadOnlySpan<double> arguments)
    {
        integrand.Work.StartOne();
        arguments.CopyTo(numbers.AsSpan(Integrand.From));
        return Value();
    }

    /// <summary>The value with its derivatives. Those only guide a local search, so they need no remainder.</summary>
    public Jet At(Tape tape, in Step step, ReadOnlySpan<Jet> results)
    {
        Begin(tape, step, results, jets);
        for (int i = Integrand.From; i < numbers.Length; i++)
            numbers[i] = jets[i].Value;

        double value = Value();
        Jet sum = 0;
        for (int i = 0; i < Partition.Panels.Count && double.IsFinite(value); i++)
        {
            PanelBound panel = Partition.Panels[i];
            Jet part = 0;
            for (int k = 0; k < panel.Panel.Points; k++)
                part += panel.Panel[k].Weight * integrand.At(panel.Panel[k], jets);
            part *= jets[Integrand.Length];

            // Beside a singular limit the rule misses the derivatives by about the same share as the value.
            if (double.IsInfinity(panel.Remainder))
                part = panel.Range.Middle / part.Value * part;
            sum += double.IsFinite(part.Value + part.Slope + part.Curvature) ? part : 0;
        }

        return sum with { Value = value };
    }

    /// <summary>Every value that the true integral has for arguments in their ranges.</summary>
    public Interval Over(Tape tape, in Step step, ReadOnlySpan<Interval> results)
    {
        Begin(tape, step, results, ranges);
        return Range();
    }

    /// <summary>Makes the panels for the arguments among some variables. Returns the integral's range if that needs no rule.</summary>
    public Interval? Fit(ReadOnlySpan<Interval> variables)
    {
        if (variables[Integrand.From].IsEmpty || variables[Integrand.To].IsEmpty || variables[Integrand.Length].IsEmpty)
            return Interval.Empty;

        Partition.Fit(variables[Integrand.From..]);
        if (Partition.IsEmpty)
            return variables[Integrand.Length].Contains(0) ? 0 : Interval.Empty;
        return null;
    }

    /// <summary>The Taylor coefficients of an inner integral, in the variable of the outer one.</summary>
    /// <remarks>
    /// By Leibniz's rule it changes in three ways: between fixed limits, and by the strip that each limit sweeps. Only the strips
    /// need the integrand to be smooth in its own variable.
    /// </remarks>
    public Majorant Bound(Tape tape, in Step step, ReadOnlySpan<Majorant> results)
    {
        Begin(tape, step, results, majorants);
        bool isDefined = true;
        for (int i = Integrand.From; i < ranges.Length; i++)
            (ranges[i], isDefined) = (majorants[i].Value, isDefined && majorants[i].IsDefined);

        Interval value = Range();
        if (value.IsEmpty)
            return Majorant.Line(value);

        var (start, end, length) = (majorants[Integrand.From], majorants[Integrand.To], majorants[Integrand.Length].Value);
        Majorant result = Part(Majorant.Line(length), Majorant.Line(start.Value.Hull(end.Value)), length.Hull(0), length.Hull(0));
        if (start.Degree > 0)
            result = Majorant.Sum(result, Part(start with { Value = 0 }, start, 0, length));
        if (end.Degree > 0)
            result = Majorant.Sum(result, Part(end with { Value = 0 }, end, length, 0));
        return result with { Value = value, IsDefined = isDefined && Partition.IsDefined };

        Majorant Part(in Majorant width, in Majorant position, Interval sinceStart, Interval untilEnd)
        {
            majorants[Integrand.Position] = position;
            majorants[Integrand.SinceStart] = Majorant.Sum(position, start) with { Value = sinceStart };
            majorants[Integrand.UntilEnd] = Majorant.Sum(position, end) with { Value = untilEnd };
            Majorant mean = integrand.Bound(majorants);
            return Majorant.Product(width, mean.Value.IsEmpty ? mean with { Value = Interval.Whole } : mean);
        }
    }

    private double Value()
    {
        for (int i = Integrand.From; i < ranges.Length; i++)
            ranges[i] = numbers[i];
        if (Fit(ranges) is not null)
            return double.NaN;

        bool overflows = double.IsInfinity(Partition.Scale) && Partition.IsDefined;
        var (sum, error) = (0.0, 0.0);
        for (int i = 0; i < Partition.Panels.Count; i++)
        {
            PanelBound panel = Partition.Panels[i];
            bool usesRule = overflows || Partition.NeedsRule(panel);
            double part = usesRule ? 0 : panel.Range.Middle;
            for (int k = 0; usesRule && k < panel.Panel.Points; k++)
                part += panel.Panel[k].Weight * numbers[Integrand.Length] * integrand.At(panel.Panel[k], numbers);
            (sum, error) = (sum + part, error + panel.Error);
        }

        double allowed = Math.Max(WorstError * Partition.Scale, Partition.Panels.Count * Partition.Tolerance);
        return (double.IsFinite(error) && error <= allowed) || (overflows && double.IsInfinity(sum)) ? sum : double.NaN;
    }

    private Interval Range()
    {
        if (Fit(ranges) is { } known)
            return known;

        Interval sum = 0;
        for (int i = 0; i < Partition.Panels.Count; i++)
        {
            PanelBound panel = Partition.Panels[i];
            sum += Partition.NeedsRule(panel) ? panel.Range.Intersect(ByRule(panel)) : panel.Range;
        }

        return sum;
    }

    private Interval ByRule(in PanelBound panel)
    {
        Interval mean = 0;
        for (int k = 0; k < panel.Panel.Points; k++)
            mean += Integrand.Rounded(panel.Panel[k].Weight) * integrand.At(panel.Panel[k], ranges);
        return ranges[Integrand.Length] * mean + new Interval(-panel.Remainder, panel.Remainder);
    }
}
