using GroundMotion.Geometry;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace GroundMotion.Cli;

/// <summary>The earthquake on a map. A local one has no place on earth: it lies around 0°, 0°, and its axes are in km.</summary>
internal sealed record MapSource(IReadOnlyList<RupturePlane> Planes, GeoPoint? Epicenter, bool IsLocal = false);

/// <summary>Sites coloured by their shaking, around a fault's outline, with a kilometre the same length in both directions.</summary>
internal static class ShakingMap
{
    public const int Width = 720,
        Height = 620;

    private static readonly OxyThickness Margins = new(58, 0, 90, 48);

    // What the margins, the padding and two lines of title leave.
    private const double PlotWidth = 540,
        PlotHeight = 508;

    private static readonly double KmPerDegree = new GeoPoint(0, 0).DistanceKmTo(new GeoPoint(0, 1));

    public static Chart Draw(
        string title,
        string subtitle,
        string scaleTitle,
        (GeoPoint Site, double Value)[] sites,
        MapSource source,
        (double Min, double Max) range
    )
    {
        var chart = new Chart(
            title,
            subtitle,
            Scale.Linear(source.IsLocal ? "East (km)" : "Longitude (°E)"),
            Scale.Linear(source.IsLocal ? "North (km)" : "Latitude (°N)")
        )
        {
            LegendCorner = LegendPosition.BottomCenter,
        };
        chart.Model.PlotMargins = Margins;
        chart.Model.Axes.Add(
            new LogColorAxis(range.Min / 1.02, range.Max * 1.02) { Title = Chart.Literal(scaleTitle) }
        );

        var dots = new ScatterSeries
        {
            MarkerType = MarkerType.Circle,
            MarkerSize = Math.Clamp(110 / Math.Sqrt(sites.Length), 2.5, 6),
        };
        dots.Points.AddRange(
            sites
                .Where(site => site.Value > 0)
                .OrderBy(site => site.Value)
                .Select(site => new ScatterPoint(At(site.Site).X, At(site.Site).Y, value: Math.Log10(site.Value)))
        );
        chart.Model.Series.Add(dots);

        foreach ((int index, RupturePlane plane) in source.Planes.Index())
        {
            chart
                .Line(
                    index == 0 ? "Fault outline" : null,
                    0,
                    [At(plane.TopLeft), At(plane.BottomLeft), At(plane.BottomRight), At(plane.TopRight)],
                    1
                )
                .Color = OxyColors.Black;
            chart.Line(index == 0 ? "Top edge" : null, 0, [At(plane.TopLeft), At(plane.TopRight)], 2.5).Color =
                OxyColors.Black;
        }

        if (source.Epicenter is { } hypocenter)
        {
            LineSeries star = chart.Line("Epicentre", 0, [At(hypocenter)], thickness: 0);
            (star.MarkerType, star.MarkerSize, star.MarkerStroke, star.MarkerStrokeThickness) = (
                MarkerType.Star,
                7,
                OxyColors.Red,
                2
            );
        }

        GeoPoint[] corners =
        [
            .. source.Planes.SelectMany(plane =>
                new[] { plane.TopLeft, plane.TopRight, plane.BottomLeft, plane.BottomRight }
            ),
        ];
        Frame(
            chart,
            [.. sites.Select(site => site.Site).Concat(corners).Append(source.Epicenter ?? sites[0].Site).Select(At)],
            source.IsLocal
        );
        return chart;

        // Longitudes are kept on the first site's side of the date line.
        (double X, double Y) At(GeoPoint point) =>
            source.IsLocal
                ? (KmPerDegree * point.Longitude, KmPerDegree * point.Latitude)
                : (
                    sites[0].Site.Longitude + Math.IEEERemainder(point.Longitude - sites[0].Site.Longitude, 360),
                    point.Latitude
                );
    }

    private static void Frame(Chart chart, (double X, double Y)[] points, bool isLocal)
    {
        (double west, double east, double south, double north) = (
            points.Min(point => point.X),
            points.Max(point => point.X),
            points.Min(point => point.Y),
            points.Max(point => point.Y)
        );
        double narrowing = isLocal ? 1 : Math.Max(double.CosPi((south + north) / 360), 0.05);
        double degreesPerPixel =
            1.2 * Math.Max(Math.Max((east - west) * narrowing / PlotWidth, (north - south) / PlotHeight), 1e-5);
        double halfX = degreesPerPixel * PlotWidth / narrowing / 2,
            halfY = degreesPerPixel * PlotHeight / 2;
        (chart.X.Minimum, chart.X.Maximum) = ((west + east) / 2 - halfX, (west + east) / 2 + halfX);
        (chart.Y.Minimum, chart.Y.Maximum) = ((south + north) / 2 - halfY, (south + north) / 2 + halfY);
    }

    /// <summary>Colours by the logarithm, with labels at round values. Darker is stronger.</summary>
    private sealed class LogColorAxis : LinearColorAxis
    {
        public LogColorAxis(double min, double max)
        {
            (Minimum, Maximum, Position, AxisTitleDistance) = (
                Math.Log10(min),
                Math.Log10(max),
                AxisPosition.Right,
                12
            );
            Palette = OxyPalettes.Viridis(64).Reverse();
            LabelFormatter = log => Math.Pow(10, log).ToString("G3", CultureInfo.InvariantCulture);
        }

        public override void GetTickValues(
            out IList<double> majorLabelValues,
            out IList<double> majorTickValues,
            out IList<double> minorTickValues
        )
        {
            majorLabelValues = majorTickValues = Array.ConvertAll(
                ReadableLogAxis.Ticks(Math.Pow(10, Minimum), Math.Pow(10, Maximum)),
                Math.Log10
            );
            minorTickValues = [];
        }
    }
}
