using System.Numerics;

namespace CircularInventory.Planning;

/// <summary>
/// Items whose horizons and rates are within a factor of 2, and whose demand is either all intermittent or all not. Those that have
/// never sold are a group of their own.
/// </summary>
/// <param name="Index">Its place in the range's sums.</param>
internal readonly record struct PeerGroup(int Index)
{
    public const int Count = Horizons * Rates * 2;

    private const int Horizons = 10;
    private const int Rates = 40;

    // The least rate, 0.01, is between 2^−7 and 2^−6.
    private const int LeastExponent = -7;

    public static PeerGroup NeverSold(int horizon) => new(BitOperations.Log2((uint)horizon) * Rates * 2);

    public static PeerGroup Of(int horizon, double rate, bool isIntermittent) =>
        new(NeverSold(horizon).Index + 2 * Math.Clamp(1 + Math.ILogB(rate) - LeastExponent, 1, Rates - 1) + (isIntermittent ? 1 : 0));
}
