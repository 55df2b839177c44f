namespace CircularInventory.Analysis;

/// <summary>Checked observations of a value against circularity.</summary>
internal sealed record Observations(double[] Indices, double[] Values)
{
    private const int MostPoints = 10_000;

    public int Count => Indices.Length;

    public int DistinctIndices => Indices.Distinct().Count();

    public IEnumerable<(double Circularity, double Value)> Points => Indices.Zip(Values);

    public static Observations Of(IEnumerable<(double Circularity, double Value)> points)
    {
        ArgumentNullException.ThrowIfNull(points);
        var all = points.Take(MostPoints + 1).ToList();
        if (all.Count > MostPoints)
            throw new InvalidModelException(nameof(points), "points has more than 10,000 observations. Average those at nearby indices.");

        var check = default(InputCheck);
        for (int i = 0; i < all.Count; i++)
        {
            check.Share(all[i].Circularity, $"points[{i}].Circularity");
            check.Finite(all[i].Value, $"points[{i}].Value");
        }

        check.ThrowIfFailed();
        return new([.. all.Select(point => point.Circularity)], [.. all.Select(point => point.Value)]);
    }

    /// <summary>As many observations again, drawn with replacement.</summary>
    public Observations Resample(Random random)
    {
        int[] picks = [.. Indices.Select(_ => random.Next(Count))];
        return new([.. picks.Select(i => Indices[i])], [.. picks.Select(i => Values[i])]);
    }

    public override string ToString() => $"{Count} at {DistinctIndices}";
}
