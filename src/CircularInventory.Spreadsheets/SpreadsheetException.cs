using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets;

/// <summary>A file as a whole cannot be read or written. A fault in one row is reported for that row instead.</summary>
public sealed class SpreadsheetException : IOException
{
    internal SpreadsheetException(string message, Exception? cause = null)
        : base(message, cause) => Problem = message;

    internal SpreadsheetException(string problem, string setting, Exception? cause = null)
        : base($"{problem} {new SpreadsheetOptions().Advice(setting)}", cause) => (Problem, Setting) = (problem, setting);

    internal SpreadsheetException(string message, Notice[] doubts, string? setting)
        : base(message) => (Problem, Doubts, Setting) = (message, doubts, setting);

    /// <summary>Each point on which a sales history can be read in several ways, with the settings for each way, or none.</summary>
    /// <remarks>The message has them all, under any <see cref="SpreadsheetOptions.SettingNames"/>.</remarks>
    public IReadOnlyList<Notice> Doubts { get; } = [];

    /// <summary>The message without its advice to set <see cref="Setting"/>, for a program that has its own name for that.</summary>
    public string Problem { get; }

    /// <summary>
    /// The property of <see cref="SpreadsheetOptions"/> or <see cref="HistoryOptions"/> that settles the problem, such as <c>Sheet</c>,
    /// or null if none does.
    /// </summary>
    public string? Setting { get; }

    /// <summary>The same fault, after a sentence that says where it arose.</summary>
    internal SpreadsheetException Within(string context) =>
        Doubts.Count > 0 ? new($"{context} {Problem}", [.. Doubts], Setting)
        : Setting is null ? new($"{context} {Problem}", this)
        : new($"{context} {Problem}", Setting, this);
}
