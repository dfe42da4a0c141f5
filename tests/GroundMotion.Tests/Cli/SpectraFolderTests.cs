using static GroundMotion.Tests.RecordTexts;

namespace GroundMotion.Tests;

/// <summary>What <c>spectra</c> does when one of many files is bad, or one value is given for many.</summary>
public class SpectraFolderTests : Scratch
{
    private const string Command = "spectra --im PGA --format csv";

    [Fact]
    public void The_search_report_of_PEER_is_skipped()
    {
        ToolResult result = Tool(Command, Repository.Data("faults/records/peer-download"));
        result.Rows.Single()["geometric_mean"].Should().BeApproximately(0.05, 1e-12);
        result.Error.Should().Match("*skipped*_SearchResults.csv*").And.NotContain("failed");
    }

    [Theory]
    [InlineData("NDATA: 4", "NDATA: 9", "", "truncated")]
    [InlineData("_S: 0.01", "_S: 0.02", "", "different time steps")]
    [InlineData("19.300", "29.300", "", "do not overlap")]
    [InlineData("_S: 0.01", "_S: 0.1", "--lowpass 20", "Nyquist")]
    public void A_bad_recording_is_reported_and_the_other_delivered(
        string old,
        string changed,
        string flags,
        string why
    )
    {
        WritePair("0131");
        WritePair("4615");
        Write("in/0131HNN.asc", DynaOf("0131", "HNN").Replace(old, changed));

        ToolResult result = Tool($"{Command} {flags}", PathOf("in"));

        result.Rows[^1].Text("record").Should().Be("7 at TK.4615");
        result.Error.Should().Match($"*failed: *0131*{why}*warning: 1 file or recording failed*");
    }

    [Fact]
    public void A_recording_that_cannot_be_measured_is_in_no_output()
    {
        WritePair("4615");
        Write("in/slow.asc", Dyna.Replace("_S: 0.01", "_S: 5"));

        ToolResult result = Tool("spectra --im 0.01 --flatfile", PathOf("flat.csv"), PathOf("in")).Succeeds();

        result.Error.Should().Contain("failed: 7 at TK.0131: A period must be");
        Csv.Read(PathOf("flat.csv")).Single().Text("station_id").Should().Be("TK.4615");
    }

    [Fact]
    public void A_run_that_delivers_nothing_fails_and_writes_nothing()
    {
        Write("in/a.AT2", "");
        Write("in/b.csv", Plain.Replace("-0.2", "x"));
        Tool("spectra --flatfile", PathOf("flat.csv"), PathOf("in")).Fails(1, "all 2 failed");
        File.Exists(PathOf("flat.csv")).Should().BeFalse();
    }

    [Fact]
    public void Many_named_files_are_treated_as_a_folder_is()
    {
        WritePair("0131");
        WritePair("4615");
        Write("in/README.txt", "Downloaded records.");
        Tool(Command, Directory.GetFiles(PathOf("in"))).Rows.Should().HaveCount(2);
    }

    [Fact]
    public void The_results_of_an_earlier_run_are_skipped()
    {
        WritePair("0131");
        string[] outputs = ["--flatfile", PathOf("in/flat.csv"), "--output", PathOf("in/out.csv"), PathOf("in")];
        Tool("spectra --im PGA --table components", outputs).Succeeds();
        Tool("spectra --im PGA --dt 0.01 --unit g", outputs).Succeeds().Error.Should().NotContain("failed");
    }

    [Fact]
    public void A_damaged_record_is_never_replaced()
    {
        WritePair("0131");
        string damaged = Write("in/b.csv", Plain.Replace("-0.2", "x"));
        Tool("spectra --flatfile", damaged, PathOf("in")).Fails(2, "named twice");
    }

    [Fact]
    public void An_empty_folder_has_no_accelerogram() =>
        Tool("spectra", Folder).Fails(1, "There is no accelerogram in");

    [Theory]
    [InlineData("--rjb 10", "one value of rjb*distances are TK.0131 6 km, TK.4615 80 km")]
    [InlineData("--mag 7", "one value of mag*7 (M 6.1), 8 (M 6.1)")]
    [InlineData("--vs30 500", "one Vs30 of 500 m/s*TK.0131, TK.4615")]
    [InlineData("--z1pt0 300", "one value of z1pt0*TK.0131, TK.4615")]
    public void One_value_for_many_gets_a_warning(string flags, string warning)
    {
        string text = Dyna.Replace("VS30_M/S: 400", "VS30_M/S:");
        Write("in/a.asc", text);
        Write(
            "in/b.asc",
            text.Replace("0131", "4615").Replace("DISTANCE_KM: 6", "DISTANCE_KM: 80").Replace("ID: 7", "ID: 8")
        );

        ToolResult result = Tool($"{Command} {flags} --flatfile", PathOf("flat.csv"), PathOf("in"));

        result.Succeeds().Error.Should().Match($"*warning: {warning}*");
    }

    [Fact]
    public void Values_for_a_single_recording_get_no_warning()
    {
        WritePair("0131");
        Tool($"{Command} --mag 7 --rjb 10 --vs30 500", PathOf("in")).Succeeds().Error.Should().NotContain("warning");
    }

    private void WritePair(string station)
    {
        Write($"in/{station}HNE.asc", DynaOf(station, "HNE"));
        Write($"in/{station}HNN.asc", DynaOf(station, "HNN"));
    }
}
