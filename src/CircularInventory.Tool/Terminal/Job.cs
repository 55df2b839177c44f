using System.CommandLine;
using CircularInventory.Spreadsheets;

namespace CircularInventory.Tool;

/// <summary>One run of a command: its arguments, where it prints, and what stops it.</summary>
internal sealed class Job(ParseResult arguments, CancellationToken cancellationToken)
{
    public ParseResult Arguments => arguments;

    public CancellationToken CancellationToken => cancellationToken;

    /// <summary>For results.</summary>
    public TextWriter Output => arguments.InvocationConfiguration.Output;

    /// <summary>For errors, progress and the names of written files.</summary>
    public TextWriter Error => arguments.InvocationConfiguration.Error;

    /// <summary>Refuses outputs that would replace an input or each other. A null is a file that was not asked for.</summary>
    public static void CheckFiles(string?[] inputs, string?[] outputs)
    {
        foreach (string input in inputs.OfType<string>().Where(input => !File.Exists(input)))
            throw new FileNotFoundException($"There is no file {input}.");
        OutputFile.Check(outputs.OfType<string>(), inputs.OfType<string>());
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
