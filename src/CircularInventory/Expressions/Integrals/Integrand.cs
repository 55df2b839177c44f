using CircularInventory.Numerics;

namespace CircularInventory.Expressions;

/// <summary>The formula of an integral, on a tape of its own, and the ways to work it out at one place or on one panel.</summary>
/// <remarks>
/// Its first variables are the integration variable and its distances from the two limits, which keep their digits beside a limit.
/// The rest are its arguments: the two limits, their difference, and each part of the formula that is the same all the way.
/// </remarks>
internal sealed class Integrand(Tape tape, int result, int arguments, QuadratureWork work)
{
    public const int Position = 0;
    public const int SinceStart = 1;
    public const int UntilEnd = 2;
    public const int From = 3;
    public const int To = 4;
    public const int Length = 5;

    // What a step costs in each arithmetic, beside one that is enclosed over a box.
    private const double CostOfNumber = 0.125;
    private const double CostOfInterval = 0.5;
    private const double CostOfMajorant = 2;

    private readonly double[] values = new double[tape.Count];
    private readonly Jet[] jets = new Jet[tape.Count];
    private readonly Interval[] ranges = new Interval[tape.Count];
    private readonly Majorant[] majorants = new Majorant[tape.Count];
    private readonly Majorant[] lines = new Majorant[From + arguments];

    public Tape Tape => tape;

    public int Result => result;

    public int Variables => From + arguments;

    public QuadratureWork Work => work;

    /// <summary>A share or a weight of an <see cref="Abscissa"/>, with its rounding.</summary>
    public static Interval Rounded(double share) => new(share * (1 - Tolerances.Rounding), share * (1 + Tolerances.Rounding));

    /// <summary>Sets the first three variables to their ranges at a place.</summary>
    public static void MoveTo(Abscissa place, Span<Interval> variables)
    {
        var (before, after) = (Rounded(place.Before), Rounded(place.After));
        variables[Position] = (after * variables[From] + before * variables[To]).Intersect(variables[From].Hull(variables[To]));
        (variables[SinceStart], variables[UntilEnd]) = (before * variables[Length], after * variables[Length]);
    }

    public double At(Abscissa place, Span<double> variables)
    {
        work.Add(CostOfNumber * tape.Count);
        variables[Position] = place.After * variables[From] + place.Before * variables[To];
        (variables[SinceStart], variables[UntilEnd]) = (place.Before * variables[Length], place.After * variables[Length]);
        return tape.Run(variables, values) < 0 ? values[result] : double.NaN;
    }

    public Jet At(Abscissa place, Span<Jet> variables)
    {
        work.Add(CostOfNumber * tape.Count);
        variables[Position] = place.After * variables[From] + place.Before * variables[To];
        (variables[SinceStart], variables[UntilEnd]) = (place.Before * variables[Length], place.After * variables[Length]);
        tape.Run(variables, jets);
        return jets[result];
    }

    public Interval At(Abscissa place, Span<Interval> variables)
    {
        work.Add(CostOfInterval * tape.Count);
        MoveTo(place, variables);
        tape.Run(variables, ranges);
        return ranges[result];
    }

    public Majorant Bound(ReadOnlySpan<Majorant> variables)
    {
        work.Add(CostOfMajorant * tape.Count);
        Majorant.Run(tape, variables, majorants);
        return majorants[result];
    }

    /// <summary>The range on a panel, and the Taylor coefficients per width of that panel.</summary>
    public Majorant On(Panel panel, Span<Interval> variables)
    {
        MoveTo(panel, variables);
        for (int i = 0; i < lines.Length; i++)
            lines[i] = Majorant.Line(variables[i], i < From ? (variables[Length] * panel.Width).Size : 0);
        return Bound(lines);
    }

    /// <summary>The integral over a panel beside a limit, where the integrand may be infinite. It is empty if it diverges.</summary>
    public Interval BesideLimit(Panel panel, ReadOnlySpan<Interval> variables)
    {
        work.Add(CostOfMajorant * tape.Count);
        var (length, sign) = (variables[Length], SignOf(variables[Length]));
        bool isAtStart = panel.Before == 0;
        Interval forwards = isAtStart ? sign : -sign;

        Asymptote[] all = Array.ConvertAll(variables.ToArray(), range => new Asymptote(range));
        all[Position] = new(variables[isAtStart ? From : To], forwards, 1);
        all[SinceStart] = new(isAtStart ? 0 : length, forwards, 1);
        all[UntilEnd] = new(isAtStart ? length : 0, -forwards, 1);
        Interval integral = new SingularEnd(length.Abs() * panel.Width).Integrate(tape, result, all);
        return integral.IsEmpty ? integral : sign * integral;
    }

    /// <summary>A loose range for a panel that some of the arguments take down to 0, where the integrand may be infinite.</summary>
    public Interval BesideZero(Panel panel, Span<Interval> variables)
    {
        MoveTo(panel, variables);
        if (variables[Position] is not { Lower: 0, Upper: > 0 })
            return Interval.Whole;

        work.Add(CostOfMajorant * tape.Count);
        Asymptote[] all = Array.ConvertAll(variables.ToArray(), range => new Asymptote(range));
        all[Position] = new(0, 1, 1);
        Interval integral = new SingularEnd(variables[Position]).Integrate(tape, result, all);
        return SignOf(variables[Length]) * integral.OrWhole();
    }

    private static Interval SignOf(Interval length) => new(length.Lower < 0 ? -1 : 1, length.Upper > 0 ? 1 : -1);

    private static void MoveTo(Panel panel, Span<Interval> variables)
    {
        MoveTo(panel.Start, variables);
        ReadOnlySpan<Interval> atStart = [variables[Position], variables[SinceStart], variables[UntilEnd]];
        MoveTo(panel.End, variables);
        for (int i = 0; i < From; i++)
            variables[i] = variables[i].Hull(atStart[i]);
    }
}
