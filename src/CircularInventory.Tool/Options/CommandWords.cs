using System.CommandLine;

namespace CircularInventory.Tool.Options;

/// <summary>The words of a command line, before the parser takes them apart.</summary>
internal static class CommandWords
{
    private static readonly HashSet<string> Truths = new(StringComparer.OrdinalIgnoreCase) { "true", "false", "yes", "no", "on", "off" };

    /// <summary>The words, with each <c>@file</c> replaced by the options in that file.</summary>
    public static string[] Expanded(string[] words, List<string> faults) => [.. words.SelectMany(word => Expanded(word, faults))];

    /// <summary>An error for each flag that is given a value, which the parser would take for the name of a file.</summary>
    public static IEnumerable<string> FlagsWithValues(string[] words, Command command) =>
        from flag in command.Options
        where flag.Arity.MaximumNumberOfValues == 0
        from pair in words.Zip([.. words.Skip(1), ""])
        where pair.First.Split('=', ':') is [var name, ..] parts && name == flag.Name && (parts.Length > 1 || Truths.Contains(pair.Second))
        select $"{flag.Name} takes no value. Give it alone, or leave it out.";

    private static IEnumerable<string> Expanded(string word, List<string> faults)
    {
        // A title or the name of a file may start with @ too.
        if (word is not ['@', .. var path] || File.Exists(word) || !(File.Exists(path) || path.EndsWith(".rsp", StringComparison.Ordinal)))
            return [word];

        if (!new ParserConfiguration().ResponseFileTokenReplacer!(path, out IReadOnlyList<string>? options, out string? fault))
            faults.Add(fault!);
        return options ?? [];
    }
}
