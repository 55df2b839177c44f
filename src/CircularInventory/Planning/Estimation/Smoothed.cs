namespace CircularInventory.Planning;

/// <summary>A ratio of two sums in which each earlier period counts for a fixed share less. It needs no starting value.</summary>
internal struct Smoothed
{
    public double Above { get; private set; }

    public double Below { get; private set; }

    public readonly double Ratio => Below > 0 ? Above / Below : 0;

    public void Fade(double share) => (Above, Below) = (Above * (1 - share), Below * (1 - share));

    public void Add(double above, double below) => (Above, Below) = (Above + above, Below + below);

    public void FadeAndAdd(double share, double above, double below = 1)
    {
        Fade(share);
        Add(above, below);
    }
}
