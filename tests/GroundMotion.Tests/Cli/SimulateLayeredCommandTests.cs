using GroundMotion.Records;

namespace GroundMotion.Tests;

public class SimulateLayeredCommandTests : SimulateScratch
{
    private static readonly string HalfSpace = SmallCases.Reference("layered-halfspace");

    [Theory]
    [InlineData("halfspace", 2e-3)]
    [InlineData("loh1", 2e-3)]
    [InlineData("duzce-elastic", 2e-3)]
    [InlineData("duzce-q", 1e-2)]
    [InlineData("duzce-shallow", 2e-3)]
    [InlineData("duzce-finite", 2e-3)]
    public void The_velocities_are_axitras(string name, double tolerance)
    {
        Csv[] expected = SmallCases.ReferenceResults($"layered-{name}");

        Csv[] actual = VelocitiesSampledLike(expected, $"layered-{name}");

        actual[0].Columns.Should().Equal(expected[0].Columns);
        foreach (string column in expected[0].Columns)
            Error(actual, column, expected, column).Should().BeLessThan(tolerance, "of {0}", column);
    }

    [ConformanceFact]
    public void LOH1_agrees_with_its_semi_analytical_solution()
    {
        Csv[] expected = Csv.Read(Repository.Reference("reference/simulation/layered-loh1.csv"));

        Csv[] actual = VelocitiesSampledLike(expected, "layered-loh1");

        foreach (string direction in new[] { "north", "east", "up" })
            Error(actual, $"R10_{direction}", expected, $"prose_{direction}").Should().BeLessThan(0.06);
    }

    [Fact]
    public void Dt_and_duration_give_the_times_of_the_velocities()
    {
        Simulate("layered --im PGV --dt 0.1 --duration 0.4", HalfSpace).Succeeds();

        Table("velocity").Select(row => row["time_s"]).Should().Equal(0, 0.1, 0.2, 0.3, 0.4);
    }

    // These are from axitra's velocities at site A, with NumPy's FFT for the derivative and SciPy's lsim for SA.
    [Theory]
    [InlineData("PGA", 0.17246, 0.13977, 0.10116)]
    [InlineData("PGV", 15.613, 12.715, 7.9506)]
    [InlineData("SA(1)", 0.083991, 0.079834, 0.072466)]
    public void The_summary_has_each_component_and_the_mean_of_the_horizontals(
        string measure,
        double north,
        double east,
        double up
    )
    {
        Simulate($"layered --dt 0.04 --duration 12 --im {measure}", HalfSpace).Succeeds();

        Csv row = Table("summary")[0];
        row.Columns.Should().Equal("site", "im", "unit", "value", "north", "east", "up");
        row["north"].Should().BeApproximately(north, 2e-3 * north);
        row["east"].Should().BeApproximately(east, 2e-3 * east);
        row["up"].Should().BeApproximately(up, 2e-3 * up);
        row["value"].Should().BeApproximately(Math.Sqrt(north * east), 2e-3 * north);
    }

    [Fact]
    public void A_record_has_the_three_accelerations()
    {
        Simulate("layered --dt 0.04 --duration 12 --im PGV", HalfSpace).Succeeds();

        IReadOnlyList<Accelerogram> components = RecordFile.Read(PathOf("out/records/A.csv"));

        // The peaks are axitra's, as above.
        components.Select(record => record.Metadata.Channel).Should().Equal("north", "east", "up");
        components.Should().Equal([0.17246, 0.13977, 0.10116], (record, pga) => Math.Abs(record.Pga - pga) < 4e-4);
    }

    [Theory]
    [InlineData("--duration 7", true)]
    [InlineData("", false)]
    public void A_duration_that_cuts_off_strong_motion_gets_a_notice(string flags, bool expected)
    {
        string error = Simulate($"layered --im PGV {flags}", HalfSpace).Succeeds().Error;

        error.Contains("still strong").Should().Be(expected);
        error.Contains("at 1 site (B)").Should().Be(expected);
    }

    [Theory]
    [InlineData("--dt 0.1", true)]
    [InlineData("", false)]
    public void A_coarse_step_gets_a_notice(string flags, bool expected)
    {
        string error = Simulate($"layered --im PGV {flags}", HalfSpace).Succeeds().Error;

        error.Contains("lower --dt").Should().Be(expected);
    }

    [Theory]
    [InlineData("\"depth_km\": 5", "\"depth_km\": 0.01", "depth of 0.01 km cannot be computed accurately")]
    [InlineData("\"depth_km\": 5", "\"depth_km\": 0", "sources[0].depth_km = 0 is impossible")]
    [InlineData("\"gaussian_sigma_s\": 0.1", "\"gaussian_sigma_s\": 0.00001", "the case is too large")]
    [InlineData("\"vp_km_s\": 6", "\"vp_km_s\": 3", "layers[0].vp_km_s = 3 is impossible")]
    [InlineData("\"thickness_km\": null", "\"thickness_km\": 30", "end in a half-space")]
    public void A_bad_case_is_refused_and_leaves_no_folder(string old, string changed, string message)
    {
        Simulate("layered --dt 0.1", HalfSpace.Replace(old, changed)).Fails(1, message);

        Directory.Exists(PathOf("out")).Should().BeFalse();
    }

    private static double Error(Csv[] actual, string actualColumn, Csv[] expected, string expectedColumn) =>
        SeriesComparison.RelativeError(
            actual.Select(row => row[actualColumn]),
            expected.Select(row => row[expectedColumn])
        );

    private Csv[] VelocitiesSampledLike(Csv[] expected, string caseName)
    {
        string sampling = Invariant($"--dt {expected[1]["time_s"]} --duration {expected[^1]["time_s"]}");
        Simulate($"layered --im PGV {sampling}", SmallCases.Reference(caseName)).Succeeds();

        Csv[] velocities = Table("velocity");
        velocities.Should().HaveSameCount(expected);
        return velocities;
    }
}
