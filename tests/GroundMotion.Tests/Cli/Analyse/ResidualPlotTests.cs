using GroundMotion.Analysis;
using GroundMotion.Cli;
using OxyPlot;
using OxyPlot.Series;

namespace GroundMotion.Tests;

public class ResidualPlotTests
{
    private readonly ResidualTrends _trends = new();

    [Fact]
    public void The_bias_of_each_model_is_drawn_against_period_with_PGA_at_half_the_shortest()
    {
        Chart chart = BiasChart(StudyOfInventedRecords());
        LineSeries[] lines = [.. chart.Model.Series.OfType<LineSeries>().Where(line => line.Title is not null)];

        lines.Select(line => line.Title).Should().Equal("OZ04", "BJF97");
        foreach (LineSeries line in lines)
        {
            IEnumerable<Csv> rows = InventedRecords.Expected("summary").Where(row => row.Text("model") == line.Title);
            line.Points.Select(point => point.X).Should().Equal(0.5, 1);
            ShouldBeClose(line.Points.Select(point => point.Y), rows.Select(row => row["bias"]));
        }
    }

    [Fact]
    public void The_period_axis_is_logarithmic_and_reaches_past_the_points()
    {
        Chart chart = BiasChart(StudyOfInventedRecords());
        chart.X.Title.Should().Be("Period (s)");
        chart.Y.Title.Should().Be("Bias (ln units)");
        chart.X.IsLogarithmic().Should().BeTrue();
        chart.X.Minimum.Should().Be(0.4);
        chart.X.Maximum.Should().Be(1.25);
    }

    [Fact]
    public void The_plain_mean_stands_for_the_bias_of_a_single_event()
    {
        Flatfile data = InventedRecords.WithResiduals(("a", -0.1), ("a", -0.2), ("a", -0.6));
        ResidualStudy study = ResidualStudy.Run([new InventedModel()], data, [Pga]);

        DataPoint point = BiasChart(study).Model.Series.OfType<LineSeries>().First().Points.Single();
        point.X.Should().Be(0.01);
        point.Y.Should().BeApproximately(-0.3, 1e-12);
    }

    [Fact]
    public void A_plain_mean_among_fitted_biases_is_hollow_and_explained()
    {
        (string, string?, Scenario, double[])[] records =
        [
            ("a", null, new() { Magnitude = 6 }, [1, 1]),
            ("a", null, new() { Magnitude = 6 }, [2, 1]),
            ("b", null, new() { Magnitude = 6 }, [4, double.NaN]),
        ];
        Flatfile data = Flatfile.Create(Component.GeometricMean, [Pga, Sa(1)], records);
        Chart chart = BiasChart(ResidualStudy.Run([new InventedModel()], data, [Pga, Sa(1)]));

        Dots(chart).Select(dot => dot.X).Should().Equal(1);
        chart.Model.Subtitle.Should().Contain("hollow points are plain means");
    }

    [Fact]
    public void The_place_of_PGA_on_the_period_axis_has_its_name()
    {
        Chart chart = BiasChart(StudyOfInventedRecords());
        chart.X.FormatValue(0.5).Should().Be("PGA");
        chart.X.FormatValue(1).Should().Be("1");
    }

    [Fact]
    public void Each_measure_has_a_panel_for_magnitude_distance_and_Vs30()
    {
        IReadOnlyList<Chart> charts = ResidualPlots.Trends(StudyOfInventedRecords().Summaries.Take(2), _trends).Charts;

        charts.Select(chart => chart.Model.Title).Distinct().Should().Equal("BJF97, SA(1)", "BJF97, PGA");
        charts.Take(3).Select(chart => chart.X.Title).Should().Equal("Magnitude", "Rjb (km)", "Vs30 (m/s)");
        charts.Take(3).Select(chart => chart.X.IsLogarithmic()).Should().Equal(false, true, true);
        charts.Should().HaveCount(6).And.OnlyContain(chart => chart.Y.Title == "Residual");
    }

    // One record lies at 0.5 km, and is drawn at 1 km.
    [Theory]
    [InlineData(0, "mag")]
    [InlineData(1, "distance")]
    [InlineData(2, "vs30")]
    public void A_dot_is_a_records_residual_over_its_input(int panel, string column)
    {
        Csv[] records = [.. InventedRecords.Expected("records").Where(IsOfBjf97Pga)];
        List<ScatterPoint> dots = Dots(PanelOfBjf97Pga(panel));

        ShouldBeClose(dots.Select(dot => dot.X), records.Select(row => Math.Max(row[column], 1)));
        ShouldBeClose(dots.Select(dot => dot.Y), records.Select(row => row["residual"]));
    }

    [Theory]
    [InlineData(0, "mag")]
    [InlineData(1, "rjb")]
    [InlineData(2, "vs30")]
    public void A_square_is_a_bins_mean_with_a_bar_two_standard_deviations_long(int panel, string against)
    {
        Csv[] bins =
        [
            .. InventedRecords.Expected("trends").Where(row => IsOfBjf97Pga(row) && row.Text("against") == against),
        ];
        List<ScatterErrorPoint> squares = Squares(PanelOfBjf97Pga(panel));

        ShouldBeClose(squares.Select(square => square.Y), bins.Select(bin => bin["mean"]));
        ShouldBeClose(
            squares.Select(square => square.ErrorY),
            bins.Select(bin => 2 * bin.Optional("sd") ?? double.NaN)
        );
    }

    // The magnitudes span 5.6 to 7.2, so the first bin is cut to 5.6 to 6, and the last to 7 to 7.2.
    [Fact]
    public void A_square_of_magnitude_stands_in_the_middle_of_the_part_of_its_bin_that_has_records() =>
        ShouldBeClose(Squares(PanelOfBjf97Pga(0)).Select(square => square.X), [5.8, 6.25, 6.75, 7.1]);

    // The values of Vs30 span 220 to 800 m/s.
    [Fact]
    public void A_square_on_a_logarithmic_axis_stands_at_the_geometric_middle()
    {
        double[] products = [220 * 260, 260 * 360, 360 * 500, 500 * 760, 760 * 800];
        ShouldBeClose(Squares(PanelOfBjf97Pga(2)).Select(square => square.X), products.Select(Math.Sqrt));
    }

    [Fact]
    public void Many_records_are_thinned_evenly_and_their_means_are_of_all()
    {
        (string, double)[] alternating = [.. Enumerable.Range(0, 1000).Select(index => ("a", (double)(index % 2)))];
        Chart chart = Panels(InventedRecords.WithResiduals(alternating))[0];

        Dots(chart).Should().HaveCount(500).And.OnlyContain(dot => dot.Y == 0);
        Squares(chart).Single().Y.Should().BeApproximately(0.5, 1e-12);
    }

    [Fact]
    public void A_panel_is_empty_if_no_record_has_its_input()
    {
        Chart vs30 = Panels(InventedRecords.WithResiduals(("a", 0.1)))[2];
        Dots(vs30).Should().BeEmpty();
        Squares(vs30).Should().BeEmpty();
    }

    private static bool IsOfBjf97Pga(Csv row) => row.Text("model") == "BJF97" && row.Measure == Pga;

    private static Chart BiasChart(ResidualStudy study) =>
        ResidualPlots.Bias(ModelSummaries.InOrderOfRank(study)).Charts.Single();

    private static List<ScatterPoint> Dots(Chart chart) => chart.Model.Series.OfType<ScatterSeries>().Single().Points;

    private static List<ScatterErrorPoint> Squares(Chart chart) =>
        chart.Model.Series.OfType<ScatterErrorSeries>().Single().Points;

    private static void ShouldBeClose(IEnumerable<double> actual, IEnumerable<double> expected) =>
        actual.Should().Equal(expected, (ours, theirs) => ours.Equals(theirs) || Math.Abs(ours - theirs) < 1e-6);

    /// <summary>The measures are out of order, as a user may give them.</summary>
    private ResidualStudy StudyOfInventedRecords()
    {
        IGmpe[] models = [Gmpes.Get("BJF97"), Gmpes.Get("OZ04")];
        Flatfile data = Flatfile.Read(InventedRecords.Path);
        return ResidualStudy.Run(models, data, [Sa(1), Pga], new() { OnResiduals = _trends.Add });
    }

    private Chart PanelOfBjf97Pga(int panel) =>
        ResidualPlots.Trends([StudyOfInventedRecords().Summaries[1]], _trends).Charts[panel];

    private IReadOnlyList<Chart> Panels(Flatfile data)
    {
        ResidualStudy study = ResidualStudy.Run(
            [new InventedModel()],
            data,
            [Pga],
            new() { OnResiduals = _trends.Add }
        );
        return ResidualPlots.Trends(study.Summaries, _trends).Charts;
    }
}
