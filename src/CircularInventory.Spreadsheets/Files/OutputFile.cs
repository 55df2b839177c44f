using System.Text;
using CircularInventory.Spreadsheets.Files;

namespace CircularInventory.Spreadsheets;

/// <summary>Guards and writes output files. Every method of <see cref="Spreadsheet"/> writes through it.</summary>
/// <remarks>
/// A file is written beside its destination and takes its place only once it is whole, so a write that fails or is cancelled leaves
/// the old file as it was. Two names are one file if symbolic links, to the file or to a folder, or a hard link make them so.
/// </remarks>
public static class OutputFile
{
    /// <summary>Checks, before any long work, that each output can be written and is neither an input nor another output.</summary>
    /// <param name="outputs">The files that will be written.</param>
    /// <param name="inputs">The files that must stay as they are.</param>
    /// <exception cref="SpreadsheetException">An output fails the check.</exception>
    public static void Check(IEnumerable<string> outputs, IEnumerable<string> inputs)
    {
        ArgumentNullException.ThrowIfNull(outputs);
        ArgumentNullException.ThrowIfNull(inputs);
        string[] kept = [.. inputs];
        List<string> earlier = [];
        foreach (string output in outputs)
        {
            if (Array.Find(kept, input => FileIdentity.AreOne(output, input)) is { } replaced)
                throw new SpreadsheetException($"The output {output} would replace the input {replaced}. Choose another name.");
            if (earlier.Find(other => FileIdentity.AreOne(output, other)) is { } twin)
                throw new SpreadsheetException($"The outputs {twin} and {output} are one file. Give each its own name.");
            CheckWritable(output, FileIdentity.RealPath(output));
            earlier.Add(output);
        }
    }

    /// <summary>Checks, before any long work, that an output will replace nothing but an earlier output of its kind.</summary>
    /// <param name="path">The file that will be written.</param>
    /// <param name="kind">The job that will write it.</param>
    /// <exception cref="SpreadsheetException">Another file has that name.</exception>
    public static void Check(string path, OutputKind kind) => CheckReplaceable(path, null, () => EarlierOutput.IsOfKind(path, kind));

    /// <summary>Writes text, such as a report's page or a chart, in UTF-8.</summary>
    /// <remarks>An existing file is replaced only if it is an earlier page or chart of the same kind, or holds the same text.</remarks>
    /// <param name="path">The file to write.</param>
    /// <param name="text">What it will hold.</param>
    /// <param name="cancellationToken">Stops the writing.</param>
    /// <param name="overwrite">Whether to replace any other file too.</param>
    /// <exception cref="SpreadsheetException">The file cannot be written, or another file has its name.</exception>
    public static void WriteText(string path, string text, CancellationToken cancellationToken = default, bool overwrite = false)
    {
        ArgumentNullException.ThrowIfNull(text);
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        CheckReplaceable(path, new() { Overwrite = overwrite }, IsEarlier);
        Write(path, file => file.Write(bytes), cancellationToken);

        bool IsEarlier() =>
            EarlierOutput.MarkOf(text) is { } mark
                ? EarlierOutput.HasMark(path, mark)
                : new FileInfo(path).Length == bytes.Length && File.ReadAllBytes(path).SequenceEqual(bytes);
    }

    internal static void CheckReplaceable(string path, SpreadsheetOptions? options, OutputKind kind) =>
        CheckReplaceable(path, options, () => EarlierOutput.IsOfKind(path, kind));

    internal static void CheckReplaceable(string path, SpreadsheetOptions? options, Func<bool> isEarlierOutput)
    {
        string realPath = FileIdentity.RealPath(path);
        CheckWritable(path, realPath);
        if (options is not { Overwrite: true } && new FileInfo(realPath) is { Exists: true, Length: > 0 } && !isEarlierOutput())
        {
            throw new SpreadsheetException(
                $"{path} exists, and is not an earlier output of this kind. Choose another name, or have it replaced.",
                nameof(SpreadsheetOptions.Overwrite)
            );
        }
    }

    internal static void Write(string path, Action<Stream> fill, CancellationToken cancellationToken)
    {
        var target = new FileInfo(FileIdentity.RealPath(path));
        CheckWritable(path, target.FullName);
        cancellationToken.ThrowIfCancellationRequested();

        // A pipe or a device looks like an empty file, and must be filled, not replaced. An empty file has nothing to lose by that.
        bool isFilled = target is { Exists: true, Length: 0 };
        string draftPath = Path.Combine(isFilled ? Path.GetTempPath() : target.DirectoryName!, $".{Guid.NewGuid():N}.tmp");
        using FileStream draft = OpenDraft(draftPath, path);
        try
        {
            if (target.Exists && !OperatingSystem.IsWindows())
                File.SetUnixFileMode(draft.SafeFileHandle, isFilled ? UnixFileMode.UserRead | UnixFileMode.UserWrite : target.UnixFileMode);
            fill(draft);
            draft.Flush(flushToDisk: true);
            cancellationToken.ThrowIfCancellationRequested();
            if (isFilled)
            {
                using var destination = new FileStream(target.FullName, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
                draft.Position = 0;
                draft.CopyTo(destination);
            }
            else
            {
                draft.Dispose();
                File.Move(draftPath, target.FullName, overwrite: true);
            }
        }
        catch (ArgumentOutOfRangeException cause) when (cause.TargetSite?.DeclaringType?.Namespace is "System.IO" or null)
        {
            // This is how .NET reports that a file may grow no further.
            throw new SpreadsheetException($"{path} cannot be written: it would be larger than the system allows a file to be.", cause);
        }
        finally
        {
            File.Delete(draftPath);
        }
    }

    private static FileStream OpenDraft(string draftPath, string path)
    {
        try
        {
            // The writers have buffers of their own, and one here would fail a second time as the file is closed.
            return new(draftPath, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 0);
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            throw new SpreadsheetException($"{path} cannot be written: no file can be made in {Path.GetDirectoryName(draftPath)}.", cause);
        }
    }

    private static void CheckWritable(string path, string realPath)
    {
        if (Path.EndsInDirectorySeparator(path) || Directory.Exists(realPath) || !Directory.Exists(Path.GetDirectoryName(realPath)))
            throw new SpreadsheetException($"{path} cannot be written: it must be a file in a folder that exists.");
        if (new FileInfo(realPath) is { Exists: true, IsReadOnly: true })
        {
            throw new SpreadsheetException(
                $"{path} is read-only. Choose another name, or make it writable and have it replaced.",
                nameof(SpreadsheetOptions.Overwrite)
            );
        }
    }
}
