using GroundMotion.Records;

namespace GroundMotion.Tests;

/// <summary>Which plain columns are components, and what is said of the others.</summary>
public class ColumnRoleTests : Scratch
{
    private const string Rows = "0,0.1,0.2,0.3\n0.01,-0.1,0,0.1\n0.02,0,-0.1,-0.2\n";

    private static readonly RecordingOptions InG = new() { FileOptions = new() { AccelerationUnit = Unit.G } };

    [Theory]
    [InlineData("D,K,B")]
    [InlineData("D (g),K (g),B (g)")]
    [InlineData("N,E,D")]
    public void A_column_D_beside_directions_is_refused(string names) =>
        Tool("spectra --unit g", Table(names)).Fails(1, "the column D may be");

    [Theory]
    [InlineData("a,v,d", 1, "column 4, *d*, is passed over as displacement")]
    [InlineData("NS,EW,VELNS", 2, "column 4, *VELNS*, is passed over as velocity")]
    [InlineData("NS,EW,flag", 2, "column 4, *flag*, is passed over as something other than motion")]
    [InlineData("Temperature (C),NS,EW", 2, "column 2, *Temperature*, is passed over as *")]
    [InlineData("acc,quality,Sıcaklık", 1, "column 3, *quality*, is passed over as *")]
    public void A_column_that_is_left_out_is_named(string names, int components, string notice)
    {
        Recording recording = Recording.Read([Table(names)], InG);
        recording.Components.Should().HaveCount(components);
        recording.Notices.Should().ContainMatch("r.csv: " + notice);
    }

    [Theory]
    [InlineData("BOLUD,BOLNS,BOLEW")]
    [InlineData("BOLUP,BOL000,BOL090")]
    [InlineData("Verticale,Nord,Est")]
    [InlineData("V1,H1,H2")]
    [InlineData("HNU,HNN,HNE")]
    [InlineData("Hizan UD,Hizan NS,Hizan EW")]
    [InlineData("Velika Z,Velika N,Velika E")]
    public void A_vertical_in_the_first_column_is_found(string names) =>
        Recording.Read([Table(names)], InG).Vertical!.Pga.Should().Be(0.1);

    [Fact]
    public void A_name_that_only_starts_as_velocity_does_gets_a_notice() =>
        Recording.Read([Table("NS,EW,veldata")], InG).Notices.Should().ContainMatch("*may stand for velocity");

    [Theory]
    [InlineData("time,acc (g)", "01:17:32.0")]
    [InlineData("timestamp,acc (g)", "2023-02-06T01:17:32.0")]
    [InlineData("", "2023-02-06 01:17:32.0")]
    public void Clock_times_are_named_as_the_cause(string header, string clock) =>
        Tool("spectra", Write("r.csv", $"{header}\n{clock}0,0.1\n{clock}1,-0.2\n{clock}2,0\n")).Fails(1, "clock times");

    private string Table(string names) => Write("r.csv", $"time,{names}\n{Rows}");
}
