using System.Globalization;
using System.Text.RegularExpressions;

namespace CircularInventory.Spreadsheets.Tables;

/// <summary>The words that units are made of, in lower case.</summary>
internal static partial class UnitWords
{
    private static readonly Dictionary<string, string> Times = Meanings(
        "year years yr yrs annum pa annual annually yearly jahr jahre jährlich an ans année années año años ano anos jaar 年",
        "quarter quarters qtr quarterly quartal trimestre",
        "month months mo mon mos mth mths monthly monat monate monatlich mois mes meses mês mese mesi maand 月",
        "week weeks wk wks weekly woche wochen semaine semaines semana semanas settimana 周 週",
        "day days daily tag tage jour jours día días dia dias giorno giorni dag 日 天",
        "workday workdays",
        "hour hours hr hrs hourly stunde stunden std heure heures hora horas"
    );

    private static readonly Dictionary<string, string> TimeLetters = Meanings("year y a", "week w", "day d", "hour h");

    private static readonly Dictionary<string, string> Measures = Meanings(
        "g gram grams",
        "kg kgs kilogram kilograms",
        "t tonne tonnes tonnen ton tons",
        "kt",
        "lb lbs",
        "unit units u item items unité unités unidades uds",
        "piece pieces pc pcs each ea stück stk st pièces pz stuks 个 件 台 個",
        "box boxes",
        "case cases",
        "carton cartons",
        "pack packs",
        "pallet pallets",
        "pair pairs",
        "litre litres liter liters l"
    );

    private static readonly Dictionary<string, string> Currencies = Meanings("EUR € euro euros", "USD $", "GBP £");

    private static readonly HashSet<string> Things = Words(
        "qty order orders setup setups batch batches lot lots run runs time period bottle bottles money co2 emission emissions share "
            + "fraction index"
    );

    // An m or a mil is a thousand to some and a million to others, and a c or a p may be anything.
    private static readonly Dictionary<string, string> Prefixes = Meanings(
        "1e-3 ‰",
        "1e-2 % percent pct ct cts cent cents ¢ pence",
        "1e3 k tsd teur keur kusd tchf kchf kpcs kunits",
        "1e6 mn mio meur musd",
        "1e9 bn mrd",
        "NaN m mm c p"
    );

    private static readonly Dictionary<string, string> Multiples = Meanings(
        "12e0 dozen dozens",
        "1e2 hundred hundreds 百",
        "1e3 thousand thousands tausend mille milliers 千",
        "1e4 万 萬",
        "1e5 lakh lakhs",
        "1e6 million millions",
        "1e7 crore crores",
        "1e8 億 亿",
        "1e9 billion billions",
        "NaN mil miles"
    );

    private static readonly HashSet<string> Fillers = Words("in en of us net 1");

    public static bool IsPer(string word) => word is "/" or "per" or "pro" or "par" or "por" or "je";

    public static string? TimeOf(string word) => Times.GetValueOrDefault(word);

    /// <summary>A single letter is a unit of time only after "per", as in kg/a.</summary>
    public static string? TimeOrLetterOf(string word) => TimeOf(word) ?? TimeLetters.GetValueOrDefault(word);

    /// <summary>The mass or package that a word names, or null.</summary>
    public static string? MeasureOf(string word) => Measures.GetValueOrDefault(word);

    public static string? CurrencyOf(string word) =>
        Currencies.GetValueOrDefault(word) ?? (word.Length == 3 && IsMoney(word) ? word.ToUpperInvariant() : null);

    public static bool IsPercent(string word) => word is "%" or "‰" or "percent" or "pct";

    public static bool IsMultiple(string word) => Multiples.ContainsKey(word) || (word.Length > 1 && IsPowerOfTen(word));

    /// <summary>The number that a word for a scale stands for, or NaN if it may stand for several.</summary>
    public static double ScaleOf(string word)
    {
        // Both 1,000 and '000 are a thousand.
        if (IsPowerOfTen(word))
            return word.Split('.', ',', '\'').Skip(1).All(group => group.Length == 3) ? Math.Pow(10, word.Count('0')) : double.NaN;
        return double.Parse(Prefixes.GetValueOrDefault(word) ?? Multiples.GetValueOrDefault(word, "NaN"), CultureInfo.InvariantCulture);
    }

    /// <summary>Whether a word is a number that is no scale, and so a value or a year.</summary>
    public static bool IsAmount(string word) => char.IsAsciiDigit(word[0]) && !IsPowerOfTen(word);

    public static bool IsScale(string word) => Prefixes.ContainsKey(word) || IsMultiple(word);

    public static bool IsMeasure(string word) =>
        Things.Contains(word) || Times.ContainsKey(word) || Measures.ContainsKey(word) || IsMoney(word);

    public static bool IsKnown(string word) => IsMeasure(word) || IsScale(word) || Fillers.Contains(word);

    /// <summary>Whether a word by itself may say what a column is about, and not what it is measured in.</summary>
    public static bool IsOrdinaryWord(string word) =>
        word is not ("pcs" or "units" or "kg" or "%" or "pct" or "percent") && !IsPluralTime(word) && !IsMoney(word);

    private static bool IsPowerOfTen(string word) => word[0] is '0' or '1' && !word.AsSpan(1).ContainsAnyExcept("0.,'");

    private static bool IsPluralTime(string word) => word.EndsWith('s') && Times.ContainsKey(word);

    private static bool IsMoney(string word) => Currency().IsMatch(word);

    private static HashSet<string> Words(string list) => [.. list.Split(' ')];

    /// <summary>Each word of each list, with the first of its list.</summary>
    private static Dictionary<string, string> Meanings(params string[] lists) =>
        lists.Select(list => list.Split(' ')).SelectMany(words => words.Select(word => (word, words[0]))).ToDictionary();

    [GeneratedRegex($"^{NumberReader.Currency}$", RegexOptions.CultureInvariant)]
    private static partial Regex Currency();
}
