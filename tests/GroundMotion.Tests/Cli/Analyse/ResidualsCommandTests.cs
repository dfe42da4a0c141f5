namespace GroundMotion.Tests;

public class ResidualsCommandTests : ResidualsScratch
{
    private const string HostileIds = """
        id,event_id,mag,rjb,vs30,PGA
        <script>,=1+1,4,10,400,0.1
        2,b,6,20,400,0.2
        3,c,7,30,400,0.1
        """;

    private static readonly string Records = Repository.Example("kalkan-gulkan-2004-records.csv");

    [Theory]
    [InlineData("summary")]
    [InlineData("records")]
    [InlineData("events")]
    [InlineData("stations")]
    [InlineData("trends")]
    public void Every_cell_of_a_table_matches_an_independent_program(string table)
    {
        Residuals("--model BJF97,OZ04", InventedRecords.Path).Succeeds();
        Csv[] actual = Written(table);
        Csv[] expected = InventedRecords.Expected(table);

        actual.Should().HaveSameCount(expected);
        actual[0].Columns.Should().Equal(expected[0].Columns);
        for (int row = 0; row < expected.Length; row++)
        {
            foreach (string column in expected[row].Columns)
                ShouldMatch(actual[row], expected[row], column, $"it is {column} of row {row + 1}");
        }
    }

    [Fact]
    public void The_counts_say_what_became_of_how_many_records_and_for_which_model_and_measure()
    {
        Residuals("--model MS-IST,OZ04 --component geometric-mean --max-mag 7", InventedRecords.Path).Succeeds();
        File.ReadAllLines(PathOf("out/counts.csv"))
            .Should()
            .Equal(
                "model,im,kind,n,reason,first_id",
                ",,dropped,4,magnitude is outside the filter,r15",
                "MS-IST,,dropped,14,no Repi,r1",
                "OZ04,SA(1),dropped,1,no positive value of a horizontal measure (one component is not enough),r3"
            );
    }

    // The numbers are those of the expected summary, to four digits.
    [Fact]
    public void The_main_numbers_are_printed()
    {
        string[] lines = Residuals("--model BJF97 --im PGA", InventedRecords.Path).Succeeds().Output.Split('\n');
        Words(lines[0]).Should().Equal("model", "im", "n", "bias", "tau", "phi", "llh", "edr", "notes");
        Words(lines[1]).Should().Equal("BJF97", "PGA", "18", "-0.8107", "0.5142", "0.4031", "3.001", "2.439");

        static string[] Words(string line) =>
            line.Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
    }

    [Fact]
    public void The_distance_of_a_record_is_the_models_own()
    {
        ResidualsOfText("--model ASB14,ASB14-REPI", "mag,rake,rjb,repi,vs30,PGA\n6,0,10,25,400,0.1\n").Succeeds();
        Cells("records", "distance").Should().Equal("10", "25");
        Cells("trends", "against").Should().Equal("mag", "rjb", "vs30", "mag", "repi", "vs30");
    }

    [Fact]
    public void A_count_is_noticed_once_with_the_models_and_measures_that_share_it()
    {
        string notices = Residuals("--model BJF97,OZ04,MS-IST", InventedRecords.Path).Succeeds().Error;
        notices.Should().Contain("notice: BJF97, OZ04 for SA(1): 1 dropped: no positive value");
        notices.Should().Contain("notice: MS-IST: 18 dropped: no Repi (first: id r1); see --estimate");
    }

    [Fact]
    public void A_notice_names_two_of_many_models()
    {
        ToolResult result = Residuals("--model BJF97,OZ04,BA08,AC10,ASB14 --im 1", InventedRecords.Path);
        result.Succeeds().Error.Should().Contain("notice: BJF97, OZ04 and 3 more for SA(1): 1 dropped");
    }

    [Fact]
    public void Every_model_can_be_tested_at_once()
    {
        Residuals("--model all --estimate", Records).Succeeds();
        Dictionary<string, Csv> byModel = Written("summary").ToDictionary(row => row.Text("model"));

        byModel.Keys.Should().Equal(CrustalModels.Ids);
        byModel["KAAH15"]["n"].Should().Be(99);
        byModel["KG04-VH"]["n"].Should().Be(100);
        byModel["MS-IST"].Text("notes").Should().Contain("no sigma");
        double? weights = byModel.Values.Sum(row => row.Optional("llh_weight"));
        weights.Should().BeApproximately(4, 1e-9, "the weights of each direction, and of each ratio, sum to 1");
        Written("counts").Should().Contain(row => row.Text("kind") == "dropped" && row.Text("first_id") == "55");
    }

    [Fact]
    public void Users_text_stays_text()
    {
        ResidualsOfText("--model BA08", HostileIds).Succeeds();
        Report.Should().Contain("&lt;script&gt;").And.NotContain("<script");
        Cells("events", "event_id")[0].Should().Be("'=1+1");
    }

    [Fact]
    public void A_missing_statistic_is_empty_and_explained()
    {
        ResidualsOfText("--model BA08", HostileIds).Succeeds();
        Cells("summary", "tau").Should().Equal("");
        Cells("summary", "notes").Single().Should().Contain("every event has one record");
        Report.Should().Contain("every event has one record");
    }

    [Fact]
    public void A_failed_run_leaves_the_folder_as_it_was()
    {
        string old = Write("out/summary.csv", "mine");
        Residuals("--model AS08", Records).Fails(1, "no record can be used*see --estimate");

        File.ReadAllText(old).Should().Be("mine");
        Directory.GetFileSystemEntries(PathOf("out")).Should().ContainSingle();
    }

    [Theory]
    [InlineData("records.csv")]
    [InlineData("events.csv")]
    [InlineData("summary.csv")]
    public void An_input_is_never_replaced(string name)
    {
        string input = Write($"out/{name}", HostileIds);
        Residuals("--model BA08", input).Fails(1, $"{name} would be replaced");

        File.ReadAllText(input).Should().Be(HostileIds);
        Directory.GetFileSystemEntries(PathOf("out")).Should().ContainSingle();
    }

    [Fact]
    public void A_users_own_file_with_a_results_name_is_set_aside_and_an_earlier_result_is_not()
    {
        Write("out/stations.csv", "code,lon,lat\n");
        Residuals("--model BA08", Records).Succeeds().Error.Should().Contain("is kept as");
        Residuals("--model AC10", Records).Succeeds();
        Directory.GetFiles(PathOf("out"), "*.bak").Select(File.ReadAllText).Should().Equal("code,lon,lat\n");
    }

    private static void ShouldMatch(Csv actual, Csv expected, string column, string because)
    {
        if (!double.TryParse(expected.Text(column), CultureInfo.InvariantCulture, out double number))
        {
            actual.Text(column).Should().Be(expected.Text(column), because);
            return;
        }

        // Both programs take the standard errors of tau and phi from finite differences.
        double tolerance = column is "se_tau" or "se_phi" ? 1e-5 : 1e-6;
        actual[column].Should().BeApproximately(number, tolerance, because);
    }
}
