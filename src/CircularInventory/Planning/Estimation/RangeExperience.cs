using System.Numerics;

namespace CircularInventory.Planning;

/// <summary>
/// What the range as a whole has taught so far: which blend of rates forecasts best, and how each group of peers behaves.
/// </summary>
internal sealed class RangeExperience
{
    private const double LossFading = 0.05;

    // An item is rising or falling when its fast and medium rates differ by this factor.
    private const double Momentum = 1.3;

    private readonly Dictionary<int, PeerGroup> groups = [];
    private readonly double[] losses = new double[Rates.Blends.Length];

    public Rates Blend { get; private set; } = Rates.Blends[0];

    public PeerGroup NeverSold(int horizon) => Group(0, 0, horizon);

    public PeerGroup PeersOf(double rate, in Rates rates, int horizon)
    {
        // Below a unit a period, a single sale would look like a trend.
        int direction = 0;
        if (rate > 1 && rates.Fast > rates.Medium * Momentum)
            direction = 1;
        else if (rate > 1 && rates.Fast < rates.Medium / Momentum)
            direction = 2;
        return Group(Math.Clamp(Math.ILogB(rate) + 10, 1, 63), direction, horizon);
    }

    public void OpenPeriod()
    {
        foreach (PeerGroup group in groups.Values)
            group.Fade();
        for (int i = 0; i < losses.Length; i++)
            losses[i] *= 1 - LossFading;
    }

    public void Score(in Rates rates, int horizon, double sold)
    {
        for (int i = 0; i < losses.Length; i++)
        {
            double forecast = horizon * rates.Under(Rates.Blends[i]);
            losses[i] += (sold - forecast) * (sold - forecast) / (sold + forecast + 1);
        }
    }

    public void ClosePeriod() => Blend = Rates.Blends[Array.IndexOf(losses, losses.Min())];

    private PeerGroup Group(int level, int direction, int horizon)
    {
        int key = (BitOperations.Log2((uint)horizon) * 3 + direction) * 64 + level;
        return groups.TryGetValue(key, out PeerGroup? group) ? group : groups[key] = new();
    }
}
