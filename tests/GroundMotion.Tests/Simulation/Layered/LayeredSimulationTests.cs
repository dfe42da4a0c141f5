using GroundMotion.Simulation;

namespace GroundMotion.Tests;

public class LayeredSimulationTests
{
    private const string SurfaceFault = """
        {
          "layers": [
            { "thickness_km": 1, "vp_km_s": 4, "vs_km_s": 2, "density_g_cm3": 2.5 },
            { "vp_km_s": 6, "vs_km_s": 3.5, "density_g_cm3": 2.7 }
          ],
          "fault": {
            "strike_deg": 30, "dip_deg": 60, "rake_deg": 70, "top_depth_km": 0, "length_km": 6, "width_km": 4,
            "hypocentre_along_strike_km": 1, "hypocentre_down_dip_km": 3, "rupture_velocity_km_s": 2.8,
            "mean_slip_m": 0.5, "slip_weights": [[1, 2], [3, 2]], "refinement": 1
          },
          "moment_rate": { "boxcar_s": 0.8 }, "max_frequency_hz": 0.6, "duration_s": 15, "dt_s": 0.1,
          "receivers": [{ "name": "A", "north_km": 8, "east_km": 7 }, { "name": "B", "north_km": 3, "east_km": 0 }]
        }
        """;

    private const string PointUnderGrid = """
        {
          "layers": [{ "vp_km_s": 6, "vs_km_s": 3.4641016, "density_g_cm3": 2.7 }],
          "sources": [
            { "north_km": 0.1, "east_km": 0, "depth_km": 1,
              "strike_deg": 20, "dip_deg": 50, "rake_deg": 60, "moment_n_m": 1e16 }
          ],
          "moment_rate": { "gaussian_sigma_s": 0.3 }, "duration_s": 12,
          "grid": { "north_km": [-7, 7, 1], "east_km": [0, 9, 1] }
        }
        """;

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    public void An_explosion_leaves_the_static_offset_of_Mogi(double range)
    {
        string json = Invariant(
            $$"""
            {
              "layers": [{ "vp_km_s": 6, "vs_km_s": 3.4641016, "density_g_cm3": 2.7 }],
              "sources": [
                { "north_km": 0, "east_km": 0, "depth_km": 3, "moment_tensor_n_m": [1e17, 1e17, 1e17, 0, 0, 0] }
              ],
              "moment_rate": { "gaussian_sigma_s": 0.5 }, "duration_s": 60, "dt_s": 0.1,
              "receivers": [{ "name": "A", "north_km": 0, "east_km": {{range}} }]
            }
            """
        );

        Seismogram motion = LayeredSimulation.Parse(json).Run()[0];

        // The offset is (1 - ν) M0 (range, depth) / (π ρα² R³). In these units, 1e-13 turns it into cm.
        double perKm = 0.75 * 1e17 * 1e-13 / (Math.PI * 2.7 * 36 * Math.Pow(double.Hypot(range, 3), 3));
        Offset(Direction.Up).Should().BeApproximately(3 * perKm, 0.015 * perKm);
        Offset(Direction.East).Should().BeApproximately(range * perKm, 0.015 * perKm);

        double Offset(Direction direction) => motion.TimeStep * motion.Velocity(direction).Sum();
    }

    [Fact]
    public void A_fault_is_divided_finely_enough()
    {
        var usual = LayeredSimulation.Parse(SurfaceFault);
        var refined = LayeredSimulation.Parse(SurfaceFault.Replace("\"refinement\": 1", "\"refinement\": 3"));

        WorstError(usual.Run(), refined.Run()).Should().BeInRange(1e-9, 0.05);
    }

    [Fact]
    public void A_fault_has_the_moment_of_its_slip_and_rigidity()
    {
        // The upper 2 km of the width slip 0.375 m on average, and the lower 2 km slip 0.625 m. The top kilometre of
        // depth has a rigidity of 10 GPa, and the rest has 33.075 GPa.
        double softWidth = 1 / Math.Sin(Math.PI / 3);
        double upper = 0.375 * (10 * softWidth + 33.075 * (2 - softWidth));
        double lower = 0.625 * 33.075 * 2;
        double moment = 6 * (upper + lower) * 1e15;

        double magnitude = LayeredSimulation.Parse(SurfaceFault).Earthquake.Magnitude;

        magnitude.Should().BeApproximately((Math.Log10(moment) - 9.05) / 1.5, 1e-6);
    }

    [Fact]
    public void A_fault_moves_a_site_as_a_fine_list_of_its_points_does()
    {
        string sources = PointsOfSmallFault(toAlong: 8, fromDown: 0);

        ErrorAgainstPoints(SmallCases.LayeredFault, sources).Should().BeLessThan(0.03);
    }

    [Fact]
    public void Slip_weights_are_rows_down_dip_of_cells_along_strike()
    {
        string oneQuarterSlips = SmallCases.LayeredFault.Replace(
            """ "rake_deg": 140, """,
            """ "rake_deg": 140, "slip_weights": [[0, 0], [5, 0]], """
        );
        string sources = PointsOfSmallFault(toAlong: 4, fromDown: 3);

        ErrorAgainstPoints(oneQuarterSlips, sources).Should().BeLessThan(0.03);
    }

    [Fact]
    public void Interpolating_in_range_changes_nothing_that_matters()
    {
        string twoNodes = PointUnderGrid.WithKeys(
            """
            "grid": null,
            "sites": [{ "name": "A", "north_km": -7, "east_km": 9 }, { "name": "B", "north_km": 0, "east_km": 1 }]
            """
        );
        IReadOnlyList<Seismogram> exact = LayeredSimulation.Parse(twoNodes).Run();

        IReadOnlyList<Seismogram> interpolated = LayeredSimulation.Parse(PointUnderGrid).Run();

        WorstError([interpolated[9], interpolated[71]], exact).Should().BeInRange(1e-9, 2e-3);
    }

    [Fact]
    public void Threads_change_no_result()
    {
        var simulation = LayeredSimulation.Parse(PointUnderGrid);

        Seismogram alone = simulation.Run(new() { Threads = 1 })[9];
        Seismogram shared = simulation.Run(new() { Threads = 4 })[9];

        shared.Velocity(Direction.Up).Should().Equal(alone.Velocity(Direction.Up));
    }

    // The shortest period is 1 / 0.6 Hz, and a quarter of it is 0.417 s.
    [Theory]
    [InlineData(0.41, false)]
    [InlineData(0.42, true)]
    public void A_step_is_coarse_with_under_four_samples_to_the_shortest_period(double step, bool expected)
    {
        var simulation = LayeredSimulation.Parse(SurfaceFault) with { TimeStep = step };

        simulation.IsCoarse.Should().Be(expected);
    }

    [Fact]
    public void The_usual_step_is_round_and_has_25_samples_to_the_shortest_period()
    {
        // A 25th of 1 / 0.6 Hz is 0.067 s.
        LayeredSimulation.Parse(SurfaceFault.WithKeys(""" "dt_s": null """)).TimeStep.Should().Be(0.05);
    }

    [Fact]
    public void The_usual_duration_lets_the_surface_waves_pass()
    {
        // The rate ends at 0.6 + 3 × 0.1 s. The way up takes 1.5 × 5 / 3.464 s, and that to B takes
        // 20 / (0.9 × 3.464) s. The sum of 9.5 s is rounded up, and gets 2 s to spare.
        LayeredSimulation.Load(SmallCases.ReferencePath("layered-halfspace")).Duration.Should().Be(12);
    }

    [Theory]
    [InlineData(""" "duration_s": 900 """, "the top of the fault cannot be resolved*")]
    [InlineData(""" "max_frequency_hz": 40 """, "*cannot be resolved*")]
    [InlineData(""" "dt_s": 0.00001 """, "*samples; there must be from 2*")]
    public void A_fault_that_cannot_be_computed_is_refused(string keys, string message)
    {
        var simulation = LayeredSimulation.Parse(SurfaceFault.WithKeys(keys));

        Action run = () => simulation.Run();

        run.Should().Throw<ArgumentException>().WithMessage(message);
    }

    [Fact]
    public void A_case_that_cannot_be_computed_can_still_be_printed()
    {
        var simulation = LayeredSimulation.Parse(SurfaceFault) with { Duration = 900 };

        simulation.ToString().Should().Contain("TimeStep = 0.1, Duration = 900");
    }

    /// <summary>A part of <see cref="SmallCases.LayeredFault"/> with all its moment, as points 0.5 km apart.</summary>
    private static string PointsOfSmallFault(double toAlong, double fromDown)
    {
        double count = toAlong * (6 - fromDown) / (0.5 * 0.5);
        double moment = Math.Pow(10, 1.5 * 5.8 + 9.05) / count;
        List<string> points = [];
        for (double along = 0.25; along < toAlong; along += 0.5)
        {
            for (double down = fromDown + 0.25; down < 6; down += 0.5)
            {
                double depth = 2 + down * Math.Sqrt(3) / 2;
                double delay = double.Hypot(along - 2, down - 4) / 2.8;
                string point = Invariant(
                    $$"""
                    { "north_km": {{along}}, "east_km": {{down / 2}}, "depth_km": {{depth}}, "delay_s": {{delay}},
                      "strike_deg": 0, "dip_deg": 60, "rake_deg": 140, "moment_n_m": {{moment}} }
                    """
                );
                points.Add(point);
            }
        }

        return string.Join(',', points);
    }

    private static double ErrorAgainstPoints(string faultCase, string sources)
    {
        string pointsCase = faultCase.WithKeys($""" "fault": null, "sources": [{sources}] """);
        return WorstError(LayeredSimulation.Parse(faultCase).Run(), LayeredSimulation.Parse(pointsCase).Run());
    }

    private static double WorstError(IReadOnlyList<Seismogram> actual, IReadOnlyList<Seismogram> expected)
    {
        List<double> errors = [];
        foreach ((Seismogram ours, Seismogram theirs) in actual.Zip(expected))
        {
            foreach (Direction direction in Enum.GetValues<Direction>())
                errors.Add(SeriesComparison.RelativeError(ours.Velocity(direction), theirs.Velocity(direction)));
        }

        return errors.Worst();
    }
}
