using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using GroundMotion.Lanes;

namespace GroundMotion.Benchmarks;

/// <summary>Our exp and log against the runtime's, at 512 bits. A unit is one value.</summary>
public class FunctionBenchmarks : IWorkload
{
    private const int Count = 1024;

    private readonly AlignedArray<double> _x = new(Count, pinned: true), _y = new(Count, pinned: true);

    [GlobalSetup]
    public void Setup()
    {
        for (int i = 0; i < Count; i++)
            _x.Span[i] = 0.5 + 4.5 * i / Count;
    }

    [Benchmark]
    public void OwnExp()
    {
        Span<Lanes512> x = As<Lanes512>(_x), y = As<Lanes512>(_y);
        for (int i = 0; i < x.Length; i++)
            y[i] = Lanes512.Exp(x[i]);
    }

    [Benchmark]
    public void OwnLog()
    {
        Span<Lanes512> x = As<Lanes512>(_x), y = As<Lanes512>(_y);
        for (int i = 0; i < x.Length; i++)
            y[i] = Lanes512.Log(x[i]);
    }

    [Benchmark]
    public void RuntimeExp()
    {
        Span<Vector512<double>> x = As<Vector512<double>>(_x), y = As<Vector512<double>>(_y);
        for (int i = 0; i < x.Length; i++)
            y[i] = Vector512.Exp(x[i]);
    }

    [Benchmark]
    public void RuntimeLog()
    {
        Span<Vector512<double>> x = As<Vector512<double>>(_x), y = As<Vector512<double>>(_y);
        for (int i = 0; i < x.Length; i++)
            y[i] = Vector512.Log(x[i]);
    }

    public Work Describe(string method) => new(Count);

    private static Span<T> As<T>(AlignedArray<double> values) where T : unmanaged => MemoryMarshal.Cast<double, T>(values.Span);
}
