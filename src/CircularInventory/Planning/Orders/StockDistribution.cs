using System.Numerics;

namespace CircularInventory.Planning;

/// <summary>The probabilities of a stock, or of a flow into or out of it, on a grid of equal steps. Immutable.</summary>
internal sealed class StockDistribution
{
    // The grid is in single units until a deviation spans this many steps.
    private const double StepsPerDeviation = 16;

    // How far a table reaches, in deviations and then in mean orders.
    private const double Deviations = 6;
    private const double Orders = 14;
    private const double LongestTail = 1000;
    private const double Negligible = 1e-10;

    private readonly double step;

    // The probabilities are those of first, first + 1, … steps.
    private readonly double first;
    private readonly double[] probabilities;

    private StockDistribution(double step, double first, double[] probabilities) =>
        (this.step, this.first, this.probabilities) = (step, first, probabilities);

    /// <summary>The least value that can occur.</summary>
    public double Lowest => first * step;

    /// <summary>A step that keeps the tables short for flows of this total mean and variance.</summary>
    public static double StepFor(double mean, double variance) =>
        Math.Max(1, Math.Floor(Math.Max(Math.Sqrt(variance), mean > 0 ? variance / mean / 2 : 0) / StepsPerDeviation));

    /// <summary>A known number of units. One between two steps is shared between them, which keeps its mean.</summary>
    public static StockDistribution Exactly(double units, double step)
    {
        double below = Math.Floor(units / step);
        double share = units / step - below;
        return new(step, below, share > 0 ? [1 - share, share] : [1]);
    }

    public StockDistribution Plus(double units) => units == 0 ? this : Plus(Exactly(units, step));

    /// <summary>With an independent flow added.</summary>
    public StockDistribution Plus(double mean, double variance) => mean > 0 ? Plus(Flow(mean, variance)) : this;

    /// <summary>With an independent flow taken away.</summary>
    public StockDistribution Less(double mean, double variance)
    {
        if (!(mean > 0))
            return this;

        StockDistribution flow = Flow(mean, variance);
        Array.Reverse(flow.probabilities);
        return Plus(new StockDistribution(step, 1 - flow.first - flow.probabilities.Length, flow.probabilities));
    }

    /// <summary>With an independent error of mean 0, which is a Poisson flow less its own mean.</summary>
    public StockDistribution WithError(double variance) => Less(variance / step, variance).Plus(variance / step);

    /// <summary>The distribution of max(0, stock).</summary>
    public StockDistribution WithoutShortage()
    {
        if (first >= 0)
            return this;
        if (-first >= probabilities.Length)
            return Exactly(0, step);

        int zero = (int)-first;
        double[] kept = probabilities[zero..];
        foreach (double probability in probabilities.AsSpan(0, zero))
            kept[0] += probability;
        return new(step, 0, kept);
    }

    /// <summary>E[max(0, −(stock + added))].</summary>
    public double ShortageWith(double added)
    {
        double sum = 0;
        for (int i = 0; i < probabilities.Length && (first + i) * step + added < 0; i++)
            sum -= probabilities[i] * ((first + i) * step + added);
        return sum;
    }

    /// <summary>P(stock + added &lt; 0). It is the slope of the shortage, taken over a whole step to smooth out the grid.</summary>
    public double RiskWith(double added) => (ShortageWith(added + (1 - step) / 2) - ShortageWith(added + (1 + step) / 2)) / step;

    // Poisson or negative binomial, by Panjer's recursion. In steps of several units the variance can fall below the mean, and the
    // distribution is then a translated Poisson one, which keeps the mean and nearly the variance.
    private StockDistribution Flow(double meanUnits, double varianceUnits)
    {
        var (mean, variance) = (meanUnits / step, varianceUnits / (step * step));
        double shift = Math.Clamp(Math.Round(mean - variance), 0, Math.Floor(mean));
        mean -= shift;
        double dispersion = mean > 0 ? Math.Max(1, variance / mean) : 1;
        double reach = Deviations * Math.Sqrt(mean * dispersion);
        double low = Math.Max(0, Math.Floor(mean - reach));
        double[] weights = new double[(int)(mean - low + reach + Math.Min(LongestTail, Orders * dispersion)) + 1];
        double total = weights[0] = 1;
        for (int i = 1; i < weights.Length; i++)
            total += weights[i] = weights[i - 1] * (mean + (dispersion - 1) * (low + i - 1)) / (dispersion * (low + i));
        for (int i = 0; i < weights.Length; i++)
            weights[i] /= total;
        return new(step, shift + low, weights);
    }

    private StockDistribution Plus(StockDistribution other)
    {
        bool isShorter = probabilities.Length < other.probabilities.Length;
        var (few, many) = isShorter ? (probabilities, other.probabilities) : (other.probabilities, probabilities);
        double[] sums = new double[few.Length + many.Length - 1];
        for (int i = 0; i < few.Length; i++)
            AddScaled(many, few[i], sums.AsSpan(i));

        int start = Array.FindIndex(sums, probability => probability > Negligible);
        int end = Array.FindLastIndex(sums, probability => probability > Negligible) + 1;
        return new(step, first + other.first + start, sums[start..end]);
    }

    private static void AddScaled(ReadOnlySpan<double> terms, double factor, Span<double> sums)
    {
        int i = 0;
        for (; i + Vector<double>.Count <= terms.Length; i += Vector<double>.Count)
            (new Vector<double>(sums[i..]) + factor * new Vector<double>(terms[i..])).CopyTo(sums[i..]);
        for (; i < terms.Length; i++)
            sums[i] += factor * terms[i];
    }
}
