using System.Collections.Concurrent;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;

namespace GroundMotion.Benchmarks;

/// <summary>How many units of work one call of a benchmark does, and the budget for one unit in yardsticks.</summary>
public readonly record struct Work(double Units, double? Budget = null);

/// <summary>A class of benchmarks that can say what its methods do, once its parameters are set.</summary>
public interface IWorkload
{
    Work Describe(string method);
}

/// <summary>Shows the best iteration of a benchmark per unit of work, in nanoseconds and in yardsticks, beside its budget.</summary>
internal sealed class BudgetColumn(string name, string legend, int position, Func<BudgetColumn.Result, string?> show)
    : IColumn
{
    private static readonly ConcurrentDictionary<BenchmarkCase, long> Allocations = new();

    public static IColumn[] All { get; } =
    [
        new BudgetColumn("ns/unit", "Best time for one unit of work, such as a prediction", 0, result =>
            Show(result.Time)
        ),
        new BudgetColumn("Yardsticks", "The same in yardsticks (include *Yardstick* in the filter)", 1, result =>
            Show(result.Yardsticks)
        ),
        new BudgetColumn("Budget", "The most yardsticks allowed", 2, result => Show(result.Budget)),
        new BudgetColumn("Within", "Whether the budget is met", 3, result => result.Yardsticks <= result.Budget ? "yes"
            : result.Yardsticks > result.Budget ? "NO"
            : null),
        new BudgetColumn("Bytes/call", "What one call allocates on the calling thread", 4, result =>
            Allocated(result.Benchmark).ToString(CultureInfo.InvariantCulture)
        ),
    ];

    public string Id => name;

    public string ColumnName => name;

    public string Legend => legend;

    public bool AlwaysShow => true;

    public ColumnCategory Category => ColumnCategory.Custom;

    public int PriorityInCategory => position;

    public bool IsNumeric => true;

    public UnitType UnitType => UnitType.Dimensionless;

    public bool IsAvailable(Summary summary) => true;

    public bool IsDefault(Summary summary, BenchmarkCase benchmarkCase) => false;

    public string GetValue(Summary summary, BenchmarkCase benchmarkCase, SummaryStyle style) =>
        GetValue(summary, benchmarkCase);

    public string GetValue(Summary summary, BenchmarkCase benchmarkCase)
    {
        BenchmarkCase? yardstick = summary.BenchmarksCases.FirstOrDefault(other =>
            other.Descriptor.Type == typeof(Yardstick)
        );
        double time = Time(summary, benchmarkCase);
        return show(
            new(
                benchmarkCase,
                time,
                yardstick is null ? null : time / Time(summary, yardstick),
                WorkOf(benchmarkCase).Budget
            )
        ) ?? "";
    }

    private static string? Show(double? value) =>
        value?.ToString(value < 1000 ? "F3" : "F0", CultureInfo.InvariantCulture);

    private static double Time(Summary summary, BenchmarkCase benchmark) =>
        (summary[benchmark]?.ResultStatistics?.Min ?? double.NaN) / WorkOf(benchmark).Units;

    private static Work WorkOf(BenchmarkCase benchmark) =>
        Create(benchmark).Describe(benchmark.Descriptor.WorkloadMethod.Name);

    /// <summary>Counted here because, in one process, the harness's own count takes in what its other threads allocate.</summary>
    private static long Allocated(BenchmarkCase benchmark) => Allocations.GetOrAdd(benchmark, _ =>
        {
            IWorkload workload = Create(benchmark);
            benchmark.Descriptor.GlobalSetupMethod?.Invoke(workload, null);
            Action call = benchmark.Descriptor.WorkloadMethod.CreateDelegate<Action>(workload);
            call();
            long before = GC.GetAllocatedBytesForCurrentThread();
            call();
            long bytes = GC.GetAllocatedBytesForCurrentThread() - before;
            benchmark.Descriptor.GlobalCleanupMethod?.Invoke(workload, null);
            return bytes;
        });

    private static IWorkload Create(BenchmarkCase benchmark)
    {
        var workload = (IWorkload)Activator.CreateInstance(benchmark.Descriptor.Type)!;
        foreach (var parameter in benchmark.Parameters.Items)
            benchmark.Descriptor.Type.GetProperty(parameter.Name)!.SetValue(workload, parameter.Value);
        return workload;
    }

    internal sealed record Result(BenchmarkCase Benchmark, double Time, double? Yardsticks, double? Budget);
}
