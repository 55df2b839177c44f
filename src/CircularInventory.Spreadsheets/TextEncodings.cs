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

        // The first accented letter can come anywhere, so the whole file decides. One stray byte does not undo its UTF-8.
        Decoder decoder = Encoding.UTF8.GetDecoder();
        char[] letters = new char[buffer.Length + 4];
        long valid = 0,
            invalid = 0;
        for (int count = start.Length; ; count = file.Read(buffer))
        {
            cancellationToken.ThrowIfCancellationRequested();
            Span<char> decoded = letters.AsSpan(0, decoder.GetChars(buffer.AsSpan(0, count), letters, flush: count == 0));
            foreach (char letter in Ascii.IsValid(decoded) ? [] : decoded)
                (valid, invalid) = letter == '\uFFFD' ? (valid, invalid + 1) : (valid + (char.IsAscii(letter) ? 0 : 1), invalid);
            if (count == 0)
                return invalid > valid ? Windows1252 : StrictUtf8;
        }
    }
}
