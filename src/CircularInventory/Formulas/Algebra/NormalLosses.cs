using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Finds the normal loss function where a formula spells it out, as φ(z) − z·(1 − Φ(z)) or any multiple of that.</summary>
/// <remarks>Spelt out, its terms cancel in the tail, and nothing shows that it is positive and convex.</remarks>
internal sealed class NormalLosses(Atoms atoms)
{
    private static readonly Signomial One = Signomial.Constant(1);

    private readonly Dictionary<int, (int Step, Signomial Z, Interval Range)> densities = [];
    private readonly Dictionary<int, Signomial> distributions = [];

    /// <summary>Notes a step that is φ(z) or Φ(z), given the step, the sum and the range of z.</summary>
    public void Add(Operation function, int step, int argument, Signomial z, Interval range)
    {
        if (z.IsConstant)
            return;
        if (function == Operation.NormalPdf)
            densities[step] = (argument, z, range);
        else
            distributions[step] = z;
    }

    /// <summary>The loss at z. It is that at −z, less z. So σ·normloss(d/σ) keeps its limit of −d as σ falls to 0, and is no 0·∞.</summary>
    public Signomial Mirrored(int argument, Signomial z) =>
        atoms.Of(atoms.Tape.Add(Operation.NormalLoss, atoms.Tape.Add(Operation.Negate, argument)), Interval.NotNegative) - z;

    /// <summary>A sum with the loss in place of each density whose distribution then cancels. Without one, it is the same object.</summary>
    /// <param name="sum">The sum.</param>
    /// <param name="mayMirror">Whether a loss without bound is written as <see cref="Mirrored"/>, which hides its sign.</param>
    public Signomial Gather(Signomial sum, bool mayMirror)
    {
        IEnumerable<(int, int)> pairs =
            from density in densities.Count == 0 ? [] : StepsOf(sum).Where(densities.ContainsKey)
            from distribution in StepsOf(sum).Where(distributions.ContainsKey)
            select (density, distribution);
        foreach (var (density, distribution) in pairs)
        {
            var (argument, z, range) = densities[density];
            if (distributions[distribution].RatioTo(z) is not { } sign || sign.Abs() != 1)
                continue;

            var (multiples, others) = sum.Split(term => term.Monomial.PowerOf(density) == 1);
            Signomial factor = multiples / Monomial.Of(density);
            Signomial rest = others + factor * z * (sign == 1 ? One - Signomial.Of(distribution) : Signomial.Of(distribution));
            if (Uses(rest, distribution) >= Uses(others, distribution))
                continue;

            Signomial loss = mayMirror && double.IsNegativeInfinity(range.Lower)
                ? Mirrored(argument, z)
                : atoms.Of(atoms.Tape.Add(Operation.NormalLoss, argument), Function.Of(Operation.NormalLoss).Over(range));
            return Gather(rest + factor * loss, mayMirror);
        }

        return sum;
    }

    private static IEnumerable<int> StepsOf(Signomial sum) => sum.Factors.Select(factor => factor.Step).Distinct();

    private static int Uses(Signomial sum, int step) => sum.Factors.Count(factor => factor.Step == step);
}
