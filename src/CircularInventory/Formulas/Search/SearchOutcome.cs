namespace CircularInventory.Formulas;

/// <summary>What a search found.</summary>
/// <param name="Problem">The problem that was searched.</param>
/// <param name="Best">The best point, if there is one.</param>
/// <param name="Bound">No allowed point does better. It is −∞ when there is proven to be none.</param>
/// <param name="Hardest">The box that has that bound.</param>
/// <param name="Refusal">Why there is no answer, if the objective was seen to have no bound.</param>
internal sealed record SearchOutcome(Problem Problem, Incumbent Best, double Bound, Box Hardest, NoSolutionException? Refusal = null)
{
    public bool IsCertified => Best.Exists && Bound - Best.Reached <= Best.Gap && Best.Value - Best.Reached <= Best.Gap;
}
