using GroundMotion.Analysis;
using MathNet.Numerics.Distributions;

namespace GroundMotion.Benchmarks;

/// <summary>The crossed REML fit of 100,000 records, 1,500 events and 2,500 stations. A unit is one fit.</summary>
[WarmupCount(0), IterationCount(2)]
public class CrossedFitBenchmarks : IWorkload
{
    private readonly SyntheticRecords _records = new(100_000);

    [Benchmark]
    public void Crossed() => MixedEffects.FitCrossedEffects(_records.Residuals, _records.Events, _records.Stations);

    public Work Describe(string method) => new(1, 8e9 / Yardstick.ReferenceNanoseconds);
}

/// <summary>Reading a flatfile, and the one-way fit, at two sizes. A unit is one record, so equal times mean linear growth.</summary>
[WarmupCount(1), IterationCount(3)]
public class FlatfileBenchmarks : IWorkload
{
    private SyntheticRecords _records = null!;

    [Params(100_000, 1_000_000)]
    public int Records { get; set; }

    private string File => Path.Combine(Path.GetTempPath(), $"groundmotion-benchmark-{Records}.csv");

    [GlobalSetup]
    public void Setup()
    {
        _records = new(Records);
        System.IO.File.WriteAllLines(
            File,
            _records
                .Residuals.Select(
                    (residual, i) =>
                        FormattableString.Invariant(
                            $"{_records.Events[i]},{_records.Stations[i]},6.1,{i % 2000 * 0.1:F1},{200 + i % 700},{0.05 * Math.Exp(residual):G6}"
                        )
                )
                .Prepend("event_id,station_id,mag,rjb,vs30,PGA")
        );
    }

    [GlobalCleanup]
    public void Cleanup() => System.IO.File.Delete(File);

    [Benchmark]
    public void Read() => Flatfile.Read(File);

    [Benchmark]
    public void OneWay() => MixedEffects.FitEventEffects(_records.Residuals, _records.Events);

    public Work Describe(string method) => new(Records);
}

/// <summary>Residuals with random event and station effects, at 1.5 events and 2.5 stations for each 100 records.</summary>
internal sealed class SyntheticRecords
{
    public SyntheticRecords(int count)
    {
        var random = new Random(1999);
        double[] eventTerms = [.. Normal.Samples(random, 0, 0.35).Take(count * 15 / 1000)],
            stationTerms = [.. Normal.Samples(random, 0, 0.4).Take(count * 25 / 1000)];
        (int Event, int Station)[] pairs =
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ => (random.Next(eventTerms.Length), random.Next(stationTerms.Length))),
        ];
        Residuals = Array.ConvertAll(pairs, pair =>
            eventTerms[pair.Event] + stationTerms[pair.Station] + Normal.Sample(random, -0.1, 0.5)
        );
        (Events, Stations) = (
            Array.ConvertAll(pairs, pair => $"E{pair.Event}"),
            Array.ConvertAll(pairs, pair => $"S{pair.Station}")
        );
    }

    public double[] Residuals { get; }

    public string[] Events { get; }

    public string[] Stations { get; }
}
