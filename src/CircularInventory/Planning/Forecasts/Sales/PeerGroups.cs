using System.Numerics;

namespace CircularInventory.Planning;

/// <summary>Items whose horizons and rates are within a factor of 2. Those that have never sold have the rate class 0.</summary>
internal readonly record struct PeerClass(byte Horizon, byte Rate)
{
    public const int Horizons = 10;
    public const int Rates = 40;

    // The least rate, 0.01, is between 2^−7 and 2^−6.
    private const int LeastExponent = -7;

    public static PeerClass NeverSold(int horizon) => new((byte)BitOperations.Log2((uint)horizon), 0);

    public static PeerClass Of(int horizon, double rate) =>
        NeverSold(horizon) with
        {
            Rate = (byte)Math.Clamp(1 + Math.ILogB(rate) - LeastExponent, 1, Rates - 1),
        };
}

/// <summary>How the forecasts of one class of items turned out.</summary>
/// <param name="Errors">Squared errors over the units that they relate to.</param>
/// <param name="Count">How many errors there are, with old ones counting less.</param>
/// <param name="Bias">What was sold over what the levels said. Of items that had never sold, it is what they sold per period.</param>
/// <param name="Starts">How often an item went on to sell. A sale counts once, though it falls within several horizons.</param>
internal readonly record struct PeerGroup(FadingRatio Errors, double Count, FadingRatio Bias, double Starts)
{
    private const double BiasFading = 0.15;

    // A group's correction starts as if this many periods, of at least a unit each, had been forecast exactly.
    private const double TrustedPeriods = 150;

    /// <summary>The factor on a member's rate. It undoes regression to the mean: low rates tend to be too low, and high too high.</summary>
    public double Correction(double rate) => Bias.Plus(TrustedPeriods * Math.Max(1, rate), TrustedPeriods * Math.Max(1, rate)).Value;

    public PeerGroup Plus(in PeerGroup other) =>
        new(Errors.Plus(other.Errors), Count + other.Count, Bias.Plus(other.Bias), Starts + other.Starts);

    public PeerGroup Faded(double errorShare) => new(Errors.Faded(errorShare), Count * (1 - errorShare), Bias.Faded(BiasFading), Starts);
}

/// <summary>The record of every class of items in a range.</summary>
internal sealed class PeerGroups
{
    private readonly PeerGroup[]?[] byHorizon = new PeerGroup[PeerClass.Horizons][];

    public PeerGroup this[PeerClass peers] => byHorizon[peers.Horizon]?[peers.Rate] ?? default;

    public void Add(PeerClass peers, in PeerGroup outcome)
    {
        PeerGroup[] groups = byHorizon[peers.Horizon] ??= new PeerGroup[PeerClass.Rates];
        groups[peers.Rate] = groups[peers.Rate].Plus(outcome);
    }

    public void Absorb(IEnumerable<PeerGroups> parts, double errorFading)
    {
        foreach (PeerGroup[]? groups in byHorizon)
        {
            for (int rate = 0; rate < groups?.Length; rate++)
                groups[rate] = groups[rate].Faded(errorFading);
        }

        foreach (PeerGroups part in parts)
        {
            for (byte horizon = 0; horizon < PeerClass.Horizons; horizon++)
            {
                PeerGroup[] groups = part.byHorizon[horizon] ?? [];
                for (byte rate = 0; rate < groups.Length; rate++)
                    Add(new(horizon, rate), groups[rate]);
                Array.Clear(groups);
            }
        }
    }
}
