using GroundMotion.Analysis;
using MathNet.Numerics.Distributions;

namespace GroundMotion.Tests;

/// <summary>Seeded records drawn from a model, with known scatter and a known departure from it.</summary>
internal static class Synthetic
{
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
        var random = new MathNet.Numerics.Random.MersenneTwister(1999);
        (double Vs30, double Term)[] stations =
        [
            .. Enumerable
                .Range(0, 150)
                .Select(_ => (150 * Math.Pow(8, random.NextDouble()), scatter.S2S * Normal.Sample(random, 0, 1))),
        ];
        return Flatfile.Create(
            model.Info.Component,
            measures,
            from e in Enumerable.Range(0, events)
            let magnitude = 4 + (maxMagnitude - 4) * random.NextDouble()
            let eta = scatter.Tau * Normal.Sample(random, 0, 1)
            from record in Enumerable.Range(0, perEvent)
            let s = random.Next(stations.Length)
            let distance = 200 * Math.Pow(random.NextDouble(), 2)
            let scenario = new Scenario
            {
                Magnitude = magnitude,
                Rake = 180,
                Rjb = distance,
                Repi = distance,
                Vs30 = stations[s].Vs30,
            }
            let error = eta
                + stations[s].Term
                + scatter.SS * Normal.Sample(random, 0, 1)
                + (shift?.Invoke(scenario) ?? 0)
            select (
                $"E{e}",
                $"S{s}",
                scenario,
                measures.Select(measure => Math.Exp(model.Predict(scenario, measure).LnMedian + error)).ToArray()
            )
        );
    }
}
