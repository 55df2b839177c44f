using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>The user's options, and what the user is to be told: how a table was read, the notices, and the doubts that stop it.</summary>
/// <param name="options">The options.</param>
/// <param name="isForReturns">Whether the table's figures are the returns that go with another table's sales.</param>
internal sealed class ReadingLog(HistoryOptions options, bool isForReturns = false)
{
    /// <summary>Two readings differ materially if more than this share of the units, lines or items is at stake.</summary>
    public const double Material = 0.02;

    private readonly List<(Notice Notice, string? Setting)> doubts = [];

    public HistoryOptions Options => options;

    public bool IsForReturns => isForReturns;

    public List<string> Lines { get; } = [];

    public List<Notice> Notices { get; } = [];

    public bool HasDoubts => doubts.Count > 0;

    /// <summary>An empty log with the same options, for a reading that may yet be dropped.</summary>
    public ReadingLog Draft() => new(options, isForReturns);

    /// <summary>Moves here all that a draft says so far, with a prefix such as "Returns: ".</summary>
    public void Take(ReadingLog draft, string prefix = "")
    {
        Lines.AddRange(draft.Lines.Select(line => prefix + line));
        Notices.AddRange(draft.Notices.Select(notice => notice with { Message = prefix + notice.Message }));
        doubts.AddRange(draft.doubts.Select(each => (each.Notice with { Message = prefix + each.Notice.Message }, each.Setting)));
        draft.Lines.Clear();
        draft.Notices.Clear();
        draft.doubts.Clear();
    }

    public void ListUnread(Heading[] columns)
    {
        if (columns.Length > 0)
            Lines.Add($"These columns were not read: {Wording.Some(columns.Select(heading => heading.Text), 12)}.");
        foreach (Heading heading in columns.Where(heading => TermColumns.Resembled(heading) is not null))
            Tell(NoticeCode.ItemTerm, $"If {heading} is meant as {TermColumns.Resembled(heading)}, give it that heading.");
    }

    /// <summary>Adds a notice, which <see cref="Wording"/> puts into words.</summary>
    public void Tell(NoticeCode code, params ReadOnlySpan<object?> facts) => Notices.Add(Wording.Of(code, facts, options.File ?? new()));

    /// <summary>Adds one notice for all the rows to which a verdict applies, if there are any.</summary>
    public void TellOfRows(NoticeCode code, Source source, IReadOnlyCollection<(long Row, string Label)> rows)
    {
        if (rows.Count > 0)
            Tell(code, source.Row(rows.Min().Row, rows.Min().Label), rows.Count - 1);
    }

    /// <summary>Adds a doubt, with the options for each reading. Reading goes on, so that one refusal gives all the doubts.</summary>
    public void Doubt(NoticeCode code, IEnumerable<Choice> choices, params ReadOnlySpan<object?> facts)
    {
        Choice[] all = [.. choices];
        doubts.Add((Wording.Of(code, facts, options.File ?? new(), all), all.FirstOrDefault()?.Settings[0].Name));
    }

    /// <summary>A doubt if much is at stake, a notice if little is, and nothing if nothing is.</summary>
    public void Weigh(double atStake, double total, NoticeCode code, IEnumerable<Choice> choices, params ReadOnlySpan<object?> facts)
    {
        if (atStake > Material * total)
            Doubt(code, choices, facts);
        else if (atStake > 0)
            Tell(code, facts);
    }

    /// <summary>The refusal that gives all the doubts, and any fault that kept the reading from going on.</summary>
    public SpreadsheetException Refusal(SpreadsheetException? fault = null)
    {
        Notice[] all = [.. doubts.Select(doubt => doubt.Notice).Distinct()];
        string? last = fault?.Setting is { } setting ? $"{fault.Problem} {(options.File ?? new()).Advice(setting)}" : fault?.Problem;
        return new(string.Join("\n\n", all.Select(doubt => doubt.Message).Append(last).OfType<string>()), all, doubts[0].Setting);
    }
}
