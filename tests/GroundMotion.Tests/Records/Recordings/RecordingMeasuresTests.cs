using GroundMotion.Records;
using static GroundMotion.Tests.InventedMotions;

namespace GroundMotion.Tests;

public class RecordingMeasuresTests
{
    private static readonly Recording Whole = new([North, East, Up]);

    [Fact]
    public void Each_component_matches_SciPy()
    {
        RecordingMeasures measured = Whole.Measure(AllMeasures);
        measured.Select(motion => motion.Measure).Should().Equal(AllMeasures);
        foreach ((MeasuredMotion motion, Csv expected) in measured.Zip(ExpectedSpectra()))
        {
            motion.H1.ShouldMatch(expected, "h1");
            motion.H2.ShouldMatch(expected, "h2");
            motion.Vertical.ShouldMatch(expected, "vertical");
            motion.VerticalToHorizontal.ShouldMatch(expected, "v_over_h");
        }
    }

    [Theory]
    [InlineData(Component.GeometricMean, "geometric_mean")]
    [InlineData(Component.RandomHorizontal, "geometric_mean")]
    [InlineData(Component.RotD50, "rotd50")]
    [InlineData(Component.GMRotI50, "gmroti50")]
    [InlineData(Component.Vertical, "vertical")]
    [InlineData(Component.VerticalToHorizontalRatio, "v_over_h")]
    public void A_models_component_picks_its_value(Component component, string column) =>
        Whole.Measure(AllMeasures)[0].In(component).ShouldMatch(ExpectedAt(Pga), column);

    [Theory]
    [InlineData(Component.GeometricMean)]
    [InlineData(Component.RotD50)]
    [InlineData(Component.GMRotI50)]
    public void A_lone_horizontal_stands_for_any_horizontal_component(Component component) =>
        new Recording([East]).Measure([Sa(1)])[0].In(component).ShouldMatch(ExpectedAt(Sa(1)), "h2");

    [Fact]
    public void V_over_H_of_a_lone_horizontal_is_over_that_one()
    {
        Csv expected = ExpectedAt(Pga);
        double? ratio = new Recording([East, Up]).Measure([Pga])[0].VerticalToHorizontal;
        ratio.Should().BeApproximately(expected["vertical"] / expected["h2"], 1e-12);
    }

    [Fact]
    public void The_higher_corner_of_the_horizontals_limits_the_usable_periods()
    {
        var recording = new Recording([WithCorner(North, 0.2), WithCorner(East, 0.4), WithCorner(Up, 0.8)]);

        RecordingMeasures measured = recording.Measure([Pga, Sa(2), Sa(2.1)]);

        // The limit is 0.8 / 0.4 Hz.
        measured.LongestUsablePeriod.Should().Be(2);
        measured.Select(motion => motion.IsUsable).Should().Equal(true, true, false);
    }

    [Fact]
    public void A_lone_vertical_has_its_own_usable_period() =>
        new Recording([WithCorner(Up, 0.8)]).Measure([Pga]).LongestUsablePeriod.Should().Be(1);

    [Theory]
    [InlineData(null, new[] { 0.3, 1, 3 })]
    [InlineData(0.8, new[] { 0.3, 1 })]
    [InlineData(0.4, new[] { 0.3 })]
    [InlineData(0.1, new[] { 0.3, 1, 3 })]
    public void With_a_share_the_usable_periods_choose_the_angle_if_there_are_any(double? share, double[] periods)
    {
        var recording = new Recording([WithCorner(North, 0.5), East]);
        RecordingMeasures measured = recording.Measure([Sa(0.3), Sa(1), Sa(3)], new() { UsableShare = share });
        measured.Rotated.GMRotI50Periods.Should().Equal(periods);
    }

    [Fact]
    public void The_smoothed_Fourier_table_matches_NumPy()
    {
        IReadOnlyList<FourierAmplitudes> table = Whole.SmoothedFourier();
        table.Should().HaveSameCount(Expected("fourier"));
        foreach ((FourierAmplitudes row, Csv expected) in table.Zip(Expected("fourier")))
        {
            row.FrequencyHz.ShouldMatch(expected, "frequency_hz");
            row.H1.ShouldMatch(expected, "h1_cm_s");
            row.H2.ShouldMatch(expected, "h2_cm_s");
            row.Vertical.ShouldMatch(expected, "vertical_cm_s");
            row.HorizontalToVertical.ShouldMatch(expected, "h_over_v");
        }
    }

    [Fact]
    public void H_over_V_needs_all_three_components() =>
        new Recording([North, Up]).SmoothedFourier()[0].HorizontalToVertical.Should().BeNull();

    private static Accelerogram WithCorner(Accelerogram record, double hertz) =>
        record.Described(record.Metadata with { HighPassHz = hertz });
}
