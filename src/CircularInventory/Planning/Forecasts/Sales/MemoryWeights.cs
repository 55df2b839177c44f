using MathNet.Numerics.LinearAlgebra;

namespace CircularInventory.Planning;

/// <summary>
/// The weights of the three memories that would have forecast a range best, by non-negative least squares (Breiman, "Stacked
/// regressions", 1996). They need not add up to 1, which lets them follow a range that grows or shrinks.
/// </summary>
internal sealed class MemoryWeights
{
    private const double Fading = 0.05;

    // How firmly the weights start at the usual ones, and their sum at 1, as one over the variance.
    private const double UsualPrecision = 10;
    private const double SumPrecision = 300;

    private static readonly Memories Usual = new(0.15, 0.4, 0.45);

    // The normal equations: a row for each memory, and the right side.
    private Memories shortRow;
    private Memories mediumRow;
    private Memories longRow;
    private Memories rightSide;

    // How much information a period's outcomes hold, over the weight that they were given.
    private FadingRatio information;

    public Memories Weights { get; private set; } = Usual;

    /// <param name="forecasts">What each memory said would be sold.</param>
    /// <param name="sold">What was.</param>
    /// <param name="expected">What the item's forecast was.</param>
    /// <param name="dispersion">The variance per unit that went with it.</param>
    /// <param name="horizon">The periods that were forecast. So many forecasts overlap, and count as one.</param>
    public void Add(in Memories forecasts, double sold, double expected, double dispersion, int horizon)
    {
        // Lumpy items count more than their variance would have it, since they hold most of the stock.
        double steadiness = 1 / Math.Sqrt(dispersion);
        double weight = steadiness / (horizon * (1 + expected));
        shortRow = shortRow.Plus(forecasts, weight * forecasts.Short);
        mediumRow = mediumRow.Plus(forecasts, weight * forecasts.Medium);
        longRow = longRow.Plus(forecasts, weight * forecasts.Long);
        rightSide = rightSide.Plus(forecasts, weight * sold);
        information = information.Plus(steadiness * steadiness, steadiness);
    }

    public void Absorb(IEnumerable<MemoryWeights> parts)
    {
        var period = new MemoryWeights();
        foreach (MemoryWeights part in parts)
        {
            period.Add(part, 1);
            period.information = period.information.Plus(part.information);
            part.Add(part, -1);
            part.information = default;
        }

        if (period.information.Denominator == 0)
            return;

        Add(this, -Fading);
        Add(period, period.information.Value);
        Weights = Solve();
    }

    private void Add(MemoryWeights other, double factor)
    {
        shortRow = shortRow.Plus(other.shortRow, factor);
        mediumRow = mediumRow.Plus(other.mediumRow, factor);
        longRow = longRow.Plus(other.longRow, factor);
        rightSide = rightSide.Plus(other.rightSide, factor);
    }

    // With three weights, it is simplest to try each set of them that may be above 0.
    private Memories Solve()
    {
        Matrix<double> normal = CreateMatrix.DenseOfRowArrays(shortRow.ToArray(), mediumRow.ToArray(), longRow.ToArray());

        // The pull of the sum grows with the evidence, so that half of a drift is followed.
        double sumPrecision = SumPrecision + normal.RowSums().Sum() / (Memories.Count * Memories.Count);
        normal += CreateMatrix.Dense(Memories.Count, Memories.Count, (i, j) => sumPrecision + (i == j ? UsualPrecision : 0));
        Vector<double> right = CreateVector.Dense(rightSide.Plus(Usual, UsualPrecision).ToArray()) + sumPrecision;

        (double Gain, Memories Weights) best = (0, Weights);
        for (int set = 1; set < 1 << Memories.Count; set++)
        {
            Vector<double> free = CreateVector.Dense<double>(Memories.Count, i => set >> i & 1);
            Matrix<double> held = normal.MapIndexed((i, j, entry) => i == j ? entry : entry * free[i] * free[j]);
            Vector<double> weights = held.Solve(right.PointwiseMultiply(free));
            if (weights.Minimum() >= 0 && weights * right > best.Gain)
                best = (weights * right, new(weights[0], weights[1], weights[2]));
        }

        return best.Weights;
    }
}
