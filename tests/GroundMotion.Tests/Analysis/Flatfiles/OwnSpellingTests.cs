namespace GroundMotion.Tests;

/// <summary>Names, ids and codes as people type them in their own flatfiles.</summary>
public class OwnSpellingTests : FlatfileScratch
{
    // A corner of 0.4 Hz allows 0.8 / 0.4 = 2 s.
    [Theory]
    [InlineData("longest_period (s)", "2")]
    [InlineData("longest_period_sec", "2")]
    [InlineData("Longest usable period [s]", "2")]
    [InlineData("highpass_h1 (Hz)", "0.4")]
    [InlineData("highpass_h2_hz", "0.4")]
    [InlineData("U_hp (Hz)", "0.4")]
    public void A_limit_of_the_period_may_name_its_unit(string column, string cell) =>
        Read($"mag,PGA,{column}\n6,0.1,{cell}\n").Records.Single().Fields.LongestPeriod.Should().Be(2);

    [Fact]
    public void A_position_may_name_its_unit() =>
        Read("mag,PGA,lon (deg),lat_degrees\n6,0.1,30,40\n")
            .Records.Single()
            .Fields.Position.Should()
            .Be(new Geometry.GeoPoint(30, 40));

    [Theory]
    [InlineData("highpass (Hz)", "the longest usable period")]
    [InlineData("longest_period (ms)", "the longest usable period")]
    [InlineData("Lowest Usable Freq (Hz)", "the longest usable period")]
    [InlineData("lowpass_h1 (Hz)", "the shortest usable period")]
    [InlineData("sensor_depth (ft)", "the sensor's depth")]
    [InlineData("borehole", "the sensor's depth")]
    public void A_limit_that_is_not_read_is_named(string column, string topic) =>
        Read($"mag,PGA,{column}\n6,0.1,1\n").Notices.Should().ContainMatch($"*not used*: {topic} ({column})");

    [Theory]
    [InlineData("comp")]
    [InlineData("Orientation")]
    public void A_column_of_components_gets_a_warning(string column) =>
        Read($"mag,PGA,{column}\n6,0.1,UD\n").Warnings.Should().ContainMatch($"The column \"{column}\" is not used*");

    [Theory]
    [InlineData("MLv", 1)]
    [InlineData("Ms_20", 1)]
    [InlineData("Mjma", 1)]
    [InlineData("Mww", 0)]
    [InlineData("moment", 0)]
    public void A_variant_of_another_magnitude_scale_is_counted(string type, int tallies) =>
        Read($"mag,magnitude_type,PGA\n6,{type},0.1\n").Tallies.Should().HaveCount(tallies);

    [Theory]
    [InlineData("PGV_h1", "-9999")]
    [InlineData("PGA_v (cm/s2)", "-999.9")]
    [InlineData("PGA", "-9999")]
    public void Another_code_for_a_missing_value_is_no_peak(string column, string code) =>
        ShouldRefuse($"mag,{column}\n6,{code}\n", $"row 2, {column}: {code} looks like a code for a missing value*");

    [Theory]
    [InlineData("Q1,B", "*\"q1\" and \"Q1\" differ only in letter case*two earthquakes*")]
    [InlineData("q2,a", "*\"A\" and \"a\" differ only in letter case*two stations*")]
    public void Ids_that_differ_only_in_letter_case_get_a_warning(string ids, string warning) =>
        Read($"event_id,station_id,mag,PGA\nq1,A,6,0.1\n{ids},6,0.2\n")
            .Warnings.Should()
            .ContainSingle()
            .Which.Should()
            .Match(warning);
}
