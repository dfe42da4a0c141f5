using System.Buffers;
using System.Text.Json;

namespace GroundMotion.Native;

/// <summary>Keeps the JSON that each thread was last given.</summary>
internal static unsafe class JsonAnswer
{
    [ThreadStatic]
    private static PinnedText? _last;

    /// <summary>Writes JSON as a C string, which is valid until this thread writes another.</summary>
    public static byte* Write(Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer, JsonTableWriter.Options with { Indented = false }))
            write(writer);

        _last = new PinnedText(buffer.WrittenSpan);
        return _last.Pointer;
    }
}
