using System.Buffers.Binary;
using System.IO.Compression;

namespace CircularInventory.Spreadsheets;

/// <summary>Compares an entry with its CRC-32. <see cref="ZipArchive"/> does not, and would give a changed digit as data.</summary>
internal static class ZipChecksum
{
    private const uint Polynomial = 0xEDB88320;
    private const int ByteValues = 256;

    // Row n holds the checksum of each byte with n zero bytes after it, so that four bytes take one step.
    private static readonly uint[][] Steps = [.. Enumerable.Range(0, sizeof(uint)).Select(StepsFor)];

    /// <exception cref="InvalidDataException">The entry is damaged.</exception>
    public static void Verify(ZipArchiveEntry entry, CancellationToken cancellationToken)
    {
        // A program that computes no checksum leaves it 0.
        if (entry.Crc32 == 0)
            return;

        using Stream content = entry.Open();
        byte[] buffer = new byte[1 << 16];
        uint sum = uint.MaxValue;
        while (content.Read(buffer) is > 0 and int count)
        {
            cancellationToken.ThrowIfCancellationRequested();
            sum = Add(sum, buffer.AsSpan(0, count));
        }

        if (~sum != entry.Crc32)
            throw new InvalidDataException($"The part {entry.FullName} does not match its checksum.");
    }

    private static uint Add(uint sum, ReadOnlySpan<byte> bytes)
    {
        var (last, third, second, first) = (Steps[0], Steps[1], Steps[2], Steps[3]);
        for (; bytes.Length >= sizeof(uint); bytes = bytes[sizeof(uint)..])
        {
            sum ^= BinaryPrimitives.ReadUInt32LittleEndian(bytes);
            sum = first[(byte)sum] ^ second[(byte)(sum >> 8)] ^ third[(byte)(sum >> 16)] ^ last[sum >> 24];
        }

        foreach (byte next in bytes)
            sum = last[(byte)(sum ^ next)] ^ (sum >> 8);
        return sum;
    }

    private static uint[] StepsFor(int zeroBytes)
    {
        uint[] steps = new uint[ByteValues];
        for (uint value = 0; value < ByteValues; value++)
        {
            uint sum = value;
            for (int bit = 0; bit < 8 * (zeroBytes + 1); bit++)
                sum = (sum & 1) == 0 ? sum >> 1 : (sum >> 1) ^ Polynomial;
            steps[value] = sum;
        }

        return steps;
    }
}
