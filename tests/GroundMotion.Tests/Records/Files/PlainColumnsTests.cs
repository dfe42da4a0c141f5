using GroundMotion.Records;
using static GroundMotion.Tests.RecordTexts;

namespace GroundMotion.Tests;

/// <summary>Text among the numbers of plain columns.</summary>
public class PlainColumnsTests : Scratch
{
    [Theory]
    [InlineData("time (s),acc (g),Remarks\n0,0.1,ok\n0.01,-0.2,\"late, clipped\"\n0.02,0.05,\n")]
    [InlineData("time (s),acc (g),Remarks\n0,0.1,\n0.01,-0.2,\n0.02,0.05,see log\n")]
    [InlineData("Bolu\nİstasyon;Zaman;İvme\n;sn;g\nBOL;0;0,1\nBOL;0,01;-0,2\nBOL;0,02;0,05\n")]
    [InlineData("time (s) acc (g) note\n0 0.1 all good\n0.01 -0.2\n0.02 0.05 ok\n")]
    public void A_column_of_text_is_passed_over_with_a_notice(string text)
    {
        Accelerogram record = RecordFile.Read(Write("r.csv", text)).Single();
        record.Values.Should().Equal(0.1, -0.2, 0.05);
        record.Metadata.Notices.Single().Should().EndWith("is passed over as text");
    }

    [Fact]
    public void A_workbook_may_have_a_column_of_text()
    {
        string file = Workbook.Write(PathOf("r.xlsx"), "time (s),acc (g),Remarks\n0,0.1,a; b\n0.01,-0.2,ok");
        RecordFile.Read(file).Single().Values.Should().Equal(0.1, -0.2);
    }

    [Fact]
    public void The_tool_passes_over_remarks() =>
        Tool("spectra", Repository.Data("faults/records/remarks.csv")).Succeeds().Error.Should().Contain("\"Remarks\"");

    [Fact]
    public void An_error_in_the_first_time_is_reported_at_its_cell() =>
        Tool("spectra", Repository.Data("faults/records/bad-first-time.csv")).Fails(1, "line 2: column 1: \"#REF!\"");

    [Theory]
    [InlineData("0,0.1", "#BAŞV!,#BAŞV!", "line 2: column 1")]
    [InlineData("0,0.1", "start,0.1", "line 2: column 1")]
    [InlineData("0,0.1\n0.01", "#N/A,0.1\n#N/A", "line 2: column 1")]
    [InlineData("0.03,0", "#DIV/0!,0", "line 5: column 1")]
    [InlineData("0.03,0", "#####,0", "line 5: column 1")]
    [InlineData(Plain, "acc (g)\nNaN\n0.1\n0.2\n", "line 2: column 1")]
    [InlineData(Plain, "acc (g)\n0.1\n#REF!\n0.2\n", "line 3: column 1")]
    [InlineData(Plain, "t,north (g),up (g),note\n0,1,#REF!,ok\n0.01,0,#REF!,ok\n", "line 2: column 3")]
    public void A_lost_sample_is_never_taken_for_a_title_or_a_comment(string old, string changed, string place) =>
        Tool("spectra --dt 0.01", Write("r.csv", Plain.Replace(old, changed))).Fails(1, place);

    [Theory]
    [InlineData("", "the file is empty")]
    [InlineData(Plain + "The end\n", "line 6: \"The end\" is not a row of samples")]
    [InlineData("t,north (g),up (g)\n0,1,\n0.01,0,\n", "line 2: there are 2 values, where the header has 3")]
    public void What_is_missing_is_named(string text, string message) =>
        Tool("spectra", Write("r.csv", text)).Fails(1, message);

    [Fact]
    public void A_comment_among_the_rows_is_passed_over() =>
        RecordFile.Read(Write("r.csv", Plain + "# end\n#####\n"))[0].Values.Should().HaveCount(4);

    [Fact]
    public void Two_units_for_one_column_are_refused() =>
        Tool("spectra", Write("r.csv", "time (s),acc (g)\ns,cm/s2\n" + PlainRows)).Fails(1, "has another unit");
}
