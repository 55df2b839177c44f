using System.IO.Compression;
using System.IO.Hashing;

namespace CircularInventory.Spreadsheets.Workbooks;

/// <summary>Compares an entry with its CRC-32. <see cref="ZipArchive"/> does not, and would give a changed digit as data.</summary>
internal static class ZipChecksum
{
    /// <exception cref="InvalidDataException">The entry is damaged.</exception>
    public static void Verify(ZipArchiveEntry entry, CancellationToken cancellationToken)
    {
        // A program that computes no checksum leaves it 0.
        if (entry.Crc32 == 0)
            return;

        using Stream content = entry.Open();
        byte[] buffer = new byte[1 << 16];
        var sum = new Crc32();
        while (content.Read(buffer) is > 0 and int count)
        {
            cancellationToken.ThrowIfCancellationRequested();
            sum.Append(buffer.AsSpan(0, count));
        }

        if (sum.GetCurrentHashAsUInt32() != entry.Crc32)
            throw new InvalidDataException($"The part {entry.FullName} does not match its checksum.");
    }
}
