using System.Runtime.CompilerServices;

namespace CircularInventory.Numerics;

/// <summary>Neighbouring doubles, at exactly one of which a function is positive.</summary>
internal readonly record struct Crossing(double Before, double After);

/// <summary>Finds every point where a formula passes between positive and not positive.</summary>
internal struct SignChanges<TFormula> : IEquation
    where TFormula : struct, IFormula
{
    private const int Budget = 4096;

    private readonly List<Crossing> crossings;
    private TFormula formula;
    private int passes;

    public SignChanges(in TFormula formula, List<Crossing> crossings)
    {
        this.formula = formula;
        this.crossings = crossings;
    }

    /// <summary>Adds the crossings in rising order. Returns false when the budget ran out, so that some may be missing.</summary>
    public bool Isolate(double lower, double upper)
    {
        Split(lower, upper);
        return passes < Budget;
    }

    /// <summary>Adds the crossings that show between neighbouring points of a fine grid.</summary>
    public void Scan(double lower, double upper)
    {
        double left = lower,
            atLeft = ValueAt(lower);
        for (int i = 1; i <= GridMaximizer.Cells; i++)
        {
            double right = GridMaximizer.Point(lower, upper, i),
                atRight = ValueAt(right);
            if (atLeft > 0 != atRight > 0)
                Narrow(left, new(atLeft), right, new(atRight), new Equation<TFormula>(formula, static (f, x) => new(f.At<Real>(x).Value)));
            (left, atLeft) = (right, atRight);
        }
    }

    /// <summary>Adds the crossing, if any, of a formula that is monotone on the interval.</summary>
    public void Bracket(double lower, double upper) => Narrow(lower, At(lower), upper, At(upper), this);

    public Tangent At(double x)
    {
        Jet jet = formula.At(Jet.Variable(x));
        return new(jet.Value, jet.Slope);
    }

    private double ValueAt(double x) => formula.At<Real>(x).Value;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Split(double lower, double upper)
    {
        passes++;
        var pieces = new Pieces(lower, upper);
        Enclosure over = formula.At(Enclosure.Variable(pieces.Lower, pieces.Upper));
        Lanes least = over.Value.Lower,
            most = over.Value.Upper,
            leastSlope = over.Slope.Lower,
            mostSlope = over.Slope.Upper;
        for (int i = 0; i < Wide.Count; i++)
        {
            if (least[i] > 0 || most[i] <= 0)
                continue;

            double a = pieces.Lower[i],
                b = pieces.Upper[i];
            bool monotone = leastSlope[i] >= 0 || mostSlope[i] <= 0;
            if (monotone || passes >= Budget || !Pieces.CanCut(a, b))
                Bracket(a, b);
            else if (!KeepsItsSign(a, b, Math.Max(-leastSlope[i], mostSlope[i])))
                Split(a, b);
        }
    }

    // Where large terms cancel, the slope bounds a formula far more tightly than its own enclosure does.
    private bool KeepsItsSign(double a, double b, double steepest) => Math.Abs(ValueAt(a + (b - a) / 2)) > steepest * (b - a);

    private readonly void Narrow<TEquation>(double lower, Tangent atLower, double upper, Tangent atUpper, in TEquation equation)
        where TEquation : struct, IEquation
    {
        Root root = RootFinder.Find(equation, lower, atLower, upper, atUpper, tolerance: 0);
        if (root.Status != RootStatus.NoSignChange)
            crossings.Add(new(root.Lower, root.Upper));
    }
}
