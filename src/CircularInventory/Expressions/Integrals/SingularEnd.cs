namespace CircularInventory.Expressions;

/// <summary>The arithmetic of <see cref="Asymptote"/>s, for distances above 0 and up to some length.</summary>
internal readonly struct SingularEnd(Interval length)
{
    // A higher power than this serves no purpose, and could underflow.
    private const double HighestPower = 8;

    // The least of −ln x.
    private readonly Interval log = -((Interval)length.Upper).Log();

    /// <summary>The integral of a tape's result over the distance. It is empty if it surely diverges.</summary>
    public Interval Integrate(Tape tape, int result, ReadOnlySpan<Asymptote> variables)
    {
        var all = new Asymptote[tape.Count];
        var ranges = new Interval[tape.Count];
        for (int i = 0; i < all.Length; i++)
        {
            Step step = tape.Steps[i];
            all[i] = step.Operation switch
            {
                Operation.Constant or Operation.RoundedConstant => new(step.ConstantRange),
                Operation.Variable => variables[step.Left],
                Operation.If => new(step.Choose(ranges)),
                Operation.Integral => new(step.Integral!.Over(tape, step, ranges)),
                _ => Apply(step, all[step.Left], all[step.Right]),
            };
            if (all[i].Limit.IsEmpty || all[i].Factor.IsEmpty || all[i].Power.IsEmpty)
                all[i] = new(Interval.Whole);
            ranges[i] = RangeOf(all[i]);
        }

        var (limit, factor, power, logs) = all[result];
        Interval rise = factor == 0 ? 1 : power + 1;
        if (rise.Lower <= 0)
            return rise.Upper <= 0 && logs >= 0 && !AsTerm(all[result]).Factor.Contains(0) ? Interval.Empty : Interval.Whole;

        // Half of the rise goes to keep a logarithm finite.
        Interval kept = logs == 0 ? rise : rise * 0.5;
        return limit * length + factor * (logs == 0 ? 1 : Envelope(kept, logs)) * Interval.Pow(length, kept) / kept;
    }

    private Asymptote Apply(in Step step, in Asymptote a, in Asymptote b)
    {
        Interval x = RangeOf(a);
        switch (step.Operation)
        {
            case Operation.Add or Operation.Subtract:
                return Add(a, b.Times(step.Operation == Operation.Add ? 1 : -1));
            case Operation.Negate:
                return a.Times(-1);
            case Operation.Multiply:
                return Multiply(a, b);
            case Operation.Divide:
                return b.Factor == 0 ? a with { Limit = a.Limit / b.Limit, Factor = a.Factor / b.Limit } : Multiply(a, Raise(b, -1));
            case Operation.Square or Operation.Sqrt:
                return Raise(a, step.Operation == Operation.Square ? 2 : 0.5);
            case Operation.Power:
                return Raise(a, RangeOf(b));
            case Operation.Abs when a.Limit == 0 || !x.IsFinite:
                return AsTerm(a) with { Factor = AsTerm(a).Factor.Abs() };
            case Operation.Ln when a.Limit == 0 || !x.IsFinite:
                return Log(a);
            case Operation.NormalQuantile when (a.Limit == 0 || a.Limit == 1) && !x.Contains(0.5):
                // A tail beyond z is below exp(−z²/2).
                double side = a.Limit == 0 ? -1 : 1;
                return Raise(Log(a.Term.Times(-side)).Times(-2), 0.5).Times(side * new Interval(0, 1));
            case Operation.Exp when !x.IsFinite:
                return Exp(a);
            case Operation.NormalPdf when !x.IsFinite:
                return Exp(Raise(a, 2).Times(-0.5)).Times(new(0, 1));
            default:
                Interval value = step.Apply(x, RangeOf(b));
                if (!step.IsFunction || step.HasIndex || !x.IsFinite || !step.IsDefinedOn(x, x))
                    return new(value);
                Function function = Function.Of(step.Operation);
                return Along(a, function.Over(a.Limit), function.DerivativesOver(x.Hull(a.Limit), value).Slope, value);
        }
    }

    // By the mean value theorem. That keeps the 0 of sin(x) or of exp(x) − 1 for a division to cancel.
    private static Asymptote Along(in Asymptote a, Interval atLimit, Interval slope, Interval value) =>
        slope.IsFinite && a.Power.Lower > 0 ? a.Term.Times(slope) with { Limit = atLimit } : new(value);

    private Asymptote Raise(in Asymptote a, Interval power)
    {
        Interval x = RangeOf(a);
        if (a.Limit != 0 && x.IsFinite && !(x.Lower == 0 && power.Lower < 0))
        {
            // An exact square lets 1 − t² be exactly 0 at t = 1.
            Interval atLimit = power == 2 ? a.Limit.Square() : Interval.Pow(a.Limit, power);
            return Along(a, atLimit, power * Interval.Pow(x, power - 1), Interval.Pow(x, power));
        }

        // A limit that may be 0 or more only adds to the factor.
        Asymptote term = a.Limit != 0 && x.IsFinite ? a.Term with { Factor = a.Factor + a.Limit * Interval.NotNegative } : AsTerm(a);
        return term.Logs == 0 || power.Width == 0
            ? new(0, Interval.Pow(term.Factor, power), term.Power * power, term.Logs * power.Lower)
            : new(Interval.Pow(x, power));
    }

    private Asymptote Log(in Asymptote a) =>
        AsTerm(a) is { Logs: 0 } term ? new(term.Factor.Log(), -term.Power, 0, 1) : new(RangeOf(a).Log());

    // exp(v) is x to the power v/ln x, which makes a lognormal density vanish at 0.
    private Asymptote Exp(in Asymptote a)
    {
        Asymptote term = AsTerm(a);
        double power = -(term.Factor * Envelope(term.Power, term.Logs - 1)).Upper;
        return double.IsFinite(power) && log.Lower > 0 ? new(0, new(0, 1), Math.Min(power, HighestPower)) : new(RangeOf(a).Exp());
    }

    private Asymptote Multiply(in Asymptote a, in Asymptote b)
    {
        var both = new Asymptote(0, a.Factor * b.Factor, a.Power + b.Power, a.Logs + b.Logs);
        return Add(Add(a.Times(b.Limit), b.Term.Times(a.Limit)), both);
    }

    // The term that is larger beside the limit leads, and the other becomes a part of its factor.
    private Asymptote Add(in Asymptote a, in Asymptote b)
    {
        if (a.Factor == 0 || b.Factor == 0)
            return (a.Factor == 0 ? b : a) with { Limit = a.Limit + b.Limit };

        var (lead, other) = (a.Power.Lower, -a.Logs).CompareTo((b.Power.Lower, -b.Logs)) <= 0 ? (a, b) : (b, a);
        Interval power = other.Power.Lower >= lead.Power.Upper ? lead.Power : lead.Power.Lower;
        Interval factor = lead.Factor * (power == lead.Power ? 1 : Envelope(lead.Power - power, 0));
        return new(a.Limit + b.Limit, factor + other.Factor * Envelope(other.Power - power, other.Logs - lead.Logs), power, lead.Logs);
    }

    private Asymptote AsTerm(in Asymptote a) => Add(a.Term, new(0, a.Limit));

    private Interval RangeOf(in Asymptote a) => a.Limit + a.Factor * Envelope(a.Power, a.Logs);

    // The range of x^power·(−ln x)^logs. Near enough to 0, the power decides whether it rises or falls.
    private Interval Envelope(Interval power, double logs)
    {
        if (logs == 0)
            return Interval.Pow(new(0, length.Upper), power);
        if (!(log.Lower > 0))
            return Interval.Whole;

        Interval atEnd = Interval.Pow(length.Upper, power) * Interval.Pow(log, logs);
        Interval growth = power * log - logs;
        if (power.Lower >= 0 && growth.Lower >= 0)
            return new(0, atEnd.Upper);
        return new(power.Upper <= 0 && growth.Upper <= 0 ? atEnd.Lower : 0, double.PositiveInfinity);
    }
}
