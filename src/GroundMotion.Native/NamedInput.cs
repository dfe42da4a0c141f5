using System.Runtime.InteropServices;

namespace GroundMotion.Native;

/// <summary>The C structure <c>groundmotion_input</c>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly unsafe struct NamedInput(byte* name, double* values, nuint count)
{
    public readonly byte* Name = name;
    public readonly double* Values = values;
    public readonly nuint Count = count;
}
