namespace GroundMotion.Tests;

public class AnalysisCommandTests : Scratch
{
    private static readonly string Records = Repository.Example("kalkan-gulkan-2004-records.csv");

    [Fact]
    public void Residuals_writes_its_tables_and_a_report_that_fetches_nothing()
    {
        Tool("residuals --model all --estimate --out", PathOf("out"), Records).Succeeds();

        Csv[] summary = Csv.Read(PathOf("out/summary.csv"));
        summary[0].Columns.Should().Contain("model,im,n,bias,tau,phi,phi_s2s,phi_ss,llh,edr,median_lh".Split(','));
        summary
            .Select(row => (row.Text("model"), row["n"]))
            .Should()
            .Contain([("KAAH15", 99), ("KG04-VH", 100)])
            .And.HaveCount(Gmpes.Ids.Count);
        summary.Single(row => row.Text("model") == "MS-IST").Text("notes").Should().Contain("no sigma");
        summary
            .Sum(row => row.Optional("llh_weight"))
            .Should()
            .BeApproximately(3, 1e-9, "each direction's weights sum to 1");
        Csv.Read(PathOf("out/counts.csv"))
            .Should()
            .Contain(row => row.Text("kind") == "dropped" && row.Text("first_id") == "55");
        File.ReadAllText(PathOf("out/report.html"))
            .Should()
            .Contain("Ranking")
            .And.NotContainAny("<script", "src=", "href=", "NaN");
    }

    [Fact]
    public void Users_text_stays_text_and_missing_statistics_are_explained()
    {
        string file = Write(
            "f.csv",
            "id,event_id,mag,rjb,vs30,PGA\n<script>,=1+1,4,10,400,0.1\n2,b,6,20,400,0.2\n3,c,7,30,400,0.1\n"
        );
        Tool("residuals --model BA08 --out", PathOf("out"), file).Succeeds();
        File.ReadAllText(PathOf("out/report.html"))
            .Should()
            .Contain("&lt;script&gt;")
            .And.Contain("every event has one record")
            .And.NotContain("<script");
        Csv.Read(PathOf("out/events.csv"))[0].Text("event_id").Should().Be("'=1+1");
        Csv.Read(PathOf("out/summary.csv"))[0].Text("tau").Should().BeEmpty();
    }

    [Fact]
    public void A_failed_run_leaves_the_folder_as_it_was_and_an_input_is_never_replaced()
    {
        string old = Write("out/summary.csv", "mine"),
            input = Write("out/records.csv", File.ReadAllText(Records));
        Tool("residuals --model AS08 --out", PathOf("out"), Records).Fails(1, "no record can be used*see --estimate");
        Tool("residuals --model BA08 --out", PathOf("out"), input).Fails(1, "records.csv would be replaced");
        File.ReadAllText(old).Should().Be("mine");
        Directory.GetFileSystemEntries(PathOf("out")).Should().HaveCount(2);
    }

    [Fact]
    public void A_users_own_file_with_a_results_name_is_set_aside_and_an_earlier_result_is_not()
    {
        Write("out/stations.csv", "code,lon,lat\n");
        Tool("residuals --model BA08 --out", PathOf("out"), Records).Succeeds().Error.Should().Contain("is kept as");
        Tool("residuals --model AC10 --out", PathOf("out"), Records).Succeeds();
        Directory.GetFiles(PathOf("out"), "*.bak").Select(File.ReadAllText).Should().Equal("code,lon,lat\n");
    }

    [Theory]
    [InlineData("fit --form ozbey", "OZ04-FIT")]
    [InlineData("adjust --model BA08 --terms magnitude,constant", "BA08-ADJ")]
    public void A_saved_model_serves_as_a_model(string command, string id)
    {
        Csv fit = Tool(command + " --format csv --save", PathOf("m.json"), Records).Rows.Single();
        fit["n"].Should().Be(99);
        Tool("residuals --out", PathOf("out"), "--model", PathOf("m.json"), Records).Succeeds();
        Csv.Read(PathOf("out/summary.csv"))
            .Single()["bias"]
            .Should()
            .BeApproximately(fit.Optional("bias_after") ?? 0, 0.01);
        Tool("predict --mag 6 --rjb 10 --vs30 400 --format csv --model", PathOf("m.json"))
            .Rows.Single()
            .Text("model")
            .Should()
            .Be(id);
        Tool("adjust --model", PathOf("m.json"), "--output", PathOf("m.json"), Records).Fails(2, "named twice");
    }
}
