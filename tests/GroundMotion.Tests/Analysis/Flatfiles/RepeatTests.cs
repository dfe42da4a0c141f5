using GroundMotion.Analysis;

namespace GroundMotion.Tests;

public class RepeatTests : FlatfileScratch
{
    private const string Header = "id,event_id,station_id,mag,PGA,PGV\n";

    [Fact]
    public void Exact_repeats_count_once()
    {
        Flatfile data = ReadFault("repeated.csv");
        Ids(data).Should().Equal("1", "2", "3", "4", "5", "6", "7", "8", "9");
        Worded(data.Tallies).Should().Equal("9 dropped: an exact repeat of an earlier record (first: id 1)");
    }

    [Fact]
    public void Every_repeat_in_a_long_file_is_found()
    {
        IEnumerable<string> lines = Enumerable.Range(0, 5000).Select(row => $"{row},q{row % 50},S{row / 50},6,0.1,5\n");
        string once = string.Concat(lines);
        Worded(Read(Header + once + once).Tallies)
            .Should()
            .ContainSingle()
            .Which.Should()
            .Match("5000 dropped: *id 0)");
    }

    [Fact]
    public void A_repeat_may_have_another_id_and_other_digits() =>
        Ids(Read(Header + "1,q,A,6,0.1,5\n2,q,A,6.0,0.100,5\n")).Should().Equal("1");

    [Theory]
    [InlineData("6,0.2,5")]
    [InlineData("6.01,0.1,5")]
    public void Rows_that_share_only_event_and_station_are_kept_with_a_remark(string cells)
    {
        Flatfile data = Read($"{Header}1,q,A,6,0.1,5\n2,q,A,{cells}\n3,q,A,{cells}\n");
        Ids(data).Should().Equal("1", "2");
        Worded(data.Tallies).Should().ContainMatch("1 kept: an earlier record has the same event and station*id 2)");
    }

    [Fact]
    public void A_measure_that_is_not_read_still_tells_two_records_apart() =>
        Ids(Read(Header + "1,q,A,6,0.1,5\n2,q,A,6,0.1,6\n", new() { Measures = [Pga] })).Should().Equal("1", "2");

    [Fact]
    public void Like_values_of_another_station_or_event_are_no_repeat() =>
        Read(Header + "1,q,A,6,0.1,5\n2,q,B,6,0.1,5\n3,r,A,6,0.1,5\n").Tallies.Should().BeEmpty();

    [Fact]
    public void Without_a_station_every_cell_must_be_the_same() =>
        Ids(Read("mag,PGA,place\n6,0.1,Hill\n6,0.1,Mill\n6,0.1,Hill\n")).Should().Equal("1", "2");
}
