namespace GroundMotion.Tests;

/// <summary>A cell that is not empty is never taken for unknown.</summary>
public class WorkbookCellTests : TableTests
{
    private string Xlsx => PathOf("a.xlsx");

    [Theory]
    [InlineData("faults/tables/merged.xlsx")]
    [InlineData("workbooks/merged.xls")]
    public void A_cell_merged_down_serves_each_of_its_rows(string file) =>
        ReadRows(Repository.Data(file)).Select(row => row.Scenario.Rake).Should().Equal(-90, -90);

    [Fact]
    public void A_merged_rake_gives_both_rows_the_median_of_normal_faulting()
    {
        string path = Repository.Data("faults/tables/merged.xlsx");

        Csv[] rows = Tool("predict --model BA08 --im PGA --format csv --input", path).Rows;

        rows.Should().HaveCount(2).And.OnlyContain(row => Math.Abs(row["median"] - 0.1794) < 5e-5);
    }

    [Fact]
    public void A_merged_cell_serves_no_row_below_it()
    {
        Workbook.WriteMerged(Xlsx, "mag,rake\n6,90\n7,\n5,", "B2:B3");

        ReadRows(Xlsx).Select(row => row.Scenario.Rake).Should().Equal(90, 90, null);
    }

    [Fact]
    public void A_row_that_is_merged_down_whole_is_one_row()
    {
        Workbook.WriteMerged(Xlsx, "mag,rake\n\n6,90\n\n7,0", "A1:A2", "B1:B2", "A3:A4", "B3:B4");

        ReadRows(Xlsx).Select(row => row.Scenario.Magnitude).Should().Equal(6, 7);
    }

    [Fact]
    public void A_header_of_two_rows_keeps_the_names_that_are_merged_down()
    {
        Workbook.WriteMerged(Xlsx, "rake,Site,\n,rjb,vs30\n90,10,400", "A1:A2", "B1:C1");

        Scenario scenario = ReadRows(Xlsx).Single().Scenario;

        (scenario.Rake, scenario.Rjb, scenario.Vs30).Should().Be((90, 10, 400));
    }

    [Fact]
    public void A_column_that_is_two_cells_wide_throughout_is_read()
    {
        Workbook.WriteMerged(Xlsx, "rake,,mag\n90,,6", "A1:B1", "A2:B2");

        ReadRows(Xlsx).Single().Scenario.Should().Be(new Scenario { Rake = 90, Magnitude = 6 });
    }

    [Fact]
    public void An_unknown_value_may_be_merged_across()
    {
        Workbook.WriteMerged(Xlsx, "mag,rake,dip\n6,NA,", "B2:C2");

        ReadRows(Xlsx).Single().Scenario.Should().Be(new Scenario { Magnitude = 6 });
    }

    [Theory]
    [InlineData("mag,rake\n6,", "A2:B2", "row 2, rake: the cell A2:B2 is merged across columns*")]
    [InlineData("mag,mechanism\n6,", "A2:B2", "row 2, mechanism: the cell A2:B2 is merged across columns*")]
    [InlineData("mag,aftershock\n6,", "A2:B2", "row 2, aftershock: the cell A2:B2 is merged across columns*")]
    [InlineData("rake,,mag\n,90,6", "A1:B1", "row 2, rake: the name is merged over several columns*\"90\"*")]
    [InlineData("mag,rake\n6,90\n7,0", "B2:B3", "row 3, rake: the merged cell B2:B3 hides another value here, \"0\"*")]
    public void A_merged_cell_without_a_clear_value_is_refused(string text, string range, string message) =>
        RowsShouldBeRefused(Workbook.WriteMerged(Xlsx, text, range), message);

    [Theory]
    [InlineData("error.xls", "\"#REF!\" is not a number*")]
    [InlineData("formula.xls", "the cell has a formula, but its value was not saved*")]
    [InlineData("formula.xlsx", "the cell has a formula, but its value was not saved*")]
    [InlineData("date.xlsx", "\"2024-05-06\" is not a number (degrees), but a date*")]
    public void A_cell_that_a_program_saved_without_a_number_is_refused(string file, string problem) =>
        RowsShouldBeRefused(Repository.Data($"workbooks/{file}"), $"row 3, rake: {problem}");

    [Theory]
    [InlineData("<c t='e'><v>#DIV/0!</v></c>", "\"#DIV/0!\"*error*")]
    [InlineData("<c t='e'><v>#SPILL!</v></c>", "\"#SPILL!\"*error*")]
    [InlineData("<c t='str'><f>A2</f></c>", "the cell has a formula*")]
    [InlineData("<c t='b'><v>1</v></c>", "\"True\" is not a number*")]
    [InlineData("<c t='s'><v>7</v></c>", "the cell's value is damaged*")]
    [InlineData("<c><v>6,5</v></c>", "the cell's value is damaged*")]
    public void A_cell_without_a_number_is_refused(string cell, string problem) =>
        RowsShouldBeRefused(WithSecondCell("rake", cell), $"row 2, rake: {problem}");

    [Theory]
    [InlineData("<c><f>45*2</f><v>90</v></c>", 90.0)]
    [InlineData("<c><f>1-1</f><v>0</v></c>", 0.0)]
    [InlineData("<c t='str'><f>\"\"</f><v></v></c>", null)]
    public void A_formula_gives_its_saved_value(string cell, double? rake) =>
        ReadRows(WithSecondCell("rake", cell)).Single().Scenario.Rake.Should().Be(rake);

    [Fact]
    public void The_error_for_not_available_is_unknown_as_in_a_text_file() =>
        ReadRows(WithSecondCell("rake", "<c t='e'><v>#N/A</v></c>")).Single().Scenario.Rake.Should().BeNull();

    [Fact]
    public void A_zero_that_holds_the_place_of_a_formulas_value_is_refused()
    {
        WithSecondCell("rake", "<c><f>45*2</f><v>0</v></c>");
        Workbook.EditSheetList(Xlsx, "</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>");

        RowsShouldBeRefused(Xlsx, "row 2, rake: the cell has a formula*");
    }

    [Fact]
    public void An_error_in_a_kept_column_is_copied() =>
        ReadRows(Workbook.Write(Xlsx, "mag,note\n6,#REF!"), "note").Single().Cells.Should().Equal("#REF!");

    [Fact]
    public void An_error_is_no_id() =>
        RowsShouldBeRefused(Workbook.Write(Xlsx, "mag,id\n6,#REF!"), "row 2, id: *#REF!*");

    [Fact]
    public void An_error_in_the_header_is_refused() =>
        RowsShouldBeRefused(Workbook.Write(Xlsx, "mag,#REF!\n6,90"), "row 1, column 2: \"#REF!\"*");

    [Theory]
    [InlineData("#REF!")]
    [InlineData("#AD?")]
    public void An_error_that_starts_a_row_of_text_is_no_comment(string error) =>
        RowsShouldBeRefused(Write("a.csv", $"mag,rake\n6,0\n{error},\n"), "row 3, mag: *is not a number*");

    [Fact]
    public void A_worksheet_that_is_shown_comes_before_a_hidden_one()
    {
        Workbook.Write(Xlsx, "mag\n6", "mag\n7");
        Workbook.EditSheetList(Xlsx, "sheetId='1'", "sheetId='1' state='hidden'");

        ReadRows(Xlsx).Single().Scenario.Magnitude.Should().Be(7);
    }

    [Fact]
    public void Reading_a_hidden_worksheet_gives_a_notice()
    {
        Workbook.Write(Xlsx, "lon,lat\n31,41", "Notes");
        Workbook.EditSheetList(Xlsx, "sheetId='1'", "sheetId='1' state='veryHidden'");

        NoticesOf(Xlsx).Should().ContainSingle().Which.Should().EndWith("\"Sayfa1\", is hidden");
    }

    [Fact]
    public void A_value_beyond_the_last_name_is_refused_by_its_address() =>
        RowsShouldBeRefused(Workbook.Write(Xlsx, "mag\n6,,90"), "row 2: the cell C2 is filled*no name*");

    [Fact]
    public void Rows_that_are_stored_out_of_order_are_refused()
    {
        Workbook.WriteWithRows(Xlsx, "mag\n6\n7", "<row r='2'><c><v>5</v></c></row>");

        RowsShouldBeRefused(Xlsx, "*Row 2 is stored after row 3*");
    }

    private string WithSecondCell(string name, string cell) =>
        Workbook.WriteWithRows(Xlsx, $"mag,{name}", $"<row><c><v>6</v></c>{cell}</row>");
}
