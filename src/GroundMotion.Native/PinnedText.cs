using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GroundMotion.Native;

/// <summary>A C string. It never moves, and is valid for as long as something refers to this object.</summary>
internal sealed unsafe class PinnedText
{
    private readonly byte[] _bytes;

    public PinnedText(ReadOnlySpan<byte> utf8)
    {
        // The extra byte stays zero, and ends the text.
        _bytes = GC.AllocateArray<byte>(utf8.Length + 1, pinned: true);
        utf8.CopyTo(_bytes);
    }

    public byte* Pointer => (byte*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(_bytes));
}
