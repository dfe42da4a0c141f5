using GroundMotion.Geometry;
using GroundMotion.Simulation;
using OxyPlot;
using OxyPlot.Series;

namespace GroundMotion.Cli;

/// <summary>The plots of simulated PGA and PGV, each with one panel for PGA and one for PGV.</summary>
internal sealed class PeakFigures(
    IReadOnlyList<Site> sites,
    IReadOnlyDictionary<(Site Site, IntensityMeasure Measure), double> values
)
{
    // A map's colours are logarithmic, so their range must stay above 0 even where a site does not move.
    private const double LeastTopOfColors = 1e-20;
    private const double LeastShareOfTop = 1e-4;

    private const double LeastDrawnKm = 1;
    private const double ShortestCurveKm = 20;
    private const double CurveReachOverFarthestSite = 1.2;
    private const int MostModelsWithBands = 3;

    /// <summary>The measures that the plots need at every site.</summary>
    public static IReadOnlyList<IntensityMeasure> Measures { get; } = [IntensityMeasure.Pga, IntensityMeasure.Pgv];

    /// <summary>The sites around the earthquake, coloured by their peaks.</summary>
    public Figure Maps(SimulatedEarthquake earthquake)
    {
        var figure = new Figure(columns: 2, ShakingMap.Width, ShakingMap.Height);
        foreach (IntensityMeasure measure in Measures)
            figure.Add(Map(earthquake, measure));
        return figure;
    }

    /// <summary>The peaks against Rjb, over the curves of the models.</summary>
    public Figure AgainstDistance(SiteModels siteModels)
    {
        var figure = new Figure(columns: 2);
        foreach (IntensityMeasure measure in Measures)
            figure.Add(DistanceChart(siteModels, measure));
        return figure;
    }

    private static string AxisTitle(IntensityMeasure measure) => Display.Title(measure.ToString(), measure.Unit);

    private Chart Map(SimulatedEarthquake earthquake, IntensityMeasure measure)
    {
        (GeoPoint Site, double Value)[] points =
        [
            .. sites.Select(site => (earthquake.PositionOf(site), values[(site, measure)])),
        ];
        double top = Math.Max(points.Max(point => point.Value), LeastTopOfColors);
        double bottom = Math.Max(points.Min(point => point.Value), LeastShareOfTop * top);
        return ShakingMap.Draw(
            $"Simulated {measure}",
            Invariant($"M {earthquake.Magnitude:0.0#}, horizontal"),
            AxisTitle(measure),
            points,
            new MapSource(earthquake.Planes, earthquake.Hypocenter, earthquake.IsLocal),
            (bottom, top)
        );
    }

    private Chart DistanceChart(SiteModels siteModels, IntensityMeasure measure)
    {
        Scenario first = siteModels.ScenarioAt(sites[0]);
        var chart = new Chart(
            $"{measure} against distance",
            first.Summary(Input.Magnitude | Input.Vs30) + "; distances under 1 km are drawn at 1",
            Scale.Log("Rjb (km)"),
            Scale.Log(AxisTitle(measure))
        );

        double farthestKm = Math.Max(CurveReachOverFarthestSite * sites.Max(Rjb), ShortestCurveKm);
        bool withBands = siteModels.Models.Count <= MostModelsWithBands;
        foreach ((int series, IGmpe model) in siteModels.Models.Index())
        {
            if (model.Info.Supports(measure))
                chart.AgainstDistance(model, series, first, measure, Unit.G, farthestKm, band: withBands);
        }

        var points = sites.Select(site => (Math.Max(Rjb(site), LeastDrawnKm), values[(site, measure)]));
        ScatterSeries dots = chart.Dots("Simulated", series: 0, points, size: 3.5);
        dots.MarkerFill = OxyColors.Black;
        return chart;

        double Rjb(Site site) => siteModels.ScenarioAt(site).Rjb!.Value;
    }
}
