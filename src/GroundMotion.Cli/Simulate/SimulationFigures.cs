using GroundMotion.Geometry;
using GroundMotion.Records;
using GroundMotion.Simulation;
using OxyPlot;

namespace GroundMotion.Cli;

/// <summary>The plots of <c>simulate</c>.</summary>
internal sealed class SimulationFigures
{
    private const int MostSeismograms = 6;

    private static readonly IntensityMeasure[] Peaks = [IntensityMeasure.Pga, IntensityMeasure.Pgv];

    private readonly HashSet<Site> _drawn = [];

    /// <summary>The first sites' acceleration and velocity; null if no record was offered.</summary>
    public Figure? Seismograms { get; private set; }

    public static Figure Maps(Earthquake earthquake, Dictionary<(Site Site, IntensityMeasure Measure), double> values)
    {
        var figure = new Figure(columns: 2, ShakingMap.Width, ShakingMap.Height);
        foreach (IntensityMeasure measure in Peaks)
        {
            (GeoPoint Site, double Value)[] sites =
            [
                .. earthquake.Map.Sites.Select(site =>
                    (earthquake.Map.OnEarth(site.NorthKm, site.EastKm), values[(site, measure)])
                ),
            ];
            double most = Math.Max(sites.Max(site => site.Value), 1e-20);
            figure.Add(
                ShakingMap.Draw(
                    $"Simulated {measure}",
                    Invariant($"M {earthquake.Magnitude:0.0#}, horizontal"),
                    Display.Title(measure.ToString(), measure.Unit),
                    sites,
                    new(earthquake.Planes, earthquake.Focus, IsLocal: earthquake.Map.Origin is null),
                    (Math.Max(sites.Min(site => site.Value), 1e-4 * most), most)
                )
            );
        }

        return figure;
    }

    public static Figure Distance(
        Dictionary<Site, Scenario> scenarios,
        Dictionary<(Site Site, IntensityMeasure Measure), double> values,
        IGmpe[] models
    )
    {
        var figure = new Figure(columns: 2);
        Scenario first = scenarios.Values.First();
        foreach (IntensityMeasure measure in Peaks)
        {
            Chart chart = figure.Add(
                new(
                    $"{measure} against distance",
                    first.Summary(Input.Magnitude | Input.Vs30) + "; distances under 1 km are drawn at 1",
                    Scale.Log("Rjb (km)"),
                    Scale.Log(Display.Title(measure.ToString(), measure.Unit))
                )
            );
            foreach ((int series, IGmpe model) in models.Index().Where(model => model.Item.Info.Supports(measure)))
            {
                chart.AgainstDistance(
                    model,
                    series,
                    first,
                    measure,
                    Unit.G,
                    Math.Max(1.2 * scenarios.Values.Max(scenario => scenario.Rjb!.Value), 20),
                    band: models.Length <= 3
                );
            }

            chart
                .Dots(
                    "Simulated",
                    0,
                    scenarios.Select(site => (Math.Max(site.Value.Rjb!.Value, 1), values[(site.Key, measure)])),
                    size: 3.5
                )
                .MarkerFill = OxyColors.Black;
        }

        return figure;
    }

    public void Offer(Site site, Accelerogram[] components)
    {
        if (_drawn.Count == MostSeismograms || !_drawn.Add(site))
            return;

        Seismograms ??= new(columns: 2, panelHeight: 280);
        Chart acceleration = Panel("acceleration", "g"),
            velocity = Panel("velocity", "cm/s");
        foreach ((int series, Accelerogram record) in components.Index())
        {
            acceleration.Trace(record.Metadata.Channel, series, record.Values, record.TimeStep);
            velocity.Trace(record.Metadata.Channel, series, record.Velocity(), record.TimeStep);
        }

        Chart Panel(string quantity, string unit) =>
            Seismograms.Add(
                new(
                    $"{site.Name}: {quantity}",
                    null,
                    Scale.Linear("Time from the first sample (s)"),
                    Scale.Linear(unit)
                )
                {
                    LegendCorner = null,
                }
            );
    }
}
