namespace GroundMotion.Tests;

public class NoticeTests
{
    [Theory]
    [InlineData("BA08", Input.Magnitude, 8.2, "Magnitude 8.2 is outside the range of BA08 (5 to 8)")]
    [InlineData("BA08", Input.Vs30, 150, "Vs30 150 m/s is outside the range of BA08 (180 to 1300 m/s)")]
    [InlineData(
        "AS08",
        Input.Magnitude,
        8.2,
        "Magnitude 8.2 is outside the range of AS08 (5 to 8 for dip-slip faulting)"
    )]
    [InlineData("ID08", Input.Vs30, 300, "Vs30 300 m/s is outside the range of ID08 (from 450 m/s)")]
    [InlineData(
        "OZ04",
        Input.Rake,
        90,
        "Rake 90 degrees is outside the range of OZ04 (not between 30 and 150 degrees)"
    )]
    [InlineData("CB08", Input.Rrup, 4, "Rrup 4 km is less than Rjb 10 km*")]
    [InlineData("CY08", Input.Z1p0Meters, 0.3, "Z1p0Meters 0.3 m looks like kilometres*")]
    [InlineData("BA08", Input.Rake, -999, "Rake -999 degrees is more than a full turn*")]
    public void A_notice_names_the_input_and_the_limit(string id, Input input, double value, string message)
    {
        IReadOnlyList<Notice> notices = Gmpes.Get(id).Check(Samples.Full.With(input, value));

        Notice notice = notices.Should().ContainSingle().Subject;
        notice.Input.Should().Be(input);
        notice.Message.Should().Match(message);
    }

    [Fact]
    public void A_range_for_dip_slip_faulting_does_not_hold_for_strike_slip()
    {
        Scenario strikeSlip = Samples.Full with { Magnitude = 8.5, Rake = 180 };
        Gmpes.Get("AS08").Check(strikeSlip).Should().BeEmpty();
    }

    [Fact]
    public void A_limit_itself_and_an_unknown_input_get_no_notice() =>
        Gmpes.Get("BA08").Check(new Scenario { Rjb = 200 }).Should().BeEmpty();

    [Fact]
    public void An_input_that_breaks_two_ranges_gets_one_notice()
    {
        IReadOnlyList<Notice> notices = Gmpes.Get("AS08").Check(Samples.Full with { Magnitude = 9 });
        notices.Should().ContainSingle().Which.Kind.Should().Be(NoticeKind.OutOfRange);
    }

    [Fact]
    public void The_geometry_of_a_real_flatfile_gets_no_notice() =>
        Gmpes.Get("AS08").Check(Samples.Full with { Rrup = 9.8 }).Should().BeEmpty();

    [Theory]
    [InlineData(Input.Rrup, Input.Rjb)]
    [InlineData(Input.Rrup, Input.Ztor)]
    [InlineData(Input.Rhypo, Input.Repi)]
    [InlineData(Input.Repi, Input.Rjb)]
    [InlineData(Input.Rhypo, Input.Rrup)]
    public void A_distance_may_fall_short_of_a_shorter_one_by_1_km_and_2_per_cent(Input longer, Input shorter)
    {
        // The least that is let pass is 100 - 2 - 1 = 97 km.
        IGmpe model = ModelThatUses(longer);
        Scenario scenario = new Scenario().With(shorter, 100);

        model.Check(scenario.With(longer, 97.1)).Should().BeEmpty();
        Notice notice = model.Check(scenario.With(longer, 96.9)).Should().ContainSingle().Subject;
        notice.Kind.Should().Be(NoticeKind.InconsistentGeometry);
        notice.Input.Should().Be(longer);
    }

    [Theory]
    [InlineData(Input.Z1p0Meters, 2.9, 1)]
    [InlineData(Input.Z1p0Meters, 3, 0)]
    [InlineData(Input.Z1p0Meters, 0, 0)]
    [InlineData(Input.Vs30, 9.9, 1)]
    [InlineData(Input.Vs30, 10, 0)]
    [InlineData(Input.Rake, 361, 1)]
    [InlineData(Input.Rake, 360, 0)]
    [InlineData(Input.Rake, -360, 0)]
    public void A_value_is_suspect_only_past_its_threshold(Input input, double value, int count)
    {
        IReadOnlyList<Notice> notices = ModelThatUses(input).Check(Samples.Full.With(input, value));
        notices.Count(notice => notice.Kind == NoticeKind.SuspectValue).Should().Be(count);
    }

    [Fact]
    public void A_shallow_Z1_on_rock_is_not_suspect()
    {
        var rock = new Scenario { Vs30 = 760, Z1p0Meters = 0.3 };
        ModelThatUses(Input.Z1p0Meters).Check(rock).Should().BeEmpty();
    }

    [Fact]
    public void Inputs_that_the_model_does_not_use_get_no_notice()
    {
        Scenario doubtful = Samples.Full with { Rake = -999, Rrup = 1, Vs30 = 0.5, Z1p0Meters = 0.3 };
        ModelThatUses(Input.Magnitude).Check(doubtful).Should().BeEmpty();
    }

    private static RoundNumberModel ModelThatUses(Input input) =>
        new() { Info = RoundNumberModel.Description with { RequiredInputs = input } };
}
