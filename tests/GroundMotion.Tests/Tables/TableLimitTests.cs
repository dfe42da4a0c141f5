using System.IO.Compression;
using GroundMotion.Tables;

namespace GroundMotion.Tests;

public class TableLimitTests : TableTests
{
    private string Xlsx => PathOf("a.xlsx");

    [Fact]
    public void A_far_cell_with_only_a_format_changes_nothing() =>
        ReadRows(Repository.Data("faults/tables/far.xlsx")).Single().Scenario.Vs30.Should().Be(400);

    [Fact]
    public void A_worksheet_ends_with_its_last_filled_row()
    {
        Workbook.WriteWithRows(Xlsx, "mag\n6", "<row r='1048576'><c r='XFD1048576' s='0'/></row>");
        using FileStream stream = File.OpenRead(Xlsx);
        using var rows = new SheetRows(stream, 0, Xlsx);

        bool[] moves = [rows.MoveNext(), rows.MoveNext(), rows.MoveNext()];

        moves.Should().Equal(true, true, false);
    }

    [Fact]
    public void A_filled_cell_in_the_far_corner_is_refused_by_the_limit()
    {
        Workbook.WriteWithRows(Xlsx, "mag\n6", "<row r='1048576'><c r='XFD1048576'><v>1</v></c></row>");

        RowsShouldBeRefused(Xlsx, "*span A1:XFD1048576, and the limit is a range of 500,000,000 cells*");
    }

    [Theory]
    [InlineData(32_768, "32,767")]
    [InlineData(2_000_000, "1,000,000")]
    public void A_long_cell_of_a_workbook_is_refused_by_a_limit(int length, string limit)
    {
        Workbook.Write(Xlsx, "mag,note\n6," + new string('a', length));

        RowsShouldBeRefused(Xlsx, $"*longer than the limit of {limit} characters*");
    }

    [Fact]
    public void A_workbook_is_refused_by_the_size_that_it_would_unpack_to()
    {
        // In an entry of the central directory, the unpacked size stands 24 bytes after the signature.
        byte[] zip = File.ReadAllBytes(Workbook.Write(Xlsx, "mag\n6"));
        int entry = zip.AsSpan().LastIndexOf("PK\u0001\u0002"u8);
        BitConverter.GetBytes(1_500_000_000).CopyTo(zip, entry + 24);
        File.WriteAllBytes(Xlsx, zip);

        RowsShouldBeRefused(Xlsx, "*unpacks to 1,500 MB, and the limit is 1,000 MB*");
    }

    [Theory]
    [InlineData("sites.csv", "a zip archive that holds \"sites.csv\"")]
    [InlineData("mimetype content.xml", "an OpenDocument file")]
    [InlineData("word/document.xml", "a Word document")]
    public void A_zip_that_is_no_workbook_is_refused_by_name(string entries, string kind)
    {
        using (ZipArchive zip = ZipFile.Open(Xlsx, ZipArchiveMode.Create))
        {
            foreach (string entry in entries.Split(' '))
                Workbook.Add(zip, entry, "text");
        }

        RowsShouldBeRefused(Xlsx, $"the file is no Excel workbook, but {kind}*");
    }

    [Fact]
    public void A_row_under_ten_thousand_unused_columns_is_read()
    {
        IEnumerable<int> numbers = Enumerable.Range(0, 10_000);
        string header = string.Concat(numbers.Select(number => $"unused{number},"));
        string path = Write("a.csv", $"{header}mag\n{new string(',', 10_000)}6\n");

        ReadRows(path).Single().Scenario.Magnitude.Should().Be(6);
    }

    [Theory]
    [InlineData("mag", ',', 100_000, "row 1 has 100,001 cells, and the limit is 100,000.")]
    [InlineData("mag,", 'a', 2001, "row 1, column 2: the name is longer than the limit of 2,000 characters")]
    [InlineData("mag,id\n6,", 'a', 100_001, "row 2, id: the text is longer than the limit of 100,000 characters")]
    public void A_long_line_is_refused_by_a_limit(string start, char repeated, int count, string message) =>
        RowsShouldBeRefused(Write("a.csv", start + new string(repeated, count)), message);

    [Fact]
    public void Many_kept_columns_of_one_name_get_short_names_of_their_own()
    {
        string header = "mag,rjb,vs30" + string.Concat(Enumerable.Repeat(",x", 1000));
        string path = Write("a.csv", $"{header}\n6,10,400{new string(',', 1000)}\n");

        Csv row = Tool("predict --model BA08 --im PGA --keep all --format csv --input", path).Rows.Single();

        // The results have 10 columns of their own.
        row.Columns.Should().HaveCount(1013).And.Contain(["x", "input_x", "input_input_x", "x_1013"]);
    }

    [Fact]
    public void A_pipe_is_refused_once_it_passes_its_limit()
    {
        using var pipe = new MemoryStream(new byte[2_000_000]);

        Action copy = () => TextFile.TemporaryCopyOf(pipe, "pipe", mostMegabytes: 1);

        copy.Should().Throw<InvalidDataException>().WithMessage("pipe: the pipe has passed the limit of 1 MB*");
        pipe.Position.Should().BeLessThan(pipe.Length);
    }

    [Fact]
    public void Text_without_a_header_is_told_every_separator() =>
        RowsShouldBeRefused(Write("a.csv", "1,2"), "no header*separated by commas, semicolons, tabs or bars.");

    [Fact]
    public void A_workbook_without_a_header_is_told_no_separator() =>
        RowsShouldBeRefused(Workbook.Write(Xlsx, "1,2"), "no header*of any worksheet*each in a cell of its own.");
}
