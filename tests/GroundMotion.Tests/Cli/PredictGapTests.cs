namespace GroundMotion.Tests;

/// <summary>A result that <c>predict</c> cannot compute does not stop the others.</summary>
public class PredictGapTests : Scratch
{
    private static readonly string FarSite = Repository.Data("faults/tables/far-site.csv");

    [Fact]
    public void Only_the_ratio_at_600_km_is_empty()
    {
        ToolResult result = Tool("predict --model all --estimate --format csv --input", FarSite);

        Csv[] empty = [.. result.Rows.Where(row => row.Text("median") == "")];
        empty.Should().NotBeEmpty().And.OnlyContain(row => row.Text("model") == "KG04-VH" && row.Text("id") == "2");
        empty.Should().OnlyContain(row => row.Text("sigma") == "" && row.Text("notices").Contains("not positive"));
        result.Error.Should().Contain("id 2: the result is empty, because KG04-VH gives a ratio");
    }

    [Fact]
    public void The_other_measures_of_that_row_are_computed()
    {
        var scenario = new Scenario
        {
            Magnitude = 5,
            Rjb = 600,
            Vs30 = 400,
        };
        IGmpe model = Gmpes.Get("KG04-VH");

        Csv[] rows = Tool("predict --model KG04-VH --mag 5 --rjb 600 --vs30 400 --format csv").Rows;

        Csv[] computed = [.. rows.Where(row => row.Text("median") != "")];
        computed.Length.Should().BeInRange(1, rows.Length - 1);
        foreach (Csv row in computed)
        {
            row["median"].Should().BeApproximately(model.Predict(scenario, row.Measure).Median, 1e-12);
            row.Text("notices").Should().NotContain("empty");
        }
    }

    [Fact]
    public void The_other_rows_are_as_they_would_be_without_it()
    {
        const string Line = "predict --model KG04-VH --format csv --input";
        const string Near = "mag,rjb,vs30\n5,20,400\n6,30,700\n";

        string withFarRow = Tool(Line, Write("far.csv", Near + "5,600,400")).Succeeds().Output;

        withFarRow.Should().StartWith(Tool(Line, Write("near.csv", Near)).Succeeds().Output);
    }

    [Theory]
    [InlineData("5,20,400\n5,600,400")]
    [InlineData("5,600,400\n5,20,400")]
    [InlineData("5,600,400")]
    public void The_plot_is_drawn(string rows)
    {
        string input = Write("a.csv", "mag,rjb,vs30\n" + rows);

        Tool("predict --model KG04-VH,OZ04 --im 0.1 --input", input, "--plot", PathOf("a.svg")).Succeeds();

        File.ReadAllText(PathOf("a.svg")).Should().Contain("OZ04");
    }

    [Fact]
    public void An_estimate_that_is_impossible_empties_only_its_model()
    {
        // The hypocentre is farther than the epicentre, which is already at the greatest distance that is allowed.
        Csv[] rows = Tool(
            "predict --model ASB14-REPI,ASB14-RHYP --im PGA --mag 6 --repi 20100 --vs30 400 --estimate --format csv"
        ).Rows;

        rows.Select(row => row.Optional("median").HasValue).Should().Equal(true, false);
    }

    [Fact]
    public void A_run_whose_only_result_cannot_be_computed_fails() =>
        Tool("predict --model KG04-VH --im 0.1 --mag 5 --rjb 600 --vs30 400").Fails(1, "KG04-VH gives a ratio");

    [Fact]
    public void All_leaves_out_the_models_that_the_inputs_cannot_serve()
    {
        ToolResult result = Tool("predict --model all --im PGA --format csv --input", FarSite);

        result.Rows.Select(row => row.Text("model")).Should().Contain("BA08").And.NotContain("CB08");
        result.Error.Should().Match("*CB08* are left out, because they need dip, ztor, rrup*--estimate*");
    }

    [Fact]
    public void With_all_an_empty_input_empties_only_the_models_that_need_it()
    {
        string input = Write("a.csv", "mag,rake,rjb,repi,vs30\n6,0,10,,400\n6,0,10,12,400\n");

        Csv[] rows = Tool("predict --model all --im PGA --format csv --input", input).Rows;

        Csv[] empty = [.. rows.Where(row => row.Text("median") == "")];
        empty.Select(row => row.Text("model")).Should().Contain("ASB14-REPI");
        empty
            .Should()
            .OnlyContain(row =>
                row.Text("id") == "1" && row.Text("notices").EndsWith("needs repi", StringComparison.Ordinal)
            );
    }

    [Fact]
    public void With_all_a_row_that_serves_no_model_is_an_error() =>
        Tool("predict --model all --input", Write("a.csv", "mag,rjb,vs30\n6,10,400\n,10,400\n")).Fails(1, "row 3, mag");

    [Fact]
    public void Inputs_that_serve_no_model_are_an_error() =>
        Tool("predict --model all --rjb 10 --vs30 400").Fails(1, "needs --mag");
}
