using System.CommandLine;
using CircularInventory.Tool.Commands;

namespace CircularInventory.Tool.Options;

/// <summary>Options of a command that together fill one record of settings. An option that is not given leaves its setting alone.</summary>
/// <remarks>
/// Each is added with its name, the library's name for its setting, its help and what it changes. Errors and notices about that setting
/// then name the option. Where an option is repeated, or two change one setting, the last one counts. But one that names a file, a sheet
/// or a column may not name two, since the data of one would go unread.
/// </remarks>
internal sealed class OptionGroup<T>(ToolCommand command, T defaults)
{
    private readonly List<(Option Option, Func<T, ParseResult, T> Apply)> options = [];

    public void Number(string name, string setting, string help, Func<T, double, T> apply) =>
        Value(name, "N", setting, help, Values.Number, apply);

    public void WholeNumber(string name, string setting, string help, Func<T, int, T> apply) =>
        Value(name, "N", setting, help, Values.WholeNumber, apply);

    public void Text(string name, string placeholder, string setting, string help, Func<T, string, T> apply) =>
        Naming(name, placeholder, setting, help, word => word, apply);

    public void File(string name, string setting, string help, Func<T, string, T> apply) =>
        Naming(name, "FILE", setting, help, Values.FileName, apply);

    /// <summary>Names with commas between them.</summary>
    public void List(string name, string setting, string help, Func<T, string[], T> apply) =>
        Naming(name, "LIST", setting, help, Values.Names, apply);

    /// <summary>What the command is about, which must be given once.</summary>
    public void Required<TValue>(
        string name,
        string placeholder,
        string setting,
        string help,
        Func<string, TValue> read,
        Func<T, TValue, T> apply
    )
    {
        Naming(name, placeholder, setting, help, read, apply);

        // It leads the help.
        Option option = command.Options[^1];
        option.Required = true;
        command.Options.Remove(option);
        command.Options.Insert(0, option);
    }

    public void Choice<TValue>(string name, string setting, string help, (string Word, TValue Value)[] choices, Func<T, TValue, T> apply)
    {
        string words = string.Join('|', choices.Select(choice => choice.Word));
        Value(name, words, setting, help, word => Values.OneOf(word, choices), apply);
        command.SettingNames[setting] = $"{name} {words}";
    }

    /// <summary>An option whose every use counts.</summary>
    public void Repeated<TValue>(Option<TValue[]> option, string setting, Func<T, TValue[], T> apply)
    {
        Add(option, setting, (settings, arguments) => arguments.GetValue(option) is [_, ..] values ? apply(settings, values) : settings);
        command.SettingNames[setting] = $"{option.Name} {option.HelpName}";
    }

    public void Flag(string name, string setting, string help, Func<T, T> apply) =>
        Add(new Option<bool>(name) { Description = help, Arity = ArgumentArity.Zero }, setting, (settings, _) => apply(settings));

    public void Value<TValue>(
        string name,
        string placeholder,
        string setting,
        string help,
        Func<string, TValue> read,
        Func<T, TValue, T> apply
    )
    {
        // The parser is given only the word to hold, since it fails on a value that is null.
        var option = new Option<string>(name)
        {
            Description = help,
            HelpName = placeholder,
            Arity = ArgumentArity.ExactlyOne,
            AllowMultipleArgumentsPerToken = true,
            CustomParser = result =>
            {
                Values.Parse(result, name, read);
                return result.Tokens[^1].Value;
            },
        };
        Add(option, setting, (settings, arguments) => apply(settings, read(arguments.GetRequiredValue(option))));
    }

    public T Read(ParseResult arguments)
    {
        List<string> words = [.. arguments.Tokens.Select(token => token.Value)];
        return options
            .Where(each => arguments.GetResult(each.Option) is { Implicit: false })
            .OrderBy(each => words.LastIndexOf(each.Option.Name))
            .Aggregate(defaults, (settings, each) => each.Apply(settings, arguments));
    }

    private void Naming<TValue>(
        string name,
        string placeholder,
        string setting,
        string help,
        Func<string, TValue> read,
        Func<T, TValue, T> apply
    )
    {
        Value(name, placeholder, setting, help, read, apply);
        command.Options[^1].Validators.Add(result =>
        {
            if (result.Tokens.Select(token => token.Value).Distinct().ToArray() is [var first, var second, ..])
                result.AddError($"{name} takes one {placeholder.ToLowerInvariant()}, but is given both '{first}' and '{second}'.");
        });
    }

    private void Add(Option option, string setting, Func<T, ParseResult, T> apply)
    {
        command.Add(option);
        options.Add((option, apply));
        command.SettingNames[setting] = command.SettingNames.TryGetValue(setting, out string? other)
            ? $"{other} or {option.Name}"
            : option.Name;
    }
}
