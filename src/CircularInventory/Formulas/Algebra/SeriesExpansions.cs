using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>Takes the leading terms out of exp, ln and powers where a formula subtracts them, so that they cancel exactly.</summary>
/// <remarks>
/// Deteriorating stock gives (exp(θT) − θT − 1)/θ², which becomes T²·φ₂(θT), with the φ of <see cref="ExpRemainder"/>. That has no 0/0
/// at θ = 0, and loses no digits beside it. No rule cuts a series short.
/// </remarks>
internal sealed class SeriesExpansions(Atoms atoms)
{
    // Enough for two orders each of a few functions in one sum.
    private const int MostExpansions = 8;

    private static readonly Signomial One = Signomial.Constant(1);

    private readonly Tape tape = atoms.Tape;
    private readonly Dictionary<int, Expansion> expansions = [];

    // The argument of each exp(z) and φ₁(z) that can overflow.
    private readonly Dictionary<int, int> exponents = [];

    /// <summary>Notes that exp(z) = 1 + z·φ₁(z), and φ₁(z) = 1 + z·φ₂(z).</summary>
    public void AddExp(int exp, int argument, Signomial z, Interval range)
    {
        int first = Remainder(argument, 1);
        int second = Remainder(argument, 2);
        bool onlyGrows = range.Lower >= 0;
        expansions[exp] = new(z, first, onlyGrows);
        expansions[first] = new(z, second, onlyGrows);
        atoms.Of(first, Function.Of(Operation.ExpRemainder, 1).Over(range));
        atoms.Of(second, Function.Of(Operation.ExpRemainder, 2).Over(range));
        if (!range.Exp().IsFinite)
            exponents[exp] = exponents[first] = argument;
    }

    /// <summary>ln(1 + z) as z·λ, where λ = 1/φ₁(ln(1 + z)) = 1 − z·λ²·φ₂(ln(1 + z)), or null if the argument is not like that.</summary>
    public Signomial? Log(int log, Signomial argument)
    {
        Signomial z = argument - One;
        if (z.Terms.Length != 1 || z.IsConstant)
            return null;

        int ratio = tape.Add(Operation.Divide, tape.Constant(1), Remainder(log, 1));
        int next = tape.Add(Operation.Multiply, tape.Add(Operation.Square, ratio), Remainder(log, 2));
        expansions[ratio] = new(-z, next, OnlyGrows: false);
        atoms.Of(next, Interval.NotNegative);
        return z * atoms.Of(ratio, Interval.NotNegative);
    }

    /// <summary>A step for ln(s) as z + ln(s·exp(−z)), if exp(z) can make s overflow. Otherwise null.</summary>
    public int? LogWithoutOverflow(Signomial argument)
    {
        if (argument.Factors.Where(factor => factor.Power == 1 && exponents.ContainsKey(factor.Step)).ToArray() is not [var vast, ..])
            return null;

        // φ₁(z)·exp(−z) is φ₁(−z).
        int z = exponents[vast.Step];
        int negated = tape.Add(Operation.Negate, z);
        Signomial damped = tape.Steps[vast.Step].Operation == Operation.Exp ? One : Signomial.Of(Remainder(negated, 1));
        var (multiples, others) = argument.Split(term => term.Monomial.PowerOf(vast.Step) == 1);
        Signomial scaled = multiples / Monomial.Of(vast.Step) * damped + others * Signomial.Of(tape.Add(Operation.Exp, negated));
        return scaled.IsConstant ? null : tape.Add(Operation.Add, z, tape.Add(Operation.Ln, atoms.Horner.Write(scaled)));
    }

    /// <summary>gⁿ − 1 as (g − 1) times the sum of a geometric series, which is n·φ₁(n·ln g)/φ₁(ln g) for a positive g.</summary>
    /// <param name="power">The step gⁿ.</param>
    /// <param name="g">The step g.</param>
    /// <param name="n">The step n.</param>
    /// <param name="excess">g − 1.</param>
    public Signomial PowerLessOne(int power, int g, int n, Signomial excess)
    {
        int log = tape.Add(Operation.Ln, g);
        int above = tape.Add(Operation.Multiply, n, Remainder(tape.Add(Operation.Multiply, n, log), 1));
        int series = tape.Add(Operation.Divide, above, Remainder(log, 1));
        int one = tape.Constant(1);
        int asTyped = tape.Add(Operation.Divide, tape.Add(Operation.Subtract, power, one), tape.Add(Operation.Subtract, g, one));
        int sum = tape.If(tape.Add(Operation.Less, tape.Constant(0), g), series, asTyped);
        return Signomial.Of(sum) * atoms.AsTerm(excess, null, Interval.Whole);
    }

    /// <summary>A sum with every expansion made that lets terms cancel or be gathered. Without one, it is the same object.</summary>
    public Signomial Cancel(Signomial sum)
    {
        for (int count = 0; count < MostExpansions; count++)
        {
            if (sum.Factors.Select(factor => Expand(sum, factor.Step)).FirstOrDefault(each => each is not null) is not { } expanded)
                break;
            sum = expanded;
        }

        return sum;
    }

    private Signomial? Expand(Signomial sum, int step)
    {
        if (!expansions.TryGetValue(step, out Expansion expansion))
            return null;

        var (multiples, others) = sum.Split(term => term.Monomial.PowerOf(step) == 1);
        Signomial leading = multiples / Monomial.Of(step);
        bool cancels = leading.Terms.Any(term => Cancels(term.Monomial))
            || leading.Terms.Any(term => AreOpposite(term.Coefficient, others.CoefficientOf(WithoutRemainders(term.Monomial))));

        // Terms that grow alike must share one factor, or they overflow to ∞ − ∞.
        bool gathers = expansion.OnlyGrows && leading.Terms.Length > 0 && others.Factors.Any(factor => factor.Step == expansion.Next);
        if (!(cancels || gathers) || !Signomial.CanMultiply(leading, expansion.Z))
            return null;

        Signomial uncancelled = (others + leading).Split(term => Cancels(term.Monomial)).Others;
        Signomial expanded = uncancelled + leading * expansion.Z * Signomial.Of(expansion.Next);
        return expanded.IsTooLarge ? null : expanded;

        bool Cancels(Monomial monomial) => AreOpposite(leading.CoefficientOf(monomial), others.CoefficientOf(monomial));
    }

    // What leads a term once its other remainders are expanded too.
    private Monomial WithoutRemainders(Monomial monomial) =>
        monomial.Factors
            .Where(factor => factor.Power == 1 && expansions.ContainsKey(factor.Step) && tape.Steps[factor.Step].Operation != Operation.Exp)
            .Aggregate(monomial, (rest, factor) => rest * Monomial.Of(factor.Step).Pow(-1));

    // Constants are worked out in doubles, so D·(P/D) may miss P in its last digit. Left in, that digit over θ would be a pole.
    private static bool AreOpposite(Rational a, Rational b) =>
        b.Sign != 0 && Math.Abs(a.ToDouble() / b.ToDouble() + 1) <= Tolerances.Rounding;

    private int Remainder(int argument, int order) => tape.Add(Operation.ExpRemainder, argument, tape.Constant(order));

    /// <summary>Says that a step equals 1 + Z·Next.</summary>
    private readonly record struct Expansion(Signomial Z, int Next, bool OnlyGrows);
}
