using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Says why a search gave no proof, and what to change.</summary>
internal static class ProofAdvice
{
    private const string Opening = "This is the best policy found, but it is not proven best.";

    // A suggested limit leaves the best value this factor of room, where there is that much.
    private const double Room = 10;

    // A best value of 0 has no size, and this share of the way to the limit stands in.
    private const double LeastShare = 1e-4;

    // An objective with a greater relative rounding error than this is no answer.
    private const double Noise = 1e-3;

    /// <exception cref="NoSolutionException">Rounding has left too few digits of the objective at the best point.</exception>
    public static void ThrowIfNoise(SearchOutcome outcome)
    {
        var (problem, best, _, _, _) = outcome;
        if (best.Enclose(best.Point).Width <= Noise * Math.Max(1, Math.Abs(best.Value)))
            return;

        string cause = LineThatCancels(outcome) is { } line ? $": the terms on line {line} all but cancel" : "";
        throw new NoSolutionException(
            $"{problem.Stated.Objective.Name} is lost in rounding near {problem.Describe(best.Point)}{cause}. "
                + "Write the formula without that subtraction, or keep the decisions away from there."
        );
    }

    public static ModelWarning For(SearchOutcome outcome)
    {
        string cause = double.IsFinite(outcome.Bound)
            ? "The search could not close the gap, and Bound says how much better a policy could be. More effort may close it."
            : "The search found no bound, as happens next to a division by 0.";
        if (LineThatCancels(outcome) is { } line)
            cause = $"Rounding decides here: the terms on line {line} all but cancel. Write that formula so that they do not.";
        return new(WarningCode.NotCertified, $"{Opening} {cause}{LimitToTry(outcome)}");
    }

    // Rounding is to blame if it explains the gap at the best point, or blurs the objective by that much in the hardest box.
    private static int? LineThatCancels(SearchOutcome outcome)
    {
        var (problem, best, bound, hardest, _) = outcome;
        var enclosure = new PointEnclosure(problem);
        double gap = bound - best.Reached;
        double blur = enclosure.MoveTo(best.Point).Width;
        if (blur >= gap / Room || blur > Incumbent.WidestGap * Math.Max(1, Math.Abs(best.Value)) || gap <= best.Rounding)
            return enclosure.LineThatCancels();

        foreach (double position in (ReadOnlySpan<double>)[0, -1, 1])
        {
            double[] point = [.. problem.Limits.Select((_, i) => Box.At(hardest[i], position))];
            if (problem.Tape.Run(point, new double[problem.Tape.Count]) >= 0)
                continue;
            if ((enclosure.MoveTo(point).Width >= gap / Room && double.IsFinite(gap)) || enclosure.HasNoisyJump)
                return enclosure.LineThatCancels();
        }

        return null;
    }

    private static string LimitToTry(SearchOutcome outcome)
    {
        IEnumerable<Change> changes =
            from i in Enumerable.Range(0, outcome.Problem.Limits.Length)
            from isUpper in (bool[])[false, true]
            select Towards(outcome, i, isUpper);
        if (changes.Where(change => change.Merit > 0).OrderByDescending(change => change.Merit).ToArray() is not [var chosen, ..])
            return "";

        Decision decision = outcome.Problem.Stated.Decisions[chosen.Decision];
        string from = chosen.IsUpper ? decision.From.Name : Text.Exact(chosen.Limit);
        string to = chosen.IsUpper ? Text.Exact(chosen.Limit) : decision.To.Name;
        return $" Try a narrower limit on line {decision.Line}: {decision.Name} from {from} to {to}.";
    }

    // A plain number between one limit and the best value. Best of all is one that leaves out the hardest box, above all on that limit.
    private static Change Towards(SearchOutcome outcome, int decision, bool isUpper)
    {
        Interval limits = outcome.Problem.Limits[decision];
        Interval hardest = outcome.Hardest[decision];
        double best = outcome.Best.Point[decision];
        double direction = isUpper ? 1 : -1;
        double old = isUpper ? limits.Upper : limits.Lower;
        double toHardest = direction * ((isUpper ? hardest.Lower : hardest.Upper) - best);
        bool leavesOut = toHardest > Math.Abs(best) / Room;
        double room = leavesOut ? toHardest : direction * (old - best);
        if (room == 0 || (outcome.Problem.IsWhole(decision) && limits.Width < Room))
            return default;

        double kept = Math.Min(room * (1 - 1 / Room), Room * Math.Max(Math.Abs(best), LeastShare * room));
        double limit = Plain(best + direction * kept, Math.Min(kept, room - kept));
        if (outcome.Problem.IsWhole(decision))
            limit = isUpper ? Math.Floor(limit) : Math.Ceiling(limit);

        double onLimit = hardest.Contains(old) ? 1 - hardest.Width / limits.Width : 0;
        double shareCut = (old - limit) / (old - best);
        return limit == old ? default : new(decision, isUpper, limit, (leavesOut ? 4 : 0) + 2 * onLimit + shareCut);
    }

    // The number with fewest digits within half of some leeway.
    private static double Plain(double value, double leeway)
    {
        double digits = -Math.Floor(Math.Log10(leeway));
        double scale = Math.Pow(10, Math.Abs(digits));
        return (digits > 0 ? Math.Round(value * scale) / scale : Math.Round(value / scale) * scale) + 0.0;
    }

    private readonly record struct Change(int Decision, bool IsUpper, double Limit, double Merit);
}
