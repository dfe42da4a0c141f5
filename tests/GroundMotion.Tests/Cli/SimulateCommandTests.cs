using GroundMotion.Records;
using GroundMotion.Simulation;

namespace GroundMotion.Tests;

/// <summary>A base for the tests that run <c>simulate</c> on a case, into the folder "out".</summary>
public abstract class SimulateScratch : Scratch
{
    internal ToolResult Simulate(string line, string json) =>
        Tool($"simulate {line} --out", PathOf("out"), Write("case.json", json));

    internal Csv[] Table(string name) => Csv.Read(PathOf($"out/{name}.csv"));
}

/// <summary>The stochastic command, and what all three methods share.</summary>
public class SimulateCommandTests : SimulateScratch
{
    private static readonly StochasticSimulation Point = StochasticSimulation.Parse(SmallCases.Point);

    [Fact]
    public void The_summary_has_EXSIMs_PGA_and_scatter_in_the_librarys_units()
    {
        Simulate("stochastic --trials 40", SmallCases.Reference("stochastic-m5-point")).Succeeds();

        // EXSIM has 38.96 cm/s² and a deviation of 0.198, which 40 trials tell to about 0.022.
        Csv pga = Table("summary")[0];
        Math.Log(pga["value"] * 980.665 / 38.96).Should().BeApproximately(0, 4 * pga["se_ln"]);
        pga["sd_ln"].Should().BeApproximately(0.198, 4 * 0.022);
    }

    [Fact]
    public void The_summary_has_24_measures_for_each_site_unless_others_are_named()
    {
        Simulate("stochastic", SmallCases.Point).Succeeds();

        Csv[] rows = Table("summary");
        rows.Should().HaveCount(2 * 24);
        rows[0].Columns.Should().Equal("site", "im", "unit", "value", "se_ln", "sd_ln");
    }

    [Fact]
    public void Im_chooses_the_rows_of_the_summary()
    {
        Simulate("stochastic --im PGD,0.3", SmallCases.Point).Succeeds();

        var rows = Table("summary").Select(row => $"{row.Text("site")} {row.Text("im")} {row.Text("unit")}");
        rows.Should().Equal("A PGD cm", "A SA(0.3) g", "B PGD cm", "B SA(0.3) g");
    }

    [Fact]
    public void Trials_and_seed_choose_the_motions_of_the_summary()
    {
        Simulate("stochastic --im PGV --trials 2 --seed 9", SmallCases.Point).Succeeds();

        // Two logarithms that differ by d have a sample deviation of d / √2, and a standard error of d / 2.
        StochasticSimulation seeded = Point with { Seed = 9 };
        double first = seeded.Motion(site: 1, trial: 0).Pgv;
        double second = seeded.Motion(site: 1, trial: 1).Pgv;
        double difference = Math.Abs(Math.Log(first / second));
        Csv row = Table("summary")[1];
        row["value"].Should().BeApproximately(Math.Sqrt(first * second), 1e-12);
        row["sd_ln"].Should().BeApproximately(difference / Math.Sqrt(2), 1e-12);
        row["se_ln"].Should().BeApproximately(difference / 2, 1e-12);
    }

    [Theory]
    [InlineData("--trials 3", "A-1 B-1")]
    [InlineData("--trials 3 --records 2", "A-1 A-2 B-1 B-2")]
    [InlineData("--trials 1 --records 2", "A-1 B-1")]
    [InlineData("--trials 3 --records 0", "")]
    public void Records_says_how_many_trials_are_written(string flags, string expected)
    {
        Simulate($"stochastic --im PGA {flags}", SmallCases.Point).Succeeds();

        string[] paths = Directory.GetFiles(PathOf("out"), "?-?.csv", SearchOption.AllDirectories);
        string.Join(' ', paths.Select(Path.GetFileNameWithoutExtension).Order()).Should().Be(expected);
    }

    [Fact]
    public void A_record_is_the_trial_of_its_name_and_spectra_reads_it()
    {
        Simulate("stochastic --im PGA --trials 2 --records 2", SmallCases.Point).Succeeds();

        RecordFile
            .Read(PathOf("out/records/B-2.csv"))
            .Single()
            .Pga.Should()
            .BeApproximately(Point.Motion(1, 1).Pga, 1e-12);
        Tool("spectra --im PGA --format csv", PathOf("out/records")).Rows.Should().HaveCount(4);
    }

    [Fact]
    public void Sites_have_their_places_and_distances()
    {
        string json = SmallCases.StochasticFault.WithKeys(""" "origin": { "latitude": 0, "longitude": 30 } """);

        Simulate("stochastic --im PGA", json).Succeeds();

        // At the equator a degree is 111.195 km. The fault's top edge is 12 km east of the site, and 2 km deep.
        Csv site = Table("sites").Single();
        site.Columns.Should().Equal("site", "north_km", "east_km", "lon", "lat", "rjb", "rrup");
        (site.Text("site"), site["north_km"], site["east_km"]).Should().Be(("W", 5, -12));
        site["lon"].Should().BeApproximately(30 - 12 / 111.195, 1e-5);
        site["lat"].Should().BeApproximately(5 / 111.195, 1e-5);
        site["rjb"].Should().BeApproximately(12, 0.01);
        site["rrup"].Should().BeApproximately(double.Hypot(12, 2), 0.01);
    }

    [Fact]
    public void Sites_of_a_case_without_an_origin_have_no_longitude_or_latitude()
    {
        Simulate("stochastic --im PGA", SmallCases.Point).Succeeds();

        Csv site = Table("sites")[0];
        (site.Text("lon"), site.Text("lat")).Should().Be(("", ""));
    }

    [Fact]
    public void A_models_median_is_for_the_sites_scenario_and_the_given_vs30()
    {
        Simulate("stochastic --im PGA,1 --model BA08 --vs30 420", SmallCases.Point).Succeeds();

        Csv[] rows = Table("summary");
        rows[0]["BA08_median"].Should().BeApproximately(Ba08Median(Pga, rjb: 5), 1e-4);
        rows[3]["BA08_median"].Should().BeApproximately(Ba08Median(Sa(1), rjb: 35), 1e-6);
    }

    [Fact]
    public void Models_are_set_beside_spectra_only_at_their_own_damping()
    {
        string json = SmallCases.Point.WithKeys(""" "damping": 0.02 """);

        Simulate("stochastic --im PGA,1 --model BA08 --vs30 420", json).Succeeds();

        Table("summary").Select(row => row.Optional("BA08_median").HasValue).Should().Equal(true, false, true, false);
    }

    [Fact]
    public void The_printed_table_has_each_sites_distance_and_peaks()
    {
        string output = Simulate("stochastic --im 1 --model BA08 --vs30 420", SmallCases.Point).Succeeds().Output;

        string[][] lines =
        [
            .. output.Split('\n').Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries)),
        ];
        string[] cells = lines.Single(line => line is ["B", ..]);
        double[] numbers = Array.ConvertAll(cells[1..], cell => double.Parse(cell, CultureInfo.InvariantCulture));
        Accelerogram motion = Point.Motion(site: 1, trial: 0);
        double[] expected = [35, motion.Pga, motion.Pgv, Ba08Median(Pga, rjb: 35)];
        output.Should().MatchRegex("^site +rjb_km +pga_g +pgv_cm_s +BA08_pga_g");
        numbers.Should().Equal(expected, (printed, exact) => Math.Abs(printed / exact - 1) < 5e-3);
    }

    [Fact]
    public void The_printed_table_counts_the_sites_beyond_twenty()
    {
        string json = SmallCases.Point.WithKeys(""" "grid": { "north_km": [1, 3, 1], "east_km": [1, 7, 1] } """);

        string output = Simulate("stochastic --im PGA --records 0", json).Succeeds().Output;

        output.Should().Contain("node18").And.NotContain("node19").And.Contain("3 more");
    }

    [Fact]
    public void A_models_notice_is_given_once_for_all_sites()
    {
        string error = Simulate("stochastic --im PGA --model BA08 --vs30 150", SmallCases.Point).Succeeds().Error;

        error.Should().Contain("BA08 at A: ").And.NotContain("BA08 at B: ");
    }

    [Theory]
    [InlineData(0.1, true)]
    [InlineData(0.01, false)]
    public void A_coarse_step_gets_a_notice(double step, bool expected)
    {
        string json = SmallCases.Point.WithKeys(Invariant($""" "dt_s": {step} """));

        string error = Simulate("stochastic --im PGA", json).Succeeds().Error;

        error.Contains("lower dt_s").Should().Be(expected);
        error.Contains("still strong at 5 Hz").Should().Be(expected);
    }

    [Fact]
    public void Records_left_by_an_earlier_run_get_a_notice()
    {
        Simulate("stochastic --im PGA --trials 2 --records 2", SmallCases.Point).Succeeds();

        string error = Simulate("stochastic --im PGA", SmallCases.Point).Succeeds().Error;

        error.Should().Contain("2 files that are not of this run");
    }

    [Fact]
    public void Threads_do_not_change_the_summary()
    {
        Simulate("stochastic --im PGA --trials 9 --threads 1", SmallCases.Point).Succeeds();
        string alone = File.ReadAllText(PathOf("out/summary.csv"));

        Simulate("stochastic --im PGA --trials 9 --threads 3", SmallCases.Point).Succeeds();

        File.ReadAllText(PathOf("out/summary.csv")).Should().Be(alone);
    }

    [Theory]
    [InlineData("--model BA08", 2, "--model and --vs30 go together")]
    [InlineData("--vs30 400", 2, "--model and --vs30 go together")]
    [InlineData("--model KG04-V --vs30 400", 2, "horizontal models, and KG04-V is none")]
    [InlineData("--records -1", 2, "--records cannot be negative")]
    [InlineData("--threads 0", 1, "at least one thread, not 0")]
    [InlineData("--trials 0", 1, "trials must number from 1")]
    public void A_bad_flag_is_refused(string flags, int code, string message) =>
        Simulate($"stochastic {flags}", SmallCases.Point).Fails(code, message);

    private static double Ba08Median(IntensityMeasure measure, double rjb)
    {
        var scenario = new Scenario
        {
            Magnitude = 5.5,
            Rake = 90,
            Rjb = rjb,
            Vs30 = 420,
        };
        return Gmpes.Get("BA08").Predict(scenario, measure).Median;
    }
}
