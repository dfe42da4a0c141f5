using GroundMotion.Analysis;
using GroundMotion.Cli;

namespace GroundMotion.Tests;

public class FitAndAdjustCommandTests : Scratch
{
    private const string Fit = "fit --im PGA";
    private const string Adjust = "adjust --model OZ04 --im PGA";

    private static readonly string Records = ExpectedFits.RecordsPath;
    private static readonly string ShippedRecords = Repository.Example("kalkan-gulkan-2004-records.csv");

    [Theory]
    [InlineData("--im PGA,1", "ozbey")]
    [InlineData("--im PGA,1 --form ozbey", "ozbey")]
    [InlineData("--im PGA --form ozbey-least-squares", "ozbey-least-squares")]
    [InlineData("--im PGA --form kalkan-gulkan-v", "kalkan-gulkan-v")]
    [InlineData("--im PGA --form kalkan-gulkan-vh", "kalkan-gulkan-vh")]
    [InlineData("--im 0.2 --form malcioglu-safak", "malcioglu-safak")]
    public void Fit_prints_the_values_of_an_independent_fit(string flags, string caseName) =>
        Tool($"fit --format csv {flags}", Records).Rows.ShouldMatch(caseName);

    [Theory]
    [InlineData("--im PGA,1", "reml")]
    [InlineData("--im PGA,1 --method reml", "reml")]
    [InlineData("--im PGA --method ml", "ml")]
    [InlineData("--im PGA --method stepwise", "stepwise")]
    [InlineData("--im PGA --method stepwise --terms constant,site,distance,magnitude", "stepwise-with-constant")]
    [InlineData("--im PGA --terms magnitude,constant", "magnitude-and-constant")]
    [InlineData("--im PGA --mag-hinge 6 --distance-hinge 60 --vs30-hinge 400 --distance rrup", "other-hinges")]
    [InlineData("--smooth 0.8", "smoothed")]
    public void Adjust_prints_the_values_of_an_independent_fit(string flags, string caseName) =>
        Tool($"adjust --model OZ04 --format csv {flags}", Records).Rows.ShouldMatch(caseName);

    [Theory]
    // The numbers are counted in the file. The range of OZ04 starts at M 5.
    [InlineData("--drop-out-of-range", 33)]
    [InlineData("--min-mag 5.2", 28)]
    [InlineData("--max-mag 7.2", 31)]
    [InlineData("--min-distance 5", 32)]
    [InlineData("--max-distance 150", 33)]
    [InlineData("--min-vs30 175", 31)]
    [InlineData("--max-vs30 800", 32)]
    public void A_filter_leaves_records_out(string filter, int kept)
    {
        OnlyRow($"{Fit} {filter}", Records)["n"].Should().Be(kept);
        OnlyRow($"{Adjust} {filter}", Records)["n"].Should().Be(kept);
    }

    [Theory]
    [InlineData(Fit)]
    [InlineData(Adjust)]
    public void Records_that_lack_a_distance_are_used_only_with_estimates(string command)
    {
        string withoutRjb = Write("no-rjb.csv", File.ReadAllText(Records).Replace(",rjb,", ",remark,"));

        Tool(command, withoutRjb).Fails(1, "0 usable records of PGA");
        OnlyRow($"{command} --estimate", withoutRjb)["n"].Should().Be(36);
    }

    [Fact]
    public void Adjust_leaves_out_the_measures_that_the_base_model_lacks()
    {
        // The periods of MS-IST start at 0.4 s.
        Csv[] rows = Tool("adjust --model MS-IST --format csv", Records).Rows;
        rows.Select(row => row.Measure).Should().Equal(Pga, Sa(0.5), Sa(1));
    }

    [Theory]
    [InlineData(Fit, "ozbey")]
    [InlineData(Adjust, "reml")]
    public void The_table_can_go_to_a_file(string command, string caseName)
    {
        ToolResult result = Tool($"{command},1 --output", PathOf("table.csv"), Records).Succeeds();

        result.Output.Should().BeEmpty();
        Csv.Read(PathOf("table.csv")).ShouldMatch(caseName);
    }

    [Theory]
    [InlineData(Fit)]
    [InlineData(Adjust)]
    public void The_saved_model_has_the_id_that_was_asked_for(string command)
    {
        Tool($"{command} --id MINE --save", PathOf("m.json"), Records).Succeeds();
        FittedModel.Load(PathOf("m.json")).Info.Id.Should().Be("MINE");
    }

    [Theory]
    [InlineData("fit --form ozbey")]
    [InlineData("adjust --model BA08 --terms magnitude,constant")]
    public void A_saved_model_leaves_the_bias_that_its_fit_reported(string command)
    {
        Csv fit = Tool($"{command} --format csv --save", PathOf("m.json"), ShippedRecords).Rows.Single();

        Tool("residuals --out", PathOf("out"), "--model", PathOf("m.json"), ShippedRecords).Succeeds();

        Csv summary = Csv.Read(PathOf("out/summary.csv")).Single();
        fit["n"].Should().Be(99);
        summary["bias"].Should().BeApproximately(fit.Optional("bias_after") ?? 0, 0.01);
    }

    [Theory]
    [InlineData(Fit, "OZ04-FIT")]
    [InlineData("adjust --model BA08 --im PGA", "BA08-ADJ")]
    public void A_saved_model_predicts_under_an_id_of_its_own(string command, string id)
    {
        Tool($"{command} --save", PathOf("m.json"), Records).Succeeds();
        OnlyRow("predict --mag 6 --rjb 10 --vs30 400 --model", PathOf("m.json")).Text("model").Should().Be(id);
    }

    [Theory]
    [InlineData("--output")]
    [InlineData("--save")]
    public void The_base_models_file_is_never_replaced(string flag)
    {
        string model = PathOf("m.json");
        Tool($"{Fit} --save", model, Records).Succeeds();

        Tool("adjust --model", model, flag, model, Records).Fails(2, "named twice");
    }

    [Fact]
    public void The_flatfile_is_never_replaced()
    {
        string copy = Write("records.csv", File.ReadAllText(Records));
        Tool($"{Fit} --output", copy, copy).Fails(2, "named twice");
    }

    [Fact]
    public void The_model_and_the_table_cannot_share_a_file() =>
        Tool($"{Fit} --save", PathOf("m.json"), "--output", PathOf("m.json"), Records).Fails(2, "named twice");

    [Fact]
    public void A_model_is_saved_as_JSON_only() =>
        Tool($"{Fit} --save", PathOf("m.csv"), Records).Fails(2, "--save writes JSON");

    [Fact]
    public void GeoJSON_is_refused_before_the_model_is_fitted_and_saved()
    {
        Tool($"{Fit} --save", PathOf("m.json"), "--output", PathOf("x.geojson"), Records).Fails(2, "GeoJSON");
        File.Exists(PathOf("m.json")).Should().BeFalse();
    }

    [Theory]
    [InlineData("fit --form boore", "--form takes ozbey|ozbey-least-squares|")]
    [InlineData("adjust --model BA08,OZ04", "--model takes one base model")]
    [InlineData("adjust --model BA08 --terms depth", "--terms takes magnitude, distance, site and constant")]
    [InlineData("adjust --model BA08 --method bayes", "--method takes reml|ml|stepwise")]
    public void A_wrong_flag_is_refused(string line, string message) => Tool(line, Records).Fails(2, message);

    [Theory]
    [InlineData(Fit, "no record is on class D")]
    [InlineData(Adjust + " --vs30-hinge 1000", "no record lies past the hinge")]
    public void An_interruption_after_the_reading_stops_the_fit_before_its_notices(string command, string fitNotice)
    {
        // The filter gives a notice when the reading ends, and that notice interrupts the run.
        string line = $"{command} --min-vs30 200";
        using var interrupt = new CancellationTokenSource();
        using var error = new InterruptingWriter(interrupt);
        var terminal = new Terminal(Stream.Null, error) { Cancellation = interrupt.Token };

        int code = Program.Run([.. line.Split(), "--save", PathOf("m.json"), Records], terminal);

        code.Should().Be(130);
        File.Exists(PathOf("m.json")).Should().BeFalse();
        error.ToString().Should().NotContain(fitNotice);
        Tool(line, Records).Succeeds().Error.Should().Contain(fitNotice, "a fit that is not interrupted says so");
    }

    private static Csv OnlyRow(string line, string path) => Tool(line, path, "--format", "csv").Rows.Single();

    /// <summary>Standard error, whose first line acts as Ctrl-C.</summary>
    private sealed class InterruptingWriter(CancellationTokenSource interrupt)
        : StringWriter(CultureInfo.InvariantCulture)
    {
        public override void WriteLine(string? value)
        {
            base.WriteLine(value);
            interrupt.Cancel();
        }
    }
}
