using System.Text;
using GroundMotion.Tables;

namespace GroundMotion.Tests;

public class ScenarioFileTests : Scratch
{
    private const string Clean =
        "id,mag,rjb,vs30,mechanism\nDüzce,7.1,11.312,270,strike-slip\nİzmir ğş,6,0.5,1100,normal\n";

    private static readonly (string, Scenario)[] Expected =
    [
        (
            "Düzce",
            new()
            {
                Magnitude = 7.1,
                Rjb = 11.312,
                Vs30 = 270,
                Rake = 180,
            }
        ),
        (
            "İzmir ğş",
            new()
            {
                Magnitude = 6,
                Rjb = 0.5,
                Vs30 = 1100,
                Rake = -90,
            }
        ),
    ];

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
            "\"id\",\"mag\",\"rjb\",\"vs30\",\"mechanism\"\n\"Düzce\",\"7,1\",\"11,312\",270,SS\n\"İzmir ğş\",6,\"0,5\",1100,\"NORMAL\"",
            Clean.Replace("id,mag,rjb,vs30,mechanism", "İD,Magnitude (Mw),R_JB [km],Vs30 (m/s),Style of faulting"),
            Clean.Replace("id,mag,rjb,vs30,mechanism", "ID,Mw,rjb_km,vs30_m_s,Rake"),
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
        File.WriteAllBytes(PathOf("a.csv"), [.. marked ? encoding.Preamble : [], .. encoding.GetBytes(Clean)]);
        Read(PathOf("a.csv")).Should().Equal(Expected);
    }

    [Fact]
    public void A_Turkish_letter_far_down_a_file_still_decides_its_encoding()
    {
        string text = "id,mag\n" + string.Concat(Enumerable.Repeat("plain,6\n", 20_000)) + "Muğla,6\n";
        Read(Write("a.csv", text, CodePagesEncodingProvider.Instance.GetEncoding(1254)))[^1].Item1.Should().Be("Muğla");
    }

    [Fact]
    public void A_stray_byte_in_UTF8_is_refused_and_garbles_no_names()
    {
        File.WriteAllBytes(PathOf("a.csv"), [.. Encoding.UTF8.GetBytes(Clean), 0xFC, .. ",6,1,300,normal"u8]);
        FluentActions
            .Invoking(() => Read(PathOf("a.csv")))
            .Should()
            .Throw<InvalidDataException>()
            .WithMessage("*UTF-8, but line 4*");
    }

    [Fact]
    public void A_workbook_gives_the_clean_result_from_the_sheet_that_has_the_table() =>
        Read(Workbook.Write(PathOf("a.xlsx"), "Notes\nnothing here", "A title\n\n" + Clean)).Should().Equal(Expected);

    [Fact]
    public void An_error_value_in_a_workbook_is_no_empty_cell() =>
        FluentActions
            .Invoking(() => Read(Workbook.Write(PathOf("a.xlsx"), "mag,rake\n7,#DIV/0!")))
            .Should()
            .Throw<InvalidDataException>()
            .WithMessage("*row 2, rake*not a number*");

    [Fact]
    public void Rows_without_an_id_get_their_number_and_codes_for_unknown_stay_unknown() =>
        Read(Write("a.csv", "title\nmag,rake,rx,vs30\n\n6,-999,-999.0,None\n7,,NA,\n"))
            .Should()
            .Equal(("1", new() { Magnitude = 6 }), ("2", new() { Magnitude = 7 }));

    [Fact]
    public void A_unit_in_the_header_is_converted() =>
        Read(Write("a.csv", "Z1.0 (km),Z2.5 (m)\n0.25,2000\n"))[0]
            .Item2.Should()
            .Be(new Scenario { Z1p0Meters = 250, Z2p5Km = 2 });

    [Fact]
    public void A_misspelt_input_is_pointed_out()
    {
        using var file = ScenarioFile.Open(Write("a.csv", "mag,rjb,vs03,raek,station,date\n"));
        file.Notices.Should()
            .SatisfyRespectively(
                first => first.Should().Match("*\"vs03\"*vs30?"),
                second => second.Should().Match("*\"raek\"*rake?")
            );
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
        FluentActions
            .Invoking(() => Read(Write("a.csv", text)))
            .Should()
            .Throw<InvalidDataException>()
            .WithMessage("*a.csv: " + message);

    private static (string, Scenario)[] Read(string path)
    {
        using var file = ScenarioFile.Open(path);
        return [.. file.ReadRows().Select(row => (row.Id, row.Scenario))];
    }
}
