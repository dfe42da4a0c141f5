using System.Runtime.InteropServices;

namespace GroundMotion.Native;

/// <summary>The ids of the catalogue as an array of C strings, which is never freed.</summary>
internal static unsafe class ModelIds
{
    public static byte** Texts { get; } = Allocate();

    private static byte** Allocate()
    {
        var texts = (byte**)NativeMemory.Alloc((nuint)Gmpes.Ids.Count, (nuint)sizeof(byte*));
        for (int i = 0; i < Gmpes.Ids.Count; i++)
            texts[i] = (byte*)Marshal.StringToCoTaskMemUTF8(Gmpes.Ids[i]);

        return texts;
    }
}
