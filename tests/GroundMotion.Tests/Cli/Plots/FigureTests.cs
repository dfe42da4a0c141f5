using GroundMotion.Cli;
using GroundMotion.Geometry;
using OxyPlot.Series;

namespace GroundMotion.Tests;

public class FigureTests : Scratch
{
    public static TheoryData<double[]> AwkwardValues =>
        new()
        {
            Array.Empty<double>(),
            new[] { 0.0 },
            new[] { 0.3 },
            new[] { 0.3, 0.3, 0.3 },
            new[] { 0.0, 0.0 },
            new[] { 0.0, 0.3 },
            new[] { -0.3, double.NaN, double.PositiveInfinity },
            new[] { double.NaN },
            new[] { 0.3, 0.30000000000000004 },
            new[] { 1e-200, 2e-200 },
            new[] { double.Epsilon, 1 },
            new[] { double.Epsilon },
            new[] { 1e-300, 1e300 },
            new[] { 1e300 },
        };

    [Fact]
    public void A_chart_that_fails_is_reported_and_not_saved()
    {
        using var error = new StringWriter();
        var terminal = new Terminal(Stream.Null, error);
        var figure = new Figure(columns: 1);
        Chart chart = figure.Add(new Chart("Broken", null, Scale.Linear("x"), Scale.Linear("y")));
        chart.Model.Series.Add(new LineSeries { XAxisKey = "no such axis" });

        terminal.TryToPlot("a.svg", () => figure.Save(PathOf("a.svg")));

        error.ToString().Should().Match("error: a.svg was not written*\"Broken\" cannot be drawn*");
        terminal.HasFailedPlots.Should().BeTrue();
        Directory.GetFileSystemEntries(Folder).Should().BeEmpty();
    }

    [Theory]
    [MemberData(nameof(AwkwardValues))]
    public void Awkward_values_are_drawn_on_linear_and_log_axes(double[] values)
    {
        foreach (Scale scale in new[] { Scale.Linear("v"), Scale.Log("v") })
        {
            var chart = new Chart("Title", null, scale, scale);
            chart.Line("line", series: 0, values.Zip(values));
            chart.Dots("dots", series: 1, values.Zip(values));
            chart.Band(series: 0, [.. values.Zip(values, values)]);

            ShouldBeDrawn(chart);
        }
    }

    [Theory]
    [MemberData(nameof(AwkwardValues))]
    public void Awkward_values_are_drawn_as_a_time_series(double[] values)
    {
        var chart = new Chart("Title", null, Scale.Linear("t"), Scale.Linear("g"));

        chart.Trace("trace", series: 0, values, timeStep: 0.01);

        ShouldBeDrawn(chart);
    }

    [Theory]
    [MemberData(nameof(AwkwardValues))]
    public void Awkward_values_are_drawn_on_a_map(double[] values)
    {
        double[] atSites = [.. values.DefaultIfEmpty(1)];
        (GeoPoint, double)[] sites = [.. atSites.Select(value => (new GeoPoint(30, 40), value))];

        ShouldBeDrawn(
            ShakingMap.Draw("Title", "", "g", sites, new MapSource([], null), (atSites.Min(), atSites.Max()))
        );
    }

    [Fact]
    public void A_map_of_one_value_has_labels_on_its_colour_scale()
    {
        var figure = new Figure(columns: 1, ShakingMap.Width, ShakingMap.Height);
        (GeoPoint, double)[] sites = [(new GeoPoint(30, 40), 0.67)];

        figure.Add(ShakingMap.Draw("Title", "", "g", sites, new MapSource([], null), (0.67, 0.67)));

        figure.ToSvg().Should().ContainAll(">0.6<", ">0.7<");
    }

    private static void ShouldBeDrawn(Chart chart)
    {
        var figure = new Figure(columns: 1);
        figure.Add(chart);
        figure.ToSvg().Should().Contain("Title").And.NotContainAny("NaN", "Infinity", "xception");
    }
}
