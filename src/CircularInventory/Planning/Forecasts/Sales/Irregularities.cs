namespace CircularInventory.Planning;

/// <summary>The latest periods of an item that were not taken at face value, for its note.</summary>
internal struct Irregularities
{
    // A single zero is too common to be worth a look.
    private const int FewestZeros = 2;

    public int? Freak { get; private set; }

    /// <summary>A run of zeros in a steady seller.</summary>
    public (int Start, int Length)? Zeros { get; private set; }

    /// <summary>The first period of a new level.</summary>
    public int? Jump { get; private set; }

    /// <summary>The same, unless it had another jump in the year before, as at the start and the end of a season.</summary>
    public int? LoneJump { get; private set; }

    public void Note(int period, Verdict verdict, int silence, int runLength, double periodsPerYear)
    {
        if (verdict == Verdict.Freak)
            Freak = period;
        if (silence >= FewestZeros && (verdict == Verdict.EmptyShelf || Zeros?.Start + Zeros?.Length == period))
            Zeros = (period + 1 - silence, silence);
        if (verdict == Verdict.Jump)
        {
            int start = period + 1 - runLength;
            LoneJump = start - Jump <= periodsPerYear + 1 ? null : start;
            Jump = start;
            Freak = Freak >= Jump ? null : Freak;
        }
    }

    /// <summary>A peak or a silence has come again, so the one of the past year was the item's nature too.</summary>
    public void Withdraw(int period, double sold, double periodsPerYear)
    {
        double first = period - periodsPerYear - 1;
        if (sold > 0 && Freak >= first)
            Freak = null;
        if (sold == 0 && Zeros?.Start >= first)
            Zeros = null;
    }
}
