using System.Text;

namespace CircularInventory.Spreadsheets;

/// <summary>Works out how a text file is encoded.</summary>
internal static class TextEncodings
{
    public const string CodePages = "its code page, such as 936 for Chinese, 932 for Japanese or 1251 for Cyrillic";

    public static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    private static readonly Encoding StrictUtf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true);

    public static Encoding Detect(Stream file, Encoding? stated, CancellationToken cancellationToken)
    {
        byte[] buffer = new byte[1 << 16];
        ReadOnlySpan<byte> start = buffer.AsSpan(0, file.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false));
        Encoding? marked = start switch
        {
            // A tool may have put UTF-8's mark before other bytes. Then the stated encoding wins, as the refusal says that it will.
            [0xEF, 0xBB, 0xBF, ..] when stated is null || IsValidUtf8(file, cancellationToken) => StrictUtf8,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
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
        var (valid, invalid) = CountLetters(file, Encoding.UTF8, cancellationToken);
        return invalid > valid ? Windows1252 : StrictUtf8;
    }

    private static bool IsValidUtf8(Stream file, CancellationToken cancellationToken)
    {
        try
        {
            CountLetters(file, StrictUtf8, cancellationToken);
            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }

    /// <summary>How many letters beyond ASCII are valid UTF-8, and how many are not.</summary>
    private static (long Valid, long Invalid) CountLetters(Stream file, Encoding utf8, CancellationToken cancellationToken)
    {
        file.Position = 0;
        using var text = new StreamReader(file, utf8, detectEncodingFromByteOrderMarks: false, 1 << 16, leaveOpen: true);
        char[] letters = new char[1 << 16];
        long valid = 0;
        long invalid = 0;
        while (text.Read(letters) is > 0 and int count)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Span<char> decoded = letters.AsSpan(0, count);
            foreach (char letter in Ascii.IsValid(decoded) ? [] : decoded)
            {
                if (letter == '\uFFFD')
                    invalid++;
                else if (!char.IsAscii(letter))
                    valid++;
            }
        }

        return (valid, invalid);
    }
}
