namespace CircularInventory.Planning;

/// <summary>How long, how often and how unevenly one item has sold. The zeros before its first sale say nothing of that.</summary>
internal struct SalesRecord
{
    /// <summary>The periods without a sale, or without a figure, before which an item is never taken for dead.</summary>
    public const int LeastSilence = 12;

    public const int PeriodsWhileNew = 6;

    // An item is dead once its silence is this unlikely, at the frequency with which it sold before.
    private const double DeadChance = 1e-4;

    private FadingRatio sales;
    private double squares;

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
            return Age < PeriodsWhileNew ? ItemStatus.New : ItemStatus.Regular;
        }
    }

    /// <summary>The standard deviation of a period's sales, and a unit or so more for a slow mover.</summary>
    public readonly double Spread => Math.Sqrt(1 + sales.Value + Variance);

    private readonly double Variance => sales.Denominator > 0 ? Math.Max(0, squares / sales.Denominator - sales.Value * sales.Value) : 0;

    // The frequency itself is uncertain, so this is the chance under Laplace's rule of succession, to a close approximation.
    private readonly double ChanceOfSilence
    {
        get
        {
            double quietBefore = Age - Silence - PeriodsWithSales + 1 + PeriodsWithSales / 2.0;
            return Math.Pow(quietBefore / (quietBefore + silenceInSeason), PeriodsWithSales);
        }
    }

    /// <summary>
    /// Variance over mean for a horizon, from the plain scatter of its sales and the error of their mean. Until it has shown its own,
    /// an item's deviation is taken to be as large as its mean.
    /// </summary>
    public readonly double PlainDispersion(int horizon)
    {
        double mean = sales.Value;
        double periods = Math.Max(1, sales.Denominator);
        double variance = Variance + (mean + mean * mean) / periods;
        return mean > 0 ? Math.Max(1, variance / mean) * (1 + horizon / periods) : 1;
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

    public void AddToScatter(double sold)
    {
        sales = sales.Faded(Memories.Fading.Long).Plus(sold);
        squares = squares * (1 - Memories.Fading.Long) + sold * sold;
    }

    /// <summary>Starts the scatter anew, as if so many periods had sold this much.</summary>
    public void RestartScatter(double level, int periods) => (sales, squares) = (new(level * periods, periods), level * level * periods);
}
