using GroundMotion.Tables;

namespace GroundMotion.Tests;

public class JsonFieldsTests
{
    [Fact]
    public void Comments_and_trailing_commas_are_allowed()
    {
        const string Json = """{ /* A comment. */ "rows": [[1, -2.5], [3],], }""";

        double[][] rows = JsonFields.ReadText(Json, "a.json", fields => fields.Rows("rows"));

        rows.Should().HaveCount(2);
        rows[0].Should().Equal(1, -2.5);
        rows[1].Should().Equal(3);
    }

    [Theory]
    [InlineData("[]", "the file must be an object in braces.")]
    [InlineData("{\n!}", "line 2: this is not valid JSON.*")]
    [InlineData("""{ "version": 2 }""", "version is 2, and this release reads up to 1.*")]
    [InlineData("""{ "sites": 1 }""", "sites must be a list in square brackets.")]
    [InlineData("""{ "sites": [], "sites": [] }""", "sites is given twice.")]
    [InlineData("""{ "stes": [] }""", "sites is missing; is \"stes\" a misspelling of it.")]
    [InlineData("""{ "sites": [], "verson": 1 }""", "verson is not a known key; the nearest is version.")]
    [InlineData("""{ "sites": [{ "count": "3" }] }""", "sites[0].count must be a number, not \"3\".")]
    [InlineData("""{ "sites": [{ "count": 1.5 }] }""", "sites[0].count must be a whole number, not 1.5.")]
    [InlineData("""{ "sites": [{ "count": 10 }] }""", "sites[0].count = 10 is impossible: it must be from 1 to 9.")]
    public void An_error_names_the_file_and_the_key(string json, string message)
    {
        Action read = () => JsonFields.ReadText(json, "a.json", ReadCounts);

        read.Should().Throw<InvalidDataException>().WithMessage("a.json: " + message);
    }

    private static int[] ReadCounts(JsonFields fields)
    {
        fields.RequireVersion(1);
        return fields.Objects("sites", site => site.Integer("count", 1, 9));
    }
}
