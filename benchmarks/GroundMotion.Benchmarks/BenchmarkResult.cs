using System.Collections.Concurrent;
using BenchmarkDotNet.Parameters;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;

namespace GroundMotion.Benchmarks;

/// <summary>The best iteration of a benchmark, for one unit of its work.</summary>
internal sealed class BenchmarkResult(Summary summary, BenchmarkCase benchmark)
{
    private static readonly ConcurrentDictionary<BenchmarkCase, long> Allocations = new();

    private readonly Work _work = CreateWorkload(benchmark).Describe(benchmark.Descriptor.WorkloadMethod.Name);

    public double Nanoseconds
    {
        get
        {
            double bestCall = summary[benchmark]?.ResultStatistics?.Min ?? double.NaN;
            return bestCall / _work.Units;
        }
    }

    /// <summary>The time in yardsticks; null if the yardstick was not part of the run.</summary>
    public double? Yardsticks
    {
        get
        {
            BenchmarkCase? yardstick = summary.BenchmarksCases.FirstOrDefault(IsYardstick);
            if (yardstick is null)
                return null;

            return Nanoseconds / new BenchmarkResult(summary, yardstick).Nanoseconds;
        }
    }

    /// <summary>The most yardsticks allowed; null if there is no budget.</summary>
    public double? Budget => _work.Budget;

    public long BytesPerCall => Allocations.GetOrAdd(benchmark, CountBytes);

    private static bool IsYardstick(BenchmarkCase benchmark) => benchmark.Descriptor.Type == typeof(Yardstick);

    /// <summary>
    /// The bytes are counted here because, in one process, the harness's own count takes in what its other threads
    /// allocate.
    /// </summary>
    private static long CountBytes(BenchmarkCase benchmark)
    {
        IWorkload workload = CreateWorkload(benchmark);
        benchmark.Descriptor.GlobalSetupMethod?.Invoke(workload, null);
        Action call = benchmark.Descriptor.WorkloadMethod.CreateDelegate<Action>(workload);

        // The first call may allocate what later ones reuse.
        call();
        long before = GC.GetAllocatedBytesForCurrentThread();
        call();
        long bytes = GC.GetAllocatedBytesForCurrentThread() - before;

        benchmark.Descriptor.GlobalCleanupMethod?.Invoke(workload, null);
        return bytes;
    }

    private static IWorkload CreateWorkload(BenchmarkCase benchmark)
    {
        Type type = benchmark.Descriptor.Type;
        var workload = (IWorkload)Activator.CreateInstance(type)!;
        foreach (ParameterInstance parameter in benchmark.Parameters.Items)
            type.GetProperty(parameter.Name)!.SetValue(workload, parameter.Value);

        return workload;
    }
}
