using System.Text;

namespace GroundMotion.Tables;

/// <summary>Distinguishes UTF-8 from the encodings that have one byte for each letter.</summary>
internal static class Utf8Check
{
    private const int BufferSize = 1 << 15;

    // The decoder puts this in the place of bytes that are not UTF-8.
    private const char Replacement = '\uFFFD';

    /// <summary>Whether all of a text that is being decoded as UTF-8 is valid as that.</summary>
    /// <exception cref="InvalidDataException">Only a few bytes are invalid, so the text fits no encoding.</exception>
    public static bool IsValid(TextReader reader, string path)
    {
        var buffer = new char[BufferSize];
        long validBeyondAscii = 0;
        long invalid = 0;
        long firstInvalidLine = 1;
        for (int length = reader.Read(buffer); length > 0; length = reader.Read(buffer))
        {
            ReadOnlySpan<char> text = buffer.AsSpan(0, length);
            if (invalid == 0)
                firstInvalidLine += ValidStart(text).Count('\n');
            if (Ascii.IsValid(text))
                continue;

            foreach (char letter in text)
            {
                if (letter == Replacement)
                    invalid++;
                else if (!char.IsAscii(letter))
                    validBeyondAscii++;
            }
        }

        if (invalid > 0 && validBeyondAscii > invalid)
            throw Damaged(path, firstInvalidLine);
        return invalid == 0;
    }

    private static ReadOnlySpan<char> ValidStart(ReadOnlySpan<char> text)
    {
        int firstInvalid = text.IndexOf(Replacement);
        return firstInvalid < 0 ? text : text[..firstInvalid];
    }

    private static InvalidDataException Damaged(string path, long line) =>
        new(
            Invariant($"{path}: the text is UTF-8, but line {line} has a character that is damaged ")
                + "or in another encoding. Retype it, and save the file as UTF-8."
        );
}
