using GroundMotion.Records;
using static GroundMotion.Tests.ReferenceRecords;

namespace GroundMotion.Tests;

/// <summary>Files as the providers serve them.</summary>
public class ReferenceRecordFileTests : Scratch
{
    private const string Lamont = "peer/RSN1616_DUZCE_362-E.";

    [ConformanceFact]
    public void A_national_header_is_read_in_its_Turkish_code_page()
    {
        using var turkish = new TurkishCulture();
        RecordMetadata milas = Read("afad-national/20170720223109_4806.txt#U-D").Metadata;
        milas.Header["PLACE"].Should().Be("MUğLA MILAS METEOROLOJİ MÜDÜRLÜĞÜ");
        milas.StartTime.Should().Be(new DateTime(2017, 7, 20, 22, 30, 59));
        milas.IsVertical.Should().BeTrue();
    }

    [ConformanceFact]
    public void A_raw_AFAD_file_is_known_as_raw_and_has_its_start_time()
    {
        using var turkish = new TurkishCulture();
        RecordMetadata hatay = Read("afad/20101114230825_3104_ap_RawAcc_E.asc").Metadata;
        hatay.IsRaw.Should().BeTrue();
        hatay.StartTime.Should().Be(new DateTime(2010, 11, 14, 23, 9, 19, 300));
    }

    [ConformanceFact]
    public void A_PEER_header_gives_the_usable_period()
    {
        using var turkish = new TurkishCulture();
        Read("peer/RSN1602_DUZCE_BOL000.AT2").LongestUsablePeriod().Should().Be(16);
    }

    [ConformanceTheory]
    [InlineData("VT2", "velocity")]
    [InlineData("DT2", "displacement")]
    public void PEERs_other_quantities_are_refused_as_acceleration(string extension, string quantity)
    {
        Action read = () => Read(Lamont + extension);
        read.Should().Throw<InvalidDataException>().WithMessage($"*holds {quantity}, not acceleration*");
    }

    [ConformanceFact]
    public void Integration_matches_PEERs_own_files()
    {
        Accelerogram record = Read(Lamont + "AT2");
        RelativeError(record.Velocity(), "VT2").Should().BeLessThan(2e-4);
        RelativeError(record.Displacement(), "DT2").Should().BeLessThan(2e-4);
    }

    [ConformanceFact]
    public void The_whole_folder_goes_to_a_flatfile_and_on_to_residuals()
    {
        ToolResult spectra = Tool("spectra --im PGA,1 --format csv --flatfile", PathOf("flat.csv"), PathIn(""));
        spectra.Rows.DistinctBy(row => row.Text("record")).Should().HaveCount(13);
        spectra.Error.Should().Contain("holds velocity");

        Tool("residuals --model ASB14-REPI --estimate --out", PathOf("out"), PathOf("flat.csv")).Succeeds();
        Csv.Read(PathOf("out/records.csv")).Should().Contain(row => row.Text("station_id") == "TK.4615");
    }

    private static double RelativeError(double[] ours, string extension)
    {
        using Stream stream = File.OpenRead(PathIn(Lamont + extension));
        double[] published = [.. SampleBlock.Read(new RecordText(stream, extension), firstLine: 4, ours.Length)];
        return published.Zip(ours, (theirs, own) => theirs - own).Worst() / ours.Worst();
    }
}
