using System.Xml.Linq;
using GroundMotion.Analysis;
using GroundMotion.Cli;
using OxyPlot;
using OxyPlot.Series;

namespace GroundMotion.Tests;

/// <summary>The figures of observed values, event terms and normalised residuals, and their files.</summary>
public class ResidualFigureTests : ResidualsScratch
{
    // The records of InventedRecords.WithResiduals lie at 10, 20 and 30 km.
    private static readonly Flatfile OneEvent = InventedRecords.WithResiduals(("a", 0.1), ("a", -0.6), ("a", 0.2));

    private static readonly InventedModel To25Km = new() { Ranges = [new(Input.Rjb, 0, 25)] };

    [Fact]
    public void The_observed_values_are_drawn_against_the_models_distance()
    {
        Chart chart = AttenuationPlots.Draw([DataOf(To25Km, OneEvent)]).Charts.Single();

        chart.X.Title.Should().Be("Rjb (km)");
        chart.Y.Title.Should().Be("PGA (g)");
        chart.Model.Subtitle.Should().Be("Curve: M 6.0");
        Dots(chart).Should().Equal((10, Math.Exp(0.1)), (20, Math.Exp(-0.6)), (30, Math.Exp(0.2)));
    }

    // The median is 1 g and sigma is 0.5.
    [Fact]
    public void The_band_reaches_one_sigma_to_each_side()
    {
        Chart chart = AttenuationPlots.Draw([DataOf(To25Km, OneEvent)]).Charts.Single();
        AreaSeries band = chart.Model.Series.OfType<AreaSeries>().Single();

        band.Points[0].Y.Should().BeApproximately(Math.Exp(-0.5), 1e-12);
        band.Points2[0].Y.Should().BeApproximately(Math.Exp(0.5), 1e-12);
    }

    [Fact]
    public void The_median_is_dashed_outside_the_models_range()
    {
        Chart chart = AttenuationPlots.Draw([DataOf(To25Km, OneEvent)]).Charts.Single();
        LineSeries[] pieces = [.. chart.Model.Series.OfType<LineSeries>().Where(line => line is not AreaSeries)];

        pieces.Select(piece => piece.LineStyle).Should().Equal(LineStyle.Solid, LineStyle.Dash);
        pieces[0].Points[^1].X.Should().BeInRange(23, 25);
        pieces.SelectMany(piece => piece.Points).Should().OnlyContain(point => point.Y == 1);
    }

    [Fact]
    public void The_event_terms_are_drawn_against_magnitude()
    {
        PlotData data = DataOf(Gmpes.Get("BJF97"), Flatfile.Read(InventedRecords.Path));
        (double X, double Y)[] dots = Dots(ScatterPlots.EventTerms([data]).Charts.Single());
        IEnumerable<double> expected = InventedRecords.Expected("events").Take(5).Select(row => row["event_term"]);

        dots.Select(dot => Math.Round(dot.X, 9)).Should().Equal(5.6, 5.9, 6.4, 6.5, 7.2);
        dots.Select(dot => dot.Y).Should().Equal(expected, (ours, theirs) => Math.Abs(ours - theirs) < 1e-6);
    }

    [Fact]
    public void Event_means_are_not_called_event_terms()
    {
        Flatfile data = InventedRecords.WithResiduals(("a", 0.1), ("b", -0.6), ("c", 0.2));
        Chart chart = ScatterPlots.EventTerms([DataOf(To25Km, data)]).Charts.Single();

        chart.Y.Title.Should().Be("Mean residual of the event");
        Dots(chart).Select(dot => Math.Round(dot.Y, 9)).Should().Equal(0.1, -0.6, 0.2);
    }

    // The values of z are 0.2, -1.2 and 0.4, and the peak of the standard normal density is 1 / √(2π).
    [Fact]
    public void The_histogram_and_the_normal_curve_are_both_densities()
    {
        Chart chart = ScatterPlots.Histograms([DataOf(To25Km, OneEvent)]).Charts.Single();
        IList<RectangleBarItem> bars = chart.Model.Series.OfType<RectangleBarSeries>().Single().Items;
        DataPoint peak = chart.Model.Series.OfType<LineSeries>().Single().Points.MaxBy(point => point.Y);

        bars.Select(bar => (bar.X0, bar.X1, bar.Y1)).Should().Equal((-1.5, -1, 2 / 3.0), (0, 0.5, 4 / 3.0));
        peak.X.Should().Be(0);
        peak.Y.Should().BeApproximately(0.398942, 1e-6);
    }

    [Fact]
    public void Each_figure_of_the_report_is_also_a_file()
    {
        Residuals("--model OZ04", InventedRecords.Path).Succeeds();
        string[] files = Directory.GetFiles(PathOf("out/figures"));

        files
            .Select(Path.GetFileName)
            .Should()
            .BeEquivalentTo(
                "bias.svg",
                "OZ04-distance-PGA.svg",
                "OZ04-distance-SA1.svg",
                "OZ04-histogram.svg",
                "OZ04-event-terms.svg",
                "OZ04-trends.svg"
            );
        Report.Split("<svg").Should().HaveCount(files.Length + 1);
        foreach (string file in files)
        {
            XElement.Load(file).Name.Should().Be(SvgPanel.Svg + "svg");
            Report.Should().Contain(File.ReadAllText(file).TrimEnd());
        }
    }

    [Fact]
    public void Ids_that_are_no_file_names_get_safe_and_distinct_files()
    {
        Flatfile data = Flatfile.Read(InventedRecords.Path);
        FittedModel.Adjust(Gmpes.Get("OZ04"), data, [Pga], new() { Id = "../a<b" }).Save(PathOf("1.json"));
        FittedModel.Adjust(Gmpes.Get("OZ04"), data, [Pga], new() { Id = "../A>b" }).Save(PathOf("2.json"));
        string models = $"{PathOf("1.json")},{PathOf("2.json")}";
        Tool("residuals --model", models, "--out", PathOf("out"), InventedRecords.Path).Succeeds();

        Directory
            .GetFiles(PathOf("out/figures"), "*trends*")
            .Select(Path.GetFileName)
            .Should()
            .BeEquivalentTo("_a_b-trends.svg", "_A_b-trends_2.svg");
    }

    private static (double X, double Y)[] Dots(Chart chart) =>
        [.. chart.Model.Series.OfType<ScatterSeries>().Single().Points.Select(point => (point.X, point.Y))];

    private static PlotData DataOf(IGmpe model, Flatfile data)
    {
        var plotted = new PlottedMeasures(modelCount: 1);
        ResidualStudy.Run([model], data, [Pga], new() { OnResiduals = plotted.Add });
        return plotted.Of(model.Info).Single();
    }
}
