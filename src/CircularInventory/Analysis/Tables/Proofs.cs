namespace CircularInventory.Analysis;

/// <summary>Keeps the mark of an unproven answer on whatever an analysis makes of it.</summary>
internal static class Proofs
{
    public static bool IsUnproven(IResult? result) => result?.Warnings.Any(warning => warning.Code == WarningCode.NotCertified) == true;

    /// <summary>One warning for all the unproven answers of a run, or none. A null is a point without an answer.</summary>
    public static ValueList<ModelWarning> Warnings(IEnumerable<IResult?> results) =>
        Warnings(results.Count(IsUnproven), results.Count(result => result is not null));

    public static ValueList<ModelWarning> Warnings(int unproven, int answers)
    {
        string verb = unproven == 1 ? "is" : "are";
        string message = $"Of the {Text.Count(answers, "answer")} behind this, {Text.Rough(unproven)} {verb} not proven best.";
        return CommonWarnings.None.AndIf(unproven > 0, new(WarningCode.NotCertified, message));
    }
}
