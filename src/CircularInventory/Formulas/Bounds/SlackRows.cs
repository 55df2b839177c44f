using System.Runtime.CompilerServices;
using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>The straight-line forms that are never negative at an allowed point of a box, and linear programmes over them.</summary>
/// <remarks>They are the slack of each requirement that may fail there, with its tolerance, and then the side conditions.</remarks>
internal sealed class SlackRows
{
    // A box tells whether there is room only if the rows that matter change over it by this many allowances.
    private const double LeastReach = 100;

    private readonly Problem problem;
    private readonly BoxEnclosure enclosure;
    private readonly DualSimplex simplex;
    private readonly Affine[] rows;

    // What to add to a row so that it rules out no allowed point, and what so that it lets in no other.
    private readonly double[] outwards;
    private readonly double[] inwards;
    private readonly List<(Requirement Requirement, double Tolerance)> sources = [];
    private int count;

    public SlackRows(Problem problem, BoxEnclosure enclosure)
    {
        int most = problem.Requirements.Length + SideConditions.Most;
        (this.problem, this.enclosure, simplex) = (problem, enclosure, new(most));
        (rows, outwards, inwards) = (new Affine[most], new double[most], new double[most]);
    }

    public ReadOnlySpan<Affine> Forms => rows.AsSpan(0, count);

    /// <summary>The requirement of each of the first rows, and the tolerance that its slack includes.</summary>
    public IReadOnlyList<(Requirement Requirement, double Tolerance)> Sources => sources;

    /// <summary>Each row's multiplier in the last programme.</summary>
    public ReadOnlySpan<double> Weights => simplex.Weights.AsSpan(0, count);

    /// <summary>Gathers the rows for the box that was last enclosed. Returns false if some requirement fails throughout.</summary>
    [MethodImpl(Compile.Hot)]
    public bool Gather()
    {
        count = 0;
        sources.Clear();
        foreach (Requirement requirement in problem.Requirements)
        {
            if (requirement.FailsOn(enclosure.Ranges) || requirement.FailsOn(enclosure.Unclipped))
                return false;
            if (!MayFail(requirement) && requirement.Tolerance >= 0)
                continue;

            Interval size = requirement.Size(enclosure.Ranges);
            double tolerance = double.MaxNumber(requirement.Tolerance * size.Lower, requirement.Tolerance * size.Upper);
            Affine slack = enclosure.Forms[requirement.Greater] - enclosure.Forms[requirement.Lesser] + tolerance;

            // A slack that is 0 throughout, but for underflow, tells nothing and could only block a suggestion.
            if (!slack.IsFinite || slack.Range.Size <= Box.Finest)
                continue;
            sources.Add((requirement, tolerance));
            Add(slack, Inward(requirement, size, slack) - tolerance);
        }

        SideConditions conditions = enclosure.Conditions;
        for (int j = 0; j < conditions.Forms.Length; j++)
        {
            ref readonly Affine condition = ref conditions.Forms[j];
            if (condition.IsFinite)
                Add(condition, conditions.IsOfKink(j) ? condition.Error : -condition.Error);
        }

        return true;
    }

    public bool MayFail(Requirement each) =>
        enclosure.Ranges[each.Lesser].Upper >= enclosure.Ranges[each.Greater].Lower
        || enclosure.IsClipped(each.Lesser)
        || enclosure.IsClipped(each.Greater);

    /// <summary>Adds the multiples of the rows that lower a form's top most. Returns false if the rows cannot all be met.</summary>
    public bool AddTo(ref Affine form)
    {
        if (count == 0)
            return true;

        bool isMet = Solve(form, outwards);
        Affine slacks = WeightedSum();
        if (isMet && slacks.IsFinite && form.IsFinite)
            form += slacks;
        return !(slacks.Range.Upper < 0);
    }

    /// <summary>Where a form is highest, at a point that is allowed if the rows can tell. Null if no row holds it back.</summary>
    public double[]? Best(in Affine form) => count > 0 && (Solve(form, inwards) || Solve(form, outwards)) ? simplex.Point : null;

    /// <summary>Whether the box is so narrow that an open side hardly changes over it, and its clearance alone could empty it.</summary>
    public bool IsTooNarrow() => Enumerable.Range(0, sources.Count).Any(j => sources[j].Requirement.IsOpen && ChangesLessThan(j, 1));

    /// <summary>Whether a point may be further inside every open side than the other rows' allowances could carry it.</summary>
    /// <param name="isWidest">Whether to judge also by rows that hardly change over the box, since no wider one will be tried.</param>
    public bool LeaveRoom(bool isWidest)
    {
        foreach (int open in Enumerable.Range(0, sources.Count).Where(j => sources[j].Requirement.IsOpen))
        {
            // Rounding can stall the programme, or give the halves of an equation vast weights that hold nothing back.
            if (!Solve(rows[open], outwards))
                continue;

            IEnumerable<int> used = Enumerable.Range(0, sources.Count).Where(j => simplex.Weights[j] > 0);
            if (!isWidest && used.Any(j => ChangesLessThan(j, LeastReach)))
                continue;

            double room = (rows[open] + WeightedSum()).Range.Upper;
            double carried = used.Sum(j => simplex.Weights[j] * Allowance(j));
            if (room <= Box.Finest + Math.Min(carried, rows[open].Range.Upper / 2))
                return false;
        }

        return true;
    }

    private bool Solve(in Affine goal, double[] offsets) => simplex.Solve(goal, Forms, offsets, enclosure.Conditions.Unknowns);

    private bool ChangesLessThan(int row, double allowances) =>
        problem.Continuous.Sum(i => Math.Abs(rows[row].Slopes[i])) is > 0 and var reach && reach < allowances * Allowance(row);

    private Affine WeightedSum()
    {
        Affine sum = default;
        for (int j = 0; j < count; j++)
        {
            if (simplex.Weights[j] > 0)
                sum += simplex.Weights[j] * rows[j];
        }

        return sum;
    }

    // How far a row may usually be missed. Over a wide box the least size counts, so that no room is mistaken for an allowance.
    private double Allowance(int row)
    {
        Requirement each = sources[row].Requirement;
        var (least, most) = each.Size(enclosure.Unclipped);
        return (each.IsJump || each.IsOpen ? 4 * Requirement.Apart : Requirement.UsualTolerance) * Math.Min(Math.Max(least, 1), most);
    }

    // A suggested point uses half of the tolerance, so that two opposite requirements can both be met, unless that may cross a pole.
    private double Inward(Requirement requirement, Interval size, in Affine slack)
    {
        if (requirement.IsOpen)
            return -2 * Requirement.Apart * size.Upper - slack.Error;
        if (!requirement.IsJump && problem.CrossedDivisors.Length > 0 && !requirement.HasOppositeIn(problem.Requirements))
            return -slack.Error;

        // The allowance for rounding in a form's error would use up a tolerance that is itself for rounding.
        bool isNarrow = requirement.Tolerance == Decimals.Tolerance && size.Lower > 0;
        return requirement.Tolerance * size.Lower / 2 - (isNarrow ? slack.Scores.Sum : slack.Error);
    }

    private void Add(in Affine row, double inward)
    {
        (rows[count], outwards[count], inwards[count]) = (row, row.Error, inward);
        count++;
    }
}
