namespace CircularInventory.Planning;

/// <summary>An item's mean sales per period, with a short, a medium and a long memory.</summary>
internal readonly record struct Rates(double Fast, double Medium, double Slow)
{
    /// <summary>The share by which a period's weight falls with each later one.</summary>
    public static readonly Rates Fading = new(0.5, 0.18, 0.02);

    /// <summary>The weights that a range may give the three, from the one that follows a drift best to the steadiest.</summary>
    public static readonly Rates[] Blends = [new(0.5, 0.5, 0), new(0.25, 0.5, 0.25), new(0, 0.5, 0.5), new(0, 0, 1)];

    public double Under(in Rates blend) => blend.Fast * Fast + blend.Medium * Medium + blend.Slow * Slow;
}
