using GroundMotion.Records;
using GroundMotion.Simulation;

namespace GroundMotion.Tests;

public class StochasticSimulationTests
{
    private static readonly StochasticSimulation Point = StochasticSimulation.Parse(SmallCases.Point);

    [Fact]
    public void A_seed_gives_the_same_results_on_any_number_of_threads()
    {
        StochasticSimulation simulation = Point with { Trials = 70, Seed = 7 };

        simulation.Run([Pga], new() { Threads = 5 }).Should().Equal(simulation.Run([Pga], new() { Threads = 1 }));
    }

    [Fact]
    public void Another_seed_gives_other_results() =>
        (Point with { Seed = 8 }).Run([Pga]).Should().NotEqual(Point.Run([Pga]));

    [Fact]
    public void The_ensemble_has_the_geometric_mean_of_its_motions()
    {
        EnsembleValue value = (Point with { Trials = 2 }).Run([Pga])[1];

        double expected = Math.Sqrt(Point.Motion(1, 0).Pga * Point.Motion(1, 1).Pga);
        value.GeometricMean.Should().BeApproximately(expected, 1e-15);
    }

    [Fact]
    public void The_ensemble_has_the_sample_deviation_and_standard_error_of_the_logarithms()
    {
        EnsembleValue value = (Point with { Trials = 2 }).Run([Pga])[1];

        // Two values that differ by d have a sample deviation of d / √2, and a standard error of d / 2.
        double difference = Math.Abs(Math.Log(Point.Motion(1, 0).Pga / Point.Motion(1, 1).Pga));
        value.LnStandardDeviation.Should().BeApproximately(difference / Math.Sqrt(2), 1e-12);
        value.LnStandardError.Should().BeApproximately(difference / 2, 1e-12);
    }

    [Fact]
    public void A_single_trial_has_no_scatter()
    {
        EnsembleValue value = Point.Run([Pga])[0];

        value.LnStandardDeviation.Should().BeNull();
        value.LnStandardError.Should().BeNull();
    }

    [Fact]
    public void Results_are_by_site_and_then_by_measure()
    {
        var order = Point.Run([Pgv, Pga]).Select(value => (value.Site.Name, value.Measure));

        order.Should().Equal(("A", Pgv), ("A", Pga), ("B", Pgv), ("B", Pga));
    }

    [Fact]
    public void Motions_are_those_of_each_trial_in_order()
    {
        StochasticSimulation simulation = Point with { Trials = 3, Seed = 4 };

        IEnumerable<double> peaks = simulation.Motions(site: 1).Select(motion => motion.Pga);

        peaks.Should().Equal(Enumerable.Range(0, 3).Select(trial => simulation.Motion(1, trial).Pga));
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(2)]
    public void Motions_refuses_an_unknown_site_at_once(int site)
    {
        Action ask = () => Point.Motions(site);

        ask.Should().Throw<ArgumentOutOfRangeException>();
    }

    [Fact]
    public void Spectra_have_the_damping_of_the_case()
    {
        var simulation = StochasticSimulation.Parse(SmallCases.Point.WithKeys(""" "damping": 0.2 """));

        double expected = simulation.Motion(0, 0).Measure(Sa(0.3), new OscillatorOptions { Damping = 0.2 });
        simulation.Damping.Should().Be(0.2);
        simulation.Run([Sa(0.3)])[0].GeometricMean.Should().BeApproximately(expected, 1e-14);
    }

    // With a kappa of 0.04 s, exp(-πκ / 2Δt) is a tenth at a step of 0.0273 s.
    [Theory]
    [InlineData(0.027, false)]
    [InlineData(0.028, true)]
    public void A_step_is_coarse_if_a_tenth_of_the_spectrum_is_left_at_Nyquist(double step, bool expected)
    {
        string keys = Invariant($""" "dt_s": {step} """);
        var stochastic = StochasticSimulation.Parse(SmallCases.Point.WithKeys(keys));
        var broadband = BroadbandSimulation.Parse(SmallCases.Broadband.WithKeys(keys));

        (stochastic.TimeStep, stochastic.IsCoarse).Should().Be((step, expected));
        (broadband.TimeStep, broadband.IsCoarse).Should().Be((step, expected));
    }

    [Theory]
    [InlineData("\"kappa_s\"", "\"kapa_s\"", "kappa_s or fmax_hz must be given*")]
    [InlineData("\"trials\"", "\"trails\"", "trails is not a known key; the nearest is trials*")]
    [InlineData("\"dip_deg\": 50.0", "\"dip_deg\": 120", "dip_deg = 120 is impossible*")]
    [InlineData("\"beta_km_s\": 3.5", "\"beta_km_s\": 3500", "beta_km_s = 3500 is impossible*")]
    [InlineData("\"slip_weights\": null", "\"slip_weights\": [[1, 2]]", "slip_weights must be 4 rows of 12*")]
    [InlineData("\"slip_weights\": null", "\"slip_weights\": [[0, 0]]", "slip_weights must be rows of equal length*")]
    [InlineData("\"subfault_width_km\": 4.0", "\"subfault_width_km\": 0.001", "*subfaults, and the limit is*")]
    [InlineData(
        "\"north_km\": 17.0, \"east_km\": 19.0",
        "\"latitude\": 40, \"longitude\": 30",
        "sites[0]: *needs the case's origin*"
    )]
    [InlineData("\"FAR\"", "\"HANGING\"", "sites has the name \"HANGING\" twice*")]
    [InlineData("\"magnitude\"", "\"version\": 2, \"magnitude\"", "version is 2*")]
    [InlineData("\"magnitude\"", "\"depth_km\": 9, \"magnitude\"", "depth_km is for a point source*")]
    public void A_bad_case_is_refused_by_its_key(string old, string changed, string message)
    {
        string json = SmallCases.Reference("stochastic-m7-generic").Replace(old, changed);

        Action read = () => StochasticSimulation.Parse(json);

        read.Should().Throw<InvalidDataException>().WithMessage("the case: " + message);
    }

    [Fact]
    public void A_motion_that_is_too_long_is_refused_when_the_case_is_read()
    {
        string json = SmallCases.Point.WithKeys(""" "dt_s": 0.0001, "pad_before_s": 200 """);

        Action read = () => StochasticSimulation.Parse(json);

        read.Should().Throw<InvalidDataException>().WithMessage("*samples, and the limit is 1048576*");
    }

    [Theory]
    [InlineData(0, -1, "trial")]
    [InlineData(2, 0, "site")]
    public void A_motion_that_does_not_exist_is_refused(int site, int trial, string parameter)
    {
        Action act = () => StochasticSimulation.Parse(SmallCases.Point).Motion(site, trial);

        act.Should().Throw<ArgumentOutOfRangeException>().WithParameterName(parameter);
    }
}
