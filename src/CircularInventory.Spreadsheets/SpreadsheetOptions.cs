using System.Text;

namespace CircularInventory.Spreadsheets;

/// <summary>Settings for a file that cannot speak for itself. Whatever is left null is detected.</summary>
public sealed record SpreadsheetOptions
{
    /// <summary>A CSV file's delimiter: a comma, a semicolon, a tab or a bar. A new file gets a comma unless this is set.</summary>
    public char? Delimiter { get; init; }

    /// <summary>The decimal separator, a dot or a comma. A new file gets a dot unless this is set.</summary>
    public char? DecimalSeparator { get; init; }

    /// <summary>The encoding of a CSV file to read that has no byte-order mark and is not UTF-8.</summary>
    /// <remarks>For a legacy code page, use <c>CodePagesEncodingProvider.Instance.GetEncoding(1252)</c> with its number.</remarks>
    public Encoding? Encoding { get; init; }

    /// <summary>The sheet of a workbook to read. Unless set, the first visible one whose header names the most inputs.</summary>
    public string? Sheet { get; init; }

    /// <summary>Whether an output may replace any file but its input. Otherwise it replaces only an earlier one of its kind.</summary>
    public bool Overwrite { get; init; }

    /// <summary>
    /// What your own program calls the properties of these options and of <see cref="HistoryOptions"/>, such as <c>--sheet</c> for
    /// <c>Sheet</c>. A notice or a row's error that advises a setting then uses that name.
    /// </summary>
    public IReadOnlyDictionary<string, string>? SettingNames { get; init; }

    /// <summary>The sentence that sends the user to a property of these options or of <see cref="HistoryOptions"/>.</summary>
    internal string Advice(string setting)
    {
        if (SettingNames?.GetValueOrDefault(setting) is { } name)
            return $"Use {name}.";
        return setting switch
        {
            // Encoding.GetEncoding knows no such code page until a program registers them.
            nameof(Encoding) => "Set Encoding in SpreadsheetOptions: System.Text.CodePagesEncodingProvider.Instance.GetEncoding(1252).",
            nameof(Delimiter) or nameof(DecimalSeparator) or nameof(Sheet) or nameof(Overwrite) => $"Set {setting} in SpreadsheetOptions.",
            _ => $"Set {setting} in HistoryOptions.",
        };
    }

    internal static SpreadsheetOptions Checked(SpreadsheetOptions? options) =>
        options switch
        {
            { Delimiter: not (null or ',' or ';' or '\t' or '|') } => throw new ArgumentException(
                "Delimiter must be a comma, a semicolon, a tab or a bar.",
                nameof(options)
            ),
            { DecimalSeparator: not (null or '.' or ',') } => throw new ArgumentException(
                "DecimalSeparator must be a dot or a comma.",
                nameof(options)
            ),
            _ => options ?? new(),
        };
}
