using GroundMotion.Cli;
using GroundMotion.Tables;
using OxyPlot;
using OxyPlot.Series;
using Selection = GroundMotion.Cli.Selection;

namespace GroundMotion.Tests;

/// <summary>The points that <c>predict --plot</c> draws.</summary>
public class PredictPlotTests : Scratch
{
    private static readonly Scenario Rock = new()
    {
        Magnitude = 7,
        Rjb = 10,
        Vs30 = 800,
    };
    private static readonly Terminal Silent = new(Stream.Null, TextWriter.Null);

    [Fact]
    public void The_spectrum_has_the_period_across_and_the_median_up()
    {
        Chart spectra = Draw("OZ04", Rock, Unit.MetersPerSecondSquared).Charts[0];

        List<DataPoint> points = Line(spectra, "OZ04");
        (spectra.X.Title, spectra.Y.Title).Should().Be(("Period (s)", "SA (m/s²)"));
        (points[0].X, points[^1].X).Should().Be((0.1, 4));
        ValueAt(1, points).Should().BeApproximately(ByHand.Gravity * ByHand.Oz04Sa1(magnitude: 7, rjb: 10), 1e-10);
    }

    [Fact]
    public void The_band_is_one_sigma_on_each_side_of_the_spectrum()
    {
        double median = ByHand.Gravity * ByHand.Oz04Sa1(magnitude: 7, rjb: 10);
        double factor = Math.Pow(10, 0.331);

        AreaSeries band = Band(Draw("OZ04", Rock, Unit.MetersPerSecondSquared).Charts[0]);

        ValueAt(1, band.Points).Should().BeApproximately(median / factor, 1e-10);
        ValueAt(1, band.Points2).Should().BeApproximately(median * factor, 1e-10);
    }

    [Fact]
    public void The_subtitle_gives_the_scenario()
    {
        Chart spectra = Draw("OZ04", Rock with { Magnitude = 6.456 }).Charts[0];

        spectra.Model.Subtitle.Should().Be("M 6.46, Rjb 10 km, Vs30 800 m/s");
    }

    [Fact]
    public void One_scenario_gives_a_curve_from_1_to_200_km()
    {
        Chart decay = Draw("OZ04", Rock, Unit.MetersPerSecondSquared).Charts[1];

        List<DataPoint> points = Line(decay, "OZ04");
        (decay.X.Title, decay.Y.Title).Should().Be(("Rjb (km)", "PGA (m/s²)"));
        (points[0].X, points[^1].X).Should().Be((1, 200));
        foreach (DataPoint point in points)
            point.Y.Should().BeApproximately(ByHand.Gravity * ByHand.Oz04Pga(magnitude: 7, rjb: point.X), 1e-10);
    }

    [Fact]
    public void The_band_is_one_sigma_on_each_side_of_a_distance_curve()
    {
        var chart = new Chart("title", subtitle: null, Scale.Log("Rjb"), Scale.Log("PGA"));
        double median = ByHand.Oz04Pga(magnitude: 7, rjb: 50);

        chart.AgainstDistance(Gmpes.Get("OZ04"), series: 0, Rock, Pga, Unit.G, farthestKm: 50, band: true);

        ValueAt(50, Band(chart).Points).Should().BeApproximately(median * Math.Exp(-ByHand.Oz04PgaSigma), 1e-12);
        ValueAt(50, Band(chart).Points2).Should().BeApproximately(median * Math.Exp(ByHand.Oz04PgaSigma), 1e-12);
    }

    [Fact]
    public void The_distance_curve_stays_on_the_scenarios_side_of_the_fault()
    {
        List<DataPoint> hangingWall = Line(Draw("AS08", Samples.Full).Charts[1], "AS08");
        List<DataPoint> footwall = Line(Draw("AS08", Samples.Full with { Rx = -10 }).Charts[1], "AS08");

        // AS08 raises the motion near a reverse fault on its hanging wall.
        ValueAt(1, hangingWall).Should().BeGreaterThan(ValueAt(1, footwall));
    }

    [Fact]
    public void A_log_normal_ratio_is_in_the_row_of_the_ratios()
    {
        IReadOnlyList<Chart> charts = Draw("GA11-VH", Samples.Full, Unit.MetersPerSecondSquared).Charts;

        charts.Select(chart => chart.Y.Title).Should().Equal("V/H of SA (ratio)", "V/H of PGA (ratio)");
    }

    [Fact]
    public void Ratios_have_a_row_of_their_own_after_the_others()
    {
        IReadOnlyList<Chart> charts = Draw("KG04-VH,OZ04", Rock, Unit.MetersPerSecondSquared).Charts;

        IEnumerable<string> titles = charts.Select(chart => chart.Y.Title);
        titles.Should().Equal("SA (m/s²)", "PGA (m/s²)", "V/H of SA (ratio)", "V/H of PGA (ratio)");
        double ratio = ValueAt(200, Line(charts[3], "KG04-VH"));
        ratio.Should().BeApproximately(ByHand.Kg04PgaRatio(magnitude: 7, rjb: 200), 1e-12);
    }

    [Fact]
    public void A_file_gives_a_dot_for_each_row_and_draws_a_zero_distance_at_a_tenth()
    {
        using var source = new ScenarioSource(
            Rock,
            Write("a.csv", "mag,rjb\n6,30\n7,0\n"),
            rupturePath: null,
            keep: []
        );

        List<ScatterPoint> dots = Dots(DrawFigure(Run("OZ04", source, Unit.G)).Charts[1]);

        dots.Select(dot => dot.X).Should().Equal(30, 0.1);
        dots[0].Y.Should().BeApproximately(ByHand.Oz04Pga(magnitude: 6, rjb: 30), 1e-12);
        dots[1].Y.Should().BeApproximately(ByHand.Oz04Pga(magnitude: 7, rjb: 0), 1e-12);
    }

    [Fact]
    public void A_file_without_Rjb_is_drawn_against_the_distance_that_it_has()
    {
        string path = Write("a.csv", "mag,repi,vs30\n5,30,400\n5,40,400\n");
        using var source = new ScenarioSource(flags: default, path, rupturePath: null, keep: []);

        Chart decay = DrawFigure(Run("MS-IST", source, Unit.G)).Charts[1];

        decay.X.Title.Should().Be("Repi (km)");
        Dots(decay).Select(dot => dot.X).Should().Equal(30, 40);
    }

    [Fact]
    public void A_map_colours_each_site_by_its_median()
    {
        Chart map = DrawMaps("OZ04").Single();

        // The weaker site is drawn first.
        List<ScatterPoint> dots = Dots(map);
        dots.Select(dot => (dot.X, dot.Y)).Should().Equal((31.9234, 40.5557), (31.6208, 40.8429));
        dots[0].Value.Should().BeApproximately(LogPgaOfDuzce(rjb: 39.1157), 1e-5);
        dots[1].Value.Should().BeApproximately(LogPgaOfDuzce(rjb: 2.998), 1e-5);
    }

    [Fact]
    public void A_map_names_its_earthquake_and_its_unit()
    {
        Chart map = DrawMaps("OZ04").Single();

        map.Model.Subtitle.Should().Be("M 7.1 at 2 sites");
        Colors(map).Title.Should().Be("PGA (cm/s²)");
    }

    [Fact]
    public void Maps_in_one_unit_share_a_colour_scale()
    {
        IReadOnlyList<Chart> maps = DrawMaps("OZ04,KG04-V,KG04-VH");

        double[] values = [.. Dots(maps[0]).Concat(Dots(maps[1])).Select(dot => dot.Value)];
        foreach (Chart map in maps.Take(2))
        {
            Colors(map).Minimum.Should().BeApproximately(values.Min(), 0.01);
            Colors(map).Maximum.Should().BeApproximately(values.Max(), 0.01);
        }
    }

    // The two ratios differ by a few per cent, and a scale spans at least a factor of 1.4 so that it has labels.
    [Fact]
    public void A_map_of_ratios_has_a_colour_scale_around_its_own_values()
    {
        Chart map = DrawMaps("OZ04,KG04-VH")[1];

        double near = Math.Log10(ByHand.Kg04PgaRatio(magnitude: 7.1, rjb: 2.998));
        double far = Math.Log10(ByHand.Kg04PgaRatio(magnitude: 7.1, rjb: 39.1157));
        double middle = (near + far) / 2;
        Colors(map).Minimum.Should().BeApproximately(middle - Math.Log10(1.4) / 2, 1e-4);
        Colors(map).Maximum.Should().BeApproximately(middle + Math.Log10(1.4) / 2, 1e-4);
    }

    private static double LogPgaOfDuzce(double rjb) =>
        Math.Log10(100 * ByHand.Gravity * ByHand.Oz04Pga(magnitude: 7.1, rjb));

    private static PredictionRun Run(string models, ScenarioSource source, Unit unit)
    {
        var run = new PredictionRun(Selection.Prepare(models.Split(','), [Pga], Silent), source, unit, estimates: null);
        using var table = new CsvTableWriter(Stream.Null, run.Columns);
        Silent.WithProgress("Predicting", progress => run.Write(table, progress));
        return run;
    }

    private static Figure Draw(string models, Scenario scenario, Unit unit = Unit.G)
    {
        using var source = new ScenarioSource(scenario, path: null, rupturePath: null, keep: []);
        return DrawFigure(Run(models, source, unit));
    }

    private static List<DataPoint> Line(Chart chart, string name) =>
        chart.Model.Series.OfType<LineSeries>().Single(line => line.Title == name).Points;

    private static AreaSeries Band(Chart chart) => chart.Model.Series.OfType<AreaSeries>().Single();

    private static List<ScatterPoint> Dots(Chart chart) => chart.Model.Series.OfType<ScatterSeries>().Single().Points;

    private static LogColorAxis Colors(Chart map) => map.Model.Axes.OfType<LogColorAxis>().Single();

    private static double ValueAt(double x, List<DataPoint> points) => points.Single(point => point.X == x).Y;

    /// <summary>Maps the Düzce rupture at sites s8 and s1 of Data/inputs, whose Rjb is 2.998 and 39.1157 km.</summary>
    private IReadOnlyList<Chart> DrawMaps(string models)
    {
        string sites = Write("sites.csv", "lon,lat,vs30\n31.6208,40.8429,800\n31.9234,40.5557,800\n");
        string rupture = Repository.Example("duzce-1999-rupture.xml");
        using var source = new ScenarioSource(flags: default, sites, rupture, keep: []);
        PredictionRun run = Run(models, source, Unit.CentimetersPerSecondSquared);
        return RuptureFigure.Draw(run, source.Rupture, Silent).Charts;
    }

    private static Figure DrawFigure(PredictionRun run) =>
        PredictionFigure.Draw(run, new Terminal(Stream.Null, TextWriter.Null));
}
