using System.Globalization;
using System.Text.RegularExpressions;

namespace CircularInventory.Reporting.Wording;

/// <summary>Puts the core's sentences, which name properties, into a manager's words. It knows a name by its shape.</summary>
internal static partial class WarningWords
{
    public static IEnumerable<string> Plain(this Vocabulary names, IEnumerable<ModelWarning> warnings) =>
        warnings.Select(warning => names.Plain(warning.Message));

    public static string Plain(this Vocabulary names, string message)
    {
        string listed = NameList().Replace(message, found => JoinLimits(found.Value));
        string worded = QuoteOrName().Replace(listed, found => Reword(names, found.Value, listed[..found.Index]));
        worded = Truth().Replace(worded, found => found.Value == "true" ? "“yes”" : "“no”");
        worded = Millions().Replace(worded, found => Numbers.Rough(NumberIn(found)));
        return Index().Replace(worded, found => Numbers.Percent(NumberIn(found)));
    }

    /// <summary>Whether a result of <c>Evaluate</c> keeps within its model's limits.</summary>
    public static bool IsAllowed(this IResult policy) => policy.Warnings.All(warning => warning.Code != WarningCode.OutsideLimits);

    /// <summary>The limits that a result of <c>Evaluate</c> breaks, each as "the largest order". Only its warning names them.</summary>
    public static IEnumerable<string> BrokenLimits(this IResult policy) =>
        policy
            .Warnings.Where(warning => warning.Code == WarningCode.OutsideLimits)
            .SelectMany(warning => QuoteOrName().Matches(warning.Message))
            .Where(found => Enum.IsDefined(typeof(Limits), found.Value))
            .Select(found => $"the {Labels.Words(found.Value).ToLowerInvariant()}");

    // Several limits print with commas alone.
    private static string JoinLimits(string list) => Enum.TryParse<Limits>(list, out _) ? Text.List(list.Split(", ")) : list;

    private static double NumberIn(Match found) => double.Parse(found.Value, CultureInfo.InvariantCulture);

    private static string Reword(Vocabulary names, string name, string before)
    {
        bool isUsers = names.Has(name) && !names.IsBuiltIn(name);
        if (isUsers || !Labels.IsPath(name))
            return name;

        // A single capitalised word is a name only if the model has it, and only where no sentence starts.
        bool startsSentence = before.Length == 0 || before.EndsWith(". ", StringComparison.Ordinal);
        bool isOneWord = name.Count(char.IsUpper) == 1;
        if (isOneWord && (startsSentence || before.EndsWith(": ", StringComparison.Ordinal)))
            return name;

        string words = Labels.Words(name).ToLowerInvariant();
        if (names.IsSetting(name))
            return $"“{words}”";
        if (Determiner().IsMatch(before))
            return words;
        if (isOneWord && !names.Has(name))
            return name;
        return $"{(startsSentence ? "The" : "the")} {words}";
    }

    [GeneratedRegex(@"\b[A-Z]\w+(, [A-Z]\w+)+")]
    private static partial Regex NameList();

    // What stands in single quotes is the user's own text.
    [GeneratedRegex(@"(?<!\w)'[^']*'(?!\w)|\b[A-Z]\w*(\[[0-9]+\])?(\.[A-Z]\w*(\[[0-9]+\])?)*")]
    private static partial Regex QuoteOrName();

    [GeneratedRegex(@"\b(a|an|the|its|their|each|every|this|no|your) $", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Determiner();

    [GeneratedRegex(@"(?<=” to )(true|false)\b")]
    private static partial Regex Truth();

    [GeneratedRegex(@"\b[0-9]{1,3}(,[0-9]{3}){2,}\b")]
    private static partial Regex Millions();

    [GeneratedRegex(@"(?<=circularity (is then |is |of )?)(0(\.[0-9]+)?|1)(?![0-9E]|\.[0-9]|\s%)")]
    private static partial Regex Index();
}
