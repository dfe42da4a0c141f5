using GroundMotion.Records;
using static GroundMotion.Tests.InventedMotions;

namespace GroundMotion.Tests;

public class ButterworthTests
{
    private static readonly Accelerogram TwoHertz = Sampled(time => double.SinPi(4 * time), 6000);

    /// <summary>The order and the corners of filters that have one at 2 Hz.</summary>
    public static TheoryData<int, double?, double?> Filters =>
        new()
        {
            { 1, 2, null },
            { 4, null, 2 },
            { 3, 2, 40 },
            { 5, 1, 2 },
        };

    [Theory]
    [MemberData(nameof(Filters))]
    public void Two_passes_halve_the_amplitude_at_a_corner_with_no_shift(int order, double? highPass, double? lowPass)
    {
        Accelerogram filtered = TwoHertz.Filter(Filter(order, highPass, lowPass));

        // The transients have died away in the middle of the record.
        for (int i = 2500; i < 3500; i++)
            filtered.Samples[i].Should().BeApproximately(TwoHertz.Samples[i] / 2, 1e-6);
    }

    [Theory]
    [MemberData(nameof(Filters))]
    public void One_pass_halves_the_power_at_a_corner(int order, double? highPass, double? lowPass)
    {
        Accelerogram filtered = TwoHertz.Filter(Filter(order, highPass, lowPass) with { IsCausal = true });

        // The mean square of the sine itself is 0.5.
        double meanSquare = filtered.Values.Skip(5000).Average(value => value * value);
        meanSquare.Should().BeApproximately(0.25, 1e-6);
    }

    [Theory]
    [InlineData(null, 50.0)]
    [InlineData(1.0, 50.0)]
    [InlineData(2.0, 50.0)]
    [InlineData(50.0, null)]
    [InlineData(0.0, null)]
    [InlineData(5.0, 5.0)]
    public void Corners_must_ascend_from_above_zero_to_below_the_Nyquist_frequency(double? highPass, double? lowPass)
    {
        Action filter = () => TwoHertz.Filter(Filter(4, highPass, lowPass));
        filter.Should().Throw<ArgumentException>().WithMessage("*below 50 Hz, the Nyquist frequency.");
    }

    [Fact]
    public void Processing_pads_each_end_by_the_order_and_the_lowest_corner()
    {
        // Each pad is 0.75 × 4 / 0.5 Hz = 6 s, or 300 samples.
        North.Process(Filter(4, 0.5, 5)).Samples.Length.Should().Be(300 + 500 + 300);
    }

    [Theory]
    [InlineData(0.1, 0.3)]
    [InlineData(0.5, 0.5)]
    public void A_filtered_record_is_not_raw_and_keeps_its_highest_corner(double corner, double expected)
    {
        Accelerogram record = North.Described(new() { HighPassHz = 0.3, IsRaw = true });
        RecordMetadata after = record.Filter(new() { HighPassHz = corner }).Metadata;
        after.HighPassHz.Should().Be(expected);
        after.IsRaw.Should().BeFalse();
    }

    private static Butterworth Filter(int order, double? highPass, double? lowPass) =>
        new()
        {
            Order = order,
            HighPassHz = highPass,
            LowPassHz = lowPass,
        };
}
