using GroundMotion.Records;
using static GroundMotion.Tests.RecordTexts;

namespace GroundMotion.Tests;

/// <summary>What the titles and the names above plain columns say of their content.</summary>
public class PlainTitleTests : Scratch
{
    private const string OneColumn = "0.1\n-0.2\n0.05\n0\n";
    private const string TwoColumns = "0 0.1\n0.01 -0.2\n0.02 0.05\n";
    private const string FourColumns = "0 0.1 0 0.1\n0.01 -0.2 0.1 0\n0.02 0.05 0 0.1\n";

    private static readonly RecordFileOptions InG = new() { AccelerationUnit = Unit.G, TimeStep = 0.01 };

    [Theory]
    [InlineData("Sampling frequency 100 Hz", FourColumns)]
    [InlineData("Return period 475 years", FourColumns)]
    [InlineData("Kocaeli Yarimca PGA 0.2g", FourColumns)]
    [InlineData("Frequency: 100Hz", TwoColumns)]
    [InlineData("# Kocaeli record, sampling 100 Hz", TwoColumns)]
    [InlineData("Kocaeli, Sa(1s)=0.5g, Rjb 10 km", TwoColumns)]
    [InlineData("Station Yarimca, Vs30 = 297 m/s", TwoColumns)]
    [InlineData("Kocaeli, PGA 0.2 g, PGV 30 cm/s", TwoColumns)]
    [InlineData("Yarimca Vs30 297 m/s", OneColumn)]
    [InlineData("Kocaeli record filtered at 25 Hz", OneColumn)]
    [InlineData("time,NS lowpass 25 Hz", PlainRows)]
    [InlineData("time,SA01 NS", PlainRows)]
    public void A_stated_value_or_a_stations_code_names_no_other_quantity(string title, string rows) =>
        Read($"{title}\n{rows}")[0].Pga.Should().Be(0.2);

    [Theory]
    [InlineData("Ground velocity at 100 Hz", TwoColumns, "names velocity")]
    [InlineData("Kocaeli 100 Hz (cm/s)", OneColumn, "holds velocity")]
    [InlineData("time,Channel 1 cm/s", PlainRows, "holds velocity")]
    [InlineData("Kocaeli PGV = 30 cm/s", OneColumn, "holds velocity")]
    [InlineData("Period 5%", TwoColumns, "holds a spectrum")]
    [InlineData("T (s),Se (g)", PlainRows, "holds a spectrum")]
    [InlineData("T (s),5% damping", PlainRows, "holds a spectrum")]
    [InlineData("time,PSA (g)", "0,0.1\n0.01,0.2\n", "holds a spectrum")]
    public void Another_quantity_is_refused(string title, string rows, string message) =>
        Tool("spectra --unit g --dt 0.01", Write("r.txt", $"{title}\n{rows}")).Fails(1, message);

    [Theory]
    [InlineData("Velocity time series\nStation BOL\nt x", "suggests velocity")]
    [InlineData("Response spectrum\nT A(g)", "suggests a spectrum")]
    [InlineData("# units: m/s2\ntime acc", "its title gives the unit m/s2")]
    public void A_title_that_contradicts_the_reading_gets_a_notice(string titles, string doubt) =>
        Read($"{titles}\n{TwoColumns}")[0].Metadata.Notices.Single().Should().EndWith(doubt);

    [Theory]
    [InlineData("Velocity is in another file\ntime acc(g)")]
    [InlineData("# units: g\ntime acc")]
    public void A_title_that_agrees_or_is_outweighed_gets_no_notice(string titles) =>
        Read($"{titles}\n{TwoColumns}")[0].Metadata.Notices.Should().BeEmpty();

    [Fact]
    public void Prose_that_mentions_a_period_is_not_called_a_spectrum()
    {
        string file = Write(
            "README.md",
            "Longest period used\nis 10 seconds.\nThe records are raw.\nAsk us for more.\n"
        );
        Tool("spectra", file).Fails(1, "it has no columns of time and acceleration");
    }

    private IReadOnlyList<Accelerogram> Read(string text) => RecordFile.Read(Write("r.txt", text), InG);
}
