using GroundMotion.Analysis;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;

namespace GroundMotion.Tests;

/// <summary>Seeded records drawn from a model, with known scatter and a known departure from it.</summary>
internal static class Synthetic
{
    private const int StationCount = 150;
    private const double MinMagnitude = 4;
    private const double MaxDistance = 200;
    private const double MinVs30 = 150;
    private const double Vs30Span = 8;

    /// <summary>Draws strike-slip records within 200 km. All measures of a record have the same residual.</summary>
    /// <param name="id">The model.</param>
    /// <param name="measures">The measures.</param>
    /// <param name="events">The number of events.</param>
    /// <param name="perEvent">The number of records of each event.</param>
    /// <param name="scatter">The standard deviations between events, between stations and of the rest.</param>
    /// <param name="shift">What to add to the model's ln median.</param>
    /// <param name="maxMagnitude">The largest magnitude. The smallest is 4.</param>
    public static Flatfile Draw(
        string id,
        IntensityMeasure[] measures,
        int events,
        int perEvent,
        (double Tau, double S2S, double SS) scatter,
        Func<Scenario, double>? shift = null,
        double maxMagnitude = 7.6
    )
    {
        IGmpe model = Gmpes.Get(id);
        var random = new MersenneTwister(1999);
        Station[] stations = DrawStations(random, scatter.S2S);

        List<(string EventId, string? StationId, Scenario Scenario, double[] Observed)> records = [];
        for (int earthquake = 0; earthquake < events; earthquake++)
        {
            double magnitude = MinMagnitude + (maxMagnitude - MinMagnitude) * random.NextDouble();
            double eventTerm = DrawNormal(random, scatter.Tau);
            for (int record = 0; record < perEvent; record++)
            {
                Station station = stations[random.Next(stations.Length)];
                Scenario scenario = DrawScenario(random, magnitude, station.Vs30);
                double departure = shift?.Invoke(scenario) ?? 0;
                double residual = eventTerm + station.Term + DrawNormal(random, scatter.SS) + departure;
                double[] observed = Array.ConvertAll(measures, measure => Observe(model, scenario, measure, residual));
                records.Add(($"E{earthquake}", station.Id, scenario, observed));
            }
        }

        return Flatfile.Create(model.Info.Component, measures, records);
    }

    private static Station[] DrawStations(Random random, double phiS2S)
    {
        var stations = new Station[StationCount];
        for (int index = 0; index < stations.Length; index++)
        {
            double vs30 = MinVs30 * Math.Pow(Vs30Span, random.NextDouble());
            stations[index] = new($"S{index}", vs30, DrawNormal(random, phiS2S));
        }

        return stations;
    }

    private static Scenario DrawScenario(Random random, double magnitude, double vs30)
    {
        // The square puts more records near the source.
        double distance = MaxDistance * Math.Pow(random.NextDouble(), 2);
        return new()
        {
            Magnitude = magnitude,
            Rake = 180,
            Rjb = distance,
            Repi = distance,
            Vs30 = vs30,
        };
    }

    private static double DrawNormal(Random random, double sigma) => sigma * Normal.Sample(random, 0, 1);

    private static double Observe(IGmpe model, Scenario scenario, IntensityMeasure measure, double residual) =>
        Math.Exp(model.Predict(scenario, measure).LnMedian + residual);

    private sealed record Station(string Id, double Vs30, double Term);
}
