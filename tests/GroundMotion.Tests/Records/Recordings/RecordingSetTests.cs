using GroundMotion.Records;
using static GroundMotion.Tests.RecordTexts;

namespace GroundMotion.Tests;

public class RecordingSetTests : Scratch
{
    [Fact]
    public void A_folder_and_its_subfolders_are_grouped_by_station()
    {
        WriteStation("0131");
        WriteStation("4615");

        RecordingSet set = RecordingSet.Find([Folder]);

        set.Count.Should().Be(2);
        set.Files.Should().HaveCount(6);
        set.Notices.Should().BeEmpty();
        set.Read().Select(recording => recording.Name).Should().Equal("7 at TK.0131", "7 at TK.4615");
    }

    [Fact]
    public void In_a_folder_h1_has_the_lower_azimuth()
    {
        WriteStation("0131");
        Recording recording = RecordingSet.Find([Folder]).Read().Single();
        recording.Components.Select(record => record.Metadata.Channel).Should().Equal("HNN", "HNE", "HNZ");
    }

    [Fact]
    public void Named_files_are_one_recording_in_their_order_whatever_their_headers_say()
    {
        string[] files = [Write("e.asc", DynaOf("0131", "HNE")), Write("n.asc", DynaOf("4615", "HNN"))];
        RecordingSet.Find(files).Read().Single().H1.Metadata.Name.Should().Be("e.asc");
    }

    [Fact]
    public void Two_instruments_at_one_station_are_two_recordings()
    {
        WriteStation("0131");
        Write("other-e.asc", DynaOf("0131", "HGE"));
        Write("other-n.asc", DynaOf("0131", "HGN"));
        RecordingSet.Find([Folder]).Read().Select(recording => recording.Components.Count).Should().Equal(3, 2);
    }

    [Fact]
    public void An_exact_copy_counts_once()
    {
        Write("e.asc", Dyna);
        Write("n.asc", DynaOf("0131", "HNN"));
        Write("n2.asc", DynaOf("0131", "HNN"));

        RecordingSet set = RecordingSet.Find([Folder]);

        set.Read().Single().Pair.Should().NotBeNull();
        set.Notices.Single().Should().Match("*n2.asc is an exact copy of *n.asc, so it counts once");
    }

    [Fact]
    public void Files_that_repeat_a_component_are_each_a_recording()
    {
        Write("a.asc", Dyna);
        Write("copy.asc", Dyna.Replace("49.033250", "49.5"));

        RecordingSet set = RecordingSet.Find([Folder]);

        set.Count.Should().Be(2);
        set.Notices.Should().Equal("a.asc, copy.asc repeat a component of one recording, so each is measured alone");
    }

    [Fact]
    public void A_lone_horizontal_in_a_folder_gets_a_notice()
    {
        Write("a.asc", Dyna);
        RecordingSet.Find([Folder]).Notices.Single().Should().StartWith("a.asc has no second horizontal");
    }

    [Fact]
    public void A_folders_other_files_are_skipped_with_a_notice()
    {
        Write("README.txt", "Downloaded records.");
        Write("v.VT2", Peer.Replace("ACCELERATION", "VELOCITY"));

        RecordingSet set = RecordingSet.Find([Folder]);

        set.Count.Should().Be(0);
        set.Notices.Should().HaveCount(2).And.AllSatisfy(notice => notice.Should().StartWith("skipped"));
    }

    [Fact]
    public void A_damaged_record_in_a_folder_is_a_failure_and_the_others_are_kept()
    {
        Write("a.txt", Dyna.Replace("NDATA: 4", "NDATA: 9"));
        WriteStation("4615");

        RecordingSet set = RecordingSet.Find([Folder]);

        set.Failures.Single().Should().Match("*a.txt: the file is truncated*");
        set.Read().Single().Name.Should().Be("7 at TK.4615");
    }

    [Fact]
    public void A_named_file_that_is_no_record_is_an_error()
    {
        Action find = () => RecordingSet.Find([Write("README.txt", "Downloaded records.")]);
        find.Should().Throw<InvalidDataException>().WithMessage("*README.txt*");
    }

    [Fact]
    public void Among_several_recordings_a_given_Vs30_only_fills_gaps()
    {
        Write("a.asc", Dyna);
        Write("b.asc", DynaOf("4615", "HNE").Replace("VS30_M/S: 400", "VS30_M/S:"));
        RecordingSet set = RecordingSet.Find([Folder], new() { Scenario = new() { Vs30 = 760 } });
        set.Read().Select(recording => recording.Scenario.Vs30).Should().Equal(400, 760);
    }

    [Fact]
    public void For_a_single_recording_a_given_Vs30_replaces_the_headers()
    {
        WriteStation("0131");
        RecordingSet set = RecordingSet.Find([Folder], new() { Scenario = new() { Vs30 = 760 } });
        set.Read().Single().Scenario.Vs30.Should().Be(760);
    }

    [Fact]
    public void Samples_are_read_only_when_the_loop_reaches_them()
    {
        Write("a.csv", Plain);
        Write("b.csv", Plain);
        using IEnumerator<Recording> loop = RecordingSet.Find([Folder]).Read().GetEnumerator();
        loop.MoveNext();

        Write("b.csv", Plain.Replace("-0.2", "-0.7"));
        loop.MoveNext();

        loop.Current.H1.Pga.Should().Be(0.7);
    }

    [Fact]
    public void Finding_reports_the_share_of_the_files()
    {
        Write("a.csv", Plain);
        Write("b.csv", Plain);
        var progress = new Reports();
        RecordingSet.Find([Folder], progress: progress);
        progress.Should().Equal(0, 0.5, 1);
    }

    [Fact]
    public void Reading_reports_the_share_of_the_recordings()
    {
        WriteStation("0131");
        WriteStation("4615");
        var progress = new Reports();
        RecordingSet.Find([Folder]).Read(progress: progress).ToList().Should().HaveCount(2);
        progress.Should().Equal(0.5, 1);
    }

    [Fact]
    public void Finding_can_be_cancelled()
    {
        WriteStation("0131");
        Action find = () => RecordingSet.Find([Folder], cancellationToken: new(canceled: true));
        find.Should().Throw<OperationCanceledException>();
    }

    [Fact]
    public void Reading_can_be_cancelled()
    {
        WriteStation("0131");
        Func<Recording> read = () => RecordingSet.Find([Folder]).Read(cancellationToken: new(canceled: true)).First();
        read.Should().Throw<OperationCanceledException>();
    }

    private void WriteStation(string station)
    {
        foreach (string channel in Channels)
            Write($"{channel}/{station}.asc", DynaOf(station, channel));
    }

    private sealed class Reports : List<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }
}
