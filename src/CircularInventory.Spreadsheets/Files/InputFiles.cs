namespace CircularInventory.Spreadsheets;

/// <summary>The files that this process last read as sales histories or portfolios, which no result may replace.</summary>
/// <remarks>A plan cannot carry its file with it: a program may filter a history or join two before it plans.</remarks>
internal static class InputFiles
{
    private const int MostRemembered = 200;

    private static readonly List<string> RealPaths = [];

    public static void Remember(string path)
    {
        string realPath = FileIdentity.RealPath(path);
        lock (RealPaths)
        {
            RealPaths.Remove(realPath);
            RealPaths.Add(realPath);
            if (RealPaths.Count > MostRemembered)
                RealPaths.RemoveAt(0);
        }
    }

    /// <summary>Those that are still there. The name of one that was deleted is free again.</summary>
    public static string[] Existing()
    {
        lock (RealPaths)
        {
            RealPaths.RemoveAll(path => !File.Exists(path));
            return [.. RealPaths];
        }
    }
}
