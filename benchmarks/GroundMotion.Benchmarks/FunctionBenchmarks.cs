using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using GroundMotion.Lanes;

namespace GroundMotion.Benchmarks;

/// <summary>
/// Our exp and log against the runtime's, at 512 bits where the processor has them and else at 256. A unit is one
/// value.
/// </summary>
public class FunctionBenchmarks : IWorkload
{
    private const int Count = 1024;

    private readonly AlignedArray<double> _x = new(Count, pinned: true);
    private readonly AlignedArray<double> _y = new(Count, pinned: true);

    private interface IFunction
    {
        static abstract Lanes512 Of(Lanes512 x);

        static abstract Lanes256 Of(Lanes256 x);
    }

    [GlobalSetup]
    public void Setup()
    {
        for (int i = 0; i < Count; i++)
            _x.Span[i] = 0.5 + 4.5 * i / Count;
    }

    [Benchmark]
    public void OwnExp() => Map<Exp>();

    [Benchmark]
    public void OwnLog() => Map<Log>();

    [Benchmark]
    public void RuntimeExp() => Map<VectorExp>();

    [Benchmark]
    public void RuntimeLog() => Map<VectorLog>();

    public Work Describe(string method) => new(Units: Count);

    private static Span<T> As<T>(AlignedArray<double> values)
        where T : unmanaged => MemoryMarshal.Cast<double, T>(values.Span);

    [MethodImpl(LaneMath.HotLoop)]
    private void Map<TFunction>()
        where TFunction : struct, IFunction
    {
        if (Vector512.IsHardwareAccelerated)
        {
            Span<Lanes512> x = As<Lanes512>(_x);
            Span<Lanes512> y = As<Lanes512>(_y);
            for (int i = 0; i < x.Length; i++)
                y[i] = TFunction.Of(x[i]);
        }
        else
        {
            Span<Lanes256> x = As<Lanes256>(_x);
            Span<Lanes256> y = As<Lanes256>(_y);
            for (int i = 0; i < x.Length; i++)
                y[i] = TFunction.Of(x[i]);
        }
    }

    private readonly struct Exp : IFunction
    {
        [MethodImpl(LaneMath.Inline)]
        public static Lanes512 Of(Lanes512 x) => Lanes512.Exp(x);

        [MethodImpl(LaneMath.Inline)]
        public static Lanes256 Of(Lanes256 x) => Lanes256.Exp(x);
    }

    private readonly struct Log : IFunction
    {
        [MethodImpl(LaneMath.Inline)]
        public static Lanes512 Of(Lanes512 x) => Lanes512.Log(x);

        [MethodImpl(LaneMath.Inline)]
        public static Lanes256 Of(Lanes256 x) => Lanes256.Log(x);
    }

    private readonly struct VectorExp : IFunction
    {
        [MethodImpl(LaneMath.Inline)]
        public static Lanes512 Of(Lanes512 x) => new(Vector512.Exp(Unsafe.BitCast<Lanes512, Vector512<double>>(x)));

        [MethodImpl(LaneMath.Inline)]
        public static Lanes256 Of(Lanes256 x) => new(Vector256.Exp(Unsafe.BitCast<Lanes256, Vector256<double>>(x)));
    }

    private readonly struct VectorLog : IFunction
    {
        [MethodImpl(LaneMath.Inline)]
        public static Lanes512 Of(Lanes512 x) => new(Vector512.Log(Unsafe.BitCast<Lanes512, Vector512<double>>(x)));

        [MethodImpl(LaneMath.Inline)]
        public static Lanes256 Of(Lanes256 x) => new(Vector256.Log(Unsafe.BitCast<Lanes256, Vector256<double>>(x)));
    }
}
