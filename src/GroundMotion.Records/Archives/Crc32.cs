namespace GroundMotion.Records;

/// <summary>The checksum of the zip format, which .NET does not verify when it unpacks.</summary>
internal static class Crc32
{
    private const uint ReversedPolynomial = 0xEDB88320;

    private static readonly uint[] OfByte = [.. Enumerable.Range(0, 256).Select(Remainder)];

    /// <summary>The checksum after more bytes. That of no bytes is 0.</summary>
    public static uint Append(uint checksum, ReadOnlySpan<byte> bytes)
    {
        uint state = ~checksum;
        foreach (byte value in bytes)
            state = OfByte[(byte)(state ^ value)] ^ (state >> 8);
        return ~state;
    }

    private static uint Remainder(int value)
    {
        uint state = (uint)value;
        for (int bit = 0; bit < 8; bit++)
            state = (state & 1) == 0 ? state >> 1 : (state >> 1) ^ ReversedPolynomial;
        return state;
    }
}
