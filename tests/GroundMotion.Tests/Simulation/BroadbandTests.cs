using System.Numerics;
using GroundMotion.Records;
using GroundMotion.Simulation;

namespace GroundMotion.Tests;

public class BroadbandTests : Scratch
{
    private const string Small = """
        { "magnitude": 5.8, "origin": { "latitude": 40, "longitude": 30 }, "strike_deg": 90, "dip_deg": 80, "rake_deg": 170, "top_depth_km": 4, "length_km": 8, "width_km": 6,
          "hypocentre_along_strike_km": 2, "hypocentre_down_dip_km": 4, "subfault_length_km": 2, "subfault_width_km": 2, "stress_bar": 80, "density_g_cm3": 2.7, "beta_km_s": 3.5,
          "q0": 150, "q_exponent": 0.6, "kappa_s": 0.04, "dt_s": 0.02, "layers": [{ "vp_km_s": 6, "vs_km_s": 3.5, "density_g_cm3": 2.7 }], "boxcar_s": 0.6,
          "matching": { "frequency_hz": 0.5 }, "sites": [{ "name": "../<a>", "latitude": 40.2, "longitude": 30 }], "grid": { "latitude": [39.9, 40.1, 0.2], "longitude": [30.2, 30.2, 1] } }
        """;

    private static readonly Accelerogram Low = MeasureTests.Noise(1, 4096),
        High = MeasureTests.Noise(2, 4096);

    [Fact]
    public void Identical_inputs_come_back_unchanged()
    {
        var merged = Hybrid.Merge(Low, Low, new() { FrequencyHz = 2, ScaleHighBand = true });
        merged
            .Motion.Values.Zip(Low.Values, (a, b) => a - b)
            .Append(merged.Scale - 1)
            .Worst()
            .Should()
            .BeLessThan(1e-12);
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(0.4, true)]
    [InlineData(0.4, false)]
    public void Outside_the_crossover_the_spectrum_is_one_bands_exactly(double taper, bool scale)
    {
        const double Step = 1 / 40.96;
        var merged = Hybrid.Merge(
            Low,
            High,
            new()
            {
                FrequencyHz = 2,
                SearchHz = 0.3,
                TaperHz = taper,
                ScaleHighBand = scale,
            }
        );
        (Complex[] low, Complex[] high, Complex[] both) = (
            FourierSpectrum.Transform(Low, 4096),
            FourierSpectrum.Transform(High, 4096),
            FourierSpectrum.Transform(merged.Motion, 4096)
        );
        int match = (int)Math.Round(merged.MatchingHz / Step);

        match
            .Should()
            .Be(Enumerable.Range(70, 25).MinBy(bin => Math.Abs(high[bin].Magnitude - low[bin].Magnitude) / bin));
        merged
            .Scale.Should()
            .BeApproximately(
                scale
                    ? low[(match - 36)..(match + 37)].Sum(x => x.Magnitude)
                        / high[(match - 36)..(match + 37)].Sum(x => x.Magnitude)
                    : 1,
                1e-12
            );
        both.Select(
                (value, bin) =>
                    (bin - match) * Step <= -taper ? value - low[bin]
                    : (bin - match) * Step >= taper ? value - merged.Scale * high[bin]
                    : bin == match ? 2 * value - low[bin] - merged.Scale * high[bin]
                    : 0
            )
            .Select(difference => difference.Magnitude)
            .Worst()
            .Should()
            .BeLessThan(1e-10);
    }

    [Theory]
    [InlineData(333.32, 513.78, -0.35)]
    [InlineData(333.32, 407.69, -0.18)]
    [InlineData(70.69, 90.78, -0.22)]
    [InlineData(70.69, 66.47, 0.06)]
    [InlineData(741.36, 805.88, -0.08)]
    [InlineData(584.37, 739.51, -0.21)]
    [InlineData(41.10, 24.82, 0.66)]
    [InlineData(55.76, 27.89, 1.00)]
    [InlineData(82.27, 24.72, 2.33)]
    [InlineData(71.30, 17.33, 3.11)]
    public void Misfits_are_those_printed_by_Ozmen(double simulated, double observed, double printed)
    {
        var misfit = new Misfit(Scaled(simulated), Scaled(observed), 2);
        new[] { misfit.Pga - printed, misfit.Pgv - printed }.Worst().Should().BeLessThan(0.005);
        new[] { misfit.ResponseSpectrum, misfit.LowFourier.Value, misfit.HighFourier.Value }
            .Select(value => value - Math.Abs(Math.Log10(simulated / observed)))
            .Worst()
            .Should()
            .BeLessThan(1e-9);

        static Accelerogram Scaled(double factor) =>
            new([.. Low.Values.Take(600).Select(value => factor * value)], 0.01, Unit.CentimetersPerSecondSquared);
    }

    [Fact]
    public void The_two_methods_agree_in_level_and_arrive_together()
    {
        IReadOnlyList<BroadbandMotion> motions = BroadbandSimulation
            .Parse(Small.Replace("0.5 }", "0.5, \"scale\": true }"))
            .Run();
        Math.Exp(motions.Average(motion => Math.Log(motion.North.Scale * motion.East.Scale) / 2))
            .Should()
            .BeInRange(0.4, 2.5);

        // 22.2 km north of the origin, the hypocentre is 24.4 km away, so its S wave comes after 7 s.
        motions[0].Site.NorthKm.Should().BeApproximately(22.239, 1e-3);
        Accelerogram east = motions[0].East.Motion;
        foreach (
            Accelerogram band in new[] { east.Filter(new() { HighPassHz = 2 }), east.Filter(new() { LowPassHz = 0.4 }) }
        )
        {
            (band.Values.Index().MaxBy(sample => Math.Abs(sample.Item)).Index * east.TimeStep - motions[0].OriginTime)
                .Should()
                .BeInRange(6, 11);
        }
    }

    [Fact]
    public void The_command_writes_records_that_spectra_reads_and_keeps_names_as_text()
    {
        Tool("simulate broadband --model BA08,AC10 --vs30 760 --out", PathOf("out"), Write("case.json", Small))
            .Succeeds();

        Csv pga = Csv.Read(PathOf("out/summary.csv")).Should().HaveCount(3 * 24).And.Subject.First();
        (pga["value"] / pga["BA08_median"]).Should().BeInRange(0.2, 5);
        Tool("spectra --im PGA --format csv", PathOf("out/records/__a_.csv"))
            .Rows[0]["geometric_mean"]
            .Should()
            .BeApproximately(pga["value"], 1e-12);
        Tool("simulate misfit --format csv", PathOf("out/records/node1.csv"), PathOf("out/records/node1.csv"))
            .Rows.Select(row => row["response_spectrum"])
            .Should()
            .Equal(0, 0);
        File.ReadAllText(PathOf("out/seismograms.svg")).Should().Contain("&lt;a&gt;");
        Directory.GetFiles(PathOf("out"), "*.svg").Should().HaveCount(3);
    }

    [Fact]
    public void The_stochastic_command_writes_its_summary_in_the_librarys_units()
    {
        Tool(
                "simulate stochastic --trials 40 --records 2 --out",
                PathOf("out"),
                Repository.Data("simulation/stochastic-m5-point.json")
            )
            .Succeeds();
        Csv[] rows = Csv.Read(PathOf("out/summary.csv"));
        rows.Should().HaveCount(2 * 24);
        rows[0].Columns.Should().StartWith("site,im,unit,value,se_ln".Split(','));
        Math.Log(rows[0]["value"] * 980.665 / 38.96).Should().BeApproximately(0, 4 * rows[0]["se_ln"]);
        Tool("spectra --im PGA --format csv", PathOf("out/records")).Rows.Should().HaveCount(4);

        string coarse = Write(
            "coarse.json",
            File.ReadAllText(Repository.Data("simulation/stochastic-m5-point.json"))
                .Replace("\"dt_s\": 0.005", "\"dt_s\": 0.1")
        );
        Tool("simulate stochastic --trials 1 --out", PathOf("out"), coarse)
            .Succeeds()
            .Error.Should()
            .Contain("lower dt_s")
            .And.Contain("2 files that are not of this run");
    }
}
