using GroundMotion.Analysis;
using GroundMotion.Records;
using static GroundMotion.Tests.InventedMotions;

namespace GroundMotion.Tests;

public class FlatfileBuilderTests : Scratch
{
    private static readonly Recording Whole = new([North, East, Up], new() { Scenario = FirstScenario });

    [Fact]
    public void A_row_has_the_ids_the_scenario_and_the_usable_periods()
    {
        string east = Write("e.asc", RecordTexts.Dyna.Replace("MAGNITUDE_W", "MAGNITUDE_L"));
        string up = Write("z.asc", RecordTexts.DynaOf("0131", "HNZ").Replace("HZ: 0.2", "HZ: 0.4"));
        var given = new Scenario
        {
            Rake = 90,
            Rjb = 3,
            Rrup = 5,
            Dip = 45,
        };

        string path = WriteFlatfile(Recording.Read([east, up], new() { Scenario = given }).Measure([]));

        // The usable periods are 0.8 / 0.2 Hz and 0.8 / 0.4 Hz.
        File.ReadAllLines(path)
            .Should()
            .Equal(
                "id,event_id,station_id,mag,rake,hypo_depth,repi,rhypo,rjb,rrup,vs30,dip,"
                    + "magnitude_type,longest_period,longest_period_v,lon,lat",
                "e.asc,7,TK.0131,6.1,90,8,6,10,3,5,400,45,ML,4,2,,"
            );
    }

    [Fact]
    public void The_usable_share_holds_for_the_vertical_too()
    {
        Recording recording = Recording.Read([Write("z.asc", RecordTexts.DynaOf("0131", "HNZ"))]);
        Csv row = Csv.Read(WriteFlatfile(recording.Measure([], new() { UsableShare = 0.5 }))).Single();

        // That is 0.5 / 0.2 Hz.
        row["longest_period_v"].Should().Be(2.5);
    }

    [Fact]
    public void Files_of_one_name_get_the_folders_that_tell_them_apart()
    {
        string[] names = ["in/first/a.csv", "in/second/a.csv", "in/second/b#2.csv", "in/first/a.csv"];
        IEnumerable<Recording> recordings = names.Select(name => Recording.Read([Write(name, RecordTexts.Plain)]));

        Csv[] rows = Csv.Read(WriteFlatfile([.. recordings.Select(recording => recording.Measure([]))]));

        string[] ids = ["first/a.csv", "second/a.csv", "b#2.csv", "first/a.csv (2)"];
        rows.Select(row => row.Text("id")).Should().Equal(ids);
        rows.Select(row => row.Text("event_id")).Should().Equal(ids);
    }

    [Fact]
    public void A_sensor_below_the_ground_keeps_its_depth()
    {
        Recording recording = Recording.Read([Write("e.asc", "SENSOR_DEPTH_M: 300\n" + RecordTexts.Dyna)]);
        Csv.Read(WriteFlatfile(recording.Measure([]))).Single()["sensor_depth_m"].Should().Be(300);
    }

    [Fact]
    public void A_given_magnitude_is_a_moment_magnitude() =>
        Csv.Read(WriteFlatfile(Whole.Measure([Pga]))).Single().Text("magnitude_type").Should().Be("Mw");

    [Fact]
    public void Each_measure_has_five_columns_that_match_SciPy()
    {
        Csv row = Csv.Read(WriteFlatfile(Whole.Measure(AllMeasures))).Single();
        foreach (Csv expected in ExpectedSpectra())
        {
            Cell(expected.Measure, "h1").ShouldMatch(expected, "h1");
            Cell(expected.Measure, "h2").ShouldMatch(expected, "h2");
            Cell(expected.Measure, "v").ShouldMatch(expected, "vertical");
            Cell(expected.Measure, "rotd50").ShouldMatch(expected, "rotd50");
            Cell(expected.Measure, "gmroti50").ShouldMatch(expected, "gmroti50");
        }

        double Cell(IntensityMeasure measure, string suffix) => row[$"{measure}_{suffix} ({measure.Unit.Symbol()})"];
    }

    [Fact]
    public void Rows_with_different_measures_keep_their_values_in_their_own_columns()
    {
        Csv[] rows = Csv.Read(WriteFlatfile(Whole.Measure([Pga]), Whole.Measure([Pgv, Pga])));
        rows[0].Text("PGV_h1 (cm/s)").Should().BeEmpty();
        rows[1]["PGV_h1 (cm/s)"].ShouldMatch(ExpectedAt(Pgv), "h1");
        rows[1]["PGA_h1 (g)"].ShouldMatch(ExpectedAt(Pga), "h1");
    }

    [Fact]
    public void The_file_gives_residuals_in_the_models_component()
    {
        double expected = Math.Log(ExpectedAt(Pga)["gmroti50"]) - ExpectedPrediction("BA08", Pga)["ln_median"];
        Flatfile data = Flatfile.Read(WriteFlatfile(Whole.Measure(AllMeasures)));
        Residuals.Compute(Gmpes.Get("BA08"), data, Pga)[0].Total.Should().BeApproximately(expected, 1e-5);
    }

    [Fact]
    public void Another_damping_than_five_per_cent_is_refused()
    {
        RecordingMeasures measured = Whole.Measure([Sa(1)], new() { Oscillator = new() { Damping = 0.02 } });
        Action add = () => new FlatfileBuilder().Add(measured);
        add.Should().Throw<ArgumentException>().WithMessage("*damping of 0.05*");
    }

    private string WriteFlatfile(params RecordingMeasures[] rows)
    {
        var flatfile = new FlatfileBuilder();
        foreach (RecordingMeasures row in rows)
            flatfile.Add(row);
        flatfile.Write(PathOf("flat.csv"));
        return PathOf("flat.csv");
    }
}
