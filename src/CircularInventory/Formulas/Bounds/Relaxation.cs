using System.Runtime.Intrinsics;
using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Bounds the objective over the allowed points of a box, by replacing every formula with its straight-line form.</summary>
/// <remarks>
/// The objective plus any multiples of the slacks is at least the objective wherever the requirements hold. A small linear programme
/// picks the multiples, so that the bound closes as fast along a binding requirement as at a free peak.
/// </remarks>
internal sealed class Relaxation
{
    private readonly Problem problem;
    private readonly BoxEnclosure enclosure;
    private readonly DualSimplex simplex;
    private readonly Affine[] rows;

    // What to add to a row so that it rules out no allowed point, and what so that it lets in no other.
    private readonly double[] outwards;
    private readonly double[] inwards;
    private int count;
    private Affine ceiling;

    public Relaxation(Problem problem)
    {
        int most = problem.Requirements.Length + BoxEnclosure.MostConditions;
        (this.problem, enclosure, simplex) = (problem, new(problem.Tape, KnownSigns.Of(problem)), new(most));
        (rows, outwards, inwards) = (new Affine[most], new double[most], new double[most]);
    }

    /// <summary>Whether the objective has a straight-line form over the last box, as it has not around a pole.</summary>
    public bool IsFinite => ceiling.IsFinite;

    /// <summary>How much each side of the last box adds to the slack in its bound.</summary>
    public Vector256<double> Scores => ceiling.Nonlinearity;

    /// <summary>No allowed point of the box does better than this. It is −∞ if there are none.</summary>
    public double Bound(in Box box)
    {
        if (!enclosure.Run(box) || !GatherRows())
            return double.NegativeInfinity;

        ceiling = enclosure.Forms[problem.Goal];
        if (count > 0)
        {
            bool isMet = Solve(outwards);
            Affine sum = 0;
            for (int j = 0; j < count; j++)
            {
                if (simplex.Weights[j] > 0)
                    sum += simplex.Weights[j] * rows[j];
            }

            if (sum.Range.Upper < 0)
                return double.NegativeInfinity;
            if (isMet && sum.IsFinite && ceiling.IsFinite)
                ceiling += sum;
        }

        return Math.Min(ceiling.Range.Upper, enclosure.Ranges[problem.Goal].Upper);
    }

    /// <summary>The point of the last box that looks best, and is allowed if the forms can tell.</summary>
    public void Suggest(in Box box, Span<double> point)
    {
        bool isSolved = count > 0 && (Solve(inwards) || Solve(outwards));
        for (int i = 0; i < point.Length; i++)
            point[i] = Box.At(box[i], isSolved ? simplex.Point[i] : Math.Sign(enclosure.Forms[problem.Goal].Slopes[i]));
    }

    /// <summary>The part of the last box that may hold an allowed point above a level. A side may be empty.</summary>
    public Box Narrow(in Box box, double level)
    {
        Box part = box;
        box.Narrow(ref part, ceiling, level);
        for (int j = 0; j < count; j++)
            box.Narrow(ref part, rows[j], 0);
        return part;
    }

    /// <summary>The sides of the last box to cut in order to learn which of its points are allowed, as shares.</summary>
    public Vector256<double> Doubt()
    {
        Vector256<double> doubt = enclosure.Doubt;
        foreach (var (_, lesser, greater) in problem.Requirements)
        {
            if (MayFail(lesser, greater))
                doubt += Affine.Shares(enclosure.Forms[lesser].Nonlinearity + enclosure.Forms[greater].Nonlinearity);
        }

        return Affine.Shares(doubt);
    }

    private bool MayFail(int lesser, int greater) =>
        enclosure.Ranges[lesser].Upper > enclosure.Ranges[greater].Lower || enclosure.IsClipped(lesser) || enclosure.IsClipped(greater);

    private bool Solve(double[] offsets)
    {
        int unknowns = enclosure.Kinks > 0 ? Affine.Width + enclosure.Kinks : problem.Limits.Length;
        return simplex.Solve(enclosure.Forms[problem.Goal], rows.AsSpan(0, count), offsets, unknowns);
    }

    // Returns false if some requirement fails throughout.
    private bool GatherRows()
    {
        count = 0;
        foreach (Requirement requirement in problem.Requirements)
        {
            var (_, lesser, greater) = requirement;
            Interval low = enclosure.Ranges[lesser];
            Interval high = enclosure.Ranges[greater];
            if (!MayFail(lesser, greater))
                continue;
            if (low.Lower - high.Upper > 2 * requirement.Tolerance * Math.Max(Math.Abs(low.Lower), Math.Abs(high.Upper)))
                return false;

            // A suggested point uses half of the tolerance, so that two opposite requirements can both be met.
            double tolerance = requirement.Tolerance * Math.Max(low.Size, high.Size);
            double sure = requirement.Tolerance * Math.Max(low.Abs().Lower, high.Abs().Lower) / 2;
            Affine slack = enclosure.Forms[greater] - enclosure.Forms[lesser] + tolerance;
            if (slack.IsFinite)
                Add(slack, sure - tolerance - slack.Error);
        }

        for (int j = 0; j < enclosure.Conditions.Length; j++)
        {
            ref readonly Affine condition = ref enclosure.Conditions[j];
            if (condition.IsFinite)
                Add(condition, (enclosure.KinkConditions >> j & 1) == 0 ? -condition.Error : condition.Error);
        }

        return true;
    }

    private void Add(in Affine row, double inward)
    {
        (rows[count], outwards[count], inwards[count]) = (row, row.Error, inward);
        count++;
    }
}
