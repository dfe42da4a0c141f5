using GroundMotion.Geometry;
using OxyPlot;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace GroundMotion.Cli;

/// <summary>
/// Sites coloured by their shaking, around a fault's outline, with a kilometre the same length in both directions.
/// </summary>
internal sealed class ShakingMap
{
    public const int Width = 720;
    public const int Height = 620;

    // This is the size of the plot in pixels, without the margins, the padding and two lines of title.
    private const double PlotWidth = 540;
    private const double PlotHeight = 508;

    // The map and its colour scale are wider than their data by these factors, so that nothing lies on an edge.
    private const double FrameSlack = 1.2;
    private const double ColorSlack = 1.02;

    // A colour scale whose ends differ by this factor has at least two round values to label.
    private const double LeastColorRatio = 1.4;

    // The first limit gives a map of a single point a size, and the second keeps the width finite at a pole.
    private const double LeastUnitsPerPixel = 1e-5;
    private const double LeastNarrowing = 0.05;

    private static readonly OxyThickness Margins = new(left: 58, top: 0, right: 90, bottom: 48);
    private static readonly double KmPerDegree = new GeoPoint(0, 0).DistanceKmTo(new GeoPoint(0, 1));

    private readonly Chart _chart;
    private readonly bool _isLocal;
    private readonly double _firstLongitude;

    private ShakingMap(string title, string subtitle, bool isLocal, double firstLongitude)
    {
        _isLocal = isLocal;
        _firstLongitude = firstLongitude;
        var east = Scale.Linear(isLocal ? "East (km)" : "Longitude (°E)");
        var north = Scale.Linear(isLocal ? "North (km)" : "Latitude (°N)");
        _chart = new Chart(title, subtitle, east, north) { LegendCorner = LegendPosition.BottomCenter };
        _chart.Model.PlotMargins = Margins;
    }

    /// <summary>Draws a map of one or more sites, whose colour scale covers the range.</summary>
    public static Chart Draw(
        string title,
        string subtitle,
        string scaleTitle,
        (GeoPoint Site, double Value)[] sites,
        MapSource source,
        (double Min, double Max) range
    )
    {
        var map = new ShakingMap(title, subtitle, source.IsLocal, sites[0].Site.Longitude);
        map.AddColorScale(scaleTitle, range.Min, range.Max);
        map.DrawSites(sites);
        foreach ((int index, RupturePlane plane) in source.Planes.Index())
            map.DrawPlane(plane, isInLegend: index == 0);
        if (source.Epicenter is { } epicenter)
            map.DrawEpicenter(epicenter);

        IEnumerable<GeoPoint> places = sites.Select(shaking => shaking.Site).Concat(source.Landmarks());
        map.Frame(places);
        return map._chart;
    }

    private (double X, double Y) Project(GeoPoint point)
    {
        if (_isLocal)
            return (KmPerDegree * point.Longitude, KmPerDegree * point.Latitude);

        // Longitudes are kept on the first site's side of the date line.
        double eastOfFirst = Math.IEEERemainder(point.Longitude - _firstLongitude, 360);
        return (_firstLongitude + eastOfFirst, point.Latitude);
    }

    private void AddColorScale(string title, double min, double max)
    {
        double slack = Math.Max(ColorSlack, Math.Sqrt(LeastColorRatio * min / max));
        var colors = new LogColorAxis(min / slack, max * slack) { Title = Chart.Literal(title) };
        _chart.Model.Axes.Add(colors);
    }

    private void DrawSites((GeoPoint Site, double Value)[] sites)
    {
        // The more sites there are, the smaller their dots.
        double radius = Math.Clamp(110 / Math.Sqrt(sites.Length), min: 2.5, max: 6);
        var dots = new ScatterSeries { MarkerType = MarkerType.Circle, MarkerSize = radius };

        // The strongest shaking is drawn last, so that nothing hides it.
        var weakestFirst = sites.Where(site => site.Value > 0).OrderBy(site => site.Value);
        foreach ((GeoPoint site, double value) in weakestFirst)
        {
            (double x, double y) = Project(site);
            dots.Points.Add(new ScatterPoint(x, y, value: Math.Log10(value)));
        }

        _chart.Model.Series.Add(dots);
    }

    private void DrawPlane(RupturePlane plane, bool isInLegend)
    {
        GeoPoint[] otherEdges = [plane.TopLeft, plane.BottomLeft, plane.BottomRight, plane.TopRight];
        DrawBlackLine(isInLegend ? "Fault outline" : null, otherEdges, thickness: 1);
        DrawBlackLine(isInLegend ? "Top edge" : null, [plane.TopLeft, plane.TopRight], thickness: 2.5);
    }

    private void DrawBlackLine(string? name, GeoPoint[] points, double thickness)
    {
        LineSeries line = _chart.Line(name, series: 0, points.Select(Project), thickness);
        line.Color = OxyColors.Black;
    }

    private void DrawEpicenter(GeoPoint epicenter)
    {
        LineSeries star = _chart.Line("Epicentre", series: 0, [Project(epicenter)], thickness: 0);
        star.MarkerType = MarkerType.Star;
        star.MarkerSize = 7;
        star.MarkerStroke = OxyColors.Red;
        star.MarkerStrokeThickness = 2;
    }

    /// <summary>Sets the axes so that they hold all the points, at one scale in both directions.</summary>
    private void Frame(IEnumerable<GeoPoint> places)
    {
        (double X, double Y)[] points = [.. places.Select(Project)];
        double west = points.Min(point => point.X);
        double east = points.Max(point => point.X);
        double south = points.Min(point => point.Y);
        double north = points.Max(point => point.Y);
        double centerX = (west + east) / 2;
        double centerY = (south + north) / 2;

        // A degree of longitude is shorter than one of latitude, by the cosine of the latitude.
        double narrowing = _isLocal ? 1 : Math.Max(double.CosPi(centerY / 180), LeastNarrowing);

        // The scales are in the vertical axis's units for each pixel.
        double scaleToFitWidth = (east - west) * narrowing / PlotWidth;
        double scaleToFitHeight = (north - south) / PlotHeight;
        double scaleToFit = Math.Max(scaleToFitWidth, scaleToFitHeight);
        double scale = FrameSlack * Math.Max(scaleToFit, LeastUnitsPerPixel);

        double halfWidth = scale * PlotWidth / narrowing / 2;
        double halfHeight = scale * PlotHeight / 2;
        _chart.X.Minimum = centerX - halfWidth;
        _chart.X.Maximum = centerX + halfWidth;
        _chart.Y.Minimum = centerY - halfHeight;
        _chart.Y.Maximum = centerY + halfHeight;
    }
}
