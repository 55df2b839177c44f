using System.CommandLine;
using System.Text.RegularExpressions;
using CircularInventory.Spreadsheets;
using CircularInventory.Tool.Options;
using CircularInventory.Tool.Terminal;

namespace CircularInventory.Tool.Commands;

/// <summary>What all commands share: examples, and errors that name the command's own options.</summary>
internal abstract partial class ToolCommand : Command
{
    protected ToolCommand(string name, string description, params string[] examples)
        : base(name, description)
    {
        Examples = examples;
        SetAction((arguments, cancellationToken) => Task.Run(() => (int)Guarded(new(arguments, cancellationToken))));
    }

    public string[] Examples { get; }

    /// <summary>The option or argument that stands for each of the library's settings.</summary>
    public Dictionary<string, string> SettingNames { get; } = [];

    public Argument<string> AddFile(string name, string description, bool isOptional = false) =>
        AddArgument(name, description, Values.FileName, isOptional);

    public Argument<T> AddArgument<T>(string name, string description, Func<string, T> read, bool isOptional = false)
    {
        var argument = new Argument<T>(name)
        {
            Description = description,
            Arity = isOptional ? ArgumentArity.ZeroOrOne : ArgumentArity.ExactlyOne,
            CustomParser = result => Values.Parse(result, $"<{name}>", read),
        };
        Add(argument);
        return argument;
    }

    /// <summary>A message of the library, with this command's options in place of the settings that they stand for.</summary>
    public string WithOwnNames(string message) =>
        MemberName().Replace(message, name => SettingNames.GetValueOrDefault(name.Value, name.Value));

    protected abstract ExitCode Run(Job job);

    private ExitCode Guarded(Job job)
    {
        try
        {
            return Run(job);
        }
        catch (OperationCanceledException)
        {
            job.Error.WriteLine("Cancelled.");
            return ExitCode.Cancelled;
        }
        catch (Exception error)
        {
            job.Error.WriteLine(Explain(error));
            return ExitCode.Failed;
        }
    }

    private string Explain(Exception error) =>
        error switch
        {
            SpreadsheetException { Setting: { } setting, Doubts: [] } file when SettingNames.TryGetValue(setting, out string? name) =>
                $"{file.Problem} Use {name}.",
            InvalidModelException invalid => string.Join(Environment.NewLine, invalid.Errors.Select(Explain)),
            NoSolutionException => WithOwnNames(error.Message),
            IOException or UnauthorizedAccessException or FormatException => error.Message,
            OutOfMemoryException => "There is not enough memory for this job. Split the file, or close other programs.",
            _ => $"The command failed through a fault of its own ({error.GetType().Name}): {error.Message}",
        };

    // The sentence about a wrong input starts with its name.
    private string Explain(InputError error)
    {
        if (!SettingNames.TryGetValue(error.Input, out string? name))
            return WithOwnNames(error.Message);
        bool startsWithName = error.Message.StartsWith(error.Input, StringComparison.Ordinal);
        return startsWithName ? name + WithOwnNames(error.Message[error.Input.Length..]) : $"{name}: {WithOwnNames(error.Message)}";
    }

    // A name of one word is left alone, as it may be an ordinary word, and so is the user's own text in quotes.
    [GeneratedRegex(@"(?<!\w)'[^']*'|\b[A-Z][a-z]+(?:\.?[A-Z][a-z]+)+\b")]
    private static partial Regex MemberName();
}
