using GroundMotion.Geometry;
using GroundMotion.Tables;

namespace GroundMotion.Tests;

public class StationListTests : Scratch
{
    [Fact]
    public void A_station_has_its_position_and_its_ground()
    {
        ScenarioRow station = Read("station_id,lat,lon,vs30,z1pt0,z2pt5\n301,38,30,226,150,1.2").Find("301");

        station.Position.Should().Be(new GeoPoint(longitude: 30, latitude: 38));
        (station.Scenario.Vs30, station.Scenario.Z1p0Meters, station.Scenario.Z2p5Km).Should().Be((226, 150, 1.2));
    }

    [Fact]
    public void Each_of_AFADs_spellings_finds_each_other()
    {
        using var turkish = new TurkishCulture();
        string[] spellings = ["TK.0301", "TK-0301", "TR 301", "tk_301", "TK0301", "301", "0301"];
        foreach (string listed in spellings)
        {
            StationList list = ListOf(listed, "3010");

            spellings.Select(id => list.Find(id)?.Id).Should().AllBe(listed);
        }
    }

    [Theory]
    [InlineData("TK.301", "KO.301")]
    [InlineData("TK.301 KO.301", "301")]
    [InlineData("301 KO.301", "TK.301")]
    [InlineData("s_301", "301")]
    [InlineData("1-23", "12-3")]
    [InlineData("0", "")]
    public void Another_network_or_an_ambiguous_code_finds_nothing(string listed, string wanted) =>
        ListOf(listed.Split(' ')).Find(wanted).Should().BeNull();

    [Fact]
    public void A_column_of_networks_tells_stations_apart()
    {
        StationList list = Read("network,station_code,lon,lat\nTK,301,30,38\nKO,301,31,39");

        list.Find("KO.301").Row.Should().Be(3);
    }

    [Fact]
    public void A_stations_id_comes_before_a_plain_id() =>
        Read("id,station_id,lon,lat\n1,2,30,38\n2,1,31,39").Find("1").Row.Should().Be(3);

    [Fact]
    public void A_station_whose_rows_disagree_is_not_used()
    {
        StationList list = Read("id,lon,lat,vs30\n301,30,38,200\n0301,30,38,700\n301,30,38,200");

        list.Find("301").Should().BeNull();
        list.Notices.Single().Should().Match("*listed again*301*");
    }

    [Fact]
    public void A_station_whose_rows_agree_is_used() =>
        Read("id,lon,lat\n301,30,38\n0301,30,38").Find("301").Row.Should().Be(2);

    [Fact]
    public void A_rows_number_is_no_stations_id()
    {
        StationList list = Read("id,lon,lat\n,30,38\nA,31,39");

        list.Find("1").Should().BeNull();
        list.Notices.Single().Should().EndWith("rows without a station's id are not used (1)");
    }

    [Theory]
    [InlineData("lon,lat\n30,38", "*needs their ids*")]
    [InlineData("id,lon,lat\n", "*no station with an id*")]
    public void A_list_without_ids_is_refused(string text, string message)
    {
        Action read = () => Read(text);

        read.Should().Throw<InvalidDataException>().WithMessage(message);
    }

    private StationList Read(string text) => StationList.Read(Write("stations.csv", text));

    private StationList ListOf(params string[] ids) =>
        Read("station_id,lon,lat\n" + string.Concat(ids.Select(id => $"{id},30,38\n")));
}
