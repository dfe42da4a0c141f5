using System.Runtime.InteropServices;
using System.Text;
using System.Text.Unicode;

namespace GroundMotion.Native;

/// <summary>Reads and checks a caller's arguments. Messages name them as <c>groundmotion.h</c> does.</summary>
internal static unsafe class Arguments
{
    public static void RequireNotNull(void* address, string name)
    {
        if (address is null)
            throw new ArgumentException($"The argument {name} is NULL.");
    }

    /// <summary>Refuses a size that no array of doubles can have, so that sums of sizes cannot overflow.</summary>
    public static long Size(nuint size, string name)
    {
        if (size > (nuint)nint.MaxValue / sizeof(double))
            throw new ArgumentException(Invariant($"The argument {name} is too large: {size}. Was it negative?"));

        return (long)size;
    }

    public static string Text(byte* text, string name)
    {
        RequireNotNull(text, name);
        ReadOnlySpan<byte> bytes = MemoryMarshal.CreateReadOnlySpanFromNullTerminated(text);
        if (!Utf8.IsValid(bytes))
            throw new ArgumentException($"The argument {name} is not UTF-8.");

        return Encoding.UTF8.GetString(bytes);
    }

    /// <summary>The measures of a list with commas. None is dropped, since each has a place in the outputs.</summary>
    public static IntensityMeasure[] Measures(byte* list)
    {
        string text = Text(list, "measures");
        if (string.IsNullOrWhiteSpace(text))
            return [];

        return Array.ConvertAll(text.Split(','), IntensityMeasure.Parse);
    }
}
