using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>Forms that are never negative at a defined point of a box: roots' arguments, and each side of a kink less its result.</summary>
/// <remarks>
/// Across a kink the lesser side is a blend of both, less a depth. With an unknown for that depth, and the two conditions that tie it
/// down, a bound closes as fast on a kink as on a smooth peak.
/// </remarks>
internal sealed class SideConditions(int decisions)
{
    /// <summary>More conditions than this are left out, which only weakens a bound.</summary>
    public const int Most = 24;

    private readonly Affine[] forms = new Affine[Most];
    private readonly bool[] isOfKink = new bool[Most];
    private readonly PerUnknown[] kinkCauses = new PerUnknown[PerUnknown.Count - decisions];
    private int count;
    private int kinks;

    public ReadOnlySpan<Affine> Forms => forms.AsSpan(0, count);

    /// <summary>The decisions, and the kinks that have an unknown of their own.</summary>
    public int Unknowns => decisions + kinks;

    public bool IsOfKink(int condition) => isOfKink[condition];

    public void Clear() => (count, kinks) = (0, 0);

    public void AddDomain(in Affine argument)
    {
        if (argument.IsFinite && count < Most)
            Add(argument, ofKink: false);
    }

    /// <summary>The lesser of two forms, given the range of the first less the second.</summary>
    /// <remarks>A step that need not be defined adds no condition, since that would rule out the points where it is not.</remarks>
    public Affine Lesser(in Affine a, in Affine b, Interval lead, bool isRequired)
    {
        Affine difference = a - b;
        lead = lead.Intersect(difference.Range);
        if (lead.Upper <= 0)
            return a;
        if (lead.Lower >= 0)
            return b;
        if (!difference.IsFinite)
            return Affine.Unknown;

        double share = -lead.Lower / lead.Width;
        double depth = Math.Max(share * lead.Upper, (share - 1) * lead.Lower) * (1 + Tolerances.Rounding);
        Affine blend = share * a + (1 - share) * b;
        if (!isRequired || Unknowns == PerUnknown.Count || count + 2 > Most)
            return blend + Affine.Within(new(-depth, 0), difference.Spread);

        Affine lesser = blend + Affine.Variable(Unknowns, new(-depth, 0));
        kinkCauses[kinks] = OnDecisions(difference.Spread).Shares();
        kinks++;
        Add(a - lesser, ofKink: true);
        Add(b - lesser, ofKink: true);
        return lesser;
    }

    /// <summary>How far a form can be from a straight line in the decisions.</summary>
    public double Looseness(in Affine form)
    {
        double sum = form.Error;
        for (int unknown = decisions; unknown < Unknowns; unknown++)
            sum += Math.Abs(form.Slopes[unknown]);
        return sum;
    }

    /// <summary>What each decision adds to the part of a form that is no straight line in the decisions.</summary>
    public PerUnknown Nonlinearity(in Affine form)
    {
        PerUnknown scores = form.Scores;
        for (int unknown = decisions; unknown < Unknowns; unknown++)
            scores += PerUnknown.Only(unknown, Math.Abs(form.Slopes[unknown]));
        return OnDecisions(scores);
    }

    /// <summary>Passes the scores of kinks on to the decisions that cause them.</summary>
    public PerUnknown OnDecisions(PerUnknown scores)
    {
        for (int kink = 0; kink < kinks; kink++)
            scores += scores[decisions + kink] * (kinkCauses[kink] - PerUnknown.Only(decisions + kink, 1));
        return scores;
    }

    private void Add(in Affine form, bool ofKink)
    {
        (forms[count], isOfKink[count]) = (form, ofKink);
        count++;
    }
}
