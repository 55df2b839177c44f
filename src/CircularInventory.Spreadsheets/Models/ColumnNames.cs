using System.Text.RegularExpressions;
using CircularInventory.Spreadsheets.Headings;

namespace CircularInventory.Spreadsheets.Models;

/// <summary>Compares column names.</summary>
internal static class ColumnNames
{
    private const int MostListed = 40;

    // Another model's or a planner's word for an input.
    private static readonly Dictionary<string, string[]> Usual = new()
    {
        ["SETUPCOST"] = ["ORDERCOST", "ORDERINGCOST"],
        ["ORDERCOST"] = ["SETUPCOST", "ORDERINGCOST"],
        ["HOLDINGCOST"] = ["CARRYINGCOST"],
        ["STOCKOUTCOST"] = ["SHORTAGECOST"],
        ["DEMAND"] = ["DEMANDRATE"],
        ["DEMANDRATE"] = ["DEMAND", "MEANDEMAND", "AVERAGEDEMAND"],
        ["LOTSMINIMUM"] = HeadingWords.KeysOf(Role.MinimumOrder),
        ["LOTSMAXIMUM"] = HeadingWords.KeysOf(Role.MaximumOrder),
        ["LOTSMULTIPLE"] = HeadingWords.KeysOf(Role.Pack),
        ["DEMANDDEVIATION"] = ["DEMANDSD", "DEMANDSTDEV", "DEMANDSTDDEV", "DEMANDSTANDARDDEVIATION", "STANDARDDEVIATIONOFDEMAND"],
        ["MINFILLRATE"] = ["FILLRATE", "TARGETFILLRATE", "FILLRATETARGET", "MINIMUMFILLRATE"],
    };

    // These may mean something else, such as the deviation of the lead time or the share of cycles without a shortage.
    private static readonly Dictionary<string, string[]> Unclear = new()
    {
        ["DEMANDDEVIATION"] = ["SD", "STDEV", "STDDEV", "SIGMA", "STANDARDDEVIATION"],
        ["MINFILLRATE"] = ["SERVICELEVEL", "TARGETSERVICELEVEL"],
    };

    /// <summary>The other headings that are read as an input, as <see cref="Key"/> gives them.</summary>
    public static string[] UsualHeadings(string input) => Usual.GetValueOrDefault(Key(input), []);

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

        return Unclear.GetValueOrDefault(b, []).Concat(UsualHeadings(input)).Contains(a)
            || a.Length is >= 4 and < 100
                && (
                    a.Contains(b, StringComparison.Ordinal)
                    || (a.Length >= 6 && b.Contains(a, StringComparison.Ordinal))
                    || a.Order().SequenceEqual(b.Order())
                    || EditDistance.Between(a, b) <= Math.Max(1, b.Length / 4)
                );
    }

    private static string PlainDigits(string name) =>
        string.Concat(name.Select(letter => letter is >= '₀' and <= '₉' ? (char)(letter - '₀' + '0') : letter));
}
