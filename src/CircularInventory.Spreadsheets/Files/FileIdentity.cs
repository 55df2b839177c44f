namespace CircularInventory.Spreadsheets.Files;

/// <summary>Tells whether two names stand for one file.</summary>
internal static class FileIdentity
{
    private const int MostLinks = 40;

    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    private static readonly StringComparer Names = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    public static bool AreOne(string first, string second)
    {
        var one = new FileInfo(RealPath(first));
        var other = new FileInfo(RealPath(second));
        if (Names.Equals(one.FullName, other.FullName))
            return true;

        // An empty file may be a pipe, which cannot be opened without waiting.
        bool lookAlike = one.Exists && other.Exists && one.Length == other.Length && one.LastWriteTimeUtc == other.LastWriteTimeUtc;
        return lookAlike && one.Length > 0 && ShareALock(one, other);
    }

    /// <summary>The full path, with every symbolic link along it followed. The file need not exist.</summary>
    public static string RealPath(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        int links = 0;
        return Follow("", Path.GetFullPath(path));

        // Each name is taken in turn, since ".." after a link leads to the parent of its target.
        string Follow(string folder, string route)
        {
            string root = Path.GetPathRoot(route) ?? "";
            string reached = root.Length > 0 ? root : folder;
            foreach (string name in route[root.Length..].Split(Separators, StringSplitOptions.RemoveEmptyEntries))
            {
                var next = new FileInfo(Path.Combine(reached, name));
                if (next.LinkTarget is not { } target)
                    reached = next.FullName;
                else if (++links <= MostLinks)
                    reached = Follow(reached, target);
                else
                    throw new SpreadsheetException($"{path} leads into a loop of links.");
            }

            return reached;
        }
    }

    // .NET does not give a file's number on its disk. But a lock is on the file and not on the name, which tells a hard link from a copy.
    private static bool ShareALock(FileInfo one, FileInfo other)
    {
        try
        {
            using FileStream locked = one.Open(FileMode.Open, FileAccess.Read, FileShare.None);
            using FileStream second = other.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return false;
        }
        catch (IOException)
        {
            return true;
        }
    }
}
