using System.Runtime.CompilerServices;
using CircularInventory.Numerics;

namespace CircularInventory.Planning;

/// <summary>A figure for each forecast of a <see cref="Combination"/>.</summary>
[InlineArray(Combination.MostForecasts)]
internal struct PerForecast<T>
{
    private T first;
}

/// <summary>What is believed of the weight that a forecast should get against the combination of those before it.</summary>
/// <param name="Weight">The weight at which a range starts.</param>
/// <param name="Precision">One over the variance of an item's weight about its range's.</param>
internal readonly record struct WeightPrior(double Weight, double Precision);

/// <summary>
/// Weighs several forecasts of one item by their past errors (Bates and Granger, "The combination of forecasts", 1969). The plainest
/// comes first. Each later one gets the weight that would have done best against the combination of those before it, for the item as
/// far as that is sure and otherwise for its range.
/// </summary>
internal struct Combination
{
    public const int MostForecasts = 5;

    // Discounted sums of the products of the forecasts' errors, each over the units that were forecast, as a lower triangle.
    private ErrorProducts products;

    // The same for the squared errors of the combination as it was at the time. The denominator counts independent errors.
    private DiscountedRatio pastErrors;

    /// <summary>The squared errors that the latest weights would have made, as a share of those that were made.</summary>
    public double ErrorShare { get; private set; }

    /// <summary>Gives each forecast's weight, and adds the item's own evidence to its range's.</summary>
    /// <param name="priors">One for each forecast but the first.</param>
    /// <param name="range">The weights of the range's items.</param>
    /// <param name="rangePrior">The number of items that the prior counts for in the range.</param>
    /// <param name="trust">How far the weights may move from their priors, from 0 to 1.</param>
    [MethodImpl(Compile.Hot)]
    public PerForecast<double> Weigh(ReadOnlySpan<WeightPrior> priors, PooledRatios range, double rangePrior, double trust = 1)
    {
        PerForecast<double> weights = default;
        weights[0] = 1;
        double squares = products[0];
        for (int next = 1; next <= priors.Length; next++)
        {
            int row = next * (next + 1) / 2;
            double cross = 0;
            for (int i = 0; i < next; i++)
                cross += weights[i] * products[row + i];

            // The regression of the error so far on the gap to the next forecast.
            var regression = new DiscountedRatio(squares - cross, Math.Max(0, squares - 2 * cross + products[row + next]));
            double least = SquaresAt(Math.Clamp(regression.Value, 0, 1), squares, regression);
            var (usual, precision) = priors[next - 1];
            double doubt = precision * Math.Max(1, (pastErrors with { Numerator = least }).Value);
            double sureness = regression.Denominator / (regression.Denominator + doubt);
            range.Add(next, regression.ShrunkTo(0, doubt), sureness);

            double ofRange = Math.Clamp(range[next].ShrunkTo(usual, rangePrior), 0, 1);
            double weight = double.Lerp(usual, Math.Clamp(regression.ShrunkTo(ofRange, doubt), 0, 1), trust);
            for (int i = 0; i < next; i++)
                weights[i] *= 1 - weight;
            weights[next] = weight;
            squares = SquaresAt(weight, squares, regression);
        }

        ErrorShare = squares < pastErrors.Numerator ? squares / pastErrors.Numerator : 1;
        return weights;
    }

    /// <summary>Learns from forecasts whose horizon has passed.</summary>
    /// <param name="forecasts">What each said of the total.</param>
    /// <param name="combined">What their combination said.</param>
    /// <param name="outcome">What came.</param>
    /// <param name="horizon">The periods that were forecast. So many forecasts overlap, and count as one.</param>
    /// <param name="discount">The share by which earlier errors are discounted.</param>
    [MethodImpl(Compile.Hot)]
    public void Learn(ReadOnlySpan<float> forecasts, double combined, double outcome, int horizon, double discount)
    {
        var (lowest, highest) = (forecasts[0], forecasts[0]);
        foreach (float forecast in forecasts)
            (lowest, highest) = (Math.Min(lowest, forecast), Math.Max(highest, forecast));

        // Forecasts that agree, as in a season's first year, say nothing of their weights.
        if (lowest == highest)
            return;

        double scale = 1 / (horizon * (1 + (lowest + (double)highest) / 2));
        pastErrors = pastErrors.Discounted(discount).Plus(scale * (outcome - combined) * (outcome - combined), 1.0 / horizon);
        for (int i = 0, place = 0; i < forecasts.Length; i++)
        {
            for (int j = 0; j <= i; j++, place++)
                products[place] = (1 - discount) * products[place] + scale * (outcome - forecasts[i]) * (outcome - forecasts[j]);
        }
    }

    private static double SquaresAt(double weight, double squares, DiscountedRatio regression) =>
        Math.Max(0, squares - weight * (2 * regression.Numerator - weight * regression.Denominator));

    [InlineArray(MostForecasts * (MostForecasts + 1) / 2)]
    private struct ErrorProducts
    {
        private double first;
    }
}
