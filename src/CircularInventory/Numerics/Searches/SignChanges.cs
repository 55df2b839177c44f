using System.Runtime.CompilerServices;

namespace CircularInventory.Numerics;

/// <summary>Neighbouring doubles, at exactly one of which a condition holds.</summary>
internal readonly record struct Crossing(double Before, double After);

/// <summary>The condition that a value is strictly above, or strictly below, a level.</summary>
internal readonly record struct Threshold(double Level, double Direction)
{
    public static Threshold Above(double level) => new(level, 1);

    public static Threshold Below(double level) => new(level, -1);

    /// <summary>Positive exactly where the condition holds.</summary>
    public double Excess(double value) => Direction * (value - Level);
}

/// <summary>Finds every point where a function passes a threshold, by interval bisection (Moore, 1966).</summary>
internal struct SignChanges<TFunction>(TFunction function, Threshold threshold, List<Crossing> crossings) : IEquation
    where TFunction : struct, IObjective
{
    private const int Budget = 8192;

    private TFunction function = function;
    private int passes;

    /// <summary>Adds the crossings in rising order. Returns false when the budget ran out, so that some may be missing.</summary>
    public bool Isolate(double lower, double upper)
    {
        if (upper > lower)
            Split(lower, upper);
        return passes < Budget;
    }

    /// <summary>Adds the crossings that show between neighbouring points of a fine grid.</summary>
    public void Scan(double lower, double upper)
    {
        var byValues = new Equation<SignChanges<TFunction>>(this, static (changes, x) => new(changes.ExcessAt(x)));
        double left = lower;
        double atLeft = ExcessAt(lower);
        for (int i = 1; i <= GridMaximizer.Cells; i++)
        {
            double right = GridMaximizer.Point(lower, upper, i);
            double atRight = ExcessAt(right);
            if (atLeft > 0 != atRight > 0)
                Narrow(left, new(atLeft), right, new(atRight), byValues);
            (left, atLeft) = (right, atRight);
        }
    }

    /// <summary>Adds the crossing, if any, of a function that is monotone on the interval.</summary>
    [MethodImpl(Compile.Hot)]
    public void Bracket(double lower, double upper) => Narrow(lower, At(lower), upper, At(upper), this);

    [MethodImpl(Compile.Hot)]
    public Tangent At(double x)
    {
        Jet jet = function.JetAt(x);

        // Newton's step with this slope is Halley's, which is trusted only while it is a correction.
        double bend = 0.5 * (jet.Value - threshold.Level) * jet.Curvature / jet.Slope;
        double slope = Math.Abs(bend) < 0.5 * Math.Abs(jet.Slope) ? jet.Slope - bend : jet.Slope;
        return new(threshold.Excess(jet.Value), threshold.Direction * slope);
    }

    private double ExcessAt(double x) => threshold.Excess(function.ValueAt(x));

    [MethodImpl(Compile.Hot)]
    private void Split(double lower, double upper)
    {
        passes++;

        // A sign needs far less tight enclosures than a curvature does, so four pieces will do for any width.
        var pieces = new Pieces(lower, upper, widestForFour: 1);
        for (int vector = 0; vector < pieces.Vectors; vector++)
            Examine(pieces.Lower(vector), pieces.Upper(vector), Math.Min(AllLanes.Count, pieces.Count));
    }

    [MethodImpl(Compile.Hot)]
    private void Examine(LaneVector lower, LaneVector upper, int lanes)
    {
        function.Enclose(Enclosure.Variable(lower, upper), out Bounds over);
        for (int i = 0; i < lanes; i++)
        {
            double atLeast = threshold.Excess(over.LeastValue[i]);
            double atMost = threshold.Excess(over.MostValue[i]);
            if ((atLeast > 0 && atMost > 0) || (atLeast <= 0 && atMost <= 0))
                continue;

            double a = lower[i];
            double b = upper[i];
            bool monotone = over.LeastSlope[i] >= 0 || over.MostSlope[i] <= 0;
            if (monotone || passes >= Budget || !Pieces.CanCut(a, b))
                Bracket(a, b);
            else if (!KeepsItsSign(a, b, Math.Max(-over.LeastSlope[i], over.MostSlope[i])))
                Split(a, b);
        }
    }

    // Where large terms cancel, the slope bounds a function far more tightly than its own enclosure does.
    private bool KeepsItsSign(double a, double b, double steepest) => Math.Abs(ExcessAt(a + (b - a) / 2)) > steepest * (b - a);

    private readonly void Narrow<TEquation>(double lower, Tangent atLower, double upper, Tangent atUpper, in TEquation equation)
        where TEquation : struct, IEquation
    {
        Root root = RootFinder.Find(equation, lower, atLower, upper, atUpper, tolerance: 0);
        if (root.Status != RootStatus.NoSignChange)
            crossings.Add(new(root.Lower, root.Upper));
    }
}
