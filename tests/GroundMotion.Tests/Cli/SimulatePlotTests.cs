using GroundMotion.Cli;
using GroundMotion.Records;
using GroundMotion.Simulation;
using OxyPlot;
using OxyPlot.Series;

namespace GroundMotion.Tests;

public class SimulatePlotTests : SimulateScratch
{
    /// <summary>Site A is at an Rjb of 5 km, B at 35 km, and C at the epicentre.</summary>
    private static readonly StochasticSimulation ThreeSites = StochasticSimulation.Parse(
        SmallCases.Point.WithKeys(
            """
            "sites": [
              { "name": "A", "north_km": 3, "east_km": -4 },
              { "name": "B", "north_km": 21, "east_km": 28 },
              { "name": "C", "north_km": 0, "east_km": 0 }
            ]
            """
        )
    );

    [Theory]
    [InlineData("seismograms.svg", "B: velocity")]
    [InlineData("map.svg", "Simulated PGV")]
    [InlineData("distance.svg", "PGV against distance")]
    public void The_command_saves_each_plot_under_its_name(string file, string title)
    {
        Simulate("stochastic --im 1", SmallCases.Point).Succeeds();

        File.ReadAllText(PathOf($"out/{file}")).Should().Contain(title);
    }

    [Theory]
    [InlineData(0, 0.1)]
    [InlineData(1, 10)]
    public void The_map_has_each_site_in_km_with_the_logarithm_of_its_peak(int panel, double peakAtA)
    {
        Chart chart = InventedPeaks(ThreeSites).Maps(ThreeSites.Earthquake).Charts[panel];

        // The weakest site is drawn first.
        List<ScatterPoint> dots = Dots(chart);
        ShouldBeNear(dots.Select(dot => dot.X), [28, -4, 0], 0.01);
        ShouldBeNear(dots.Select(dot => dot.Y), [21, 3, 0], 0.01);
        ShouldBeNear(dots.Select(dot => Math.Pow(10, dot.Value) / peakAtA), [0.2, 1, 3], 1e-9);
    }

    [Fact]
    public void The_map_has_the_top_edge_and_the_epicentre()
    {
        var fault = StochasticSimulation.Parse(SmallCases.StochasticFault);

        Chart chart = InventedPeaks(fault).Maps(fault.Earthquake).Charts[0];

        // The first subfault's centre is 3 km along strike, and 5 cos 60° km east of the top edge.
        ShouldBeNear(Coordinates(Line(chart, "Top edge")), [0, 0, 0, 8], 0.01);
        ShouldBeNear(Coordinates(Line(chart, "Epicentre")), [2.5, 3], 0.01);
    }

    [Fact]
    public void The_map_of_a_case_with_an_origin_is_in_degrees()
    {
        string json = SmallCases.StochasticFault.WithKeys(""" "origin": { "latitude": 0, "longitude": 30 } """);
        var fault = StochasticSimulation.Parse(json);

        ScatterPoint dot = Dots(InventedPeaks(fault).Maps(fault.Earthquake).Charts[0]).Single();

        ShouldBeNear([dot.X, dot.Y], [30 - 12 / 111.195, 5 / 111.195], 1e-5);
    }

    [Theory]
    [InlineData(0, 0.1)]
    [InlineData(1, 10)]
    public void The_distance_plot_has_each_peak_at_its_Rjb_or_at_1_km(int panel, double peakAtA)
    {
        Chart chart = InventedPeaks(ThreeSites).AgainstDistance(Ba08At(ThreeSites)).Charts[panel];

        ShouldBeNear(Dots(chart).Select(dot => dot.X), [5, 35, 1], 1e-3);
        ShouldBeNear(Dots(chart).Select(dot => dot.Y / peakAtA), [1, 0.2, 3], 1e-9);
    }

    [Fact]
    public void The_distance_plot_of_a_fault_has_Rjb_and_not_Rrup()
    {
        var fault = StochasticSimulation.Parse(SmallCases.StochasticFault);

        Chart chart = InventedPeaks(fault).AgainstDistance(Ba08At(fault)).Charts[0];

        Dots(chart).Single().X.Should().BeApproximately(12, 0.01);
    }

    [Theory]
    [InlineData(0, "PGA")]
    [InlineData(1, "PGV")]
    public void A_models_curve_ends_at_its_median_a_fifth_beyond_the_farthest_site(int panel, string measure)
    {
        var scenario = new Scenario
        {
            Magnitude = 5.5,
            Rake = 90,
            Rjb = 42,
            Vs30 = 420,
        };
        double median = Gmpes.Get("BA08").Predict(scenario, Parse(measure)).Median;

        Chart chart = InventedPeaks(ThreeSites).AgainstDistance(Ba08At(ThreeSites)).Charts[panel];

        DataPoint last = Line(chart, "BA08")[^1];
        ShouldBeNear([last.X, last.Y / median], [42, 1], 1e-3);
    }

    [Fact]
    public void Seismograms_have_acceleration_in_g_beside_velocity_in_cm_per_second()
    {
        var seismograms = new SeismogramFigure();

        seismograms.Offer(ThreeSites.Sites[0], [Pulse()]);

        // Trapezoids of 0.5 s give 0.025 and -0.025 g·s, and a g is 980.665 cm/s².
        IReadOnlyList<Chart> charts = seismograms.Figure.Charts;
        ShouldBeNear(Coordinates(Line(charts[0], "north")), [0, 0, 0.5, 0.1, 1, -0.3], 1e-12);
        ShouldBeNear(Coordinates(Line(charts[1], "north")), [0, 0, 0.5, 24.5166, 1, -24.5166], 1e-4);
    }

    [Fact]
    public void Seismograms_show_one_record_for_each_of_the_first_six_sites()
    {
        const string SevenNodes = """ "sites": null, "grid": { "north_km": [1, 7, 1], "east_km": [0, 0, 1] } """;
        var seismograms = new SeismogramFigure();

        foreach (Site site in StochasticSimulation.Parse(SmallCases.Point.WithKeys(SevenNodes)).Sites)
        {
            seismograms.Offer(site, [Pulse()]);
            seismograms.Offer(site, [Pulse()]);
        }

        seismograms.Figure.Charts.Should().HaveCount(2 * 6);
        seismograms.Figure.Charts[^1].Model.Title.Should().Be("node6: velocity");
    }

    /// <summary>
    /// The first site has 0.1 g and 10 cm/s, the second a fifth of that, and the third three times it.
    /// </summary>
    private static PeakFigures InventedPeaks(StochasticSimulation simulation)
    {
        Dictionary<(Site, IntensityMeasure), double> values = [];
        foreach ((Site site, double factor) in simulation.Sites.Zip([1, 0.2, 3]))
        {
            values[(site, Pga)] = 0.1 * factor;
            values[(site, Pgv)] = 10 * factor;
        }

        return new(simulation.Sites, values);
    }

    private static SiteModels Ba08At(StochasticSimulation simulation)
    {
        var plan = new SimulationPlan(
            simulation.Earthquake,
            simulation.Sites,
            simulation.Damping,
            Notices: [],
            EstimateSeconds: null,
            Simulate: null
        );
        return new(plan, [Gmpes.Get("BA08")], vs30: 420);
    }

    private static Accelerogram Pulse() => new([0, 0.1, -0.3], 0.5, Unit.G, new() { Channel = "north" });

    private static List<ScatterPoint> Dots(Chart chart) => chart.Model.Series.OfType<ScatterSeries>().Single().Points;

    private static List<DataPoint> Line(Chart chart, string title) =>
        chart.Model.Series.OfType<LineSeries>().Single(line => line.Title == title).Points;

    private static IEnumerable<double> Coordinates(List<DataPoint> points) =>
        points.SelectMany(point => new[] { point.X, point.Y });

    private static void ShouldBeNear(IEnumerable<double> actual, double[] expected, double tolerance) =>
        actual.Should().Equal(expected, (ours, theirs) => Math.Abs(ours - theirs) < tolerance);
}
