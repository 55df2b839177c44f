using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Compares the names of items.</summary>
internal static partial class ItemNames
{
    /// <summary>The name in a cell. A workbook keeps every digit of a code, however its format rounds it.</summary>
    public static string In(Cell cell)
    {
        string text = cell.Text.Trim();
        if (cell.Number is not { } number)
            return text;

        static string Digits(string code) => string.Concat(code.Where(char.IsAsciiDigit)).TrimStart('0');
        string whole = number.ToString("0.###############", CultureInfo.InvariantCulture);
        bool isRounded = text.Contains("E+", StringComparison.Ordinal) || !Digits(text).Contains(Digits(whole), StringComparison.Ordinal);
        return isRounded ? whole : text;
    }

    /// <summary>Whether a name is a long number that a spreadsheet program has cut short, such as 4.00638E+12.</summary>
    public static bool LostDigits(string id) =>
        Scientific().Match(id) is { Success: true } number
        && number.Groups["decimals"].Length < int.Parse(number.Groups["power"].Value, CultureInfo.InvariantCulture);

    /// <summary>The same text for an é that is stored as one character, and for one that is stored as a letter and an accent.</summary>
    public static string Composed(string id) => Normalized(id, NormalizationForm.FormC);

    /// <summary>A name without letter case, width, spaces, invisible characters, leading zeros and final punctuation.</summary>
    public static string Outline(string id)
    {
        string plain = Normalized(id, NormalizationForm.FormKC);
        if (!plain.All(IsVisible))
            plain = string.Concat(plain.Where(IsVisible));
        return plain.TrimStart('0').TrimEnd('.', ',', ';').ToUpperInvariant();
    }

    private static bool IsVisible(char letter) =>
        !char.IsWhiteSpace(letter) && char.GetUnicodeCategory(letter) is not (UnicodeCategory.Format or UnicodeCategory.Control);

    private static string Normalized(string id, NormalizationForm form)
    {
        try
        {
            return id.Normalize(form);
        }
        catch (ArgumentException)
        {
            // A workbook can hold text that is not valid Unicode.
            return id;
        }
    }

    [GeneratedRegex(@"^[1-9]([.,](?<decimals>[0-9]+))?[Ee]\+(?<power>[0-9]{2})$", RegexOptions.ExplicitCapture)]
    private static partial Regex Scientific();
}
