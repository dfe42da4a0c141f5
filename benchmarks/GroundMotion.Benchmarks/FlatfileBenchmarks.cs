using GroundMotion.Analysis;
using static System.FormattableString;

namespace GroundMotion.Benchmarks;

/// <summary>
/// Reading a flatfile, and the one-way fit, at two sizes. A unit is one record, so equal times mean linear growth.
/// </summary>
[WarmupCount(1), IterationCount(3)]
public class FlatfileBenchmarks : IWorkload
{
    private const string Header = "event_id,station_id,mag,rjb,vs30,PGA";

    private SyntheticRecords _records = null!;

    [Params(100_000, 1_000_000)]
    public int Records { get; set; }

    private string FilePath => Path.Combine(Path.GetTempPath(), $"groundmotion-benchmark-{Records}.csv");

    [GlobalSetup]
    public void Setup()
    {
        _records = new(Records);
        IEnumerable<string> lines = Enumerable.Range(0, Records).Select(Line);
        File.WriteAllLines(FilePath, lines.Prepend(Header));
    }

    [GlobalCleanup]
    public void Cleanup() => File.Delete(FilePath);

    /// <summary>Every record is visited as well, so that no cost of reading can be put off until it is used.</summary>
    [Benchmark]
    public void Read()
    {
        foreach (FlatfileRecord record in Flatfile.Read(FilePath).Records)
            _ = record.Scenario;
    }

    [Benchmark]
    public void OneWay() => MixedEffects.FitEventEffects(_records.Residuals, _records.Events);

    public Work Describe(string method) => new(Units: Records);

    private string Line(int record)
    {
        double rjb = record % 2000 * 0.1;
        int vs30 = 200 + record % 700;
        double pga = 0.05 * Math.Exp(_records.Residuals[record]);
        return Invariant($"{_records.Events[record]},{_records.Stations[record]},6.1,{rjb:F1},{vs30},{pga:G6}");
    }
}
