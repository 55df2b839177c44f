namespace CircularInventory.Portfolios;

/// <summary>A policy for every member that keeps the limit, made from the responses on either side of it.</summary>
internal sealed class Allocation
{
    // What is left of the limit is offered to the member that did not fit, and to this many others.
    private const int OthersOffered = 6;

    // A member meets a load only within its own band, so it is offered a little less than there is.
    private const double Shave = 2e-12;

    private readonly Group[] groups;
    private readonly Response within;
    private readonly Response over;

    // How many of each group take the cheaper choice that has the larger load.
    private readonly int[] moved;
    private (int Group, Choice Choice)? toppedUp;

    public Allocation(Market market, Group[] groups, Response within, Response? over)
    {
        (this.groups, this.within, this.over) = (groups, within, over ?? within);
        moved = new int[groups.Length];
        Cost = within.Cost;
        if (over is null)
            return;

        double spare = -within.Excess - Shave * market.Limit;
        int[] movers =
        [
            .. Enumerable.Range(0, groups.Length).Where(i => ExtraLoad(i) > 0).OrderByDescending(i => Saving(i) / ExtraLoad(i)),
        ];
        foreach (int i in movers)
        {
            moved[i] = (int)Math.Clamp(spare / ExtraLoad(i), 0, groups[i].Places.Count);
            if (moved[i] < groups[i].Places.Count)
                Straddler ??= (i, moved[i]);
            if (moved[i] > 0)
                (spare, Cost) = (spare - moved[i] * ExtraLoad(i), Cost - moved[i] * Saving(i));
        }

        if (spare > 0)
            TopUp(market, spare);
    }

    public double Cost { get; private set; }

    /// <summary>The first group that could not move as a whole, and how many of it did.</summary>
    public (int Group, int Moved)? Straddler { get; }

    public Choice[] ByPlace()
    {
        var choices = new Choice[groups.Sum(group => group.Places.Count)];
        for (int i = 0; i < groups.Length; i++)
        {
            ArraySegment<int> places = groups[i].Places;
            for (int k = 0; k < places.Count; k++)
                choices[places[k]] = k < moved[i] ? over.Choices[i] : within.Choices[i];
        }

        if (toppedUp is var (group, choice))
            choices[groups[group].Places[^1]] = choice;
        return choices;
    }

    private double ExtraLoad(int group) => over.Choices[group].Load - within.Choices[group].Load;

    private double Saving(int group) => within.Choices[group].Cost - over.Choices[group].Cost;

    private void TopUp(Market market, double spare)
    {
        double gain = 0;
        IEnumerable<int> largest = Enumerable.Range(0, groups.Length).OrderByDescending(i => within.Choices[i].Load).Take(OthersOffered);
        foreach (int i in largest.Union([Straddler?.Group ?? 0]))
        {
            Choice last = moved[i] == groups[i].Places.Count ? over.Choices[i] : within.Choices[i];
            market.Effort += 2 * groups[i].Member.Effort;
            if (groups[i].Member.BestWithin(last.Load + spare) is { } better && last.Cost - better.Cost > gain)
                (gain, toppedUp) = (last.Cost - better.Cost, (i, better));
        }

        Cost -= gain;
    }
}
