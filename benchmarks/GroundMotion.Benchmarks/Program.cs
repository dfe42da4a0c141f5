using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using GroundMotion.Benchmarks;
using Perfolizer.Horology;
using Perfolizer.Mathematics.OutlierDetection;

// All runs in one process, so that the yardstick and the work meet the same machine.
// Many short iterations let the best of them escape a busy host.
Job job = Job
    .Default.WithToolchain(InProcessEmitToolchain.Instance)
    .WithIterationTime(TimeInterval.FromMilliseconds(15))
    .WithUnrollFactor(1)
    .WithMinInvokeCount(1)
    .WithOutlierMode(OutlierMode.DontRemove)
    .WithWarmupCount(10)
    .WithIterationCount(40);

IConfig config = DefaultConfig
    .Instance.AddJob(job.AsDefault())
    .AddColumn(BudgetColumn.All)
    .HideColumns(Column.Error, Column.StdDev, Column.Median, Column.RatioSD, Column.Ratio, Column.AllocRatio)
    .WithArtifactsPath(Path.Combine("artifacts", "benchmarks"))
    .WithCultureInfo(CultureInfo.InvariantCulture)
    .WithOptions(ConfigOptions.JoinSummary);

BenchmarkSwitcher.FromAssembly(typeof(Yardstick).Assembly).Run(args, config);
