namespace CircularInventory.Planning;

/// <summary>What one item has shown so far, taken in period by period. The zeros before its first sale say nothing of its rate.</summary>
internal struct ItemRecord
{
    /// <summary>The periods without a sale, or without a figure, before which an item is never taken for dead.</summary>
    public const int LeastSilence = 12;

    private const int PeriodsWhileNew = 6;

    // An item is dead once its silence is this unlikely, at the frequency with which it sold before.
    private const double DeadChance = 1e-4;

    // A range's returns are planned as a steady trickle. Nearer to the sales than this, little rests on a rough share.
    private const double MostReturnShare = 0.9;

    // What is assumed of an item's coefficient of variation until it has shown its own.
    private const double UsualVariation = 1;

    // Stock that is bought for a rate cannot be sent back, so one period lifts the recent rates by at most so many deviations.
    private const double SteepestJump = 3;

    private Smoothed fast;
    private Smoothed medium;
    private Smoothed slow;
    private Smoothed squares;
    private Smoothed returned;
    private Smoothed steadyReturns;
    private int periodsWithSales;

    public bool HasFigures { get; private set; }

    /// <summary>The known periods from its first sale on.</summary>
    public int Age { get; private set; }

    /// <summary>The known periods since its last sale.</summary>
    public int Silence { get; private set; }

    /// <summary>The periods since its last figure.</summary>
    public int Unknown { get; private set; }

    public readonly Rates Rates => new(fast.Ratio, medium.Ratio, slow.Ratio);

    /// <summary>The share of its sales that comes back steadily.</summary>
    public readonly double ReturnShare => Math.Min(MostReturnShare, steadyReturns.Ratio);

    public readonly ItemStatus Status
    {
        get
        {
            if (!HasFigures)
                return ItemStatus.NoData;
            if (Unknown >= LeastSilence || (Silence >= LeastSilence && ChanceOfSilence < DeadChance))
                return ItemStatus.Dead;
            if (returned.Above > 0 && returned.Above >= returned.Below)
                return ItemStatus.MoreReturnsThanSales;
            if (Age == 0)
                return ItemStatus.NeverSold;
            return Age < PeriodsWhileNew ? ItemStatus.New : ItemStatus.Regular;
        }
    }

    private readonly double Scatter => Math.Max(0, squares.Ratio - slow.Ratio * slow.Ratio);

    // The frequency itself is uncertain, so this is the chance under Laplace's rule of succession, to a close approximation.
    private readonly double ChanceOfSilence
    {
        get
        {
            double quietBefore = Age - Silence - periodsWithSales + 1 + periodsWithSales / 2.0;
            return Math.Pow(quietBefore / (quietBefore + Silence), periodsWithSales);
        }
    }

    /// <summary>Variance over mean for a horizon, from the plain scatter of its sales and the error of their mean.</summary>
    public readonly double PlainDispersion(int horizon)
    {
        double mean = slow.Ratio;
        double periods = slow.Below;
        double scatter = Scatter + (mean + Math.Pow(UsualVariation * mean, 2)) / periods;
        return mean > 0 ? Math.Max(1, scatter / mean) * (1 + horizon / periods) : 1;
    }

    public void Take(double? sales, double returns)
    {
        if (sales is not { } sold)
        {
            Unknown++;
            return;
        }

        (HasFigures, Unknown) = (true, 0);
        returned.FadeAndAdd(Rates.Fading.Slow, returns, sold);
        if (Age == 0 && sold == 0)
            return;

        double usual = Math.Max(fast.Ratio, slow.Ratio) + SteepestJump * Math.Sqrt(1 + slow.Ratio + Scatter);
        double damped = Age < PeriodsWhileNew ? sold : Math.Min(sold, usual);
        Age++;
        Silence = sold > 0 ? 0 : Silence + 1;
        periodsWithSales += sold > 0 ? 1 : 0;
        fast.FadeAndAdd(Rates.Fading.Fast, damped);
        medium.FadeAndAdd(Rates.Fading.Medium, damped);
        slow.FadeAndAdd(Rates.Fading.Slow, sold);
        squares.FadeAndAdd(Rates.Fading.Slow, sold * sold);

        // One large cancellation is not a flow that can be counted on.
        steadyReturns.FadeAndAdd(Rates.Fading.Slow, Math.Min(returns, 1 + slow.Ratio), sold);
    }
}
