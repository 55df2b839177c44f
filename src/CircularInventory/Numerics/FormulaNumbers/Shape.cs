namespace CircularInventory.Numerics;

/// <summary>A function on [0, 1] that a formula can use as a building block.</summary>
internal abstract class Shape
{
    /// <summary>Whether it encloses itself. Otherwise it can only be sampled.</summary>
    public virtual bool IsCertifiable => true;

    /// <summary>Whether a certifiable shape is known to be monotone between its knots.</summary>
    public virtual bool IsMonotone => true;

    /// <summary>The points inside (0, 1) where the slope jumps, in rising order.</summary>
    public virtual ReadOnlySpan<double> Knots => [];

    /// <summary>The smooth shape that applies between the knots on either side of <paramref name="x"/>.</summary>
    public virtual Shape Around(double x) => this;

    public abstract double ValueAt(double x);

    public abstract Jet JetAt(double x);

    public abstract Enclosure Enclose(in Ball x);
}
