using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Looks for a good point without any bounds: it samples every order of magnitude, and climbs from the best samples.</summary>
/// <remarks>
/// Branch and bound works where bounds are highest. With generous limits that can be a corner where they are merely loose, or where a
/// formula cancels to noise, and it then never visits the optimum. No proof depends on this.
/// </remarks>
internal sealed class Multistart(Problem problem, Incumbent best)
{
    private const int MostSamples = 2048;
    private const int Climbers = 8;

    // What a point costs besides its tape, in steps.
    private const int StepsPerPoint = 20;

    // Samples reach down to this share of a side. The search places the point more finely than a climb's last stride.
    private const double LeastShare = 1e-12;
    private const double LastStride = 1e-4;

    // Multiples of these, less their whole parts, fill a cube evenly.
    private static readonly double[] Turns = [Math.Sqrt(2), Math.Sqrt(3), Math.Sqrt(5), Math.Sqrt(7)];

    private readonly double[] values = new double[problem.Tape.Count];

    /// <summary>Offers what it finds. The budget counts steps of the tape.</summary>
    public void Run(int budget, CancellationToken cancellationToken)
    {
        int samples = Math.Min(MostSamples, budget / (2 * (problem.Tape.Count + StepsPerPoint)));
        double[][] starts = [.. Enumerable.Range(1, samples).Select(Sample).OrderByDescending(SureValue).Take(Climbers)];
        foreach (double[] point in starts)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Climb(point, samples / Climbers);
            best.Offer(point);
        }
    }

    // The value nearest to 0, from which sizes are measured.
    private static double Origin(Interval side) => Math.Clamp(0, side.Lower, side.Upper);

    // Half of the positions are spread evenly over the side, and half over its orders of magnitude.
    private static double Place(Interval side, double position)
    {
        if (position < 0)
            return Box.At(side, 2 * position + 1);
        double origin = Origin(side);
        double reach = side.Upper > origin ? side.Upper - origin : side.Lower - origin;
        return Math.Clamp(origin + reach * Math.Pow(LeastShare, position), side.Lower, side.Upper);
    }

    private double[] Sample(int index) => [.. problem.Limits.Select((side, i) => Place(side, 2 * (index * Turns[i] % 1) - 1))];

    private double SureValue(double[] point) =>
        problem.Allows(point, values) && best.Enclose(point) is { IsEmpty: false } range ? range.Lower : double.NegativeInfinity;

    // Stretches and shrinks one decision at a time. Its stride doubles after a gain, and halves otherwise.
    private void Climb(double[] point, int tries)
    {
        double height = SureValue(point);
        double[] strides = Array.ConvertAll(point, _ => 1.0);
        for (int turn = 0; turn < tries && Array.Exists(strides, stride => stride > LastStride); turn++)
        {
            int i = turn % point.Length;
            bool hasGained = TryScale(i, 1 + strides[i]) || TryScale(i, 1 / (1 + strides[i]));
            strides[i] *= hasGained ? 2 : 0.5;
        }

        bool TryScale(int i, double factor)
        {
            Interval side = problem.Limits[i];
            double from = point[i];
            point[i] = Math.Clamp(Origin(side) + factor * (from - Origin(side)), side.Lower, side.Upper);
            double here = SureValue(point);
            if (here > height)
            {
                height = here;
                return true;
            }

            point[i] = from;
            return false;
        }
    }
}
