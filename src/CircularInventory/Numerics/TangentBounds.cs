using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace CircularInventory.Numerics;

/// <summary>
/// Bounds an objective on stretches of limited curvature by Taylor's theorem, from an enclosure at one point of each.
/// The points wait until eight can share a pass.
/// </summary>
internal struct TangentBounds()
{
    private Row points,
        below,
        above,
        curvatures;
    private int count;

    public double UpperBound { get; private set; } = double.NegativeInfinity;

    public int Passes { get; private set; }

    /// <summary>Includes a bound that was found another way.</summary>
    public void Include(double bound) => UpperBound = double.IsNaN(bound) ? double.PositiveInfinity : Math.Max(UpperBound, bound);

    public void Add<TObjective>(ref TObjective objective, double x, double lower, double upper, double mostCurvature)
        where TObjective : struct, IObjective
    {
        if (count == Wide.Count)
            Flush(ref objective);
        (points[count], below[count], above[count], curvatures[count]) = (x, x - lower, upper - x, mostCurvature);
        count++;
    }

    public void Flush<TObjective>(ref TObjective objective)
        where TObjective : struct, IObjective
    {
        for (int i = count; i < Wide.Count; i++)
            points[i] = points[0];

        Lanes x = Vector512.Create<double>(points);
        objective.Enclose(Enclosure.Variable(x, x), out Bounds at);
        for (int i = 0; i < count; i++)
        {
            Include(
                at.MostValue[i] + Math.Max(Gain(at.MostSlope[i], curvatures[i], above[i]), Gain(-at.LeastSlope[i], curvatures[i], below[i]))
            );
        }

        count = 0;
        Passes++;
    }

    // The most that slope·d + curvature·d²/2 reaches for d up to the distance.
    private static double Gain(double slope, double curvature, double distance)
    {
        if (distance == 0)
            return 0;
        double d = curvature < 0 ? Math.Min(distance, Math.Max(0, slope / -curvature)) : distance;
        return Math.Max(0, d * (slope + curvature * d / 2)) * (1 + 1e-12);
    }

    [InlineArray(Wide.Count)]
    private struct Row
    {
        private double first;
    }
}
