using System.Numerics;
using System.Runtime.CompilerServices;

namespace CircularInventory.Numerics;

/// <summary>Finds the maximum of an objective on an interval, and proves an upper bound.</summary>
/// <remarks>
/// Interval branch and bound, with the monotonicity and convexity tests (Hansen, 1979).
/// A maximum lies at an end or at a root of the slope. The interval is cut into a few pieces at a time. A piece that is monotone
/// or convex holds no peak. Neighbouring concave pieces hold one at most, which a root finder locates. Any other piece is cut again,
/// until its own bound is no higher than one that stands already.
/// </remarks>
internal ref struct KktMaximizer<TObjective>
    where TObjective : struct, IObjective
{
    public const int DefaultBudget = 32_768;

    // How much of the bound, relative to the objective, may be spent on a piece that is flat rather than concave.
    private const double Slack = 1e-11;

    // Wider shares of the interval are examined even when they cannot win, so that lesser peaks are reported too.
    private const double WidestToPrune = 1.0 / 100;

    private readonly double lower;
    private readonly double upper;
    private readonly int budget;
    private TObjective objective;
    private PeakList peaks;
    private TaylorBounds bounds;
    private ConcaveRun? run;
    private Guess guess;
    private int passes;

    // The objective is known to get this high somewhere.
    private double incumbent;

    // The best of the ends and the listed peaks.
    private double bestListed;

    // The best point met where no peak could be told from its surroundings, and the width of its piece.
    private Peak sample = new(double.NaN, double.NegativeInfinity);
    private double sampleReach;

    public KktMaximizer(TObjective objective, double lower, double upper, Span<Peak> peaks, int budget = DefaultBudget)
        : this(objective, lower, upper, double.MaxNumber(objective.ValueAt(lower), objective.ValueAt(upper)), peaks, budget) { }

    /// <summary>A search whose caller has the higher of the values at the two ends already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public KktMaximizer(
        scoped in TObjective objective,
        double lower,
        double upper,
        double atEnds,
        Span<Peak> peaks,
        int budget = DefaultBudget
    )
    {
        this.objective = objective;
        (this.lower, this.upper, this.budget) = (lower, upper, budget);
        this.peaks = new(peaks);
        bounds = new(lower, upper);
        incumbent = bestListed = atEnds;
    }

    [MethodImpl(Compile.Hot)]
    public Maximum Run()
    {
        bounds.AddPoint(ref objective, lower);
        bounds.AddPoint(ref objective, upper);
        if (upper > lower)
            Split(lower, upper);
        CloseRun();
        if (sample.Value - bestListed > Tolerances.Tie * Math.Abs(sample.Value))
            ListSample();
        bounds.Flush(ref objective);
        Jet atLower = bounds.AtLower ?? objective.JetAt(lower);
        Jet atUpper = bounds.AtUpper ?? objective.JetAt(upper);
        return new(atLower, atUpper, peaks.Count, bounds.Bound, passes + bounds.Passes);
    }

    [MethodImpl(Compile.Hot)]
    private void Split(double from, double to)
    {
        passes++;
        var pieces = new Pieces(from, to);
        Span<Bounds> over = stackalloc Bounds[Pieces.MostCount / AllLanes.Count];
        over = over[..pieces.Vectors];
        ulong withoutPeak = pieces.Enclose(ref objective, over, ref incumbent);
        bool mayPrune = to - from < WidestToPrune * (upper - lower);
        Span<double> rounding = [0, 0, 0, 0, 0, 0, 0, 0];
        if (mayPrune)
            Tighten(pieces, withoutPeak, over, rounding);

        // Neighbours that stay undecided share the next pass: halving a piece is usually enough, and costs half as much.
        int undecided = 0;
        for (int i = 0; i < pieces.Count; i++)
        {
            bool hasNoPeak = (withoutPeak >> i & 1) != 0;
            if (hasNoPeak && undecided == 0)
                continue;

            Piece piece = pieces.Describe(i, over);
            double slack = Slack * Math.Min(Math.Abs(incumbent), Math.Abs(piece.Most)) + 2 * rounding[i];
            Verdict verdict = hasNoPeak ? Verdict.NoPeak : Judge(piece, slack, mayPrune);
            if (undecided == pieces.Count / 2 || (undecided > 0 && verdict != Verdict.Undecided))
            {
                Split(pieces.Edge(i - undecided), piece.From);
                undecided = 0;
            }

            if (verdict == Verdict.Undecided)
                undecided++;
            else if (verdict == Verdict.Concave)
                ExtendRun(piece, slack);
            else if (verdict == Verdict.Fathomed)
                Fathom(piece, rounding[i]);
        }

        if (undecided > 0)
            Split(pieces.Edge(pieces.Count - undecided), to);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Verdict Judge(in Piece piece, double slack, bool mayPrune)
    {
        if (IsConcave(piece.MostCurvature, piece.To - piece.From, slack))
            return Verdict.Concave;
        if (mayPrune && piece.Most < incumbent)
            return Verdict.NoPeak;

        double toBeat = mayPrune ? Math.Max(incumbent, bounds.Bound.Value) : piece.Least;
        bool isFathomed = piece.Most - toBeat <= slack || passes >= budget || !Pieces.CanCut(piece.From, piece.To);
        return isFathomed ? Verdict.Fathomed : Verdict.Undecided;
    }

    /// <summary>
    /// Lowers the bounds of the pieces that are still open by a Taylor expansion at their middles, samples those, and notes the rounding
    /// error there.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private void Tighten(in Pieces pieces, ulong withoutPeak, scoped Span<Bounds> over, scoped Span<double> rounding)
    {
        ulong closed = withoutPeak;
        for (int vector = 0; vector < over.Length; vector++)
            closed |= over[vector].ConcaveOrBelow(incumbent) << vector * AllLanes.Count;
        if (BitOperations.TrailingZeroCount(~closed) >= pieces.Count)
            return;

        passes++;
        for (int vector = 0; vector < over.Length; vector++)
        {
            ref Bounds wide = ref over[vector];
            LaneVector middles = pieces.Middles(vector, out LaneVector reach);
            objective.Enclose(Enclosure.Point(middles), out Bounds at);
            for (int lane = 0; lane < Math.Min(AllLanes.Count, pieces.Count); lane++)
            {
                int piece = vector * AllLanes.Count + lane;
                rounding[piece] = at.Overestimator.Value.Radius[lane] + wide.Overestimator.Value.Radius[lane] * Tolerances.Tie;
                if ((closed >> piece & 1) != 0)
                    continue;

                Sample(middles[lane], 2 * reach[lane]);
                bounds.Include(new(at.MostValue[lane], at.Overestimator.Value.Radius[lane]));
                wide.LowerMostValue(lane, TaylorBounds.OverPiece(at, wide, lane, reach[lane]));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsConcave(double mostCurvature, double width, double slack) =>
        mostCurvature <= 0 || mostCurvature * width * width <= slack;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ExtendRun(in Piece piece, double slack)
    {
        if (run is { } before && before.To == piece.From)
        {
            var joined = new ConcaveRun(
                before.From,
                piece.To,
                Math.Max(before.MostCurvature, piece.MostCurvature),
                Math.Max(before.Most, piece.Most)
            );
            if (IsConcave(joined.MostCurvature, joined.To - joined.From, slack))
            {
                run = joined;
                if (piece.Peak.Step < guess.Step)
                    guess = piece.Peak;
                return;
            }
        }

        CloseRun();
        run = new(piece.From, piece.To, piece.MostCurvature, piece.Most);
        guess = piece.Peak;
    }

    [MethodImpl(Compile.Hot)]
    private void CloseRun()
    {
        if (run is not { } closed)
            return;

        run = null;
        if (PeakFinder<TObjective>.ByHalley(ref objective, closed.From, guess.X, closed.To, Slack) is { } peak)
        {
            bounds.Add(ref objective, peak.X, closed);
            List(peak);
            return;
        }

        Jet atFrom = objective.JetAt(closed.From);
        Jet atTo = objective.JetAt(closed.To);
        double x = PeakFinder<TObjective>.ByBracket(objective, closed.From, atFrom, closed.To, atTo);
        bounds.Add(ref objective, x, closed);
        if (x <= lower || x >= upper)
            return;

        // On a flat stretch the slope changes its sign by rounding alone, and that makes no peak.
        double value = objective.ValueAt(x);
        double rise = Math.Max(atFrom.Slope, -atTo.Slope) * (closed.To - closed.From);
        if (atFrom.Slope >= 0 && atTo.Slope <= 0 && rise > Slack * Math.Abs(value))
            List(new(x, value));
        else
            Keep(new(x, value), 0);
    }

    // A piece that is not cut again keeps its own bound.
    private void Fathom(in Piece piece, double rounding)
    {
        bounds.Include(new(piece.Most, rounding));
        if (!(piece.Most <= Math.Max(sample.Value, bestListed)))
            Sample(piece.From + (piece.To - piece.From) / 2, piece.To - piece.From);
    }

    private void Sample(double x, double reach) => Keep(new(x, objective.ValueAt(x)), reach);

    private void Keep(Peak point, double reach)
    {
        if (!(point.Value > sample.Value))
            return;
        (sample, sampleReach) = (point, reach);
        incumbent = double.MaxNumber(incumbent, point.Value);
    }

    // The winner lies where the derivatives could not be bounded, so its place is polished without a proof. The bound is not affected.
    private void ListSample()
    {
        double from = Math.Max(lower, sample.X - sampleReach);
        double to = Math.Min(upper, sample.X + sampleReach);
        double x = PeakFinder<TObjective>.ByBracket(objective, from, objective.JetAt(from), to, objective.JetAt(to));
        double value = objective.ValueAt(x);
        Peak best = value >= sample.Value ? new(x, value) : sample;
        bounds.AddPoint(ref objective, best.X);
        if (best.X > lower && best.X < upper)
            List(best);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void List(Peak peak)
    {
        incumbent = double.MaxNumber(incumbent, peak.Value);
        bestListed = double.MaxNumber(bestListed, peak.Value);
        peaks.Add(peak);
    }

    private enum Verdict
    {
        NoPeak,
        Concave,
        Fathomed,
        Undecided,
    }
}
