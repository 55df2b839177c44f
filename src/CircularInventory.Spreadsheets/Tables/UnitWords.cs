using System.Text.RegularExpressions;

namespace CircularInventory.Spreadsheets;

/// <summary>The words that units are made of, in lower case.</summary>
internal static partial class UnitWords
{
    private static readonly Dictionary<string, string> Times = Meanings(
        "year years yr yrs annum pa annual annually yearly jahr jahre jährlich an ans année années año años ano anos jaar 年",
        "quarter quarters qtr quarterly quartal trimestre",
        "month months mo mon mos mth mths monthly monat monate monatlich mois mes meses mês mese mesi maand 月",
        "week weeks wk wks weekly woche wochen semaine semaines semana semanas settimana 周 週",
        "day days daily tag tage jour jours día días dia dias giorno giorni dag 日 天",
        "hour hours hr hrs hourly stunde stunden std heure heures hora horas"
    );

    private static readonly Dictionary<string, string> TimeLetters = Meanings("year y a", "week w", "day d", "hour h");

    private static readonly Dictionary<string, string> Masses = Meanings(
        "g gram grams",
        "kg kgs kilogram kilograms",
        "t ton tons tonne tonnes tonnen",
        "kt",
        "lb lbs"
    );

    private static readonly Dictionary<string, string> Currencies = Meanings("EUR € eur euro euros", "USD usd", "GBP £ gbp", "CHF chf");

    private static readonly HashSet<string> Things = Words(
        "unit units u pc pcs piece pieces item items each ea qty order orders setup setups batch batches lot lots run runs time period "
            + "box boxes case cases carton cartons pack packs pallet pallets bottle bottles pair pairs l litre litres liter liters "
            + "money co2 emission emissions share fraction index stück stk st unité unités pièces unidades uds pz stuks 个 件 台 個"
    );

    private static readonly HashSet<string> Scales = Words(
        "% ‰ percent pct k m mn mm mio mrd bn tsd c p ct cts cent cents ¢ pence teur keur meur kusd musd tchf kchf kpcs kunits"
    );

    private static readonly HashSet<string> Multiples = Words(
        "hundred hundreds thousand thousands million millions billion billions dozen dozens tausend mille milliers mil miles lakh lakhs "
            + "crore crores 千 万 萬 百 億 亿"
    );

    private static readonly HashSet<string> Fillers = Words("in en of us net 1");

    public static bool IsPer(string word) => word is "/" or "per" or "pro" or "par" or "por" or "je";

    public static string? TimeOf(string word) => Times.GetValueOrDefault(word);

    /// <summary>A single letter is a unit of time only after "per", as in kg/a.</summary>
    public static string? TimeOrLetterOf(string word) => TimeOf(word) ?? TimeLetters.GetValueOrDefault(word);

    public static string? MassOf(string word) => Masses.GetValueOrDefault(word);

    public static string? CurrencyOf(string word) => Currencies.GetValueOrDefault(word);

    public static bool IsMultiple(string word) => Multiples.Contains(word) || (word.Length > 1 && IsPowerOfTen(word));

    /// <summary>Whether a word is a number that is no scale, and so a value or a year.</summary>
    public static bool IsAmount(string word) => char.IsAsciiDigit(word[0]) && !IsPowerOfTen(word);

    public static bool IsScale(string word) => Scales.Contains(word) || IsMultiple(word);

    public static bool IsMeasure(string word) =>
        Things.Contains(word) || Times.ContainsKey(word) || Masses.ContainsKey(word) || IsMoney(word);

    public static bool IsKnown(string word) => IsMeasure(word) || IsScale(word) || Fillers.Contains(word);

    /// <summary>Whether a word by itself may say what a column is about, and not what it is measured in.</summary>
    public static bool IsOrdinaryWord(string word) =>
        word is not ("pcs" or "units" or "kg" or "%") && !IsPluralTime(word) && !IsMoney(word);

    private static bool IsPowerOfTen(string word) => word[0] is '0' or '1' && !word.AsSpan(1).ContainsAnyExcept("0.,'");

    private static bool IsPluralTime(string word) => word.EndsWith('s') && Times.ContainsKey(word);

    private static bool IsMoney(string word) => Currency().IsMatch(word);

    private static HashSet<string> Words(string list) => [.. list.Split(' ')];

    /// <summary>Each word of each list, with the first of its list.</summary>
    private static Dictionary<string, string> Meanings(params string[] lists) =>
        lists.Select(list => list.Split(' ')).SelectMany(words => words.Select(word => (word, words[0]))).ToDictionary();

    [GeneratedRegex($"^{Numbers.Currency}$", RegexOptions.CultureInvariant)]
    private static partial Regex Currency();
}
