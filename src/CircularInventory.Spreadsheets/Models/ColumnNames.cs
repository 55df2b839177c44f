using System.Text.RegularExpressions;
using CircularInventory.Spreadsheets.Headings;

namespace CircularInventory.Spreadsheets.Models;

/// <summary>Compares column names.</summary>
internal static class ColumnNames
{
    private const int MostListed = 40;

    // Another model's or a planner's word for an input.
    private static readonly Dictionary<string, string> Usual = new()
    {
        ["SETUPCOST"] = "OrderCost OrderingCost",
        ["ORDERCOST"] = "SetupCost OrderingCost",
        ["HOLDINGCOST"] = "CarryingCost",
        ["STOCKOUTCOST"] = "ShortageCost",
        ["DEMAND"] = "DemandRate",
        ["DEMANDRATE"] = "Demand MeanDemand",
        ["RETURNRATE"] = "Returns",
        ["LOTSMINIMUM"] = HeadingWords.HeadingsOf(Role.MinimumOrder),
        ["LOTSMAXIMUM"] = HeadingWords.HeadingsOf(Role.MaximumOrder),
        ["LOTSMULTIPLE"] = HeadingWords.HeadingsOf(Role.Pack),
        ["DEMANDDEVIATION"] = "DemandSd DemandStdev DemandStddev",
        ["MINFILLRATE"] = "FillRate TargetFillRate",
    };

    // These may mean something else, such as the deviation of the lead time or the share of cycles without a shortage.
    private static readonly Dictionary<string, string> Unclear = new()
    {
        ["DEMANDDEVIATION"] = "Deviation DemandCv DemandVariance",
        ["MINFILLRATE"] = "ServiceLevel TargetServiceLevel",
        ["STOCKOUTCOST"] = "PenaltyCost LostSaleCost LostSalesCost",
        ["LOTSMINIMUM"] = "MinQty MinLot MinLotSize",
        ["LOTSMULTIPLE"] = "PackQty CaseQty",
    };

    // Each list's first word stands for the others.
    private static readonly Dictionary<string, string> Synonyms = (
        from list in (string[])
            [
                "minimum min", "maximum max", "quantity qty", "mean average avg", "target required desired",
                "deviation dev sd std stdev stddev sigma standard", "- of the supplier vendor",
            ]
        from word in GlossaryWords.List(list)
        select (word, GlossaryWords.List(list)[0])
    ).ToDictionary();

    private static readonly string[] Achieved = GlossaryWords.List("current today actual achieved last previous old input change");

    /// <summary>The other headings that are read as an input, as <see cref="Key"/> and <see cref="WordKey"/> give them.</summary>
    public static string[] UsualKeys(string input) => [WordKey(input), .. HeadingsIn(Usual, input).SelectMany(KeysOf)];

    /// <summary>A name's words in a fixed order and spelling, so that "Std dev of demand" is DemandDeviation.</summary>
    public static string WordKey(string name) => string.Join(' ', WordsOf(name).Order(StringComparer.Ordinal));

    /// <summary>
    /// A name without its letter case, spacing and punctuation. A percent sign stays, as it changes what the values mean.
    /// </summary>
    public static string Key(string name) =>
        string.Concat(name.Where(letter => char.IsLetterOrDigit(letter) || letter == '%')).ToUpperInvariant();

    /// <summary>Headings in quotes, for a message.</summary>
    public static string List(string[] names) => Text.List(names.Select(Text.Quote), MostListed);

    /// <summary>A message with a column's heading in place of its input's name.</summary>
    public static string Renamed(string message, string input, string heading) =>
        Regex.Replace(message, $@"(?<![\w.']){Regex.Escape(input)}(?!\w|\.\w)", _ => Text.Quote(heading));

    /// <summary>Whether a column has a paper's symbol for its heading, such as k0 for k₀.</summary>
    public static bool IsSymbol(string column, string symbol) => symbol.Length > 0 && Key(PlainDigits(column)) == Key(PlainDigits(symbol));

    /// <summary>
    /// Whether a column may be meant as an input: it is a few letters off, has other words around it, is a shortening, or is another
    /// word for it.
    /// </summary>
    public static bool Resembles(string column, string input)
    {
        string a = Key(column);
        string b = Key(input);

        // It names the rows of many a table, and is no shortening of ProductionRate.
        if (a == "PRODUCT")
            return false;

        // "Pack" may stand in any heading, but "MOQ" and two words do not by chance. Today's fill rate is no target.
        string[] words = WordsOf(column);
        bool HoldsAll(string usual) => WordsOf(usual) is ["MOQ"] or [_, _, ..] && WordsOf(usual).All(words.Contains);
        return HeadingsIn(Unclear, input).Concat(HeadingsIn(Usual, input)).SelectMany(KeysOf).Intersect(KeysOf(column)).Any()
            || (HeadingsIn(Usual, input).Any(HoldsAll) && !words.Intersect(Achieved).Any())
            || a.Length is >= 4 and < 100
                && (
                    a.Contains(b, StringComparison.Ordinal)
                    || (a.Length >= 6 && b.Contains(a, StringComparison.Ordinal))
                    || a.Order().SequenceEqual(b.Order())
                    || EditDistance.Between(a, b) <= Math.Max(1, b.Length / 4)
                );
    }

    private static string[] HeadingsIn(Dictionary<string, string> table, string input) =>
        table.GetValueOrDefault(Key(input))?.Split(' ') ?? [];

    private static string[] KeysOf(string heading) => [Key(heading), WordKey(heading)];

    private static string[] WordsOf(string name) =>
        [.. GlossaryWords.WordsOf(name).Select(word => Synonyms.GetValueOrDefault(word, word)).Where(word => word != "-").Distinct()];

    private static string PlainDigits(string name) =>
        string.Concat(name.Select(letter => letter is >= '₀' and <= '₉' ? (char)(letter - '₀' + '0') : letter));
}
