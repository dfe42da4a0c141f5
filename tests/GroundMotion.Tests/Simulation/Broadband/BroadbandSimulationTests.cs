using System.Numerics;
using GroundMotion.Records;
using GroundMotion.Simulation;

namespace GroundMotion.Tests;

public class BroadbandSimulationTests
{
    /// <summary>A fault whose hypocentre is 24.4 km from the first site, so that its S wave comes after 7 s.</summary>
    private static readonly string ThreeSites = SmallCases.Broadband.WithKeys(
        """
        "origin": { "latitude": 40, "longitude": 30 }, "strike_deg": 90, "dip_deg": 80, "rake_deg": 170,
        "top_depth_km": 4, "duration_s": null, "matching": { "frequency_hz": 0.5, "scale": true },
        "sites": [{ "name": "A", "latitude": 40.2, "longitude": 30 }],
        "grid": { "latitude": [39.9, 40.1, 0.2], "longitude": [30.2, 30.2, 1] }
        """
    );

    private static readonly BroadbandMotion Motion = Run(SmallCases.Broadband);

    [Fact]
    public void The_two_methods_agree_in_level()
    {
        IReadOnlyList<BroadbandMotion> motions = BroadbandSimulation.Parse(ThreeSites).Run();

        double lnMeanScale = motions.Average(motion => Math.Log(motion.North.Scale * motion.East.Scale) / 2);
        Math.Exp(lnMeanScale).Should().BeInRange(0.4, 2.5);
    }

    [Fact]
    public void The_two_bands_peak_together()
    {
        BroadbandMotion motion = Run(ThreeSites);

        PeakTime(new() { HighPassHz = 2 }).Should().BeInRange(6, 11);
        PeakTime(new() { LowPassHz = 0.4 }).Should().BeInRange(6, 11);

        double PeakTime(Butterworth filter)
        {
            Accelerogram band = motion.East.Motion.Filter(filter);
            return TimeOfReaching(band, shareOfPeak: 1) - motion.OriginTime;
        }
    }

    [Fact]
    public void The_high_band_waits_for_the_S_wave_of_slow_layers()
    {
        const string SlowLayers = """ "layers": [{ "vp_km_s": 4, "vs_km_s": 2, "density_g_cm3": 2.7 }] """;

        double delay = HighBandOnset(Run(SmallCases.Broadband.WithKeys(SlowLayers))) - HighBandOnset(Motion);

        // The first subfault is 15.95 km from the site, which takes 7.97 s at 2 km/s and 4.56 s at 3.5 km/s.
        delay.Should().BeApproximately(7.97 - 4.56, 0.05);

        static double HighBandOnset(BroadbandMotion motion) =>
            TimeOfReaching(motion.East.Motion.Filter(new() { HighPassHz = 3 }), shareOfPeak: 0.5);
    }

    [Theory]
    [InlineData(Direction.North)]
    [InlineData(Direction.East)]
    public void Below_the_crossover_the_motion_is_the_layered_one_from_the_origin_time(Direction direction)
    {
        Accelerogram layered = LayeredSimulation.Parse(SmallCases.LayeredFault).Run()[0].Acceleration(direction);

        Complex ours = SpectrumAt(0.25, Component(Motion, direction).Motion, Motion.OriginTime);

        Complex ratio = ours / SpectrumAt(0.25, layered, originTime: 0);
        (ratio - 1).Magnitude.Should().BeLessThan(0.02);
    }

    [Theory]
    [InlineData(Direction.North, 0)]
    [InlineData(Direction.East, 1)]
    public void Above_the_crossover_each_direction_is_a_stochastic_trial(Direction direction, int trial)
    {
        Accelerogram stochastic = StochasticSimulation.Parse(SmallCases.StochasticFault).Motion(0, trial);

        Complex ours = SpectrumAt(3, Component(Motion, direction).Motion, originTime: 0);

        (ours / SpectrumAt(3, stochastic, originTime: 0)).Magnitude.Should().BeApproximately(1, 0.01);
    }

    [Theory]
    [InlineData(0.5, 20)]
    [InlineData(0.3, 34)]
    public void The_origin_time_is_ten_matching_periods_in_whole_seconds(double matchingHz, double expected)
    {
        string keys = Invariant($$""" "matching": { "frequency_hz": {{matchingHz}} } """);

        Run(SmallCases.Broadband.WithKeys(keys)).OriginTime.Should().BeApproximately(expected, 1e-9);
    }

    [Fact]
    public void Without_a_search_the_bands_meet_at_the_nearest_bin()
    {
        const string NoSearch = """ "matching": { "frequency_hz": 0.5, "search_hz": 0 } """;

        // The 40 s are padded to 2048 samples of 0.02 s, whose bin 20 is the nearest to 0.5 Hz.
        Run(SmallCases.Broadband.WithKeys(NoSearch)).North.MatchingHz.Should().BeApproximately(20 / 40.96, 1e-12);
    }

    [Fact]
    public void A_high_band_twice_as_strong_gets_half_the_scale()
    {
        string scaled = SmallCases.Broadband.WithKeys(
            """ "matching": { "frequency_hz": 0.5, "search_hz": 0, "scale": true } """
        );

        double ratio = Run(scaled.WithKeys(""" "free_surface": 4 """)).East.Scale / Run(scaled).East.Scale;

        ratio.Should().BeApproximately(0.5, 1e-9);
    }

    [Fact]
    public void Measures_are_those_of_the_two_components()
    {
        double north = Motion.North.Motion.Pgv;
        double east = Motion.East.Motion.Pgv;

        MotionValue value = Motion.Measure([Pga, Pgv])[1];

        (value.Measure, value.North, value.East, value.Up).Should().Be((Pgv, north, east, null));
        value.GeometricMean.Should().BeApproximately(Math.Sqrt(north * east), 1e-12);
    }

    [Theory]
    [InlineData(0.6, false)]
    [InlineData(14, true)]
    public void A_motion_is_cut_short_if_the_fault_still_slips_at_its_end(double boxcar, bool expected)
    {
        // The S waves begin after 4.5 s. Those from the end of a slip of 14 s come just before the duration of 20 s.
        string json = SmallCases.Broadband.WithKeys(Invariant($""" "boxcar_s": {boxcar} """));

        Run(json).IsCutShort.Should().Be(expected);
    }

    [Fact]
    public void A_motion_that_is_cut_short_still_ends_at_rest()
    {
        // Nearly all of this motion is the low band's, since the three factors make the high band 80,000 times weaker.
        string json = SmallCases.Broadband.WithKeys(
            """ "boxcar_s": 14, "radiation": 0.01, "free_surface": 0.1, "partition": 0.01 """
        );

        Accelerogram east = Run(json).East.Motion;

        east.Velocity()[^1].Should().BeApproximately(0, 0.01 * east.Pgv);
    }

    [Fact]
    public void Layered_and_broadband_spectra_have_the_damping_of_the_models()
    {
        LayeredSimulation.Parse(SmallCases.LayeredFault).Damping.Should().Be(0.05);
        BroadbandSimulation.Parse(SmallCases.Broadband).Damping.Should().Be(0.05);
    }

    [Theory]
    [InlineData(""" "duration_s": 3 """, "duration_s must be at least *, for the shaking to end*")]
    [InlineData(""" "length_km": null, "depth_km": 5 """, "depth_km gives a point source*")]
    public void A_bad_case_is_refused_by_its_key(string keys, string message)
    {
        Action read = () => BroadbandSimulation.Parse(SmallCases.Broadband.WithKeys(keys));

        read.Should().Throw<InvalidDataException>().WithMessage("the case: " + message);
    }

    private static BroadbandMotion Run(string json) => BroadbandSimulation.Parse(json).Run()[0];

    private static Hybrid Component(BroadbandMotion motion, Direction direction) =>
        direction == Direction.North ? motion.North : motion.East;

    private static double TimeOfReaching(Accelerogram record, double shareOfPeak)
    {
        double level = shareOfPeak * record.Pga;
        return record.TimeStep * Array.FindIndex(record.Samples.ToArray(), sample => Math.Abs(sample) >= level);
    }

    /// <summary>The Fourier transform at one frequency, with the phase counted from the origin time.</summary>
    private static Complex SpectrumAt(double hertz, Accelerogram record, double originTime)
    {
        Complex sum = 0;
        for (int i = 0; i < record.Samples.Length; i++)
        {
            double time = i * record.TimeStep - originTime;
            sum += Complex.FromPolarCoordinates(record.Samples[i], -2 * Math.PI * hertz * time);
        }

        return sum * record.TimeStep;
    }
}
