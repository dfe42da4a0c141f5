using System.Text;
using GroundMotion.Cli;
using GroundMotion.Tables;

namespace GroundMotion.Tests;

public class RowListTests
{
    [Fact]
    public void A_new_column_goes_after_the_one_that_it_followed()
    {
        var first = new Row { { "id", "a" }, { "z", 1.0 } };
        var second = new Row
        {
            { "id", "b" },
            { "y", 2.0 },
            { "z", 3.0 },
        };

        CsvOf(first, second).Should().Be("id,y,z\na,,1\nb,2,3\n");
    }

    [Fact]
    public void A_number_that_is_not_finite_is_absent()
    {
        var row = new Row { { "x", double.NaN }, { "y", double.PositiveInfinity } };

        CsvOf(row).Should().Be("x,y\n,\n");
    }

    private static string CsvOf(params Row[] rows)
    {
        var list = new RowList();
        list.AddRange(rows);
        using var stream = new MemoryStream();
        using var table = new CsvTableWriter(stream, list.Columns);
        list.WriteTo(table);
        table.Finish();
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
