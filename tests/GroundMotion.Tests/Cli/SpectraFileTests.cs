using System.Text.Json;
using GroundMotion.Records;
using static GroundMotion.Tests.RecordTexts;

namespace GroundMotion.Tests;

/// <summary>The files that <c>spectra</c> reads and writes.</summary>
public class SpectraFileTests : Scratch
{
    [Fact]
    public void A_folder_gives_rows_for_each_recording_and_notices_of_other_files()
    {
        ToolResult result = Tool("spectra --im PGA,10 --format csv", TwoStations());

        result.Rows.Should().HaveCount(4);
        Csv last = result.Rows[^1];
        last.Text("record").Should().Be("7 at TK.4615");
        last["v_over_h"].Should().Be(1);
        last.Text("notices").Should().Be("beyond the usable 4 s");
        result.Error.Should().Contain("skipped").And.Contain("README.txt");
    }

    [Fact]
    public void A_folder_becomes_a_flatfile_that_residuals_reads()
    {
        Tool("spectra --im PGA,10 --flatfile", PathOf("flat.csv"), TwoStations()).Succeeds();
        Tool("residuals --model ASB14-RHYP --im PGA --estimate --out", PathOf("out"), PathOf("flat.csv")).Succeeds();

        Csv[] records = Csv.Read(PathOf("out/records.csv"));
        records.Select(row => row.Text("station_id")).Should().Equal("TK.0131", "TK.4615");
        records.Should().AllSatisfy(row => row["observed"].Should().BeApproximately(0.2, 5e-10));
    }

    [Fact]
    public void The_flatfile_is_byte_for_byte_the_librarys()
    {
        var options = new RecordingOptions
        {
            Scenario = new() { Rake = 90, Vs30 = 760 },
        };
        var flatfile = new FlatfileBuilder();
        foreach (Recording recording in RecordingSet.Find([TwoStations()], options).Read())
            flatfile.Add(recording.Measure([Pga, Sa(1)]));
        flatfile.Write(PathOf("library.csv"));

        Tool("spectra --im PGA,1 --rake 90 --vs30 760 --flatfile", PathOf("tool.csv"), TwoStations()).Succeeds();

        File.ReadAllBytes(PathOf("tool.csv")).Should().Equal(File.ReadAllBytes(PathOf("library.csv")));
    }

    [Fact]
    public void A_model_is_refused_for_many_recordings() =>
        Tool("spectra --model BA08", TwoStations()).Fails(2, "are for one recording, and there are 2");

    [Fact]
    public void A_folder_with_no_record_is_an_error()
    {
        Write("README.txt", "Downloaded records.");
        Tool("spectra", Folder).Fails(1, "There is no accelerogram in");
    }

    [Theory]
    [InlineData("--flatfile")]
    [InlineData("--output")]
    public void An_input_is_never_replaced(string flag)
    {
        string file = Write("a.csv", Plain);
        Tool("spectra", file, flag, file).Fails(2, "named twice");
    }

    [Fact]
    public void A_pair_with_different_steps_is_refused()
    {
        string east = Write("e.asc", Dyna);
        string north = Write("n.asc", DynaOf("0131", "HNN").Replace("_S: 0.01", "_S: 0.02"));
        Tool("spectra", east, north).Fails(1, "different time steps");
    }

    [Fact]
    public void Bare_columns_take_their_step_and_unit_from_flags()
    {
        Csv row = Tool("spectra --im PGV --dt 0.5 --unit cm/s2 --format csv", Write("a.txt", "2\n4\n2\n"))
            .Rows.Single();

        // That is a mean of 3 cm/s² for 1 s.
        row["value"].Should().BeApproximately(3, 1e-12);
    }

    [Theory]
    [InlineData("start", 0.5)]
    [InlineData("center", 0.4)]
    public void The_alignment_decides_which_samples_coincide(string alignment, double rotD100)
    {
        // From the start, 0.3 and 0.4 g fall together and make 0.5 g. Centred, they fall apart.
        string h1 = Write("h1.txt", "0.3\n0\n0\n0\n");
        string h2 = Write("h2.txt", "0.4\n0\n");
        Csv row = Tool($"spectra --im PGA --dt 0.01 --unit g --format csv --align {alignment}", h1, h2).Rows.Single();
        row["rotd100"].Should().BeApproximately(rotD100, 1e-5);
    }

    [Fact]
    public void The_output_file_has_the_format_of_its_extension()
    {
        Tool("spectra --im PGA --output", PathOf("a.json"), Write("a.csv", Plain)).Succeeds().Output.Should().BeEmpty();
        using JsonDocument rows = JsonDocument.Parse(File.ReadAllText(PathOf("a.json")));
        rows.RootElement[0].GetProperty("value").GetDouble().Should().Be(0.2);
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("at2")]
    public void An_export_reads_back_as_one_recording(string format)
    {
        const string Command = "spectra --im PGA --format csv";
        string file = Write("three.csv", "time,acc_u,N,E\n0,1,2,3\n0.01,0,1,-4\n0.02,2,0,1\n");

        Csv before = Tool($"{Command} --unit m/s2 --export-as {format} --export", PathOf("out"), file).Rows.Single();
        Csv after = Tool(Command, PathOf("out")).Rows.Single();

        after["rotd50"].Should().BeApproximately(before["rotd50"], 1e-7);
        after["vertical"].Should().BeApproximately(2 / 9.80665, 1e-7);
    }

    [Fact]
    public void An_export_as_CSV_has_a_file_for_each_recording()
    {
        Tool("spectra --im PGA --export", PathOf("out"), TwoStations(), InventedMotions.InventedFile).Succeeds();
        Exported("*.csv").Should().BeEquivalentTo("7_at_TK.0131.csv", "7_at_TK.4615.csv", "invented.csv");
    }

    [Fact]
    public void An_export_as_AT2_has_a_file_for_each_component()
    {
        Tool("spectra --im PGA --export-as at2 --export", PathOf("out"), TwoStations()).Succeeds();
        Exported("*").Except([".groundmotion-files.json"]).Should().HaveCount(6).And.Contain("4615HNZ.AT2");
    }

    [Fact]
    public void An_export_for_OpenSees_has_the_processed_samples_and_says_their_step()
    {
        string file = Write("a.csv", Plain);

        ToolResult result = Tool("spectra --im PGA --remove-mean --export-as opensees --export", PathOf("out"), file);

        // The mean of the samples is -0.0125 g.
        string[] samples = ["1.125000000E-01", "-1.875000000E-01", "6.250000000E-02", "1.250000000E-02"];
        File.ReadAllLines(PathOf("out/a.txt")).Should().Equal(samples);
        result.Error.Should().Contain("a.txt is in g, with a time step of 0.01 s");
    }

    private IEnumerable<string> Exported(string pattern) =>
        Directory.GetFiles(PathOf("out"), pattern).Select(Path.GetFileName);

    /// <summary>A folder with three components of each of two stations, and a file that is no record.</summary>
    private string TwoStations()
    {
        foreach (string channel in Channels)
        {
            Write($"in/0131{channel}.asc", DynaOf("0131", channel));
            Write($"in/4615{channel}.asc", DynaOf("4615", channel));
        }

        Write("in/README.txt", "Downloaded records.");
        return PathOf("in");
    }
}
