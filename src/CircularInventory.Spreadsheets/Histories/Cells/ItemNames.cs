using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace CircularInventory.Spreadsheets;

/// <summary>Compares the names of items.</summary>
internal static partial class ItemNames
{
    /// <summary>The name in a cell. A workbook keeps every digit of a barcode, however it shows it.</summary>
    public static string In(Cell cell)
    {
        string text = cell.Text.Trim();
        bool isShortened = cell.Number is not null && text.Contains("E+", StringComparison.Ordinal);
        return isShortened ? cell.Number!.Value.ToString("0.###", CultureInfo.InvariantCulture) : text;
    }

    /// <summary>Whether a name is a long number that a spreadsheet program has cut short, such as 4.00638E+12.</summary>
    public static bool LostDigits(string id) =>
        Scientific().Match(id) is { Success: true } number
        && number.Groups["decimals"].Length < int.Parse(number.Groups["power"].Value, CultureInfo.InvariantCulture);

    /// <summary>The same text for an é that is stored as one character, and for one that is stored as a letter and an accent.</summary>
    public static string Composed(string id) => Normalized(id, NormalizationForm.FormC);

    /// <summary>A notice of names that may be one item's, or null. They are not joined, since 85123A and 85123a can be two.</summary>
    public static string? NearlyAlike(IEnumerable<string> ids)
    {
        Dictionary<string, string> firstByOutline = [];
        string? example = null;
        int count = 0;
        foreach (string id in ids)
        {
            string outline = Outline(id);
            if (firstByOutline.TryAdd(outline, id) || firstByOutline[outline] == id)
                continue;

            example ??= $"{Text.Quote(firstByOutline[outline])} and {Text.Quote(id)}";
            count++;
        }

        if (example is null)
            return null;

        string more = count > 1 ? $", and {count - 1} more" : "";
        return $"Some names are nearly alike, but are planned as separate items: {example}{more}. If they mean one item, spell them alike.";
    }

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
