using System.Numerics;
using System.Runtime.InteropServices;
using MathNet.Numerics;

namespace CircularInventory.Planning;

/// <summary>
/// A grid of laws for the time from a sale to its return: gamma laws, and fixed terms as in a lease. Each is tabulated as the share
/// that comes back in each band of lags, and the laws lie side by side in vectors.
/// </summary>
internal sealed class DelayLaws
{
    /// <summary>No grid for any delay has more.</summary>
    public const int MostLaws = 256;

    private const double ShortestMean = 0.2;
    private const double MeanStep = 1.25;

    // A band of lags is a twelfth as wide as its start, or one period. That keeps the work small however short the periods are.
    private const int BandsPerDoubling = 12;

    // Lags beyond this many times the longest mean are counted in the last band.
    private const int Reach = 4;

    // From exponential to nearly fixed: the deviation is the mean, half of it or a quarter.
    private static readonly double[] Shapes = [1, 4, 16];

    private readonly Vector<float>[][] within;
    private readonly Vector<float>[][] beyond;

    private DelayLaws(int[] edges, Law[] laws)
    {
        (Edges, Count) = (edges, laws.Length);
        LogMeans = Tabulate(laws, law => Math.Log(1 + law.Mean));
        Uniform = Tabulate(laws, _ => 1.0 / laws.Length);
        beyond = [.. edges.Select((edge, band) => Tabulate(laws, law => band == Bands ? 0 : law.ShareFrom(edge)))];
        within = [.. beyond.Zip(beyond.Skip(1), (from, next) => from.Zip(next, (a, b) => Vector.Max(a - b, Vector<float>.Zero)).ToArray())];
    }

    /// <summary>The first lag of each band, and the end of the last.</summary>
    public int[] Edges { get; }

    public int Bands => Edges.Length - 1;

    public int Count { get; }

    /// <summary>The vectors that hold a figure for each law.</summary>
    public int Vectors => Uniform.Length;

    /// <summary>ln(1 + mean delay).</summary>
    public Vector<float>[] LogMeans { get; }

    /// <summary>The same chance for each law, and 0 in the places that only fill the last vector.</summary>
    public Vector<float>[] Uniform { get; }

    public static DelayLaws UpTo(double longestMean)
    {
        int[] edges = EdgesFor(longestMean);
        int steps = (int)Math.Log(longestMean / ShortestMean, MeanStep);
        IEnumerable<double> means = Enumerable.Range(0, steps + 1).Select(step => ShortestMean * Math.Pow(MeanStep, step));
        IEnumerable<double> terms = edges.Zip(edges.Skip(1), (first, next) => (first + next - 1) / 2.0).Where(term => term <= longestMean);
        return new(
            edges,
            [.. Shapes.SelectMany(shape => means.Select(mean => new Law(mean, shape))), .. terms.Select(term => new Law(term))]
        );
    }

    public static DelayLaws WithMean(double mean) => new(EdgesFor(mean), [new(mean), .. Shapes.Select(shape => new Law(mean, shape))]);

    /// <summary>The one law that has these weights for the lags from 0 on.</summary>
    public static DelayLaws Given(IReadOnlyList<double> weights)
    {
        double[] from = new double[weights.Count + 1];
        for (int lag = weights.Count - 1; lag >= 0; lag--)
            from[lag] = from[lag + 1] + weights[lag];
        double[] tail = Array.ConvertAll(from, weight => weight / from[0]);
        return new(EdgesFor((double)weights.Count / Reach), [new(tail[1..].Sum(), Tail: tail)]);
    }

    /// <summary>The share of returns whose lag is in a band.</summary>
    public ReadOnlySpan<Vector<float>> Within(int band) => within[band];

    /// <summary>The share of returns whose lag is in a band or a later one.</summary>
    public ReadOnlySpan<Vector<float>> From(int band) => beyond[band];

    private static int[] EdgesFor(double longestMean)
    {
        List<int> edges = [0];
        while (edges[^1] <= Reach * longestMean + 1)
            edges.Add(edges[^1] + Math.Max(1, edges[^1] / BandsPerDoubling));
        return [.. edges];
    }

    private static Vector<float>[] Tabulate(Law[] laws, Func<Law, double> figure)
    {
        var vectors = new Vector<float>[(laws.Length + Vector<float>.Count - 1) / Vector<float>.Count];
        Span<float> figures = MemoryMarshal.Cast<Vector<float>, float>(vectors.AsSpan());
        for (int i = 0; i < laws.Length; i++)
            figures[i] = (float)figure(laws[i]);
        return vectors;
    }

    /// <summary>A gamma delay D, a fixed one if there is no shape, or one whose P(lag ≥ k) is listed.</summary>
    private readonly record struct Law(double Mean, double? Shape = null, double[]? Tail = null)
    {
        /// <summary>P(lag ≥ k). A sale falls anywhere within its period, so this is E[(D − k + 1)⁺] − E[(D − k)⁺].</summary>
        public double ShareFrom(int lag) =>
            Tail?.ElementAtOrDefault(lag) ?? (lag == 0 ? 1 : Math.Clamp(Excess(lag - 1) - Excess(lag), 0, 1));

        private double Excess(double time)
        {
            if (Shape is not { } shape || Mean == 0)
                return Math.Max(0, Mean - time);

            double scaled = time * shape / Mean;
            return Mean * SpecialFunctions.GammaUpperRegularized(shape + 1, scaled)
                - time * SpecialFunctions.GammaUpperRegularized(shape, scaled);
        }
    }
}
