using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace GroundMotion.Cli;

/// <summary>
/// One panel of a <see cref="Figure"/>, in the style that all plots share. Points that a log axis cannot show are
/// left out.
/// </summary>
internal sealed class Chart
{
    /// <summary>
    /// Keeps the plotting library from reading "_{" and "^{" in users' text as markup. It is removed from the picture.
    /// </summary>
    public const string MarkupBreak = "\u2060";

    private const int LegendInsideUpTo = 6;

    // Opacities are out of 255.
    private const byte BandOpacity = 34;
    private const byte BarOpacity = 90;
    private const byte LegendOpacity = 210;

    // These are the Okabe-Ito colours, which people with any common colour blindness can distinguish.
    private static readonly string[] Palette =
    [
        "#0072B2",
        "#D55E00",
        "#009E73",
        "#CC79A7",
        "#E69F00",
        "#56B4E9",
        "#555555",
    ];
    private static readonly LineStyle[] Styles =
    [
        LineStyle.Solid,
        LineStyle.Dash,
        LineStyle.Dot,
        LineStyle.DashDot,
        LineStyle.LongDash,
    ];

    private readonly Scale _xScale;
    private readonly Scale _yScale;

    public Chart(string title, string? subtitle, Scale x, Scale y)
    {
        _xScale = x;
        _yScale = y;
        X = MakeAxis(x, AxisPosition.Bottom);
        Y = MakeAxis(y, AxisPosition.Left);
        Model = new()
        {
            Title = Literal(title),
            Subtitle = Literal(subtitle),
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = "Helvetica, Arial, sans-serif",
            TitleFontSize = 15,
            SubtitleFontSize = 12,
            Padding = new(left: 12, top: 10, right: 20, bottom: 10),
            ClipTitle = false,
        };
        Model.Axes.Add(X);
        Model.Axes.Add(Y);
    }

    public PlotModel Model { get; }

    public Axis X { get; }

    public Axis Y { get; }

    /// <summary>
    /// The corner for a short legend. If this is null, or the legend is long, the legend is drawn beside the panel.
    /// </summary>
    public LegendPosition? LegendCorner { get; init; } = LegendPosition.BottomLeft;

    /// <summary>Whether the legend is a line under the panel, where it can hide no data.</summary>
    public bool HasLegendBelow { get; init; }

    /// <summary>The colour of the series with this number.</summary>
    public static OxyColor Color(int series) => OxyColor.Parse(Palette[series % Palette.Length]);

    /// <summary>Escapes a user's text, so that no part of it is read as markup.</summary>
    public static string? Literal(string? text) =>
        text is null ? null : SafeText.ForTerminal(text).Replace("{", MarkupBreak + "{", StringComparison.Ordinal);

    /// <summary>Draws a line. One without a name is not in the legend.</summary>
    public LineSeries Line(string? name, int series, IEnumerable<(double X, double Y)> points, double thickness = 2)
    {
        var line = new LineSeries
        {
            Title = Literal(name),
            Color = Color(series),
            LineStyle = Style(series),
            StrokeThickness = thickness,
        };
        line.Points.AddRange(Visible(points));
        Model.Series.Add(line);
        return line;
    }

    /// <summary>Shades the area between two curves, behind everything else.</summary>
    public void Band(int series, IReadOnlyList<(double X, double Low, double High)> points)
    {
        var band = new AreaSeries
        {
            Color = OxyColors.Transparent,
            Color2 = OxyColors.Transparent,
            StrokeThickness = 0,
            Fill = OxyColor.FromAColor(BandOpacity, Color(series)),
        };
        band.Points.AddRange(Visible(points.Select(point => (point.X, point.Low))));
        band.Points2.AddRange(Visible(points.Select(point => (point.X, point.High))));
        Model.Series.Insert(0, band);
    }

    public ScatterSeries Dots(
        string? name,
        int series,
        IEnumerable<(double X, double Y)> points,
        double size = 2.5,
        byte opacity = 170
    )
    {
        var dots = new ScatterSeries
        {
            Title = Literal(name),
            MarkerType = MarkerType.Circle,
            MarkerSize = size,
            MarkerFill = OxyColor.FromAColor(opacity, Color(series)),
        };
        dots.Points.AddRange(Visible(points).Select(point => new ScatterPoint(point.X, point.Y)));
        Model.Series.Add(dots);
        return dots;
    }

    /// <summary>Draws bars that stand on y = 0.</summary>
    public void Bars(int series, IEnumerable<(double From, double To, double Height)> bars)
    {
        var rectangles = new RectangleBarSeries
        {
            FillColor = OxyColor.FromAColor(BarOpacity, Color(series)),
            StrokeColor = Color(series),
            StrokeThickness = 0.8,
            LabelFormatString = null,
        };
        foreach ((double from, double to, double height) in bars)
            rectangles.Items.Add(new RectangleBarItem(from, 0, to, height));
        Model.Series.Add(rectangles);
    }

    /// <summary>Gives a logarithmic x axis a first tick that has a word for its label.</summary>
    public void NameFirstTick(double x, string name)
    {
        ((ReadableLogAxis)X).FirstTick = x;
        X.LabelFormatter = value => value == x ? name : TickLabel(value, _xScale);
    }

    /// <summary>Draws a line at y = 0, and keeps that in view.</summary>
    public void MarkZero()
    {
        var zero = new LineAnnotation
        {
            Type = LineAnnotationType.Horizontal,
            Y = 0,
            Color = OxyColors.Black,
            LineStyle = LineStyle.Solid,
            StrokeThickness = 0.8,
        };
        Model.Annotations.Add(zero);

        // An annotation does not widen the axes, so an invisible line across zero does that.
        const double Reach = 0.25;
        IEnumerable<DataPoint> ofLines = Model.Series.OfType<LineSeries>().SelectMany(line => line.Points);
        IEnumerable<ScatterPoint> ofDots = Model.Series.OfType<ScatterSeries>().SelectMany(dots => dots.Points);
        IEnumerable<double> places = ofLines.Select(point => point.X).Concat(ofDots.Select(dot => dot.X));
        double x = places.FirstOrDefault(double.NaN);
        if (!double.IsNaN(x))
            Line(name: null, series: 0, [(x, -Reach), (x, Reach)], thickness: 0);
    }

    /// <summary>Adds the legend, now that the series are known.</summary>
    public PlotModel Finish()
    {
        var legend = new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.RightTop,
            LegendOrientation = LegendOrientation.Vertical,
            LegendPadding = 4,
            LegendBackground = OxyColor.FromAColor(LegendOpacity, OxyColors.White),
            LegendFontSize = 10,
            LegendSymbolLength = 24,
        };
        int entries = Model.Series.Count(series => series.Title is not null);
        if (HasLegendBelow)
            MoveBelow(legend);
        else if (LegendCorner is { } corner && entries <= LegendInsideUpTo)
            MoveInside(legend, corner);

        Model.Legends.Clear();
        Model.Legends.Add(legend);
        return Model;
    }

    /// <summary>The style of line changes each time that the colours have all been used.</summary>
    private static LineStyle Style(int series)
    {
        int round = series / Palette.Length;
        return Styles[round % Styles.Length];
    }

    private static void MoveBelow(Legend legend)
    {
        legend.LegendPosition = LegendPosition.BottomRight;
        legend.LegendOrientation = LegendOrientation.Horizontal;
        legend.LegendSymbolLength = 20;
        legend.LegendItemSpacing = 6;
        legend.LegendMargin = 0;
    }

    private static void MoveInside(Legend legend, LegendPosition corner)
    {
        legend.LegendPlacement = LegendPlacement.Inside;
        legend.LegendPosition = corner;
        legend.LegendFontSize = 12;
        if (corner == LegendPosition.BottomCenter)
            legend.LegendOrientation = LegendOrientation.Horizontal;
    }

    private static Axis MakeAxis(Scale scale, AxisPosition position)
    {
        double pixelsBetweenLabels = position == AxisPosition.Left ? 36 : 60;
        Axis axis = scale.IsLog ? new ReadableLogAxis() : new LinearAxis { IntervalLength = pixelsBetweenLabels };
        axis.Position = position;
        axis.Title = Literal(scale.Title);
        axis.AxisTitleDistance = 12;
        axis.MinimumPadding = 0.03;
        axis.MaximumPadding = 0.03;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = OxyColor.FromRgb(228, 228, 228);
        axis.LabelFormatter = value => TickLabel(value, scale);
        return axis;
    }

    private static string TickLabel(double value, Scale scale)
    {
        // On a linear axis, a rounding error can make the tick at zero differ slightly from 0.
        if (!scale.IsLog && Math.Abs(value) < 1e-12)
            return "0";

        string format = Math.Abs(value) < 1e-4 ? "0.#e+0" : "0.#####";
        return value.ToString(format, CultureInfo.InvariantCulture);
    }

    private IEnumerable<DataPoint> Visible(IEnumerable<(double X, double Y)> points)
    {
        foreach ((double x, double y) in points)
        {
            if (_xScale.CanShow(x) && _yScale.CanShow(y))
                yield return new DataPoint(x, y);
        }
    }
}
