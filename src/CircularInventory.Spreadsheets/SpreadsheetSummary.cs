using static System.FormattableString;

namespace CircularInventory.Spreadsheets;

/// <summary>How solving a file went.</summary>
public sealed class SpreadsheetSummary
{
    internal SpreadsheetSummary(
        long solved,
        long failed,
        long withWarnings,
        IReadOnlyList<string> firstErrors,
        IReadOnlyList<string> notices
    ) => (SolvedCount, FailureCount, WarnedCount, FirstErrors, Notices) = (solved, failed, withWarnings, firstErrors, notices);

    /// <summary>The rows that have a result.</summary>
    public long SolvedCount { get; }

    /// <summary>The rows that have an error instead.</summary>
    public long FailureCount { get; }

    /// <summary>The solved rows that have a warning.</summary>
    public long WarnedCount { get; }

    /// <summary>The first ten errors, each with its row, column and cause. The output file has them all.</summary>
    public IReadOnlyList<string> FirstErrors { get; }

    /// <summary>What to know about the file as a whole, such as the columns that were not read as inputs.</summary>
    public IReadOnlyList<string> Notices { get; }

    /// <summary>The counts, notices and first errors, a line each.</summary>
    public override string ToString() =>
        string.Join(
            '\n',
            (string[])[Invariant($"{SolvedCount} solved ({WarnedCount} with warnings), {FailureCount} failed."), .. Notices, .. FirstErrors]
        );
}
