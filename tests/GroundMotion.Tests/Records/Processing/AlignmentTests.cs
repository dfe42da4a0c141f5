using GroundMotion.Records;
using static GroundMotion.Tests.InventedMotions;

namespace GroundMotion.Tests;

public class AlignmentTests
{
    private static readonly DateTime Start = new(2023, 2, 6, 1, 17, 30, DateTimeKind.Utc);
    private static readonly Accelerogram Early = Noise(1, 100, new() { StartTime = Start });
    private static readonly Accelerogram Longer = Noise(1, 10);
    private static readonly Accelerogram Shorter = Noise(2, 6);

    [Fact]
    public void A_component_that_starts_later_gets_zeros_before_it()
    {
        Accelerogram late = Noise(2, 100, new() { StartTime = Start.AddSeconds(0.03) });
        var pair = new HorizontalPair(late, Early);
        pair.H1.Values.Should().Equal([0, 0, 0, .. late.Values]);
        pair.H1.Metadata.StartTime.Should().Be(Start);
        pair.H2.Values.Should().Equal([.. Early.Values, 0, 0, 0]);
    }

    [Fact]
    public void Centred_components_get_zeros_at_both_ends()
    {
        var pair = new HorizontalPair(Longer, Shorter, ComponentAlignment.Center);
        pair.H2.Values.Should().Equal([0, 0, .. Shorter.Values, 0, 0]);
    }

    [Fact]
    public void Components_that_start_together_get_zeros_at_the_end()
    {
        var pair = new HorizontalPair(Longer, Shorter, ComponentAlignment.Start);
        pair.H2.Values.Should().Equal([.. Shorter.Values, 0, 0, 0, 0]);
    }

    [Fact]
    public void PEERs_components_are_aligned_by_their_first_samples_before_any_pads()
    {
        Accelerogram peer = Noise(1, 6, new() { SharesFirstSample = true });
        new HorizontalPair(peer.Pad(2, 3), peer).H2.Values.Should().Equal([0, 0, .. peer.Values, 0, 0, 0]);
    }

    [Fact]
    public void Unequal_lengths_are_never_aligned_by_a_guess() =>
        ShouldBeRefused(Longer, Shorter, "*10 and 6 samples and no start times*");

    [Theory]
    [InlineData(0.005)]
    [InlineData(1)]
    [InlineData(-1)]
    public void Components_must_overlap_by_whole_steps(double delay)
    {
        Accelerogram other = Noise(2, 100, new() { StartTime = Start.AddSeconds(delay) });
        ShouldBeRefused(Early, other, "*whole number of steps*");
    }

    [Fact]
    public void Different_time_steps_are_refused() =>
        ShouldBeRefused(Early, new(Early.Samples, 0.02, Unit.G), "*different time steps, 0.01 and 0.02 s*");

    [Theory]
    [InlineData(180)]
    [InlineData(93)]
    public void Components_must_be_at_right_angles(double azimuth)
    {
        Accelerogram north = Noise(1, 9, new() { Azimuth = 0 });
        ShouldBeRefused(north, Noise(1, 9, new() { Azimuth = azimuth }), "*not at right angles*");
    }

    [Fact]
    public void A_vertical_is_no_part_of_a_pair() => ShouldBeRefused(North, Up, "*#up is a vertical component*");

    private static void ShouldBeRefused(Accelerogram h1, Accelerogram h2, string message)
    {
        Func<HorizontalPair> pair = () => new(h1, h2);
        pair.Should().Throw<ArgumentException>().WithMessage(message);
    }
}
