namespace CircularInventory.Planning;

/// <summary>What is given of an item's returns.</summary>
/// <param name="Share">The share of sales that comes back, or null to estimate it.</param>
/// <param name="Delay">The mean periods until then, or null to estimate them.</param>
/// <param name="Recoverable">The share of returns that is fit for use.</param>
internal readonly record struct ReturnTerms(double? Share, double? Delay, double Recoverable)
{
    public void Validate(ref InputCheck check)
    {
        check.Share(Share ?? 0, nameof(PlanSettings.ReturnShare));
        check.Share(Recoverable, nameof(PlanSettings.RecoverableShare));
        if (Delay is { } delay and not (>= 0 and <= SalesHistory.MostPeriods))
            check.Fail(nameof(PlanSettings.ReturnDelay), delay, "from 0 to 20,000 periods");
    }
}
