using System.Text;
using System.Text.Json;
using GroundMotion.Tables;

namespace GroundMotion.Tests;

public sealed class TableWriterTests : IDisposable
{
    private readonly MemoryStream _stream = new();
    private readonly TurkishCulture _turkish = new();

    private string Written => Encoding.UTF8.GetString(_stream.ToArray());

    public void Dispose()
    {
        _turkish.Dispose();
        _stream.Dispose();
    }

    [Theory]
    [InlineData(0.123456, "0.1235")]
    [InlineData(-12.3456, "-12.35")]
    [InlineData(123.456, "123.5")]
    [InlineData(12345.6, "12346")]
    [InlineData(7, "7")]
    [InlineData(0, "0")]
    [InlineData(0.000123456, "0.0001235")]
    [InlineData(-0.0000123456, "-1.235e-5")]
    public void A_number_for_reading_is_rounded(double value, string expected) =>
        AlignedTableWriter.Round(value).Should().Be(expected);

    [Fact]
    public void Numbers_are_aligned_to_the_right_and_text_to_the_left()
    {
        using var table = new AlignedTableWriter(_stream, ["name", "x"]);

        table.Text("a").Number(10.5).EndRow();
        table.Text("longer").Number(2).EndRow();
        table.Text("c").Number(null).EndRow();
        table.Finish();

        Written.Split('\n').Should().Equal("name       x", "a       10.5", "longer     2", "c", "");
    }

    [Fact]
    public void A_long_aligned_table_has_each_row_once()
    {
        int[] numbers = [.. Enumerable.Range(1, 4500)];
        using var table = new AlignedTableWriter(_stream, ["n"]);

        foreach (int number in numbers)
            table.Number(number).EndRow();
        table.Finish();

        Csv.FromText(Written).Select(row => (int)row["n"]).Should().Equal(numbers);
    }

    [Fact]
    public void Csv_keeps_every_digit_and_leaves_absent_values_empty()
    {
        using var table = new CsvTableWriter(_stream, ["a", "b", "c"]);

        table.Numbers(0.30000000000000004, null, -1.5).EndRow();
        table.Finish();

        Written.Should().Be("a,b,c\n0.30000000000000004,,-1.5\n");
    }

    [Theory]
    [InlineData("plain", "plain")]
    [InlineData("a,b", "\"a,b\"")]
    [InlineData("a;b", "\"a;b\"")]
    [InlineData("5\" pipe", "\"5\"\" pipe\"")]
    [InlineData("=A1", "'=A1")]
    [InlineData("-A1", "'-A1")]
    [InlineData("-1.5", "-1.5")]
    public void Csv_keeps_a_text_in_one_cell_and_from_being_a_formula(string text, string expected)
    {
        using var table = new CsvTableWriter(_stream, ["a"]);

        table.Text(text).EndRow();
        table.Finish();

        Written.Should().Be($"a\n{expected}\n");
    }

    [Fact]
    public void Json_has_null_for_a_number_that_is_absent_or_not_finite()
    {
        using var table = new JsonTableWriter(_stream, ["a", "b", "c"]);

        table.Numbers(-1.5, null, double.NaN).EndRow();
        table.Finish();

        Dictionary<string, double?> row = JsonSerializer.Deserialize<Dictionary<string, double?>[]>(Written).Single();
        row.Should()
            .Equal(
                new Dictionary<string, double?>
                {
                    ["a"] = -1.5,
                    ["b"] = null,
                    ["c"] = null,
                }
            );
    }

    [Theory]
    [InlineData(31.5, 31.5)]
    [InlineData(240, -120)]
    public void A_GeoJson_point_starts_with_a_longitude_within_180_degrees(double longitude, double expected)
    {
        using var table = new JsonTableWriter(_stream, ["lat", "lon"], isGeoJson: true);

        table.Numbers(-40.25, longitude).EndRow();
        table.Finish();

        using var json = JsonDocument.Parse(Written);
        JsonElement point = json.RootElement.GetProperty("features")[0].GetProperty("geometry");
        point.GetProperty("coordinates").Deserialize<double[]>().Should().Equal(expected, -40.25);
    }

    [Fact]
    public void Negative_zero_is_written_without_its_sign()
    {
        using var stream = new MemoryStream();
        string[] columns = ["lon", "lat"];
        TableWriter[] tables =
        [
            new CsvTableWriter(stream, columns),
            new AlignedTableWriter(stream, columns),
            new JsonTableWriter(stream, columns, isGeoJson: true),
        ];
        foreach (TableWriter table in tables)
        {
            table.Numbers(double.NegativeZero, double.NegativeZero).EndRow();
            table.Finish();
        }

        System.Text.Encoding.UTF8.GetString(stream.ToArray()).Should().Contain("0,0").And.NotContain("-");
    }
}
