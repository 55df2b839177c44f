using System.Globalization;
using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>The settings that pick one reading of a file. They print as a command's options, or as C#.</summary>
/// <param name="Settings">The name and the value of each. A list of filters has an entry for each filter.</param>
internal sealed record Choice(params (string Name, object Value)[] Settings)
{
    // The command's word for each setting that is true or false, and what that reading is.
    private static readonly Dictionary<(string, object), (string Word, string Meaning)> Answers = new()
    {
        [(nameof(HistoryOptions.SalesAreNegative), false)] = ("positive", "positive quantities are sales"),
        [(nameof(HistoryOptions.SalesAreNegative), true)] = ("negative", "negative quantities are sales"),
        [(nameof(HistoryOptions.OtherSignIsReturn), true)] = ("returns", "the others are returns"),
        [(nameof(HistoryOptions.OtherSignIsReturn), false)] = ("receipts", "the others are receipts"),
        [(nameof(HistoryOptions.BlanksAreZero), true)] = ("zero", "nothing was sold"),
        [(nameof(HistoryOptions.BlanksAreZero), false)] = ("unknown", "the figures are missing"),
        [(nameof(HistoryOptions.KeepsCopies), true)] = ("keep", "each is a sale"),
        [(nameof(HistoryOptions.KeepsCopies), false)] = ("drop", "exact copies count once"),
        [(nameof(HistoryOptions.KeepsHiddenRows), true)] = ("keep", "all rows count"),
        [(nameof(HistoryOptions.KeepsHiddenRows), false)] = ("drop", "only the rows that are shown count"),
        [(nameof(HistoryOptions.KeepsSumRows), true)] = ("keep", "they are items"),
        [(nameof(HistoryOptions.KeepsSumRows), false)] = ("drop", "they are groups"),
        [(nameof(HistoryOptions.JoinsAlikeNames), true)] = ("join", "they are one item"),
        [(nameof(HistoryOptions.JoinsAlikeNames), false)] = ("apart", "they are different items"),
        [(nameof(HistoryOptions.StockRowsAddUp), true)] = ("add", "each row is further stock"),
        [(nameof(HistoryOptions.StockRowsAddUp), false)] = ("last", "only the last or latest counts"),
        [(nameof(HistoryOptions.IdColumn), HistoryOptions.None)] = ("none", "there is one item, or a column for each"),
        [(nameof(HistoryOptions.QuantityColumn), HistoryOptions.None)] = ("none", "each line is one unit"),
        [(nameof(HistoryOptions.QuantityColumn), HistoryOptions.All)] = ("all", "the figures are units"),
        [(nameof(HistoryOptions.SiteColumn), HistoryOptions.None)] = ("none", "they add up"),
        [(nameof(SpreadsheetOptions.Sheet), HistoryOptions.All)] = ("all", "they add up"),
    };

    /// <summary>A choice for each value of one setting.</summary>
    public static IEnumerable<Choice> Among<T>(string setting, IEnumerable<T> values)
        where T : notnull => values.Select(value => new Choice((setting, value)));

    public static IEnumerable<Choice> YesOrNo(string setting) => Among(setting, [true, false]);

    /// <summary>The settings under the names that the user's program has for them, after what they mean.</summary>
    public string Describe(SpreadsheetOptions options)
    {
        string? OptionOf(string name) => options.SettingNames?.GetValueOrDefault(name)?.Split(' ')[0];
        string text = Array.TrueForAll(Settings, setting => OptionOf(setting.Name) is not null)
            ? string.Join(' ', Settings.Select(setting => $"{OptionOf(setting.Name)} {ForShell(WordOf(setting))}"))
            : string.Join(", ", Settings.GroupBy(setting => setting.Name, setting => setting.Value).Select(Assignment));
        string[] meanings = [.. Settings.Where(Answers.ContainsKey).Select(setting => Answers[setting].Meaning)];
        return meanings.Length == 0 ? text : $"if {Text.List(meanings)}:  {text}";
    }

    private static string WordOf((string Name, object Value) setting) =>
        setting.Value switch
        {
            bool => Answers[setting].Word,
            LineFilter filter => $"{filter.Column}={filter.Value}",
            DateOnly day => day.ToString("O", CultureInfo.InvariantCulture),
            DateOrder order => string.Concat($"{order}".Where(char.IsUpper).Select(char.ToLowerInvariant)),
            PeriodLength length => string.Concat($"{length}".Select(char.ToLowerInvariant)),
            var text => $"{text}",
        };

    // Double quotes work in every shell and in a file of options, but a Unix shell still acts on a few signs within them.
    private static string ForShell(string word)
    {
        if (word.Length > 0 && word.All(letter => char.IsLetterOrDigit(letter) || letter is '=' or '-' or '_' or '.' or '/'))
            return word;
        return word.AsSpan().ContainsAny("\"$`!\\") ? $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'" : $"\"{word}\"";
    }

    private static string Assignment(IGrouping<string, object> values)
    {
        string code = string.Join(", ", values.Select(CodeOf));
        return $"{values.Key} = {(values.First() is LineFilter ? $"[{code}]" : code)}";
    }

    private static string CodeOf(object value) =>
        value switch
        {
            bool answer => answer ? "true" : "false",
            LineFilter filter => $"new({CodeOf(filter.Column)}, {CodeOf(filter.Value)})",
            DateOnly day => FormattableString.Invariant($"new({day.Year}, {day.Month}, {day.Day})"),
            Enum member => $"{member.GetType().Name}.{member}",
            _ => $"\"{$"{value}".Replace(@"\", @"\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal)}\"",
        };
}
