using System.Buffers.Binary;
using System.Text;
using System.Text.RegularExpressions;

namespace GroundMotion.Records;

/// <summary>Recognises the formats that are not read, so that each is refused by its name.</summary>
internal static partial class OtherFormats
{
    private const int BytesInspected = 8192;

    // A SAC header has its version at this byte, and this value in each field that is not set.
    private const int SacVersionOffset = 304;
    private const string SacUnset = "-12345";
    private const int LeastUnsetSacFields = 20;

    private const string Download = "Download the record as ASCII from AFAD or ESM, or as AT2 from PEER";
    private const string Convert = "or convert it to columns of time and acceleration.";

    /// <summary>What to say of a file in such a format; null for any other file.</summary>
    public static string? Refusal(Stream stream, string path)
    {
        byte[] head = TextFile.Head(stream, BytesInspected);
        if (RecordArchive.IsArchive(stream, path))
        {
            return "the file is a zip archive, and one record is needed here. Unpack it and name a file. "
                + "The command spectra (in code, RecordingSet.Find) reads a whole archive as it is.";
        }

        if (head is [0x52, 0x61, 0x72, 0x21, 0x1A, ..] or [0x37, 0x7A, 0xBC, 0xAF, ..])
            return "the file is a RAR or 7z archive, and only zip archives are read. Unpack it first.";
        if (NameOf(head) is { } format)
            return $"the file is in the {format} format, which is not read. {Download}, {Convert}";
        return null;
    }

    private static string? NameOf(byte[] head)
    {
        string text = Encoding.Latin1.GetString(head);
        if (MiniSeedStart().IsMatch(text) && head.Contains((byte)0))
            return "miniSEED";
        if (text.StartsWith("000001V ", StringComparison.Ordinal))
            return "SEED";
        if (IsBinarySac(head) || IsTextSac(text))
            return "SAC";
        if (KNetHeader().IsMatch(text))
            return "K-NET or KiK-net";
        if (CosmosHeader().IsMatch(text))
            return "COSMOS";
        if (CsmipHeader().IsMatch(text))
            return "CSMIP (COSMOS V1 or V2)";
        return SmcHeader().IsMatch(text) ? "SMC" : null;
    }

    private static bool IsBinarySac(ReadOnlySpan<byte> head)
    {
        if (head.Length < SacVersionOffset + sizeof(int))
            return false;

        int version = BinaryPrimitives.ReadInt32LittleEndian(head[SacVersionOffset..]);
        return version is 6 or 7 || BinaryPrimitives.ReverseEndianness(version) is 6 or 7;
    }

    /// <summary>The text form of SAC starts with five numbers on each line.</summary>
    private static bool IsTextSac(string text)
    {
        string firstLine = text.Split('\n', 2)[0];
        return Separators.SplitAtBlanks(firstLine).Length == 5 && text.AsSpan().Count(SacUnset) >= LeastUnsetSacFields;
    }

    // Version 2 starts with a sequence number and a quality code, and version 3 with its own name.
    [GeneratedRegex(@"^([0-9 \x00]{6}[DRQM][ \x00]|MS\x03)")]
    private static partial Regex MiniSeedStart();

    [GeneratedRegex(@"^\W*Origin Time.*\nScale Factor", RegexOptions.Singleline)]
    private static partial Regex KNetHeader();

    [GeneratedRegex(@"^[^\n]*\(Format v[0-9.]+ with +[0-9]+ text lines")]
    private static partial Regex CosmosHeader();

    [GeneratedRegex("(?i)points of accel data equally spaced|accelerogram points at", RegexOptions.CultureInvariant)]
    private static partial Regex CsmipHeader();

    // The first line is a code for the kind of data, and -32768 stands for each integer that is not set.
    [GeneratedRegex(@"^\W*[0-5] [A-Z]{7}.*-32768 +-32768", RegexOptions.Singleline)]
    private static partial Regex SmcHeader();
}
