using System.Text;
using GroundMotion.Records;
using static GroundMotion.Tests.RecordTexts;

namespace GroundMotion.Tests;

/// <summary>Files that hold something other than acceleration in time, or that are in another format.</summary>
public class OtherContentTests : Scratch
{
    private static readonly RecordFileOptions InG = new() { AccelerationUnit = Unit.G };

    public static TheoryData<string, string> OtherFormats =>
        new()
        {
            { "000001D ABCD   HNZXX\0\0\0", "miniSEED" },
            { "MS\u0003\0\0", "miniSEED" },
            { new string('\u0001', 304) + "\u0006\0\0\0", "SAC" },
            { new string('\u0001', 304) + "\0\0\0\u0006", "SAC" },
            { string.Concat(Enumerable.Repeat(" 0.01 -12345.0 -12345.0 -12345.0 -12345.0\n", 14)), "SAC" },
            { "Origin Time       2003/01/02 03:04:05\nDir.  N-S\nScale Factor  2000(gal)/8388608\n 1 2\n", "K-NET" },
            { "Corrected acceleration   (Format v01.20 with 13 text lines)\n1 2\n", "COSMOS" },
            { "2 CORRECTED ACCELEROGRAM\n*\n    -32768    -32768      2003\n", "SMC" },
        };

    [Theory]
    [InlineData("Period (s),acc (g)", "a spectrum")]
    [InlineData("T (s),Sa (g)", "a spectrum")]
    [InlineData("T,RotD50", "a spectrum")]
    [InlineData("Periyot,İvme", "a spectrum")]
    [InlineData("f (Hz),amplitude", "a spectrum")]
    [InlineData("freq_hz,north", "a spectrum")]
    [InlineData("x,north (g*s)", "a spectrum")]
    [InlineData("Response spectrum at Bolu", "a spectrum")]
    [InlineData("time,north (mm/s)", "velocity")]
    [InlineData("time,north_mm_s", "velocity")]
    [InlineData("time,north\ns,in/s", "velocity")]
    [InlineData("time,NS velocity", "velocity")]
    [InlineData("time,Kuzey hız", "velocity")]
    [InlineData("time,cm/s", "velocity")]
    [InlineData("time,north (mm)", "displacement")]
    [InlineData("time,ground displacement", "displacement")]
    public void Columns_of_another_quantity_are_refused_even_with_a_unit(string header, string quantity) =>
        Reading($"{header}\n{PlainRows}").Should().Throw<InvalidDataException>().WithMessage($"*{quantity}, not acc*");

    [Theory]
    [InlineData("time,Velika (g)")]
    [InlineData("time,spectrum matched (g)")]
    [InlineData("time,PGA (g)")]
    [InlineData("Shear-wave velocity 760")]
    public void A_name_that_only_resembles_another_quantity_is_read(string header) =>
        Reading($"{header}\n{PlainRows}")()[0].Pga.Should().Be(0.2);

    [Fact]
    public void A_response_spectrum_is_refused() =>
        Tool("spectra", Repository.Data("faults/records/spectrum.csv")).Fails(1, "holds a spectrum");

    [Theory]
    [InlineData(Peer, "ACCELERATION TIME SERIES", "ACCELERATION RESPONSE SPECTRUM")]
    [InlineData(Dyna, "Acceleration", "ACCELERATION RESPONSE SPECTRUM")]
    public void A_spectrum_under_a_records_header_is_refused(string text, string old, string changed)
    {
        string withoutStep = text.Replace(old, changed).Replace("_S: 0.01", "_S:");
        Reading(withoutStep).Should().Throw<InvalidDataException>().WithMessage("*spectrum, not acceleration*");
    }

    [Fact]
    public void A_files_name_that_suggests_velocity_gets_a_notice()
    {
        Accelerogram record = RecordFile.Read(Write("bolu_vel.txt", PlainRows), InG)[0];
        record.Metadata.Notices.Single().Should().EndWith("its name suggests velocity");
    }

    [Theory]
    [MemberData(nameof(OtherFormats), DisableDiscoveryEnumeration = true)]
    public void Another_format_is_refused_by_its_name(string content, string format) =>
        Tool("spectra", Write("r.dat", content, Encoding.Latin1)).Fails(1, $"in the {format}*Download*ASCII");

    private Func<IReadOnlyList<Accelerogram>> Reading(string text) => () => RecordFile.Read(Write("r.csv", text), InG);
}
