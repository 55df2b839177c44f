namespace CircularInventory.Planning;

/// <summary>One figure for each of the three memories with which sales are smoothed.</summary>
internal readonly record struct Memories(double Short, double Medium, double Long)
{
    public const int Count = 3;

    /// <summary>The share by which a period's weight falls with each later one.</summary>
    public static readonly Memories Fading = new(0.5, 0.15, 0.02);

    public double Highest => Math.Max(Short, Math.Max(Medium, Long));

    public double Dot(in Memories other) => Short * other.Short + Medium * other.Medium + Long * other.Long;

    public Memories Plus(in Memories other, double factor) =>
        new(Short + factor * other.Short, Medium + factor * other.Medium, Long + factor * other.Long);

    public double[] ToArray() => [Short, Medium, Long];
}
