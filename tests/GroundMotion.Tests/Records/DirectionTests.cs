using GroundMotion.Records;
using static GroundMotion.Tests.RecordTexts;

namespace GroundMotion.Tests;

public class DirectionTests : Scratch
{
    [Theory]
    [InlineData("Ch1 UD")]
    [InlineData("Channel 3: U-D")]
    [InlineData("BHZ00")]
    [InlineData("TK.3126..HNZ.D")]
    [InlineData("accZ")]
    [InlineData("az")]
    [InlineData("Z1")]
    [InlineData("DPZ")]
    [InlineData("Ch1 Up 5m")]
    [InlineData("Ch2 UD roof")]
    [InlineData("acc (UD)")]
    [InlineData("Vertical ground acceleration")]
    [InlineData("DÜŞEY İVME")]
    [InlineData("up_BOL")]
    [InlineData("North Hill UP")]
    public void A_vertical_is_found_within_a_longer_name(string name) => Column(name).IsVertical.Should().BeTrue();

    [Theory]
    [InlineData("Ch2 NS", 0)]
    [InlineData("Kuzey-Güney bileşeni", 0)]
    [InlineData("İvme K-G", 0)]
    [InlineData("00HNN", 0)]
    [InlineData("Doğu-Batı", 90)]
    [InlineData("WE", 90)]
    [InlineData("North Palm Springs EW", 90)]
    [InlineData("Batı", 270)]
    [InlineData("Taft S69E", 111)]
    [InlineData("N21W", 339)]
    public void An_azimuth_is_found_within_a_longer_name(string name, double azimuth) =>
        Column(name).Azimuth.Should().Be(azimuth);

    [Theory]
    [InlineData("record v2")]
    [InlineData("Upland")]
    [InlineData("north-east")]
    [InlineData("data set up by hand")]
    [InlineData("HN1")]
    public void A_name_that_only_resembles_a_direction_gives_none(string name)
    {
        Column(name).IsVertical.Should().NotBe(true);
        Column(name).Azimuth.Should().BeNull();
    }

    [Fact]
    public void A_channels_number_does_not_make_it_horizontal() => Column("Ch1").IsVertical.Should().BeNull();

    [Fact]
    public void Two_columns_of_one_direction_are_no_pair() =>
        Tool("spectra", Write("r.csv", "t,NS raw (g),NS filtered (g)\n0,1,0\n0.01,0,1\n")).Fails(1, "right angles");

    [Fact]
    public void A_word_that_all_columns_share_is_no_direction()
    {
        string file = Write("r.csv", "t,North Hill 1 (g),North Hill 2 (g)\n0,1,0\n0.01,0,1\n");
        RecordFile.Read(file).Select(record => record.Metadata.Azimuth).Should().Equal([null, null]);
    }

    [Theory]
    [InlineData("Time (s) Ch1 UD (g) Ch2 NS (g)\n0 1 0\n0.01 0 1\n")]
    [InlineData("time (s),up (g),north (g)\ns,g,g\n0,1,0\n0.01,0,1\n")]
    [InlineData("time_s,up_g,north_g\n(s),(g),(g)\n0,1,0\n0.01,0,1\n")]
    public void Each_kind_of_header_keeps_its_directions(string text) =>
        RecordFile.Read(Write("r.txt", text)).Select(record => record.Metadata.IsVertical).Should().Equal(true, false);

    [Fact]
    public void The_files_name_gives_the_direction_where_the_header_has_none()
    {
        RecordMetadata metadata = RecordFile.Read(Write("bolu_UD.csv", Plain))[0].Metadata;
        metadata.IsVertical.Should().BeTrue();
        metadata.Notices.Should().Equal("bolu_UD.csv is taken as vertical, because of the file's name");
    }

    [Fact]
    public void The_header_outweighs_the_files_name() =>
        RecordFile.Read(Write("bolu_UD.asc", Dyna))[0].Metadata.Azimuth.Should().Be(90);

    [Fact]
    public void The_geometric_mean_leaves_out_a_vertical_in_the_first_column()
    {
        Csv row = Tool("spectra --im PGA --format csv", Repository.Data("faults/records/channel-names.csv")).Rows[0];
        row["geometric_mean"].Should().BeApproximately(0.134, 5e-4);
    }

    [Theory]
    [InlineData("north", "south", true)]
    [InlineData("north", "east", false)]
    [InlineData("north", "L", false)]
    [InlineData("L", "T", false)]
    [InlineData("L", "L", true)]
    [InlineData("h1", "east", true)]
    [InlineData("acc", "up", false)]
    public void Whether_two_components_can_be_compared_does_not_depend_on_their_order(string a, string b, bool can)
    {
        Column(a).IsAlong(Column(b)).Should().Be(can);
        Column(b).IsAlong(Column(a)).Should().Be(can);
    }

    private RecordMetadata Column(string name) =>
        RecordFile.Read(Write("r.csv", $"time (s),{name} (g)\n{PlainRows}"))[0].Metadata;
}
