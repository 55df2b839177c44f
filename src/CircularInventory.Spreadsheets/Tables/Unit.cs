using System.Text.RegularExpressions;

namespace CircularInventory.Spreadsheets.Tables;

/// <summary>A unit as people write it in a heading or under one, such as <c>€/unit/year</c> or <c>pcs. p.a.</c></summary>
/// <param name="Time">Its unit of time in English, or null.</param>
/// <param name="Counted">The mass or package that it counts, such as kg or pallet, or null.</param>
/// <param name="Per">The mass or package that it counts by, or null.</param>
/// <param name="Currency">The code of its currency, or null.</param>
/// <param name="Scale">What a 1 under it means, such as 1000 or 0.01, or null if it has a scale that may mean several things.</param>
/// <param name="IsPercent">Whether that scale is percent or per mille, which makes it a share of something.</param>
internal sealed partial record Unit(string? Time, string? Counted, string? Per, string? Currency, double? Scale, bool IsPercent)
{
    public const int LongestText = 200;

    public bool IsScaled => Scale != 1;

    public string? Mass => Counted is "g" or "kg" or "t" or "kt" or "lb" ? Counted : null;

    /// <summary>The calendar days in a unit of time, or null if it is none. A week has five working days.</summary>
    public static double? DaysIn(string? time) =>
        time switch
        {
            "hour" => 1 / 24.0,
            "day" => 1,
            "workday" => 7 / 5.0,
            "week" => 7,
            "month" => 365 / 12.0,
            "quarter" => 365 / 4.0,
            "year" => 365,
            _ => null,
        };

    /// <summary>The unit that a cell or a pair of brackets holds, or null if it holds something else, such as "last year".</summary>
    public static Unit? Parse(string text)
    {
        string[] words = WordsOf(text);
        if (words is ["n", "/", "a"])
            return null;

        int firstPer = Array.FindIndex(words, UnitWords.IsPer);
        string[] counted = firstPer < 0 ? words : words[..firstPer];
        string[] per = words[counted.Length..];

        // Anything can be counted, as in kettles/year, and be counted by, as in € per production run.
        string[] mustBeKnown = firstPer > 0 ? counted[..^1] : counted;
        string?[] times = [.. counted.Select(UnitWords.TimeOf), .. per.Select(UnitWords.TimeOrLetterOf)];
        bool hasKnownWord = words.Any(UnitWords.IsMeasure) || times.Any(time => time is not null) || counted.Any(UnitWords.IsScale);
        if (!hasKnownWord || !mustBeKnown.All(UnitWords.IsKnown) || counted.Any(UnitWords.IsAmount))
            return null;

        // T€ is a thousand euros.
        double scale = counted is ["t", "€", ..] ? 1000 : 1;
        scale = counted.Where(UnitWords.IsScale).Aggregate(scale, (product, word) => product * UnitWords.ScaleOf(word));
        scale = per.Where(word => UnitWords.IsMultiple(word) || UnitWords.IsAmount(word))
            .Aggregate(scale, (product, word) => product / UnitWords.ScaleOf(word));
        return new(
            times.LastOrDefault(time => time is not null),
            counted.Select(UnitWords.MeasureOf).FirstOrDefault(measure => measure is not null),
            per.Select(UnitWords.MeasureOf).FirstOrDefault(measure => measure is not null),
            words.Select(UnitWords.CurrencyOf).FirstOrDefault(currency => currency is not null),
            double.IsFinite(scale) ? scale : null,
            counted.Any(UnitWords.IsPercent)
        );
    }

    /// <summary>The same, but for a duration a small letter will do. Elsewhere that may be a paper's symbol.</summary>
    public static Unit? Parse(string text, bool isDuration) =>
        isDuration && text.Trim(' ', '(', ')', '[', ']', '.') is ['d' or 'w' or 'y' or 'a' or 'h'] letter
            ? Parse($"/{letter}")
            : Parse(text);

    /// <summary>Whether a new word starts at a place in a heading.</summary>
    public static bool CanStartAt(string text, int at) =>
        !char.IsLetterOrDigit(text[at]) || (char.IsUpper(text[at]) && char.IsLower(text[at - 1]));

    /// <summary>The unit after a name in a heading, or null. Without brackets it must be plain: "Tax year" has none.</summary>
    public static Unit? ParseSuffix(string text, bool isDuration)
    {
        if (NumberReader.InAscii(text).TrimStart() is ['(' or '[' or '{', ..])
            return Parse(text, isDuration);

        string[] words = WordsOf(text);
        bool isClear = words is [var first, ..] && (UnitWords.IsPer(first) || UnitWords.IsKnown(first));
        return isClear && !(words is [var only] && UnitWords.IsOrdinaryWord(only)) ? Parse(text) : null;
    }

    private static string[] WordsOf(string text)
    {
        if (text.Length > LongestText || text.TrimStart().StartsWith('#'))
            return [];

        text = CarbonDioxide().Replace(NumberReader.InAscii(text), " co2 ");
        text = KindOfDays().Replace(text, days => days.Groups["working"].Success ? " workdays" : " days");
        text = ZeroToOne().Replace(text, " share ");
        text = PerAnnum().Replace(Hump().Replace(text, " "), "/year");
        return [.. Word().Matches(text.ToLowerInvariant()).Select(word => word.Value)];
    }

    [GeneratedRegex(@"\bp\.\s?a\b\.?", RegexOptions.IgnoreCase, "")]
    private static partial Regex PerAnnum();

    [GeneratedRegex(
        @"(?<working>(work(ing)?|business)[ _-]?days?|(arbeits|werk)tagen?|jours ouvr[ée]s|d[íi]as (h[áa]biles|laborables))"
            + "|calendar[ _-]?days?|kalendertagen?",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture,
        ""
    )]
    private static partial Regex KindOfDays();

    [GeneratedRegex(@"CO[2₂](?:[- ]?eq?\b)?", RegexOptions.IgnoreCase, "")]
    private static partial Regex CarbonDioxide();

    [GeneratedRegex(@"\b0\s*(?:-|\.\.\.?|…|to)\s*1\b")]
    private static partial Regex ZeroToOne();

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex Hump();

    [GeneratedRegex(@"co2|[千万萬百億亿]|[\p{L}-[千万萬百億亿]]+|[0-9]+(?:[.,'][0-9]+)*|[/%‰\p{Sc}]")]
    private static partial Regex Word();
}
