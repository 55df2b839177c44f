namespace CircularInventory.Planning;

/// <summary>What is given of an item's returns.</summary>
/// <param name="Share">The share of sales that comes back, or null to estimate it.</param>
/// <param name="Delay">The mean periods until then, or null to estimate them.</param>
/// <param name="Recoverable">The share of returns that is fit for use.</param>
/// <param name="Delays">The weight of each lag from 0 on, which takes the place of the mean, or none.</param>
internal readonly record struct ReturnTerms(double? Share, double? Delay, double Recoverable, IReadOnlyList<double>? Delays = null)
{
    public bool HasDelay => Delay is not null || Delays is [_, ..];

    public double? MeanDelay => Delays is [_, ..] ? Delays.Select((weight, lag) => weight * lag).Sum() / Delays.Sum() : Delay;

    public void Validate(ref InputCheck check)
    {
        const string DelaysName = nameof(ItemHistory.ReturnDelays);
        check.Share(Share ?? 0, nameof(PlanSettings.ReturnShare));
        check.Share(Recoverable, nameof(PlanSettings.RecoverableShare));
        if (Delay is { } delay and not (>= 0 and <= SalesHistory.MostPeriods))
            check.Fail(nameof(PlanSettings.ReturnDelay), delay, "from 0 to 20,000 periods");
        if (Delays is [_, ..] && !AreWeights(Delays))
            check.Add(DelaysName, $"{DelaysName} must hold at most 20,000 weights from 0 to 1e12, and one of them must be above 0.");
    }

    private static bool AreWeights(IReadOnlyList<double> delays) =>
        delays.Count <= SalesHistory.MostPeriods && delays.All(weight => weight is >= 0 and <= 1e12) && delays.Sum() > 0;
}
