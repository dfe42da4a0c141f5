using System.Runtime.CompilerServices;

namespace GroundMotion;

/// <summary>A number for each input, stored in place.</summary>
#if NET
[InlineArray(InputRules.Count)]
internal struct InputSlots
{
    private double _first;
}
#else
internal unsafe struct InputSlots
{
    private fixed double _numbers[InputRules.Count];

    public double this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        readonly get => _numbers[Checked(index)];
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set => _numbers[Checked(index)] = value;
    }

    private static int Checked(int index)
    {
        if ((uint)index >= InputRules.Count)
            throw new ArgumentOutOfRangeException(nameof(index));

        return index;
    }
}
#endif
