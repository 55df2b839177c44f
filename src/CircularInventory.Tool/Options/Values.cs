using System.CommandLine.Parsing;
using System.Globalization;
using System.Text;

namespace CircularInventory.Tool.Options;

/// <summary>Reads the value of an option or argument. A wrong one is a <see cref="FormatException"/> that says what is needed.</summary>
internal static class Values
{
    /// <summary>Reads the last value that was given, or records why it is wrong.</summary>
    public static T Parse<T>(ArgumentResult result, string name, Func<string, T> read)
    {
        // The parser takes whatever follows an option for its value.
        if (result.Parent is OptionResult && result.Tokens.FirstOrDefault(token => token.Value is ['-', '-', ..] or "-h") is { } next)
        {
            result.AddError($"{name} needs a value, but is followed by {next.Value}.");
            return default!;
        }

        string word = result.Tokens[^1].Value;
        try
        {
            return read(word);
        }
        catch (FormatException needed)
        {
            result.AddError($"{name} needs {needed.Message}, not '{word}'.");
            return default!;
        }
    }

    public static double Number(string word) =>
        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : throw new FormatException("a number such as 0.5");

    public static double? NumberOrNone(string word) => word.Equals("none", StringComparison.OrdinalIgnoreCase) ? null : Number(word);

    public static int WholeNumber(string word) =>
        int.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out int number)
            ? number
            : throw new FormatException("a whole number");

    public static DateOnly Date(string word) =>
        DateOnly.TryParseExact(word, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly date)
            ? date
            : throw new FormatException("a date such as 2025-03-31");

    // A misspelt option would otherwise be taken for the name of a file to write.
    public static string FileName(string word) => word is [not '-', ..] ? word : throw new FormatException("the name of a file");

    public static string[] Names(string word) =>
        word.Split(',', StringSplitOptions.TrimEntries) is var names && !names.Contains("")
            ? names
            : throw new FormatException("names with commas between them");

    public static T OneOf<T>(string word, (string Word, T Value)[] choices)
    {
        foreach (var (known, value) in choices)
        {
            if (known.Equals(word, StringComparison.OrdinalIgnoreCase))
                return value;
        }

        throw new FormatException($"one of {string.Join(", ", choices.Select(choice => choice.Word))}");
    }

    public static Encoding CodePage(string word)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return int.TryParse(word, CultureInfo.InvariantCulture, out int page) ? Encoding.GetEncoding(page) : Encoding.GetEncoding(word);
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            throw new FormatException("a code page's number or name, such as 936 or shift_jis", unknown);
        }
    }
}
