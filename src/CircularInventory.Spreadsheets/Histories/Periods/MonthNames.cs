namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Knows the months in English, German, French, Spanish, Italian, Portuguese and Dutch, whole or shortened.</summary>
internal static class MonthNames
{
    private static readonly string[] Names =
    [
        "january januar jänner janvier enero gennaio janeiro januari",
        "february februar février fevrier febrero febbraio fevereiro februari",
        "march märz maerz mrz mars marzo março maart mrt",
        "april avril abril aprile",
        "may mai mayo maggio maio mei",
        "june juni juin junio giugno junho",
        "july juli juillet julio luglio julho",
        "august août aout agosto augustus",
        "september septembre septiembre settembre setembro",
        "october oktober octobre octubre ottobre outubro",
        "november novembre noviembre novembro",
        "december dezember décembre decembre diciembre dicembre dezembro",
    ];

    private static readonly Dictionary<string, int> ByStart = (
        from month in Enumerable.Range(1, 12)
        from name in Names[month - 1].Split(' ')
        from length in Enumerable.Range(3, name.Length - 2)
        group month by name[..length] into meanings
        where meanings.Distinct().Count() == 1
        select meanings
    ).ToDictionary(meanings => meanings.Key, meanings => meanings.First(), StringComparer.OrdinalIgnoreCase);

    /// <summary>The month from 1 to 12, or 0 if the word is none.</summary>
    public static int Find(string word) => ByStart.GetValueOrDefault(word);
}
