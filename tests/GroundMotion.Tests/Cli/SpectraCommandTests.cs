using GroundMotion.Records;

namespace GroundMotion.Tests;

public class SpectraCommandTests : Scratch
{
    [Fact]
    public void A_pair_gets_its_rotated_measures_and_each_model_its_own_component()
    {
        Accelerogram h1 = MeasureTests.Noise(1),
            h2 = MeasureTests.Noise(2);
        RecordFile.WriteCsv(PathOf("pair.csv"), [h1, h2]);
        Csv[] rows = Tool(
            "spectra --format csv --model BSSA14,AC10 --mag 7 --rake 0 --rjb 10 --vs30 400 --plot",
            PathOf("a.svg"),
            PathOf("pair.csv")
        ).Rows;

        rows.Should().HaveCount(25);
        rows[0].Columns.Should().Contain("im,unit,geometric_mean,rotd50,rotd100,gmrotd50,gmroti50".Split(','));
        var scenario = new Scenario
        {
            Magnitude = 7,
            Rake = 0,
            Rjb = 10,
            Vs30 = 400,
        };
        rows[0]["geometric_mean"].Should().BeApproximately(Math.Sqrt(h1.Pga * h2.Pga), 1e-12);
        rows[0]
            ["BSSA14_epsilon"]
            .Should()
            .BeApproximately(Gmpes.Get("BSSA14").Predict(scenario, Pga).Epsilon(rows[0]["rotd50"]), 1e-12);
        rows[0]
            ["AC10_epsilon"]
            .Should()
            .BeApproximately(Gmpes.Get("AC10").Predict(scenario, Pga).Epsilon(rows[0]["geometric_mean"]), 1e-12);
        rows[^1].Text("AC10_epsilon").Should().BeEmpty();
        File.ReadAllText(PathOf("a.svg")).Should().Contain("Recorded RotD50").And.Contain("Epsilon by period");
    }

    [Fact]
    public void A_folder_becomes_a_flatfile_that_residuals_reads()
    {
        foreach (
            (string station, string stream) in "0131 4615"
                .Split()
                .SelectMany(_ => "HNE HNN HNZ".Split(), (station, stream) => (station, stream))
        )
        {
            Write($"in/{station}{stream}.asc", RecordFileTests.Dyna.Replace("0131", station).Replace("HNE", stream));
        }

        Write("in/README.txt", "Downloaded records.");

        ToolResult result = Tool(
            "spectra --im PGA,10 --format csv --export-as at2 --flatfile",
            PathOf("flat.csv"),
            "--export",
            PathOf("at2"),
            PathOf("in")
        );

        result
            .Rows.Select(row => (row.Text("record"), row["v_over_h"], row.Text("notices")))
            .Should()
            .Contain(("7 at TK.4615", 1, "beyond the usable 4 s"))
            .And.HaveCount(4);
        result.Error.Should().Contain("skipped").And.Contain("README.txt");
        Directory.GetFiles(PathOf("at2")).Should().HaveCount(6);
        Tool("residuals --model ASB14-RHYP --im PGA --estimate --out", PathOf("out"), PathOf("flat.csv")).Succeeds();
        Csv.Read(PathOf("out/records.csv"))
            .Select(row => (row.Text("station_id"), Math.Round(row["observed"], 9)))
            .Should()
            .Equal(("TK.0131", 0.2), ("TK.4615", 0.2));
    }

    [Theory]
    [InlineData("--table components", "arias_m_s")]
    [InlineData("--table fourier --highpass 1 --lowpass 20", "h1_cm_s")]
    [InlineData("--damping 0.02 --no-subdivide", "value")]
    public void One_component_gives_each_table(string flags, string column) =>
        Tool($"spectra --format csv {flags}", Write("a.asc", RecordFileTests.Dyna))
            .Rows[0][column]
            .Should()
            .BePositive();

    [Theory]
    [InlineData("csv")]
    [InlineData("at2")]
    public void An_export_reads_back_as_one_recording(string format)
    {
        string file = Write("three.csv", "time,acc_u,N,E\n0,1,2,3\n0.01,0,1,-4\n0.02,2,0,1\n");
        Csv before = Tool(
            $"spectra --im PGA --unit m/s2 --format csv --export-as {format} --export",
            PathOf("out"),
            file
        )
            .Rows.Single();
        Csv after = Tool("spectra --im PGA --format csv", PathOf("out")).Rows.Single();
        new[] { after["rotd50"] - before["rotd50"], after["vertical"] - 2 / 9.80665 }.Worst().Should().BeLessThan(1e-7);
    }

    [Fact]
    public void A_model_takes_the_headers_scenario_and_flags_replace_it()
    {
        ToolResult result = Tool(
            "spectra --im PGA --model ASB14-RHYP --rake 0 --repi 15 --format csv",
            Write("a.asc", RecordFileTests.Dyna)
        );
        result
            .Rows.Single()["ASB14-RHYP_median"]
            .Should()
            .BeApproximately(
                Gmpes
                    .Get("ASB14-RHYP")
                    .Predict(
                        new()
                        {
                            Magnitude = 6.1,
                            Rake = 0,
                            Rhypo = 17,
                            Vs30 = 400,
                        },
                        Pga
                    )
                    .Median,
                1e-12
            );
        result.Error.Should().Contain("the header gives M 6.1");
    }

    [Fact]
    public void A_pair_with_different_steps_is_refused() =>
        Tool(
                "spectra",
                Write("e.asc", RecordFileTests.Dyna),
                Write("n.asc", RecordFileTests.Dyna.Replace("HNE", "HNN").Replace("_S: 0.01", "_S: 0.02"))
            )
            .Fails(1, "different time steps");
}
