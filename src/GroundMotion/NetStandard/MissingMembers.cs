using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace GroundMotion;

/// <summary>The other members that neither .NET Standard 2.0 nor Polyfill has.</summary>
internal static class MissingMembers
{
    extension(BitOperations)
    {
        /// <summary>
        /// The number of 0 bits below the lowest 1. It is the exponent of that bit's value as a double.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static int TrailingZeroCount(int value)
        {
            const int MantissaBits = 52;
            const int ExponentBias = 1023;

            double lowestBit = (uint)(value & -value);
            long exponent = BitConverter.DoubleToInt64Bits(lowestBit) >> MantissaBits;
            return value == 0 ? 32 : (int)exponent - ExponentBias;
        }
    }

    extension(GC)
    {
        /// <summary>An ordinary array. Pinning only keeps the alignment that wide vectors like.</summary>
        [SuppressMessage("Style", "IDE0060", Justification = "The signature is that of .NET.")]
        public static T[] AllocateArray<T>(int length, bool pinned) => new T[length];
    }

    extension(Array)
    {
        public static void Fill<T>(T[] array, T value) => array.AsSpan().Fill(value);
    }
}
