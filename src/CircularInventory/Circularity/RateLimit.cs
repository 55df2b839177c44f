using CircularInventory.Curves;
using CircularInventory.Numerics;

namespace CircularInventory.Circularity;

/// <summary>A rate that a demand must not exceed, with the names that errors give them.</summary>
internal readonly record struct RateLimit(Curve Demand, string DemandName, double Rate, Limits Name)
{
    /// <summary>The lower of this rate and another, or both if they are equal.</summary>
    public RateLimit Or(double rate, Limits name)
    {
        if (rate == Rate)
            return this with { Name = Name | name };
        return rate < Rate ? this with { Rate = rate, Name = name } : this;
    }

    public bool IsExceededAt(double x) => Demand.SideOf(Rate, x) == Side.Above;

    /// <summary>Refuses an index to evaluate at which demand exceeds the rate.</summary>
    public void ThrowIfExceededAt(double x)
    {
        if (IsExceededAt(x))
        {
            throw new NoSolutionException(
                $"Circularity {Text.Readable(x)} is infeasible: {DemandName} is {Text.Readable(Demand.Shape.ValueAt(x))} there, "
                    + $"above {Name} ({Text.Exact(Rate)}). Choose an index with less demand, or raise {Name}."
            );
        }
    }

    public NoSolutionException OutOfReach(CurveRange least) =>
        new(
            $"No circularity is feasible: {DemandName} exceeds {Name} ({Text.Exact(Rate)}) wherever the other limits "
                + $"allow. Its least value there is {Text.AtLeast(least.Least)}, at circularity {Text.Readable(least.LeastAt)}. "
                + $"Raise {Name} to that, or lower {DemandName}."
        );
}
