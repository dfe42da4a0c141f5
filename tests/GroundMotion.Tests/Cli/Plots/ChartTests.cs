using System.Xml.Linq;
using GroundMotion.Cli;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace GroundMotion.Tests;

/// <summary>What all plots share: axes, lines, dots, traces and the grid of panels.</summary>
public class ChartTests
{
    private readonly Chart _linear = NewChart(Scale.Linear("across"), Scale.Linear("up"));

    [Fact]
    public void The_first_scale_runs_across_and_the_second_up()
    {
        Chart chart = NewChart(Scale.Log("across"), Scale.Linear("up"));

        Axis bottom = chart.Model.Axes.Single(axis => axis.Position == AxisPosition.Bottom);
        Axis left = chart.Model.Axes.Single(axis => axis.Position == AxisPosition.Left);
        bottom.Should().BeOfType<ReadableLogAxis>().Which.Title.Should().Be("across");
        left.Should().BeOfType<LinearAxis>().Which.Title.Should().Be("up");
    }

    [Fact]
    public void A_line_has_its_points()
    {
        LineSeries line = _linear.Line("a", series: 0, [(1, -2), (-3, 4)]);

        line.Points.Should().Equal(new DataPoint(1, -2), new DataPoint(-3, 4));
    }

    [Fact]
    public void Dots_have_their_points()
    {
        ScatterPoint dot = _linear.Dots("a", series: 0, [(1, -2)]).Points.Single();

        (dot.X, dot.Y).Should().Be((1, -2));
    }

    [Fact]
    public void A_log_axis_leaves_out_what_is_not_positive()
    {
        Chart chart = NewChart(Scale.Log("across"), Scale.Linear("up"));

        LineSeries line = chart.Line("a", series: 0, [(-1, 1), (0, 1), (2, -3)]);

        line.Points.Should().Equal(new DataPoint(2, -3));
    }

    [Fact]
    public void The_zero_line_is_horizontal_and_stays_in_view()
    {
        _linear.Line("a", series: 0, [(1, 2), (3, 4)]);

        _linear.MarkZero();
        ((IPlotModel)_linear.Finish()).Update(updateData: true);

        var zero = (LineAnnotation)_linear.Model.Annotations.Single();
        (zero.Type, zero.Y).Should().Be((LineAnnotationType.Horizontal, 0));
        _linear.Y.ActualMinimum.Should().BeNegative();
    }

    [Theory]
    [InlineData(6, LegendPlacement.Inside)]
    [InlineData(7, LegendPlacement.Outside)]
    public void A_long_legend_goes_beside_the_panel(int lines, LegendPlacement expected)
    {
        for (int series = 0; series < lines; series++)
            _linear.Line("a", series, [(1, 2)]);

        _linear.Finish().Legends.Single().LegendPlacement.Should().Be(expected);
    }

    [Theory]
    [InlineData(250, "250")]
    [InlineData(-0.025, "-0.025")]
    [InlineData(2e-5, "2e-5")]
    [InlineData(1e-17, "0")]
    public void A_tick_is_labelled_with_its_value(double value, string expected)
    {
        using var turkish = new TurkishCulture();

        _linear.X.FormatValue(value).Should().Be(expected);
    }

    [Theory]
    [InlineData(2.75, 4.2, new[] { 2.8, 2.9, 3, 3.5, 4 })]
    [InlineData(25, 110, new[] { 30.0, 40, 60, 80, 100 })]
    [InlineData(0.9, 9, new[] { 1.0, 2, 3, 5 })]
    [InlineData(0.03, 3, new[] { 0.05, 0.1, 0.2, 0.5, 1, 2 })]
    [InlineData(0.005, 200, new[] { 0.01, 0.1, 1, 10, 100 })]
    public void A_log_axis_has_finer_ticks_over_a_shorter_span(double min, double max, double[] expected) =>
        ReadableLogAxis.Ticks(min, max).Should().Equal(expected, (tick, round) => Math.Abs(tick - round) < 1e-12);

    [Fact]
    public void A_short_trace_has_every_sample_at_its_time()
    {
        _linear.Trace("a", series: 0, [3, -1, 2], timeStep: 0.5);

        TracePoints().Should().Equal(new DataPoint(0, 3), new DataPoint(0.5, -1), new DataPoint(1, 2));
    }

    [Fact]
    public void A_long_trace_is_thinned_and_keeps_its_peaks_in_order()
    {
        // The two peaks are neighbours, so they fall in one slice.
        var values = new double[70_000];
        values[12_345] = 5;
        values[12_346] = -7;

        _linear.Trace("a", series: 0, values, timeStep: 0.5);

        List<DataPoint> points = TracePoints();
        points.Should().HaveCountLessThanOrEqualTo(1400).And.BeInAscendingOrder(point => point.X);
        points.Where(point => point.Y != 0).Should().Equal(new DataPoint(6172.5, 5), new DataPoint(6173, -7));
    }

    [Fact]
    public void Panels_fill_a_figure_row_by_row()
    {
        var figure = new Figure(columns: 2, panelWidth: 300, panelHeight: 200);
        for (int panel = 0; panel < 3; panel++)
            figure.Add(NewChart(Scale.Linear("across"), Scale.Linear("up")));

        var picture = XElement.Parse(figure.ToSvg());

        picture.Attribute("viewBox").Value.Should().Be("0 0 600 400");
        IEnumerable<string> positions = picture.Elements().Attributes("transform").Select(position => position.Value);
        positions.Should().Equal("translate(0 0)", "translate(300 0)", "translate(0 200)");
    }

    [Fact]
    public void A_dot_is_drawn_where_the_axes_put_its_values()
    {
        var figure = new Figure(columns: 1);
        figure.Add(_linear).Dots(name: null, series: 0, [(1, 10), (2, 40), (9, 50)]);

        XElement dot = XElement.Parse(figure.ToSvg()).Descendants(SvgPanel.Svg + "circle").ElementAt(1);

        // The picture is rounded to a tenth of a pixel.
        ((double)dot.Attribute("cx")).Should().BeApproximately(_linear.X.Transform(2), 0.06);
        ((double)dot.Attribute("cy")).Should().BeApproximately(_linear.Y.Transform(40), 0.06);
    }

    private static Chart NewChart(Scale x, Scale y) => new("title", subtitle: null, x, y);

    private List<DataPoint> TracePoints() => _linear.Model.Series.OfType<LineSeries>().Single().Points;
}
