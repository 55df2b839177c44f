using CircularInventory.Spreadsheets;
using CircularInventory.Tool.Commands;

namespace CircularInventory.Tool.Options;

/// <summary>The options for a file that cannot speak for itself, and for replacing one.</summary>
internal static class TableOptions
{
    public const string Overwrite = "--overwrite";

    public static OptionGroup<SpreadsheetOptions> AddTo(ToolCommand command, bool readsTable = true)
    {
        var group = new OptionGroup<SpreadsheetOptions>(command, new() { SettingNames = command.SettingNames });
        if (readsTable)
        {
            group.Text(
                "--sheet",
                "NAME",
                nameof(SpreadsheetOptions.Sheet),
                "The sheet of a workbook to read.",
                (file, name) => file with { Sheet = name }
            );
        }

        group.Value(
            "--encoding",
            "NAME|NUMBER",
            nameof(SpreadsheetOptions.Encoding),
            "The code page of a CSV file that is not UTF-8, such as 1252.",
            Values.CodePage,
            (file, encoding) => file with { Encoding = encoding }
        );
        command.Options[^1].Hidden = !readsTable;
        const string Separator = nameof(SpreadsheetOptions.DecimalSeparator);
        group.Flag("--decimal-dot", Separator, "Numbers are written as 1.5.", file => file with { DecimalSeparator = '.' });
        group.Flag("--decimal-comma", Separator, "Numbers are written as 1,5.", file => file with { DecimalSeparator = ',' });
        group.Flag(
            Overwrite,
            nameof(SpreadsheetOptions.Overwrite),
            "Replace an existing file, even if it is not an earlier output of this command.",
            file => file with { Overwrite = true }
        );
        return group;
    }
}
