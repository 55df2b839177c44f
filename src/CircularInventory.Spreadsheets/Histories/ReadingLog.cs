namespace CircularInventory.Spreadsheets;

/// <summary>The user's options, and what the user is to be told: how a table was read, and the doubts about it.</summary>
/// <param name="options">The options.</param>
/// <param name="isForReturns">Whether the table's figures are the returns that go with another table's sales.</param>
internal sealed class ReadingLog(HistoryOptions options, bool isForReturns = false)
{
    private const int MostExamples = 5;
    private const int MostColumns = 12;

    public HistoryOptions Options => options;

    public bool IsForReturns => isForReturns;

    public List<string> Lines { get; } = [];

    public List<string> Notices { get; } = [];

    public static string Count(long count, string noun) => FormattableString.Invariant($"{count:#,0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>The first few of some texts, in quotes, and how many more there are.</summary>
    public static string Some(IReadOnlyCollection<string> texts, int most = MostExamples) =>
        string.Join(", ", texts.Take(most).Select(Text.Quote)) + (texts.Count > most ? $" and {texts.Count - most} more" : "");

    /// <summary>An empty log with the same options, for a reading that may yet be dropped.</summary>
    public ReadingLog Draft() => new(options, isForReturns);

    public void Take(ReadingLog draft)
    {
        Lines.AddRange(draft.Lines);
        Notices.AddRange(draft.Notices);
    }

    public void ListUnread(Heading[] columns)
    {
        if (columns.Length > 0)
            Lines.Add($"These columns were not read: {Some([.. columns.Select(heading => heading.Text)], MostColumns)}.");
    }

    /// <summary>Adds a notice, with the setting that settles it if there is one.</summary>
    public void Doubt(string notice, string? setting = null)
    {
        string advice = setting is null ? "" : (options.File ?? new()).Advice(setting);
        Notices.Add(advice is [var first, .. var rest] ? $"{notice} To change that, {char.ToLowerInvariant(first)}{rest}" : notice);
    }
}
