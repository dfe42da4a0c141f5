using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace GroundMotion.Cli;

/// <summary>The title of an axis, and whether it is logarithmic.</summary>
internal readonly record struct Scale(string Title, bool IsLog)
{
    public static Scale Log(string title) => new(title, true);

    public static Scale Linear(string title) => new(title, false);
}

/// <summary>One panel of a <see cref="Figure"/>, in the style that all plots share. Points that a log axis cannot show are left out.</summary>
internal sealed class Chart
{
    /// <summary>Keeps the plotting library from reading "_{" and "^{" in users' text as markup. It is removed from the picture.</summary>
    public const string MarkupBreak = "\u2060";

    private const int LegendInsideUpTo = 6;

    // The Okabe-Ito colours, which people with any common colour blindness tell apart.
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

    private readonly Scale _x,
        _y;

    public Chart(string title, string? subtitle, Scale x, Scale y)
    {
        (_x, _y) = (x, y);
        Model = new()
        {
            Title = Literal(title),
            Subtitle = Literal(subtitle),
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = "Helvetica, Arial, sans-serif",
            TitleFontSize = 15,
            SubtitleFontSize = 12,
            Padding = new(12, 10, 20, 10),
            ClipTitle = false,
        };
        Model.Axes.Add(X = MakeAxis(x, AxisPosition.Bottom));
        Model.Axes.Add(Y = MakeAxis(y, AxisPosition.Left));
    }

    public PlotModel Model { get; }

    public Axis X { get; }

    public Axis Y { get; }

    /// <summary>The corner for a short legend. A long one, or any without a corner, goes beside the panel.</summary>
    public LegendPosition? LegendCorner { get; init; } = LegendPosition.BottomLeft;

    /// <summary>The colour of the series with this number.</summary>
    public static OxyColor Color(int series) => OxyColor.Parse(Palette[series % Palette.Length]);

    public static string? Literal(string? text) =>
        text is null ? null : SafeText.ForTerminal(text).Replace("{", MarkupBreak + "{", StringComparison.Ordinal);

    public LineSeries Line(string? name, int series, IEnumerable<(double X, double Y)> points, double thickness = 2)
    {
        var line = new LineSeries
        {
            Title = Literal(name),
            Color = Color(series),
            LineStyle = Styles[series / Palette.Length % Styles.Length],
            StrokeThickness = thickness,
        };
        line.Points.AddRange(Visible(points));
        Model.Series.Add(line);
        return line;
    }

    public void Band(int series, IReadOnlyList<(double X, double Low, double High)> points)
    {
        var band = new AreaSeries
        {
            Color = OxyColors.Transparent,
            Color2 = OxyColors.Transparent,
            StrokeThickness = 0,
            Fill = OxyColor.FromAColor(34, Color(series)),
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

    /// <summary>Draws a line at y = 0, and keeps that in view.</summary>
    public void MarkZero()
    {
        Model.Annotations.Add(
            new LineAnnotation
            {
                Type = LineAnnotationType.Horizontal,
                Y = 0,
                Color = OxyColors.Black,
                LineStyle = LineStyle.Solid,
                StrokeThickness = 0.8,
            }
        );
        DataPoint[] points = [.. Model.Series.OfType<LineSeries>().SelectMany(line => line.Points)];
        if (points is [var first, ..])
            Line(null, 0, [(first.X, -0.25), (first.X, 0.25)], thickness: 0);
    }

    /// <summary>Adds the legend, now that the series are known.</summary>
    public PlotModel Finish()
    {
        bool inside =
            LegendCorner is not null && Model.Series.Count(series => series.Title is not null) <= LegendInsideUpTo;
        Model.Legends.Clear();
        Model.Legends.Add(
            new Legend
            {
                LegendPlacement = inside ? LegendPlacement.Inside : LegendPlacement.Outside,
                LegendPosition = inside ? LegendCorner!.Value : LegendPosition.RightTop,
                LegendOrientation =
                    inside && LegendCorner == LegendPosition.BottomCenter
                        ? LegendOrientation.Horizontal
                        : LegendOrientation.Vertical,
                LegendPadding = 4,
                LegendBackground = OxyColor.FromAColor(210, OxyColors.White),
                LegendFontSize = inside ? 12 : 10,
                LegendSymbolLength = 24,
            }
        );
        return Model;
    }

    private static Axis MakeAxis(Scale scale, AxisPosition position)
    {
        Axis axis = scale.IsLog
            ? new ReadableLogAxis()
            : new LinearAxis { IntervalLength = position == AxisPosition.Left ? 36 : 60 };
        axis.Position = position;
        axis.Title = Literal(scale.Title);
        axis.AxisTitleDistance = 12;
        axis.MinimumPadding = axis.MaximumPadding = 0.03;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = OxyColor.FromRgb(228, 228, 228);
        axis.LabelFormatter = value =>
            Math.Abs(value) < 1e-12 && !scale.IsLog
                ? "0"
                : value.ToString(Math.Abs(value) < 1e-4 ? "0.#e+0" : "0.#####", CultureInfo.InvariantCulture);
        return axis;
    }

    private IEnumerable<DataPoint> Visible(IEnumerable<(double X, double Y)> points) =>
        points
            .Where(point => (!_x.IsLog || point.X > 0) && (!_y.IsLog || point.Y > 0))
            .Select(point => new DataPoint(point.X, point.Y));
}
