using MathNet.Numerics.Distributions;

namespace GroundMotion.Benchmarks;

/// <summary>
/// Residuals with random event and station effects, at 1.5 events and 2.5 stations for each 100 records.
/// </summary>
internal sealed class SyntheticRecords
{
    private const double Bias = -0.1;
    private const double EventSigma = 0.35;
    private const double StationSigma = 0.4;
    private const double RemainingSigma = 0.5;

    public SyntheticRecords(int count)
    {
        var random = new Random(1999);
        double[] eventTerms = [.. Normal.Samples(random, 0, EventSigma).Take(count * 15 / 1000)];
        double[] stationTerms = [.. Normal.Samples(random, 0, StationSigma).Take(count * 25 / 1000)];

        Residuals = new double[count];
        Events = new string[count];
        Stations = new string[count];
        for (int record = 0; record < count; record++)
        {
            int earthquake = random.Next(eventTerms.Length);
            int station = random.Next(stationTerms.Length);
            Residuals[record] = eventTerms[earthquake] + stationTerms[station];
            Events[record] = $"E{earthquake}";
            Stations[record] = $"S{station}";
        }

        for (int record = 0; record < count; record++)
            Residuals[record] += Normal.Sample(random, Bias, RemainingSigma);
    }

    public double[] Residuals { get; }

    public string[] Events { get; }

    public string[] Stations { get; }
}
