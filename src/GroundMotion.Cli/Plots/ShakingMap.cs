using GroundMotion.Geometry;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace GroundMotion.Cli;

/// <summary>Sites coloured by their shaking, around a fault's outline, with a kilometre the same length in both directions.</summary>
internal static class ShakingMap
{
    public const int Width = 720, Height = 620;

    private static readonly OxyThickness Margins = new(58, 0, 90, 48);

    // What the margins, the padding and two lines of title leave.
    private const double PlotWidth = 540, PlotHeight = 508;

    public static Chart Draw(string title, string subtitle, string scaleTitle, (GeoPoint Site, double Value)[] sites, Rupture rupture, (double Min, double Max) range)
    {
        var chart = new Chart(title, subtitle, Scale.Linear("Longitude (°E)"), Scale.Linear("Latitude (°N)")) { LegendCorner = LegendPosition.BottomRight };
        chart.Model.PlotMargins = Margins;
        chart.Model.Axes.Add(new LogColorAxis(range.Min / 1.02, range.Max * 1.02) { Title = Chart.Literal(scaleTitle) });

        var dots = new ScatterSeries { MarkerType = MarkerType.Circle, MarkerSize = Math.Clamp(110 / Math.Sqrt(sites.Length), 2.5, 6) };
        dots.Points.AddRange(sites.Where(site => site.Value > 0).OrderBy(site => site.Value).Select(site => new ScatterPoint(At(site.Site).X, site.Site.Latitude, value: Math.Log10(site.Value))));
        chart.Model.Series.Add(dots);

        foreach ((int index, RupturePlane plane) in rupture.Planes.Index())
        {
            chart.Line(index == 0 ? "Fault outline" : null, 0, [At(plane.TopLeft), At(plane.BottomLeft), At(plane.BottomRight), At(plane.TopRight)], 1).Color = OxyColors.Black;
            chart.Line(index == 0 ? "Top edge" : null, 0, [At(plane.TopLeft), At(plane.TopRight)], 2.5).Color = OxyColors.Black;
        }

        if (rupture.Hypocenter is { } hypocenter)
        {
            LineSeries star = chart.Line("Epicentre", 0, [At(hypocenter)], thickness: 0);
            (star.MarkerType, star.MarkerSize, star.MarkerStroke, star.MarkerStrokeThickness) = (MarkerType.Star, 7, OxyColors.Red, 2);
        }

        Frame(chart, [.. sites.Select(site => site.Site).Concat(rupture.Planes.SelectMany(plane => new[] { plane.TopLeft, plane.TopRight, plane.BottomLeft, plane.BottomRight })).Select(At)]);
        return chart;

        // Longitudes are kept on the fault's side of the date line.
        (double X, double Y) At(GeoPoint point) =>
            (rupture.Planes[0].TopLeft.Longitude + Math.IEEERemainder(point.Longitude - rupture.Planes[0].TopLeft.Longitude, 360), point.Latitude);
    }

    private static void Frame(Chart chart, (double X, double Y)[] points)
    {
        (double west, double east, double south, double north) = (points.Min(point => point.X), points.Max(point => point.X), points.Min(point => point.Y), points.Max(point => point.Y));
        double narrowing = Math.Max(double.CosPi((south + north) / 360), 0.05);
        double degreesPerPixel = 1.1 * Math.Max((east - west) * narrowing / PlotWidth, (north - south) / PlotHeight);
        double halfX = degreesPerPixel * PlotWidth / narrowing / 2, halfY = degreesPerPixel * PlotHeight / 2;
        (chart.X.Minimum, chart.X.Maximum) = ((west + east) / 2 - halfX, (west + east) / 2 + halfX);
        (chart.Y.Minimum, chart.Y.Maximum) = ((south + north) / 2 - halfY, (south + north) / 2 + halfY);
    }

    /// <summary>Colours by the logarithm, with labels at round values. Darker is stronger.</summary>
    private sealed class LogColorAxis : LinearColorAxis
    {
        public LogColorAxis(double min, double max)
        {
            (Minimum, Maximum, Position, AxisTitleDistance) = (Math.Log10(min), Math.Log10(max), AxisPosition.Right, 12);
            Palette = OxyPalettes.Viridis(64).Reverse();
            LabelFormatter = log => Math.Pow(10, log).ToString("G3", CultureInfo.InvariantCulture);
        }

        public override void GetTickValues(out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            majorLabelValues = majorTickValues = Array.ConvertAll(ReadableLogAxis.Ticks(Math.Pow(10, Minimum), Math.Pow(10, Maximum)), Math.Log10);
            minorTickValues = [];
        }
    }
}
