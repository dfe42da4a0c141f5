using GroundMotion.Records;

namespace GroundMotion.Tests;

/// <summary>Real files, as their providers deliver them.</summary>
public class DownloadTests : Scratch
{
    private const double Gal = 980.665;

    [ConformanceFact]
    public void A_zip_from_AFAD_is_one_recording()
    {
        Recording recording = RecordingSet.Find([Download("afad-zip/ASCSample.zip")]).Read().Single();

        recording.Components.Select(record => record.Metadata.Channel).Should().Equal("HNN", "HNE", "HNZ");
        recording.Components.Select(record => record.Pga).Should().Equal([1.210, 1.019, 0.9644], IsWithinRounding);
        recording.H1.ToString().Should().EndWith("12500 samples at 0.01 s");
    }

    [ConformanceFact]
    public void The_spectrum_in_a_download_from_ESM_is_passed_over()
    {
        ToolResult result = Tool("spectra --im 1,10 --format csv", Download("esm-download"));

        result.Rows.Select(row => row["value"] * Gal).Should().Equal([118.48, 11.683], IsWithinRounding);
        result.Error.Should().Match("*skipped*SA.ASC*response spectrum*").And.NotContain("failed");
    }

    [ConformanceFact]
    public void Older_ITACA_files_are_one_raw_recording()
    {
        Recording recording = RecordingSet.Find([Download("itaca-legacy")]).Read().Single();

        recording.Components.Select(record => record.Metadata.Azimuth).Should().Equal(0, 90, null);
        recording
            .Components.Select(record => record.Pga * Gal)
            .Should()
            .Equal([130.573, 134.7, 29.615], IsWithinRounding);
        recording.Vertical.TimeStep.Should().Be(0.005);
        recording.Metadata.IsRaw.Should().BeTrue();
    }

    [ConformanceFact]
    public void MiniSeed_from_AFAD_is_refused_by_its_name() =>
        Tool("spectra", Download("afad-seed/20230626064129_KKOY_H.mseed")).Fails(1, "miniSEED*Download*ASCII");

    [ConformanceFact]
    public void Records_of_AFAD_under_two_ids_reach_the_report_as_one_earthquake()
    {
        string earthquake = Repository.Reference("data/flatfiles/afad/2023-kahramanmaras");
        string[] records = Directory.GetFiles(ReferenceRecords.PathIn("afad"), "2023*");
        string[] files = ["--rupture", earthquake + "-rupture-usgs.xml", "--sites", earthquake + "-stations.csv"];

        // Neither the header nor the list has a Vs30 for station 0131.
        string[] arguments = [PathOf("f.csv"), Download("afad-zip/ASCSample.zip"), .. records, .. files];
        Tool("spectra --im PGA --vs30 760 --flatfile", arguments).Succeeds().Error.Should().NotContain("warning");
        Tool("residuals --model KAAH15,ASB14,BSSA14 --out", PathOf("out"), PathOf("f.csv")).Succeeds();

        Csv[] rows = Csv.Read(PathOf("out/records.csv"));
        rows.Select(row => row.Text("station_id")).Distinct().Should().BeEquivalentTo("TK.3126", "TK.0131", "TK.4615");
        rows.Select(row => row.Text("event_id")).Distinct().Should().ContainSingle();
    }

    private static string Download(string name) => Repository.Reference("data/downloads/" + name);

    private static bool IsWithinRounding(double actual, double expected) => Math.Abs(actual / expected - 1) < 5e-4;
}
