using System.Globalization;
using System.Xml;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Workbooks;

/// <summary>Reads the cells of one xlsx workbook.</summary>
/// <param name="texts">Its shared texts.</param>
/// <param name="formats">The number format of each of its styles.</param>
/// <param name="countsFrom1904">Whether it uses the 1904 date system.</param>
/// <param name="awaitsCalculation">Whether it asks to be calculated on opening, as programs that cannot calculate make it.</param>
internal sealed class XlsxCells(List<string> texts, List<CellFormat?> formats, bool countsFrom1904, bool awaitsCalculation)
{
    private readonly XlsxText text = new();

    /// <summary>The cell whose element the reader is at.</summary>
    /// <param name="xml">The reader.</param>
    /// <param name="isCalculated">
    /// Whether any formula of the sheet has a value other than 0. A program that cannot calculate stores a 0 for every one.
    /// </param>
    public Cell Read(XmlReader xml, ref bool isCalculated)
    {
        if (xml.IsEmptyElement)
            return default;

        string? type = xml["t"];
        CellFormat? format = int.TryParse(xml["s"], CultureInfo.InvariantCulture, out int style) ? formats.ElementAtOrDefault(style) : null;
        string? stored = null;
        string? inline = null;
        string? formula = null;
        int depth = xml.Depth;
        while (XlsxText.MoveInside(xml, depth))
        {
            if (xml.LocalName == "v")
                stored = text.Read(xml);
            else if (xml.LocalName == "is")
                inline = text.ReadRich(xml);
            else if (xml.LocalName == "f" && xml.Depth == depth + 1)
                formula = text.Read(xml);
        }

        if (inline is not null)
            return new(inline);

        // Only a formula that gives text can have an empty value.
        if (stored is null || (type != "str" && string.IsNullOrWhiteSpace(stored)))
            return formula is null ? default : new(new UncalculatedFormula(formula));

        isCalculated |= formula is not null && stored is not ("0" or "");
        return formula is not null && stored == "0" && awaitsCalculation && !isCalculated
            ? new(new UncalculatedFormula(formula))
            : Parse(stored, type, format);
    }

    private static Cell IsoDate(string stored, CellFormat? format)
    {
        if (TimeSpan.TryParse(stored, CultureInfo.InvariantCulture, out TimeSpan time))
            return new(time.TotalDays, format ?? BuiltInFormats.Find(21));
        if (stored is ['P', ..] or ['-', 'P', ..])
            return new(XmlConvert.ToTimeSpan(stored).TotalDays, format ?? BuiltInFormats.Find(46));
        if (DateTimeOffset.TryParse(stored, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset date))
            return new(DayCounts.FromDate(date.DateTime), format ?? BuiltInFormats.Find(date.TimeOfDay == TimeSpan.Zero ? 14 : 22));
        return new(stored);
    }

    private Cell Parse(string stored, string? type, CellFormat? format) =>
        type switch
        {
            "s" => new(texts[XmlConvert.ToInt32(stored)]),
            "b" => new(stored.Trim().ToUpperInvariant() is "1" or "TRUE"),
            "d" => IsoDate(stored, format),
            null or "n" or "" when double.TryParse(stored, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) =>
                Cell.Stored(number, format, countsFrom1904),
            _ => new(XlsxText.Unescape(stored)),
        };
}
