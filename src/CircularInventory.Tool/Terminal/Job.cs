using System.CommandLine;
using System.CommandLine.Parsing;
using CircularInventory.Spreadsheets;
using CircularInventory.Tool.Options;

namespace CircularInventory.Tool.Terminal;

/// <summary>One run of a command: its arguments, where it prints, and what stops it.</summary>
internal sealed class Job(ParseResult arguments, CancellationToken cancellationToken)
{
    public ParseResult Arguments => arguments;

    public CancellationToken CancellationToken => cancellationToken;

    /// <summary>For results.</summary>
    public TextWriter Output => arguments.InvocationConfiguration.Output;

    /// <summary>For errors, progress and the names of written files.</summary>
    public TextWriter Error => arguments.InvocationConfiguration.Error;

    public bool Overwrites => arguments.GetResult(TableOptions.Overwrite) is OptionResult { Implicit: false };

    /// <summary>Refuses outputs that would replace an input or each other. A null is a file that was not asked for.</summary>
    public static void CheckNames(string?[] inputs, params string?[] outputs)
    {
        foreach (string input in inputs.OfType<string>().Where(input => !File.Exists(input)))
            throw new FileNotFoundException($"There is no file {input}.");
        OutputFile.Check(outputs.OfType<string>(), inputs.OfType<string>());
    }

    /// <summary>Refuses those, and outputs that would replace an unrelated file, before any is written.</summary>
    public void CheckFiles(string?[] inputs, params (string? Path, OutputKind Kind)[] outputs)
    {
        CheckNames(inputs, [.. outputs.Select(output => output.Path)]);
        foreach (var (path, kind) in outputs)
        {
            if (path is not null && !Overwrites)
                OutputFile.Check(path, kind);
        }
    }

    /// <summary>Does a step of the work, and shows its progress if it takes long.</summary>
    public T Step<T>(string doing, Func<ProgressLine, T> work)
    {
        using var progress = new ProgressLine(Error, doing);
        return work(progress);
    }

    public void Write(string path, Action write)
    {
        using (new ProgressLine(Error, $"Writing {path}"))
            write();
        Error.WriteLine($"Wrote {path}");
    }
}
