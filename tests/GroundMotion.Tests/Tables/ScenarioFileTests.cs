using System.Text;
using GroundMotion.Geometry;
using GroundMotion.Tables;

namespace GroundMotion.Tests;

public class ScenarioFileTests : Scratch
{
    private const string Clean =
        "id,mag,rjb,vs30,mechanism\nDüzce,7.1,11.312,270,strike-slip\nİzmir ğş,6,0.5,1100,normal\n";

    private const string CleanHeader = "id,mag,rjb,vs30,mechanism";

    private const string Quoted = """
        "id","mag","rjb","vs30","mechanism"
        "Düzce","7,1","11,312",270,SS
        "İzmir ğş",6,"0,5",1100,"NORMAL"
        """;

    private static readonly Scenario Duzce = new()
    {
        Magnitude = 7.1,
        Rjb = 11.312,
        Vs30 = 270,
        Rake = 180,
    };
    private static readonly Scenario Izmir = new()
    {
        Magnitude = 6,
        Rjb = 0.5,
        Vs30 = 1100,
        Rake = -90,
    };
    private static readonly (string Id, Scenario Scenario)[] Expected = [("Düzce", Duzce), ("İzmir ğş", Izmir)];

    public static TheoryData<string> Layouts =>
        [
            Clean,
            Clean.Replace("\n", "\r\n"),
            Clean.Replace('\n', '\r').TrimEnd(),
            Clean.Replace(',', ';').Replace('.', ','),
            Clean.Replace(',', ';'),
            Clean.Replace(',', '\t').Replace('.', ','),
            Clean.Replace(",", " , "),
            "sep=;\n" + Clean.Replace(',', ';'),
            "Scenarios, December; draft\n\n" + Clean.Replace("\n", ",,\n,,,,,,\n\n# a comment\n"),
            Quoted,
            Clean.Replace(CleanHeader, "İD,Magnitude (Mw),R_JB [km],Vs30 (m/s),Style of faulting"),
            Clean.Replace(CleanHeader, "ID,Mw,rjb_km,vs30_m_s,Rake"),
        ];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Layouts_give_the_clean_result(string text)
    {
        using var turkish = new TurkishCulture();
        Read(Write("a.csv", text)).Should().Equal(Expected);
    }

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(12000, true)]
    [InlineData(1254, false)]
    public void Encodings_give_the_clean_result(int codePage, bool marked)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] mark = marked ? encoding.GetPreamble() : [];
        File.WriteAllBytes(PathOf("a.csv"), [.. mark, .. encoding.GetBytes(Clean)]);

        Read(PathOf("a.csv")).Should().Equal(Expected);
    }

    [Fact]
    public void A_Turkish_letter_far_down_a_file_still_decides_its_encoding()
    {
        string plainRows = string.Concat(Enumerable.Repeat("plain,6\n", 20_000));
        Encoding turkish = CodePagesEncodingProvider.Instance.GetEncoding(1254);
        string path = Write("a.csv", $"id,mag\n{plainRows}Muğla,6\n", turkish);

        Read(path)[^1].Id.Should().Be("Muğla");
    }

    [Fact]
    public void A_stray_byte_in_UTF8_is_refused_and_garbles_no_names()
    {
        File.WriteAllBytes(PathOf("a.csv"), [.. Encoding.UTF8.GetBytes(Clean), 0xFC, .. ",6,1,300,normal"u8]);

        ShouldBeRefused(PathOf("a.csv"), "*UTF-8, but line 4*");
    }

    [Fact]
    public void A_workbook_gives_the_clean_result_from_the_sheet_that_has_the_table()
    {
        string path = Workbook.Write(PathOf("a.xlsx"), "Notes\nnothing here", "A title\n\n" + Clean);

        Read(path).Should().Equal(Expected);
    }

    [Fact]
    public void An_error_value_in_a_workbook_is_no_empty_cell()
    {
        string path = Workbook.Write(PathOf("a.xlsx"), "mag,rake\n7,#DIV/0!");

        ShouldBeRefused(path, "*row 2, rake*not a number*");
    }

    [Fact]
    public void Rows_without_an_id_get_their_number_among_the_data()
    {
        string path = Write("a.csv", "title\nmag,rjb\n\n6,1\n7,2\n");

        Read(path).Select(row => row.Id).Should().Equal("1", "2");
    }

    [Fact]
    public void A_row_knows_its_line_in_the_file()
    {
        using var file = ScenarioFile.Open(Write("a.csv", "title\nid,mag\n\n\"two\nlines\",6\nb,7\n"));

        file.ReadRows().Select(row => row.Row).Should().Equal(4, 6);
    }

    [Theory]
    [InlineData("6,-999,-999.0,None")]
    [InlineData("6,,NA,")]
    public void Codes_for_unknown_stay_unknown(string row) =>
        ReadOne("mag,rake,rx,vs30\n" + row).Should().Be(new Scenario { Magnitude = 6 });

    [Fact]
    public void Every_column_gives_its_own_input()
    {
        const string Header = "mag,rake,dip,ztor,width,hypo_depth,rrup,rjb,rx,repi,rhypo,vs30,z1pt0,z2pt5";

        ReadOne(Header + "\n7,90,45,1,18,9,13,10,20,15,17.5,500,200,1.5").Should().Be(Samples.Full);
    }

    [Theory]
    [InlineData("Z1.0 (km)", "0.25", Input.Z1p0Meters, 250)]
    [InlineData("z1_m", "250", Input.Z1p0Meters, 250)]
    [InlineData("ESHM20 region", "2", Input.Region, 2)]
    [InlineData("attenuation_region", "4", Input.Region, 4)]
    [InlineData("Z2.5 (m)", "2000", Input.Z2p5Km, 2)]
    [InlineData("rjb_m", "1500", Input.Rjb, 1.5)]
    [InlineData("Rrup [metres]", "1500", Input.Rrup, 1.5)]
    [InlineData("Vs30 (km/s)", "0.75", Input.Vs30, 750)]
    [InlineData("Dip (deg)", "45", Input.Dip, 45)]
    [InlineData("rx", "\u22123.5", Input.Rx, -3.5)]
    [InlineData("rake", "thrust", Input.Rake, 90)]
    [InlineData("aftershock (0/1)", "1", Input.IsAftershock, 1)]
    [InlineData("aftershock", "hayır", Input.IsAftershock, 0)]
    [InlineData("vs30measured", "Evet", Input.IsVs30Measured, 1)]
    public void A_cell_is_read_in_the_librarys_unit(string header, string cell, Input input, double expected) =>
        ReadOne($"mag,{header}\n7,{cell}")[input].Should().Be(expected);

    [Fact]
    public void A_rake_comes_before_a_mechanism() => ReadOne("mechanism,rake\nreverse,70").Rake.Should().Be(70);

    [Fact]
    public void Kept_cells_come_in_the_order_asked_for()
    {
        using var file = ScenarioFile.Open(Write("a.csv", "mag,Name,note\n7.0,Bolu,\"5\"\" pipe\"\n"));

        file.ReadRows("note", "name", "mag").Single().Cells.Should().Equal("5\" pipe", "Bolu", "7.0");
    }

    [Theory]
    [InlineData("lon,lat\n31,41")]
    [InlineData("Enlem (°);Boylam (°)\n41;31")]
    public void A_position_is_found_by_name_in_either_order(string text)
    {
        using var file = ScenarioFile.OpenSites(Write("a.csv", text));

        file.ReadRows().Single().Position.Should().Be(new GeoPoint(longitude: 31, latitude: 41));
    }

    [Theory]
    [InlineData("lon,vs30\n31,400", "*needs a column lat or latitude*")]
    [InlineData("lon,lng,lat\n31,31,41", "*\"lon\" and \"lng\" both give the longitude*")]
    [InlineData("lon,lat\n31,", "*row 2, lat: a site needs a position")]
    [InlineData("lon,lat\n31,91", "*row 2, lat: 91 degrees is impossible: it must be from -90 to 90")]
    public void A_bad_position_is_reported_with_its_cause(string text, string message)
    {
        Action read = () =>
        {
            using var file = ScenarioFile.OpenSites(Write("a.csv", text));
            _ = file.ReadRows().Single();
        };

        read.Should().Throw<InvalidDataException>().WithMessage(message);
    }

    [Fact]
    public void A_misspelt_input_is_pointed_out()
    {
        using var file = ScenarioFile.Open(Write("a.csv", "mag,rjb,vs03,raek,station,date\n"));

        file.Notices.Should().HaveCount(2);
        file.Notices[0].Should().Match("*\"vs03\"*vs30?");
        file.Notices[1].Should().Match("*\"raek\"*rake?");
    }

    [Theory]
    [InlineData("title\n\nmag,vs30\n7,760\n\n7,76O\n", "row 6, vs30: \"76O\" is not a number (m/s)")]
    [InlineData("mag,z2pt5\n7,2300\n", "row 2, z2pt5: 2300 km is impossible*")]
    [InlineData("mag;vs30\n7,1;1.100\n", "row 2, vs30: \"1.100\" could have*thousands separator*")]
    [InlineData("mag,vs30\n7,\"1,100\"\n", "row 2, vs30: \"1,100\" could have*")]
    [InlineData("mag,rjb\n7,1,10\n", "row 2: there are 3 cells under a header of 2*decimal comma*")]
    [InlineData("mag,rake,rjb\n7,10\n", "row 2: there are 2 cells under a header of 3*")]
    [InlineData("mag,name\n7,5\" pipe\n6,b\n", "row 2, column 2: a quotation mark is not closed*")]
    [InlineData("mag,Mw\n7,7\n", "row 1: \"mag\" and \"Mw\" both give mag*")]
    [InlineData("mag,Rjb (miles)\n7,7\n", "row 1, Rjb (miles): the unit*km")]
    [InlineData("mag,mechanism\n7,oblique\n", "row 2, mechanism: \"oblique\" is not strike-slip*")]
    [InlineData("mag,aftershock\n7,2\n", "row 2, aftershock: \"2\" is neither true nor false*")]
    [InlineData("7,10,760\n", "no header was found*")]
    [InlineData("", "the file is empty*")]
    [InlineData("PK\u0003\u0004 broken", "the file is an archive or a workbook*")]
    public void Bad_input_is_reported_with_its_cause_and_place(string text, string message) =>
        ShouldBeRefused(Write("a.csv", text), "*a.csv: " + message);

    private static void ShouldBeRefused(string path, string message)
    {
        Action read = () => Read(path);
        read.Should().Throw<InvalidDataException>().WithMessage(message);
    }

    private Scenario ReadOne(string text) => Read(Write("a.csv", text)).Single().Scenario;

    private static (string Id, Scenario Scenario)[] Read(string path)
    {
        using var file = ScenarioFile.Open(path);
        return [.. file.ReadRows().Select(row => (row.Id, row.Scenario))];
    }
}
