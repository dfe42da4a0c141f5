using GroundMotion.Records;
using MathNet.Numerics.Distributions;

namespace GroundMotion.Benchmarks;

/// <summary>
/// RotD50 of a pair at 100 periods from 0.01 to 10 s and 180 angles. A unit is 5,590 samples, so equal times mean
/// linear growth.
/// </summary>
public class RecordBenchmarks : IWorkload
{
    private const int UnitSamples = 5590;
    private const double TimeStep = 0.01;
    private const double BudgetSeconds = 0.013;

    private static readonly IntensityMeasure[] Measures =
    [
        .. Enumerable.Range(0, 100).Select(i => IntensityMeasure.Sa(0.01 * Math.Pow(1000, i / 99.0))),
    ];

    private HorizontalPair _pair = null!;

    [Params(UnitSamples, 10 * UnitSamples)]
    public int Samples { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        var random = new Random(1999);
        _pair = new(Noise(random), Noise(random));
    }

    [Benchmark]
    public void RotD50() => _ = _pair.Measure(Measures).Sum(measure => measure.RotD50);

    public Work Describe(string method) =>
        new(Units: (double)Samples / UnitSamples, Yardstick.FromSeconds(BudgetSeconds));

    /// <summary>Band-limited noise that rises fast and dies slowly, as an earthquake does.</summary>
    private Accelerogram Noise(Random random)
    {
        const double LengthInRiseTimes = 7;

        double[] accelerations = new double[Samples];
        for (int i = 0; i < Samples; i++)
        {
            double riseTimes = LengthInRiseTimes * i / Samples;
            double envelope = riseTimes * Math.Exp(-riseTimes);
            accelerations[i] = envelope * Normal.Sample(random, 0, 1);
        }

        var raw = new Accelerogram(accelerations, TimeStep, Unit.G);
        return raw.Filter(new() { HighPassHz = 0.1, LowPassHz = 10 });
    }
}
