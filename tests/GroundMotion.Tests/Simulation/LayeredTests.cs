using GroundMotion.Simulation;
using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace GroundMotion.Tests;

public class LayeredTests : Scratch
{
    private const string HalfSpace = """ "layers": [{ "vp_km_s": 6, "vs_km_s": 3.4641016, "density_g_cm3": 2.7 }] """;

    private const string Fault = """
        { "layers": [{ "thickness_km": 1, "vp_km_s": 4, "vs_km_s": 2, "density_g_cm3": 2.5 }, { "vp_km_s": 6, "vs_km_s": 3.5, "density_g_cm3": 2.7 }],
          "fault": { "strike_deg": 30, "dip_deg": 60, "rake_deg": 70, "top_depth_km": 0, "length_km": 6, "width_km": 4, "hypocentre_along_strike_km": 1, "hypocentre_down_dip_km": 3,
                     "rupture_velocity_km_s": 2.8, "mean_slip_m": 0.5, "slip_weights": [[1, 2], [3, 2]], "refinement": 1 },
          "moment_rate": { "boxcar_s": 0.8 }, "max_frequency_hz": 0.6, "duration_s": 15, "dt_s": 0.1,
          "receivers": [{ "name": "A", "north_km": 8, "east_km": 7 }, { "name": "B", "north_km": 3, "east_km": 0 }] }
        """;

    [Theory]
    [InlineData("halfspace", 2e-3)]
    [InlineData("loh1", 2e-3)]
    [InlineData("duzce-elastic", 2e-3)]
    [InlineData("duzce-q", 1e-2)]
    [InlineData("duzce-shallow", 2e-3)]
    [InlineData("duzce-finite", 2e-3)]
    public void The_command_gives_axitras_seismograms(string name, double tolerance)
    {
        Csv[] expected = Csv.Read(Repository.Data($"simulation/layered-{name}.csv")),
            actual = Velocities(name, expected);
        actual[0].Columns.Should().Equal(expected[0].Columns);
        expected[0]
            .Columns.Select(column => Error(actual.Select(row => row[column]), expected.Select(row => row[column])))
            .Worst()
            .Should()
            .BeLessThan(tolerance);
    }

    [ConformanceFact]
    public void LOH1_agrees_with_its_semi_analytical_solution()
    {
        Csv[] expected = Csv.Read(Repository.Reference("reference/simulation/layered-loh1.csv")),
            actual = Velocities("loh1", expected);
        "north east up"
            .Split()
            .Select(direction =>
                Error(actual.Select(row => row["R10_" + direction]), expected.Select(row => row["prose_" + direction]))
            )
            .Worst()
            .Should()
            .BeLessThan(0.06);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    public void An_explosion_leaves_the_static_offset_of_Mogi(double range)
    {
        Seismogram motion = LayeredSimulation
            .Parse(
                Invariant(
                    $$"""
                    { {{HalfSpace}}, "sources": [{ "north_km": 0, "east_km": 0, "depth_km": 3, "moment_tensor_n_m": [1e17, 1e17, 1e17, 0, 0, 0] }],
                      "moment_rate": { "gaussian_sigma_s": 0.5 }, "duration_s": 60, "dt_s": 0.1, "receivers": [{ "name": "A", "north_km": 0, "east_km": {{range}} }] }
                    """
                )
            )
            .Run()[0];
        double perKm = 0.75 * 1e17 * 1e-13 / (Math.PI * 2.7 * 36 * Math.Pow(double.Hypot(range, 3), 3));
        (0.1 * motion.Velocity(Direction.Up).Sum()).Should().BeApproximately(3 * perKm, 0.015 * perKm);
        (0.1 * motion.Velocity(Direction.East).Sum()).Should().BeApproximately(range * perKm, 0.015 * perKm);
    }

    [Fact]
    public void A_fault_is_divided_finely_enough_and_has_its_moment()
    {
        var simulation = LayeredSimulation.Parse(Fault);
        Differences(
                simulation.Run(),
                LayeredSimulation.Parse(Fault.Replace("\"refinement\": 1", "\"refinement\": 3")).Run()
            )
            .Should()
            .BeLessThan(0.05);

        // The upper cells slip 0.375 m on average and the lower 0.625 m, and the top 1 km is the soft layer.
        double soft = 1 / Math.Sin(Math.PI / 3),
            moment = 6e15 * (0.375 * (10 * soft + 33.075 * (2 - soft)) + 0.625 * 33.075 * 2);
        simulation.Earthquake.Magnitude.Should().BeApproximately((Math.Log10(moment) - 9.05) / 1.5, 1e-6);
    }

    [Fact]
    public void Interpolating_in_range_and_threads_change_nothing_that_matters()
    {
        string source =
            HalfSpace
            + """, "sources": [{ "north_km": 0.1, "east_km": 0, "depth_km": 1, "strike_deg": 20, "dip_deg": 50, "rake_deg": 60, "moment_n_m": 1e16 }], "moment_rate": { "gaussian_sigma_s": 0.3 }, "duration_s": 12, """;
        var many = LayeredSimulation.Parse(
            "{" + source + """ "grid": { "north_km": [-7, 7, 1], "east_km": [0, 9, 1] } }"""
        );
        IReadOnlyList<Seismogram> exact = LayeredSimulation
            .Parse(
                "{"
                    + source
                    + """ "sites": [{ "name": "A", "north_km": -7, "east_km": 9 }, { "name": "B", "north_km": 0, "east_km": 1 }] }"""
            )
            .Run();
        IReadOnlyList<Seismogram> interpolated = many.Run(new() { Threads = 1 });

        Differences([interpolated[9], interpolated[71]], exact).Should().BeInRange(1e-9, 2e-3);
        many.Run(new() { Threads = 4 })[9]
            .Velocity(Direction.Up)
            .Should()
            .Equal(interpolated[9].Velocity(Direction.Up));
    }

    [Theory]
    [InlineData("\"duration_s\": 15", "\"duration_s\": 900", "the top of the fault cannot be resolved*")]
    [InlineData("\"max_frequency_hz\": 0.6", "\"max_frequency_hz\": 4", "*cannot be resolved*")]
    [InlineData("\"dt_s\": 0.1", "\"dt_s\": 0.00001", "*samples; there must be from 2*")]
    public void A_fault_that_cannot_be_computed_is_refused(string old, string changed, string message) =>
        FluentActions
            .Invoking(() =>
                LayeredSimulation
                    .Parse(Fault.Replace(old, changed).Replace("\"max_frequency_hz\": 4", "\"max_frequency_hz\": 40"))
                    .Run()
            )
            .Should()
            .Throw<ArgumentException>()
            .WithMessage(message);

    [Theory]
    [InlineData("\"depth_km\": 5", "\"depth_km\": 0.01", "depth of 0.01 km cannot be computed accurately")]
    [InlineData("\"depth_km\": 5", "\"depth_km\": 0", "sources[0].depth_km = 0 is impossible")]
    [InlineData("\"gaussian_sigma_s\": 0.1", "\"gaussian_sigma_s\": 0.00001", "the case is too large")]
    [InlineData("\"vp_km_s\": 6", "\"vp_km_s\": 3", "layers[0].vp_km_s = 3 is impossible")]
    [InlineData("\"thickness_km\": null", "\"thickness_km\": 30", "end in a half-space")]
    public void A_bad_case_is_refused_and_leaves_no_folder(string old, string changed, string message)
    {
        Tool(
                "simulate layered --dt 0.1 --out",
                PathOf("out"),
                Write(
                    "c.json",
                    File.ReadAllText(Repository.Data("simulation/layered-halfspace.json")).Replace(old, changed)
                )
            )
            .Fails(1, message);
        Directory.Exists(PathOf("out")).Should().BeFalse();
    }

    [Theory]
    [InlineData("--duration 7", true)]
    [InlineData("", false)]
    public void A_duration_that_cuts_off_strong_motion_gets_a_notice(string flags, bool expected) =>
        Tool(
                $"simulate layered --im PGV {flags} --out",
                PathOf("out"),
                Repository.Data("simulation/layered-halfspace.json")
            )
            .Succeeds()
            .Error.Contains("still strong")
            .Should()
            .Be(expected);

    [Fact]
    public void Bessel_functions_agree_with_MathNet() =>
        Samples
            .Uniform(15, 60)
            .Draw(200)
            .Concat(Samples.Uniform(60, 20_000).Draw(200))
            .SelectMany(x =>
                Bessel.FirstFour(x) is var (j0, j1, j2, j3)
                    ? new[] { j0, j1, j2, j3 }.Select((value, order) => value - SpecialFunctions.BesselJ(order, x))
                    : []
            )
            .Worst()
            .Should()
            .BeLessThan(1e-12);

    private static double Error(IEnumerable<double> actual, IEnumerable<double> expected) =>
        actual.Zip(expected, (a, b) => a - b).RootMeanSquare() / expected.RootMeanSquare();

    private static double Differences(IReadOnlyList<Seismogram> actual, IReadOnlyList<Seismogram> expected) =>
        actual
            .Zip(expected)
            .SelectMany(pair =>
                Enum.GetValues<Direction>()
                    .Select(direction => Error(pair.First.Velocity(direction), pair.Second.Velocity(direction)))
            )
            .Worst();

    private Csv[] Velocities(string name, Csv[] like)
    {
        Tool(
                Invariant($"simulate layered --im PGV --dt {like[1]["time_s"]} --duration {like[^1]["time_s"]} --out"),
                PathOf("out"),
                Repository.Data($"simulation/layered-{name}.json")
            )
            .Succeeds();
        return Csv.Read(PathOf("out/velocity.csv")).Should().HaveSameCount(like).And.Subject.ToArray();
    }
}
