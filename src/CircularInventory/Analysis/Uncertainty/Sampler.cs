using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;

namespace CircularInventory.Analysis;

/// <summary>Draws one parameter from a MathNet distribution, in a time that does not grow with the size of its values.</summary>
/// <remarks>
/// Several of MathNet's samplers count in 32 bits, or take a step for each unit, and so never end for a large mean. Those are replaced.
/// Any other is stopped once it has asked for too many random numbers, which is why the sampler is itself the random source.
/// </remarks>
internal sealed class Sampler(string parameter, int seed) : RandomSource(threadSafe: false)
{
    private const int MostNumbersPerDraw = 100_000;
    private const int LargestTable = 1_000_000;
    private const double LargestDirectMean = 1e6;
    private const double MostDirectTrials = 16;

    // The logarithm of a weight that is lost in rounding beside the largest.
    private const double Negligible = -50;

    // A stream of its own for each name, so that adding an input leaves the others' draws as they were. The hash is FNV-1a.
    private readonly Xoshiro256StarStar stream = new(
        parameter.Aggregate(seed, (hash, letter) => unchecked((hash ^ letter) * 16_777_619)),
        threadSafe: false
    );

    private int numbersUsed;

    public double[] Draw(IUnivariateDistribution distribution, int count, CancellationToken cancellationToken)
    {
        Func<double> next = MethodFor(distribution);
        double[] values = new double[count];
        lock (distribution)
        {
            Random own = distribution.RandomSource;
            distribution.RandomSource = this;
            try
            {
                for (int i = 0; i < count; i++)
                {
                    cancellationToken.ThrowIfCancellationRequested();
                    numbersUsed = 0;
                    values[i] = next();
                }
            }
            finally
            {
                distribution.RandomSource = own;
            }
        }

        return values;
    }

    protected override double DoSample() => ++numbersUsed <= MostNumbersPerDraw ? stream.NextDouble() : throw TooLarge();

    private Func<double> MethodFor(IUnivariateDistribution distribution) =>
        distribution switch
        {
            Poisson counts => () => Arrivals(counts.Lambda),
            Binomial counts => () => Successes(counts.N, counts.P),
            BetaBinomial counts => () => Successes(counts.N, Beta.Sample(this, counts.A, counts.B)),
            NegativeBinomial counts => () => Failures(counts.R, counts.P),
            Geometric counts => () => 1 + Failures(1, counts.P),
            Zipf ranks => FromTable(first: 1, Enumerable.Range(1, ranks.N).Select(rank => -ranks.S * Math.Log(rank))),
            ConwayMaxwellPoisson counts => FromTable(first: 0, LogWeights(counts)),
            ChiSquared squares => () => SumOfSquares(squares.DegreesOfFreedom),
            Chi length => () => Math.Sqrt(SumOfSquares(length.DegreesOfFreedom)),
            FisherSnedecor ratio => () => MeanSquare(ratio.DegreesOfFreedom1) / MeanSquare(ratio.DegreesOfFreedom2),
            IDiscreteDistribution discrete => () => discrete.Sample(),
            _ => ((IContinuousDistribution)distribution).Sample,
        };

    private double SumOfSquares(double freedom) => Gamma.Sample(this, freedom / 2, 0.5);

    private double MeanSquare(double freedom) => SumOfSquares(freedom) / freedom;

    // A gamma mixture of Poissons. MathNet's own sampler passes a scale as a rate, and so has the wrong mean.
    private double Failures(double successes, double chance) =>
        chance < 1 ? Arrivals(Gamma.Sample(this, successes, 1) * (1 - chance) / chance) : 0;

    // Ahrens and Dieter (1974): the time of one late arrival is a gamma number, and only the stretch before or after it is left to count.
    private double Arrivals(double mean)
    {
        if (mean <= LargestDirectMean || !double.IsFinite(mean))
            return mean is > 0 and <= LargestDirectMean ? Poisson.Sample(this, mean) : mean;
        double arrival = Math.Floor(0.875 * mean);
        double time = Gamma.Sample(this, arrival, 1);
        return time < mean ? arrival + Arrivals(mean - time) : Successes(arrival - 1, mean / time);
    }

    // The same authors: the median of the trials' uniform numbers is a beta number, and settles half of them.
    private double Successes(double trials, double chance)
    {
        if (trials <= MostDirectTrials)
            return Binomial.Sample(this, Math.Clamp(chance, 0, 1), (int)trials);
        double rank = 1 + Math.Floor(trials / 2);
        double median = Beta.Sample(this, rank, trials + 1 - rank);
        return median >= chance ? Successes(rank - 1, chance / median) : rank + Successes(trials - rank, (chance - median) / (1 - median));
    }

    // The weights rise to one peak and then fall, so they end where they have become negligible.
    private static IEnumerable<double> LogWeights(ConwayMaxwellPoisson counts)
    {
        double peak = 0;
        for (var (count, weight) = (1, 0.0); weight > peak + Negligible; count++)
        {
            yield return weight;
            peak = Math.Max(peak, weight);
            weight = count * Math.Log(counts.Lambda) - counts.Nu * SpecialFunctions.FactorialLn(count);
        }
    }

    private Func<double> FromTable(int first, IEnumerable<double> logWeights)
    {
        double[] logs = [.. logWeights.Take(LargestTable + 1)];
        if (logs.Length > LargestTable)
            throw TooLarge();
        double peak = logs.Max();
        double sum = 0;
        double[] sums = Array.ConvertAll(logs, weight => sum += Math.Exp(weight - peak));
        return () => first + (Array.BinarySearch(sums, sum * NextDouble()) is var place && place < 0 ? ~place : place);
    }

    private InvalidModelException TooLarge() =>
        new(parameter, $"{parameter} has a distribution that is too large to draw from. Use a normal one with its mean and deviation.");
}
