using System.CommandLine;

namespace CircularInventory.Tool;

/// <summary>Options of a command that together fill one record of settings. An option that is not given leaves its setting alone.</summary>
/// <remarks>
/// Each is added with its name, the library's name for its setting, its help and what it changes. Errors and notices about that setting
/// then name the option. Where an option is repeated, or two change one setting, the last one counts.
/// </remarks>
internal sealed class OptionGroup<T>(ToolCommand command, T defaults)
{
    private readonly List<(Option Option, Func<T, ParseResult, T> Apply)> options = [];

    public void Number(string name, string setting, string help, Func<T, double, T> apply) =>
        Value(name, "N", setting, help, Values.Number, apply);

    public void WholeNumber(string name, string setting, string help, Func<T, int, T> apply) =>
        Value(name, "N", setting, help, Values.WholeNumber, apply);

    public void Text(string name, string placeholder, string setting, string help, Func<T, string, T> apply) =>
        Value(name, placeholder, setting, help, word => word, apply);

    public void File(string name, string setting, string help, Func<T, string, T> apply) =>
        Value(name, "FILE", setting, help, Values.FileName, apply);

    public void Choice<TValue>(string name, string setting, string help, (string Word, TValue Value)[] choices, Func<T, TValue, T> apply)
    {
        string words = string.Join('|', choices.Select(choice => choice.Word));
        Value(name, words, setting, help, word => Values.OneOf(word, choices), apply);
        command.SettingNames[setting] = $"{name} {words}";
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
        var option = new Option<TValue>(name)
        {
            Description = help,
            HelpName = placeholder,
            Arity = ArgumentArity.ExactlyOne,
            AllowMultipleArgumentsPerToken = true,
            CustomParser = result => Values.Parse(result, name, read),
        };
        Add(option, setting, (settings, arguments) => apply(settings, arguments.GetValue(option)!));
    }

    public T Read(ParseResult arguments)
    {
        List<string> words = [.. arguments.Tokens.Select(token => token.Value)];
        return options
            .Where(each => arguments.GetResult(each.Option) is { Implicit: false })
            .OrderBy(each => words.LastIndexOf(each.Option.Name))
            .Aggregate(defaults, (settings, each) => each.Apply(settings, arguments));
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
