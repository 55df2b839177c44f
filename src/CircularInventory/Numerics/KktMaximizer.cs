using System.Runtime.Intrinsics;

namespace CircularInventory.Numerics;

/// <summary>Finds the maximum of an objective on an interval, and proves an upper bound.</summary>
/// <remarks>
/// A maximum lies at an end or at a root of the slope. The interval is cut into eight pieces at a time. A piece that is monotone
/// or convex holds no peak. Neighbouring concave pieces hold one at most, which a root finder locates. Any other piece is cut again.
/// </remarks>
internal ref struct KktMaximizer<TObjective>
    where TObjective : struct, IObjective
{
    public const int DefaultBudget = 16_384;

    // How much of the bound, relative to the objective, may be spent on a piece that is flat rather than concave.
    private const double Slack = 1e-11;

    // Wider shares of the interval are examined even when they cannot win, so that lesser peaks are reported too.
    private const double WidestToPrune = 1.0 / 50;

    private readonly double lower,
        upper;
    private readonly int budget;
    private readonly Jet atLower,
        atUpper;
    private TObjective objective;
    private PeakList peaks;
    private TangentBounds bounds = new();
    private double reached;
    private double runLower = double.NaN,
        runUpper = double.NaN,
        runCurvature;
    private int passes;

    public KktMaximizer(in TObjective objective, double lower, double upper, Span<Peak> peaks, int budget = DefaultBudget)
    {
        (this.objective, this.lower, this.upper, this.budget) = (objective, lower, upper, budget);
        this.peaks = new(peaks);
        (atLower, atUpper) = (this.objective.JetAt(lower), this.objective.JetAt(upper));
        reached = double.MaxNumber(atLower.Value, atUpper.Value);
    }

    public Maximum Run()
    {
        bounds.Add(ref objective, lower, lower, lower, 0);
        bounds.Add(ref objective, upper, upper, upper, 0);
        if (upper > lower)
            Split(lower, upper);
        CloseRun();
        bounds.Flush(ref objective);
        return new(atLower, atUpper, peaks.Count, bounds.UpperBound, passes + bounds.Passes);
    }

    private void Split(double from, double to)
    {
        passes++;
        var pieces = new Pieces(from, to);
        objective.Enclose(Enclosure.Variable(pieces.Lower, pieces.Upper), out Bounds over);
        for (int i = 0; i < Wide.Count; i++)
        {
            if (over.LeastValue[i] > reached)
                reached = over.LeastValue[i];
        }

        ulong withoutPeak = (
            Vector512.GreaterThan(over.LeastSlope, Lanes.Zero)
            | Vector512.LessThan(over.MostSlope, Lanes.Zero)
            | Vector512.GreaterThan(over.LeastCurvature, Lanes.Zero)
        ).ExtractMostSignificantBits();
        bool mayPrune = to - from < WidestToPrune * (upper - lower);

        // Neighbours that stay undecided share the next pass: halving a piece is usually enough, and costs a quarter as much.
        int undecided = 0;
        for (int i = 0; i < Wide.Count; i++)
        {
            double a = pieces.Lower[i],
                b = pieces.Upper[i],
                most = over.MostValue[i],
                slack = Slack * Math.Min(Math.Abs(reached), Math.Abs(most));
            bool isConcave = IsConcave(over.MostCurvature[i], b - a, slack);
            bool isDropped = (withoutPeak >> i & 1) != 0 || (mayPrune && !isConcave && most < reached);
            bool isUndecided = !isDropped && !isConcave && passes < budget && Pieces.CanCut(a, b) && !(most - over.LeastValue[i] <= slack);
            if (undecided == Wide.Count / 2 || (undecided > 0 && !isUndecided))
            {
                Split(pieces.Lower[i - undecided], a);
                undecided = 0;
            }

            if (isUndecided)
                undecided++;
            else if (!isDropped && isConcave)
                ExtendRun(a, b, over.MostCurvature[i], slack);
            else if (!isDropped)
                Settle(a, b, most);
        }

        if (undecided > 0)
            Split(pieces.Lower[Wide.Count - undecided], to);
    }

    private static bool IsConcave(double mostCurvature, double width, double slack) =>
        mostCurvature <= 0 || mostCurvature * width * width <= slack;

    private void ExtendRun(double a, double b, double mostCurvature, double slack)
    {
        double joined = Math.Max(runCurvature, mostCurvature);
        if (a == runUpper && IsConcave(joined, b - runLower, slack))
        {
            (runUpper, runCurvature) = (b, joined);
            return;
        }

        CloseRun();
        (runLower, runUpper, runCurvature) = (a, b, mostCurvature);
    }

    private void CloseRun()
    {
        if (double.IsNaN(runLower))
            return;

        var (a, b) = (runLower, runUpper);
        runLower = runUpper = double.NaN;
        Jet atA = a == lower ? atLower : objective.JetAt(a),
            atB = b == upper ? atUpper : objective.JetAt(b);
        double x =
            atB.Slope >= 0 ? b
            : atA.Slope <= 0 ? a
            : RootFinder.Find(new Slope(objective), a, new(atA.Slope, atA.Curvature), b, new(atB.Slope, atB.Curvature), 1e-8 * (b - a)).X;
        bounds.Add(ref objective, x, a, b, runCurvature);
        if (atA.Slope >= 0 && atB.Slope <= 0)
            Record(x, objective.ValueAt(x));
    }

    // A piece that cannot be cut again keeps its own bound, and its middle stands for it if that leads.
    private void Settle(double a, double b, double most)
    {
        CloseRun();
        bounds.Include(most);
        double x = a + (b - a) / 2,
            value = objective.ValueAt(x);
        if (value >= reached)
            Record(x, value);
    }

    private void Record(double x, double value)
    {
        reached = double.MaxNumber(reached, value);
        if (x > lower && x < upper)
            peaks.Add(new(x, value));
    }

    private struct Slope(TObjective objective) : IEquation
    {
        private TObjective objective = objective;

        public Tangent At(double x)
        {
            Jet jet = objective.JetAt(x);
            return new(jet.Slope, jet.Curvature);
        }
    }
}
