using System.IO.Compression;
using System.Xml;

namespace CircularInventory.Spreadsheets.Workbooks;

/// <summary>One part's reference to another.</summary>
/// <param name="Id">What the referring part calls it.</param>
/// <param name="Kind">The last word of its type, such as <c>worksheet</c>.</param>
/// <param name="Part">The other part's name.</param>
internal sealed record XlsxLink(string Id, string Kind, string Part);

/// <summary>The XML parts of an xlsx archive, within the limits on their size.</summary>
internal sealed class XlsxPackage
{
    private const long MostUnpacked = 4L << 30;
    private const long MostHeldInMemory = 256L << 20;
    private const long UnpackedAllowance = 16L << 20;
    private const double MostUnpackedPerByte = 200;

    private static readonly XmlReaderSettings Settings = new() { CloseInput = true, CheckCharacters = false, IgnoreComments = true };

    private readonly Dictionary<string, ZipArchiveEntry> parts = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<ZipArchiveEntry> verified = [];
    private readonly CancellationToken cancellationToken;
    private long heldInMemory;

    public XlsxPackage(Stream file, CancellationToken cancellationToken)
    {
        this.cancellationToken = cancellationToken;

        // An archive that is only read holds nothing but the file, which its owner closes.
        var archive = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);

        // The sizes are those that the archive declares, and unpacking stops at them.
        double unpacked = archive.Entries.Sum(entry => (double)entry.Length);
        if (unpacked > MostUnpacked || unpacked > UnpackedAllowance + MostUnpackedPerByte * file.Length)
            throw TooLarge();

        foreach (ZipArchiveEntry entry in archive.Entries)
            parts.TryAdd(Resolve("", entry.FullName), entry);
    }

    public XmlReader Open(string part) => XmlReader.Create(parts[part].Open(), Settings);

    /// <summary>Throws if a part is there but damaged.</summary>
    public void Verify(string part)
    {
        if (parts.TryGetValue(part, out ZipArchiveEntry? entry) && verified.Add(entry))
            ZipChecksum.Verify(entry, cancellationToken);
    }

    /// <summary>A reader at each element in turn, of a part whose content will be held in memory. A missing part has none.</summary>
    public IEnumerable<XmlReader> ElementsOf(string part)
    {
        if (!parts.TryGetValue(part, out ZipArchiveEntry? entry))
            yield break;

        heldInMemory += entry.Length;
        if (heldInMemory > MostHeldInMemory)
            throw TooLarge();

        Verify(part);
        using XmlReader xml = Open(part);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
                yield return xml;
        }
    }

    /// <summary>What a part refers to or, for an empty name, what the archive starts from.</summary>
    public List<XlsxLink> LinksOf(string part)
    {
        string folder = part[..(part.LastIndexOf('/') + 1)];
        List<XlsxLink> links = [];
        foreach (XmlReader element in ElementsOf($"{folder}_rels/{part[folder.Length..]}.rels"))
        {
            if (element["Id"] is { } id && element["Type"] is { } type && element["Target"] is { } target)
                links.Add(new(id, type[(type.LastIndexOf('/') + 1)..], Resolve(folder, target)));
        }

        return links;
    }

    private static string Resolve(string folder, string target)
    {
        target = Uri.UnescapeDataString(target).Replace('\\', '/');
        List<string> steps = [];
        foreach (string step in (target.StartsWith('/') ? target : folder + target).Split('/'))
        {
            if (step == ".." && steps.Count > 0)
                steps.RemoveAt(steps.Count - 1);
            else if (step is not ("" or "." or ".."))
                steps.Add(step);
        }

        return string.Join('/', steps);
    }

    private static SpreadsheetException TooLarge() =>
        new(
            "The workbook is too large. Unpacked, it may take 4 GiB, of which 256 MiB outside its sheets, "
                + "and 200 times its packed size. Save the sheet as CSV instead."
        );
}
