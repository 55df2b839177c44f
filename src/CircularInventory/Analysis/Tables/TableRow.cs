namespace CircularInventory.Analysis;

/// <summary>A row of an analysis, with what is known about the answers that it shows.</summary>
internal sealed record TableRow(object?[] Cells)
{
    private static readonly ModelWarning UnprovenBase = new(
        WarningCode.NotCertified,
        "The changes are measured from a base case that is not proven best."
    );

    /// <summary>Why an answer is missing, or null.</summary>
    public string? Reason { get; init; }

    public IReadOnlyList<ModelWarning> Warnings { get; init; } = [];

    /// <summary>Whether every answer in the row is proven best, or null if it shows none.</summary>
    public bool? IsProven { get; init; }

    public static TableRow Of<TResult>(object?[] cells, params Outcome<TResult>[] shown)
        where TResult : class, IResult
    {
        TResult[] results = [.. shown.Select(outcome => outcome.Result).OfType<TResult>()];
        return new(cells)
        {
            Reason = shown.FirstOrDefault(outcome => !outcome.IsSolved).Reason,
            Warnings = [.. results.SelectMany(result => result.Warnings).DistinctBy(warning => warning.Code)],
            IsProven = results.Length == 0 ? null : !results.Any(Proofs.IsUnproven),
        };
    }

    /// <summary>The same row, where some of its cells are changes from a base case.</summary>
    public TableRow ComparedWith(IResult? baseCase) =>
        IsProven is true && Proofs.IsUnproven(baseCase) ? this with { Warnings = [.. Warnings, UnprovenBase] } : this;
}
