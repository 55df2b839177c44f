using CircularInventory.Analysis;

namespace CircularInventory.Reporting.Drawing;

/// <summary>What a model gives along an axis, with extra points at the very edges of what it allows.</summary>
internal sealed class Samples<T>
    where T : class
{
    // A millionth of the axis, which is far below a pixel.
    private const double EdgeWidth = 1e-6;

    private readonly Func<T, bool> isAllowed;

    /// <param name="positions">Where to look. At least one.</param>
    /// <param name="valueAt">The value at a position. Where it throws there is none, and the position is not allowed.</param>
    /// <param name="isAllowed">Whether a value keeps within the limits.</param>
    public Samples(IEnumerable<double> positions, Func<double, T> valueAt, Func<T, bool> isAllowed)
    {
        this.isAllowed = isAllowed;
        double[] x = [.. positions.Distinct().Order()];
        List<(double X, T? Value)> found = [.. x.Zip(Batch.Run(x, valueAt), (at, outcome) => (at, outcome.Result))];
        for (int i = 1; i < x.Length; i++)
        {
            if (Allows(found[i - 1].Value) == Allows(found[i].Value))
                continue;

            var (inside, outside) = Allows(found[i].Value) ? (found[i], x[i - 1]) : (found[i - 1], x[i]);
            while (Math.Abs(outside - inside.X) > EdgeWidth * (x[^1] - x[0]))
            {
                double middle = (inside.X + outside) / 2;
                if (middle == inside.X || middle == outside)
                    break;
                T? value = Batch.Run([middle], valueAt, threads: 1)[0].Result;
                if (Allows(value))
                    inside = (middle, value);
                else
                    outside = middle;
            }

            found.Add(inside);
        }

        Points = [.. found.DistinctBy(point => point.X).OrderBy(point => point.X)];
    }

    public IReadOnlyList<(double X, T? Value)> Points { get; }

    public IEnumerable<Extent> Allowed =>
        Extent.Runs(Points.Count, i => Allows(Points[i].Value)).Select(run => new Extent(Points[run.First].X, Points[run.Last].X));

    /// <summary>Each stretch that is not allowed, as far as its allowed neighbours.</summary>
    public IEnumerable<Extent> Barred =>
        Extent
            .Runs(Points.Count, i => !Allows(Points[i].Value))
            .Select(run => new Extent(Points[Math.Max(run.First - 1, 0)].X, Points[Math.Min(run.Last + 1, Points.Count - 1)].X));

    public bool Allows(T? value) => value is not null && isAllowed(value);
}
