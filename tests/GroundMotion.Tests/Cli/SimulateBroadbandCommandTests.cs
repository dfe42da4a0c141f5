using GroundMotion.Records;
using GroundMotion.Simulation;

namespace GroundMotion.Tests;

public class SimulateBroadbandCommandTests : SimulateScratch
{
    [Fact]
    public void The_summary_has_the_peaks_of_the_record_and_their_geometric_mean()
    {
        Simulate("broadband --im PGV", SmallCases.Broadband).Succeeds();

        IReadOnlyList<Accelerogram> record = RecordFile.Read(PathOf("out/records/W.csv"));
        double north = record.Single(component => component.Metadata.Azimuth == 0).Pgv;
        double east = record.Single(component => component.Metadata.Azimuth == 90).Pgv;
        Csv row = Table("summary").Single();
        row.Columns.Should().Equal("site", "im", "unit", "value", "north", "east");
        row["north"].Should().BeApproximately(north, 1e-9);
        row["east"].Should().BeApproximately(east, 1e-9);
        row["value"].Should().BeApproximately(Math.Sqrt(north * east), 1e-9);
    }

    [Fact]
    public void Spectra_finds_the_summarys_PGA_in_the_record()
    {
        Simulate("broadband --im PGA", SmallCases.Broadband).Succeeds();

        Csv measured = Tool("spectra --im PGA --format csv", PathOf("out/records/W.csv")).Rows[0];

        measured["geometric_mean"].Should().BeApproximately(Table("summary")[0]["value"], 1e-12);
    }

    [Fact]
    public void The_motion_is_of_the_size_that_models_predict()
    {
        Simulate("broadband --model BA08,AC10 --vs30 760", SmallCases.Broadband).Succeeds();

        Csv pga = Table("summary").Should().HaveCount(24).And.Subject.First();
        (pga["value"] / pga["BA08_median"]).Should().BeInRange(0.2, 5);
        (pga["value"] / pga["AC10_median"]).Should().BeInRange(0.2, 5);
    }

    [Fact]
    public void Sites_tell_how_the_bands_were_matched_for_the_given_seed()
    {
        string json = SmallCases.Broadband.WithKeys(
            """ "matching": { "frequency_hz": 0.4, "search_hz": 0.1, "scale": true } """
        );
        BroadbandMotion motion = (BroadbandSimulation.Parse(json) with { Seed = 3 }).Run()[0];
        motion.North.MatchingHz.Should().NotBe(motion.East.MatchingHz, "the test must tell the two columns apart");

        Simulate("broadband --im PGA --seed 3", json).Succeeds();

        // The origin time is ten periods of 2.5 s.
        Csv site = Table("sites").Single();
        site["origin_time_s"].Should().BeApproximately(25, 1e-9);
        site["matching_north_hz"].Should().BeApproximately(motion.North.MatchingHz, 1e-12);
        site["matching_east_hz"].Should().BeApproximately(motion.East.MatchingHz, 1e-12);
        site["scale_north"].Should().BeApproximately(motion.North.Scale, 1e-12);
        site["scale_east"].Should().BeApproximately(motion.East.Scale, 1e-12);
    }

    [Theory]
    [InlineData(""" "dt_s": 0.05 """, "still strong at 10 Hz")]
    [InlineData(""" "boxcar_s": 14 """, "still strong at its end at 1 site (W)")]
    public void A_coarse_step_or_a_short_duration_gets_a_notice(string keys, string notice) =>
        Simulate("broadband --im PGA", SmallCases.Broadband.WithKeys(keys)).Succeeds().Error.Should().Contain(notice);

    [Fact]
    public void A_sound_case_gets_no_such_notice() =>
        Simulate("broadband --im PGA", SmallCases.Broadband).Succeeds().Error.Should().NotContain("still strong");

    [Fact]
    public void A_sites_name_is_only_text_in_files_and_plots()
    {
        const string OddName = """ "sites": [{ "name": "../<a>", "north_km": 5, "east_km": -12 }] """;

        Simulate("broadband --im PGA", SmallCases.Broadband.WithKeys(OddName)).Succeeds();

        File.Exists(PathOf("out/records/__a_.csv")).Should().BeTrue();
        File.ReadAllText(PathOf("out/seismograms.svg")).Should().Contain("&lt;a&gt;");
    }
}
