using System.Text;
using GroundMotion.Analysis;

namespace GroundMotion.Tests;

public class PlainLayoutTests : FlatfileScratch
{
    private const string Turkish = """
        event_id,station_id,mag,rjb,vs30,PGA,SA(0.2)
        Düzce,0301,7.1,11.3,270,0.8,1.5
        İzmit,301,7.6,3.2,300,0.25,
        """;

    [Fact]
    public void A_workbook_gives_the_clean_result()
    {
        using var turkish = new TurkishCulture();
        string path = Workbook.Write(PathOf("a.xlsx"), "A title\n\n" + Turkish.Replace("0301", "'0301"));
        ShouldBeTheTurkishRecords(Flatfile.Read(path));
    }

    [Fact]
    public void A_Turkish_spreadsheets_text_gives_the_clean_result()
    {
        using var turkish = new TurkishCulture();
        string path = Write("a.csv", Turkish.Replace(',', ';').Replace('.', ','), Encoding.Unicode);
        ShouldBeTheTurkishRecords(Flatfile.Read(path));
    }

    [Theory]
    [InlineData("PGA", "0.5", "PGA", 0.5)]
    [InlineData("PGA (cm/s2)", "490.3325", "PGA", 0.5)]
    [InlineData("pga_gm [m/s2]", "4.903325", "PGA", 0.5)]
    [InlineData("PGA_gal", "490.3325", "PGA", 0.5)]
    [InlineData("PGV", "30", "PGV", 30)]
    [InlineData("PGV (m/s)", "0.3", "PGV", 30)]
    [InlineData("PSA (0.2 s)", "12", "SA(0.2)", 12)]
    [InlineData("SA_0.2", "0.5", "SA(0.2)", 0.5)]
    [InlineData("T0.200S", "0.5", "SA(0.2)", 0.5)]
    [InlineData("T0_200", "0.5", "SA(0.2)", 0.5)]
    public void A_name_gives_the_measure_and_the_unit(string name, string cell, string measure, double expected)
    {
        Flatfile data = Read($"mag,rjb,vs30,{name}\n6,10,400,{cell}\n");
        ObservedFor("BA08", data, Parse(measure)).Should().Equal(expected);
    }

    [Fact]
    public void A_record_without_ids_is_numbered_and_is_an_event_of_its_own()
    {
        Flatfile data = Read("mag,PGA\n6,0.1\n6,0.2\n");
        Ids(data).Should().Equal("1", "2");
        data.Records.Select(record => record.EventId).Should().Equal("1", "2");
        data.Notices.Should().ContainMatch("*there is no event_id column*");
    }

    [Fact]
    public void Any_text_is_a_records_id() =>
        Ids(Read("id,mag,PGA\nnone,6,0.1\nNA,6,0.2\n-999,6,0.3\n,6,0.4\n")).Should().Equal("none", "NA", "-999", "4");

    [Fact]
    public void Records_that_share_an_id_and_name_no_event_are_still_events_of_their_own()
    {
        Flatfile data = Read("id,mag,PGA\nNA,6,0.1\nNA,6,0.2\n");
        data.Records.Select(record => record.EventId).Should().Equal("NA", "NA (row 3)");
    }

    [Fact]
    public void An_alias_counts_only_where_the_own_name_is_absent()
    {
        FlatfileRecord record = Read("record,event,event_id,station,mag,PGA\nr,name,e,TK-301,6,0.1\n").Records.Single();
        record.Id.Should().Be("r");
        record.EventId.Should().Be("e");
        record.StationId.Should().Be("TK-301");
    }

    [Fact]
    public void Only_magnitudes_of_one_event_that_differ_by_more_than_rounding_are_counted()
    {
        Flatfile data = Read("event_id,mag,PGA\na,6,0.1\na,6.04,0.1\na,5.9,0.1\na,6.1,0.1\nb,7,0.1\n");
        Worded(data.Tallies).Should().ContainSingle().Which.Should().Match("2 kept: *share an id (first: id 3)");
    }

    [Fact]
    public void Another_kind_of_magnitude_is_counted()
    {
        Flatfile data = Read("mag,magnitude_type,PGA\n6,Mw,0.1\n5,ML,0.1\n");
        Worded(data.Tallies).Should().Equal("1 kept: the magnitude is not a moment magnitude (first: id 2)");
    }

    // Each first row is usable to exactly 1 s, and each second row to less. A corner of f Hz allows 0.8 / f seconds.
    [Theory]
    [InlineData("BA08", "longest_period", "1", "0.99")]
    [InlineData("BA08", "highpass_h1,highpass_h2", "0.8,0.1", "0.1,0.81")]
    [InlineData("BA08", "longest_period,highpass_h1", "1,5", "0.99,0.1")]
    [InlineData("BA08", "highpass_h1,highpass_v", "0.8,5", "0.81,0.1")]
    [InlineData("KG04-V", "longest_period", "1", "0.99")]
    [InlineData("KG04-V", "highpass_h1,highpass_v", "5,0.8", "0.1,0.81")]
    [InlineData("KG04-V", "longest_period,longest_period_v", "0.1,1", "5,0.99")]
    [InlineData("KG04-VH", "longest_period,longest_period_v", "1,5", "0.99,5")]
    [InlineData("KG04-VH", "longest_period,longest_period_v", "5,1", "5,0.99")]
    public void SA_is_used_up_to_the_longest_usable_period(string modelId, string columns, string usable, string beyond)
    {
        Flatfile data = Read(
            $"""
            id,mag,rjb,vs30,SA(1)_h1,SA(1)_h2,SA(1)_v,{columns}
            usable,6,10,400,0.1,0.1,0.1,{usable}
            beyond,6,10,400,0.1,0.1,0.1,{beyond}
            """
        );
        Residuals.Compute(Gmpes.Get(modelId), data, Sa(1)).Single().Record.Id.Should().Be("usable");
    }

    [Theory]
    [InlineData(
        "event_id,magnitude,depth_top_of_rupture,PGA\n1,6,0,0.1\n",
        "row 1, PGA: the unit of acceleration cannot be known*"
    )]
    [InlineData("event_id,mag,PGA\n1,6,0.1\n1,6,250\n", "row 3, PGA: 250 g is more than*")]
    [InlineData("event_id,mag,PGA\n1,6,12\n", "row 2, PGA: 12 g is more than*")]
    [InlineData("event_id,mag,SA(1)\n1,6,41\n", "row 2, SA(1): 41 g is more than*")]
    [InlineData("event_id,mag,PGA\n1,6,O.1\n", "row 2, PGA: \"O.1\" is not a number")]
    [InlineData("event_id,mag,PGA\n1,12,0.1\n", "row 2, mag: 12 is impossible*")]
    [InlineData("event_id,mag,PGA (cm/s)\n1,6,1\n", "*\"cm/s\" is not a unit of PGA*")]
    [InlineData("event_id,mag,PGV (%g)\n1,6,1\n", "*\"%g\" is not a unit of PGV*")]
    [InlineData("event_id,mag,SA(1),T1.0S\n1,6,1,1\n", "*both give SA(1)*")]
    [InlineData("mag,PGA\n6,0.1\nmag,PGA\n5,0.1\n", "row 3, mag: the column's name stands here again*")]
    [InlineData("ev_depth_km,epi_dist,st_longitude,st_latitude,U_pga\n9,9,30,40,1\n", "*for the magnitude. Name it*")]
    [InlineData("event_id,mag\n1,6\n", "*no column of recorded motion*")]
    [InlineData("event_id,PGA\n1,0.1\n", "*no column for the magnitude*")]
    [InlineData("event_id,mag,PGA\n", "there are no rows under the header.")]
    [InlineData(
        "EQID,Latitude (deg, positive N),Magnitude,PGA (g)\n1,40,6,0.1,\n",
        "the header is damaged: it has 5 fields over 4 columns*"
    )]
    public void What_cannot_be_read_without_a_guess_is_refused(string text, string message) =>
        ShouldRefuse(text, message);

    [Theory]
    [InlineData("PGA (%g)")]
    [InlineData("SA(0.3) [% g]")]
    public void Percent_of_g_is_converted(string name)
    {
        Flatfile data = Read($"event_id,mag,{name}\n1,6,25\n");

        data.Records.Single().Values[0].Should().Be(0.25);
    }

    [Fact]
    public void A_mapped_column_keeps_its_percent_of_g()
    {
        var options = new FlatfileOptions { Columns = new Dictionary<string, string> { ["PGA"] = "peak (%g)" } };

        Read("event_id,mag,peak (%g)\n1,6,25\n", options).Records.Single().Values[0].Should().Be(0.25);
    }

    [Theory]
    [InlineData("BA08", "highpass_h1,highpass_h2", "-1,-1", "a high-pass corner or lowest frequency is negative")]
    [InlineData("KG04-V", "highpass_v", "-1", "a high-pass corner or lowest frequency is negative")]
    public void A_negative_corner_counts_as_unknown(string model, string names, string cells, string reason)
    {
        Flatfile data = Read($"event_id,mag,rake,rjb,vs30,SA(1),SA(1)_v,{names}\n1,6,0,10,400,0.1,0.1,{cells}\n");

        ObservedFor(model, data, IntensityMeasure.Sa(1)).Should().Equal(0.1);
        Worded(data.Tallies).Should().Equal($"1 kept: {reason}, and counts as unknown (first: id 1)");
    }

    [Theory]
    [InlineData("0")]
    [InlineData("-1")]
    public void A_record_that_is_usable_to_no_period_gives_no_SA(string period)
    {
        Flatfile data = Read($"event_id,mag,rake,rjb,vs30,SA(1),longest_period\n1,6,0,10,400,0.1,{period}\n");

        ObservedFor("BA08", data, IntensityMeasure.Sa(1)).Should().BeEmpty();
        data.Tallies.Single().Reason.Should().StartWith("the longest usable period is zero or negative");
    }

    [Fact]
    public void A_file_of_RotD100_alone_is_refused_as_that()
    {
        Action read = () => Read("event_id,mag,rake,rjb,vs30,PGA_RotD100\n1,6,0,10,400,0.1\n");

        read.Should().Throw<InvalidDataException>().WithMessage("*\"PGA_RotD100\" holds RotD100, which no model*");
    }

    private static void ShouldBeTheTurkishRecords(Flatfile data)
    {
        data.Records.Select(record => record.EventId).Should().Equal("Düzce", "İzmit");
        data.Records.Select(record => record.StationId.TrimStart('\'')).Should().Equal("0301", "301");
        data.Records.Select(record => record.Scenario.Rjb).Should().Equal(11.3, 3.2);
        data.Records.Select(record => record.Values[0]).Should().Equal(0.8, 0.25);
    }
}
