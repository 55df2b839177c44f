namespace CircularInventory.Planning;

/// <summary>How long and how often one item has sold. The zeros before its first sale say nothing of that.</summary>
internal struct SalesActivity
{
    /// <summary>The periods without a sale, or without a figure, before which an item is never taken for dead.</summary>
    public const int LeastSilence = 12;

    public const int PeriodsWhileNew = 6;

    // An item is dead once its silence is this unlikely, at the frequency with which it sold before.
    private const double DeadChance = 1e-4;

    // The silence, with each period counted by its seasonal index, up to 1.
    private double silenceInSeason;

    public bool HasFigures { get; private set; }

    /// <summary>The known periods from its first sale on.</summary>
    public int Age { get; private set; }

    public int PeriodsWithSales { get; private set; }

    /// <summary>The known periods since its last sale.</summary>
    public int Silence { get; private set; }

    /// <summary>The periods since its last figure.</summary>
    public int Unknown { get; private set; }

    public readonly ItemStatus Status
    {
        get
        {
            if (!HasFigures)
                return ItemStatus.NoData;
            if (Unknown >= LeastSilence || (silenceInSeason >= LeastSilence && ChanceOfSilence < DeadChance))
                return ItemStatus.Dead;
            if (Age == 0)
                return ItemStatus.NeverSold;
            return IsNew ? ItemStatus.New : ItemStatus.Regular;
        }
    }

    public readonly bool IsNew => Age < PeriodsWhileNew;

    /// <summary>The share of its periods that had a sale.</summary>
    public readonly double Frequency => (double)PeriodsWithSales / Math.Max(1, Age);

    // The frequency itself is uncertain, so this is the chance under Laplace's rule of succession, to a close approximation.
    private readonly double ChanceOfSilence
    {
        get
        {
            double quietBefore = Age - Silence - PeriodsWithSales + 1 + PeriodsWithSales / 2.0;
            return Math.Pow(quietBefore / (quietBefore + silenceInSeason), PeriodsWithSales);
        }
    }

    public void CountUnknown() => Unknown++;

    public void Count(double sold, double seasonalIndex)
    {
        (HasFigures, Unknown) = (true, 0);
        if (Age == 0 && sold == 0)
            return;

        Age++;
        PeriodsWithSales += sold > 0 ? 1 : 0;
        Silence = sold > 0 ? 0 : Silence + 1;
        silenceInSeason = sold > 0 ? 0 : silenceInSeason + Math.Min(1, seasonalIndex);
    }
}
