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
        Notice notice = Gmpes.Get(id).Check(Samples.Full.With(input, value)).Should().ContainSingle().Subject;
        notice.Input.Should().Be(input);
        notice.Message.Should().Match(message);
    }

    [Fact]
    public void A_limit_itself_and_real_flatfile_geometry_get_none()
    {
        Gmpes.Get("AS08").Check(Samples.Full with { Magnitude = 8.5, Rake = 180, Rrup = 9.8 }).Should().BeEmpty();
        Gmpes.Get("BA08").Check(new() { Rjb = 200 }).Should().BeEmpty();
    }
}
