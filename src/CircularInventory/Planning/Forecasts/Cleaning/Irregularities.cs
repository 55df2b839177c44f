namespace CircularInventory.Planning;

/// <summary>The latest periods of an item that were not taken at face value, for its note.</summary>
internal struct Irregularities
{
    // A single zero is too common to be worth a look.
    private const int FewestZeros = 2;

    public int? Outlier { get; set; }

    /// <summary>A run of zeros in a steady seller.</summary>
    public (int Start, int Length)? Zeros { get; private set; }

    /// <summary>The first period of a new rate.</summary>
    public int? Shift { get; private set; }

    /// <summary>The same, unless it had another change in the year before, as at the start and the end of a season.</summary>
    public int? LoneShift { get; private set; }

    /// <summary>A temporary change: its first period, and the one in which sales were back to normal.</summary>
    public (int Start, int End)? Episode { get; private set; }

    /// <summary>Whether a change that starts in a period is the first within a year.</summary>
    public readonly bool IsLone(int start, double periodsPerYear) =>
        !(start - Shift <= periodsPerYear + 1 || start - Episode?.End <= periodsPerYear);

    public void NoteZero(int period, int inARow, bool isStockout)
    {
        if (inARow >= FewestZeros && (isStockout || Zeros?.Start + Zeros?.Length == period))
            Zeros = (period + 1 - inARow, inARow);
    }

    public void NoteShift(int start, double periodsPerYear)
    {
        LoneShift = IsLone(start, periodsPerYear) ? start : null;
        Shift = start;
        Outlier = Outlier >= start ? null : Outlier;
    }

    public void NoteEpisode(int start, int end)
    {
        Episode = (start, end);
        LoneShift = LoneShift >= start ? null : LoneShift;
        Outlier = Outlier >= start ? null : Outlier;
    }

    /// <summary>A peak or a silence has come again, so the one of the past year was the item's nature too.</summary>
    public void Withdraw(int period, double sold, double periodsPerYear)
    {
        double first = period - periodsPerYear - 1;
        if (sold > 0 && Outlier >= first)
            Outlier = null;
        if (sold == 0 && Zeros?.Start >= first)
            Zeros = null;
    }
}
