using GroundMotion.Analysis;

namespace GroundMotion.Tests;

public class FlatfileSizeTests : FlatfileScratch
{
    // These are enough to fill several of the arrays in which ids, fields and values are kept.
    private const int Records = 20_000;

    [Fact]
    public void Each_record_of_a_long_file_keeps_its_own_contents()
    {
        Flatfile data = Flatfile.Read(WriteLongFile());
        IEnumerable<string> lines = data.Records.Select(record =>
            Invariant($"{record.Id},{record.EventId},{record.StationId},6,{record.Scenario.Rjb},{record.Values[0]}")
        );
        lines.Should().Equal(Enumerable.Range(0, Records).Select(Line));
    }

    [Theory]
    [InlineData(100, int.MaxValue, long.MaxValue, "row 102: a flatfile may have 100 records and*")]
    [InlineData(int.MaxValue, 100, long.MaxValue, "row 52: a flatfile may have * and 100 values*")]
    [InlineData(int.MaxValue, int.MaxValue, 2 << 20, "*limit of 2 MB of memory. That share is full after * records*")]
    public void A_file_past_a_limit_is_refused_by_its_name(int records, int values, long bytes, string message)
    {
        Action read = () => FlatfileReader.Read(WriteLongFile(), new(), new(records, values, bytes));
        read.Should().Throw<InvalidDataException>().WithMessage("*long.csv: " + message);
    }

    private static string Line(int record) => Invariant($"record {record},E{record % 7},S{record},6,{record},{record}");

    private string WriteLongFile()
    {
        IEnumerable<string> lines = Enumerable.Range(0, Records).Select(record => Line(record) + ",1\n");
        return Write("long.csv", "id,event_id,station_id,mag,rjb,PGV,PGD\n" + string.Concat(lines));
    }
}
