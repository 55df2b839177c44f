using System.Text;

namespace CircularInventory.Spreadsheets;

/// <summary>Works out how a text file is encoded.</summary>
internal static class TextEncodings
{
    public static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    private static readonly Encoding StrictUtf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true);

    public static Encoding Detect(Stream file, Encoding? stated, CancellationToken cancellationToken)
    {
        byte[] buffer = new byte[1 << 16];
        ReadOnlySpan<byte> start = buffer.AsSpan(0, file.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false));
        Encoding? marked = start switch
        {
            [0xEF, 0xBB, 0xBF, ..] => StrictUtf8,
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ => stated,
        };
        if (marked is not null)
            return marked;

        // Digits and delimiters in UTF-16 leave every other byte zero.
        if (start.Count((byte)0) > start.Length / 4)
            return start.IndexOf((byte)0) % 2 == 1 ? Encoding.Unicode : Encoding.BigEndianUnicode;

        // The first accented letter can come anywhere, so the whole file decides.
        Decoder decoder = StrictUtf8.GetDecoder();
        char[] letters = new char[buffer.Length + 1];
        try
        {
            for (int count = start.Length; count > 0; count = file.Read(buffer))
            {
                cancellationToken.ThrowIfCancellationRequested();
                decoder.GetChars(buffer.AsSpan(0, count), letters, flush: false);
            }

            decoder.GetChars([], letters, flush: true);
            return StrictUtf8;
        }
        catch (DecoderFallbackException)
        {
            return Windows1252;
        }
    }
}
