using GroundMotion.Simulation;

namespace GroundMotion.Tests;

public class SeismogramTests
{
    private static readonly LayeredSimulation HalfSpace = LayeredSimulation.Load(
        SmallCases.ReferencePath("layered-halfspace")
    ) with
    {
        TimeStep = 0.04,
        Duration = 12,
    };

    private static readonly Seismogram SiteA = HalfSpace.Run()[0];

    // These are from axitra's velocities at site A, with NumPy's FFT for the derivative and SciPy's lsim for SA.
    [Theory]
    [InlineData("PGA", 0.17246, 0.13977, 0.10116)]
    [InlineData("PGV", 15.613, 12.715, 7.9506)]
    [InlineData("SA(1)", 0.083991, 0.079834, 0.072466)]
    public void Measures_are_those_of_axitras_motion(string name, double north, double east, double up)
    {
        MotionValue value = SiteA.Measure([Parse(name)]).Single();

        (value.Site.Name, value.Measure).Should().Be(("A", Parse(name)));
        value.North.Should().BeApproximately(north, 2e-3 * north);
        value.East.Should().BeApproximately(east, 2e-3 * east);
        value.Up.Should().BeApproximately(up, 2e-3 * up);
        value.GeometricMean.Should().BeApproximately(Math.Sqrt(north * east), 2e-3 * north);
    }

    [Fact]
    public void Acceleration_integrates_to_the_velocity()
    {
        double[] integrated = SiteA.Acceleration(Direction.East).Velocity();

        // The trapezoid rule loses a few per cent at this step.
        SeriesComparison.RelativeError(integrated, SiteA.Velocity(Direction.East)).Should().BeLessThan(0.05);
    }

    [Fact]
    public void Changing_a_returned_velocity_changes_nothing_else()
    {
        Seismogram seismogram = HalfSpace.Run()[0];

        Array.Fill(seismogram.Velocity(Direction.North), 1000);

        seismogram.Measure([Pgv])[0].North.Should().Be(SiteA.Velocity(Direction.North).Max(Math.Abs));
    }

    [Fact]
    public void Only_a_site_whose_waves_are_still_passing_is_cut_short()
    {
        // The S wave peaks at 7.1 km / 3.464 + 0.6 = 2.6 s at A, and at 20.6 km / 3.464 + 0.6 = 6.6 s at B.
        IReadOnlyList<Seismogram> seismograms = (HalfSpace with { Duration = 7 }).Run();

        seismograms.Select(seismogram => seismogram.IsCutShort).Should().Equal(false, true);
    }

    [Theory]
    [InlineData(17, 0.9, false)]
    [InlineData(18, -0.51, true)]
    [InlineData(19, 0.49, false)]
    public void Cut_short_means_over_half_of_the_peak_in_the_last_tenth(int sample, double value, bool expected)
    {
        var velocity = new double[20];
        velocity[2] = -1;
        velocity[sample] = value;

        VelocityPeaks.Of(velocity).IsCutShort.Should().Be(expected);
    }
}
