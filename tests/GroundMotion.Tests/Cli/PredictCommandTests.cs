using System.Text.Json;

namespace GroundMotion.Tests;

/// <summary>The columns that <c>predict</c> reports, in each format and unit.</summary>
public class PredictCommandTests : Scratch
{
    private const string Rock = "--mag 7 --rjb 10 --vs30 800";
    private const string Oz04 = "predict --model OZ04 --im PGA " + Rock;

    // This is scenario 2 of Data/models, for which the R package nga gives the values that the tests expect.
    private const string Ba08 = "predict --model BA08 --im PGA --mag 7.25 --rake -179 --rjb 36.863 --vs30 312";

    private static readonly double Oz04Median = ByHand.Oz04Pga(magnitude: 7, rjb: 10);

    [Fact]
    public void Csv_has_its_columns_in_a_fixed_order() =>
        Tool(Oz04 + " --format csv")
            .Output.Should()
            .StartWith("id,model,im,median,unit,ln_median,sigma,tau,phi,notices\n1,OZ04,PGA,");

    [Fact]
    public void Csv_has_the_median_and_the_sigmas()
    {
        Csv row = Tool(Ba08 + " --format csv").Rows.Single();

        row["median"].Should().BeApproximately(Math.Exp(-1.816997), 1e-6);
        row["ln_median"].Should().BeApproximately(-1.816997, 1e-6);
        row["sigma"].Should().BeApproximately(0.564, 1e-9);
        row["tau"].Should().BeApproximately(0.260, 1e-9);
        row["phi"].Should().BeApproximately(0.502, 1e-9);
    }

    [Fact]
    public void Json_has_the_median_and_the_sigmas()
    {
        JsonElement row = FirstJsonRow(Ba08);

        row.GetProperty("median").GetDouble().Should().BeApproximately(Math.Exp(-1.816997), 1e-6);
        row.GetProperty("ln_median").GetDouble().Should().BeApproximately(-1.816997, 1e-6);
        row.GetProperty("sigma").GetDouble().Should().BeApproximately(0.564, 1e-9);
        row.GetProperty("tau").GetDouble().Should().BeApproximately(0.260, 1e-9);
        row.GetProperty("phi").GetDouble().Should().BeApproximately(0.502, 1e-9);
    }

    [Fact]
    public void The_table_has_four_significant_digits()
    {
        using var turkish = new TurkishCulture();

        // The median is exp(-1.816997) = 0.16251.
        Tool(Ba08)
            .Succeeds()
            .Output.Split('\n')
            .Should()
            .Equal(
                "id  model  im   median  unit  ln_median  sigma   tau    phi  notices",
                "1   BA08   PGA  0.1625  g        -1.817  0.564  0.26  0.502",
                ""
            );
    }

    [Fact]
    public void Json_has_null_for_what_is_absent()
    {
        JsonElement row = FirstJsonRow(Oz04);

        row.GetProperty("tau").ValueKind.Should().Be(JsonValueKind.Null);
        row.GetProperty("sigma").GetDouble().Should().BeApproximately(ByHand.Oz04PgaSigma, 1e-12);
    }

    [Fact]
    public void A_model_without_a_sigma_has_empty_cells()
    {
        Csv row = Tool("predict --model MS-IST --im PGA --mag 5 --repi 20 --vs30 400 --format csv").Rows.Single();

        new[] { row.Text("sigma"), row.Text("tau"), row.Text("phi") }.Should().AllBe("");
    }

    [Theory]
    [InlineData("g", "g", 1)]
    [InlineData("m/s2", "m/s2", 9.80665)]
    [InlineData("cm/s2", "cm/s2", 980.665)]
    [InlineData("gal", "cm/s2", 980.665)]
    public void A_unit_scales_the_median_and_not_its_sigma(string unit, string symbol, double oneG)
    {
        Csv row = Tool($"{Oz04} --unit {unit} --format csv").Rows.Single();

        row.Text("unit").Should().Be(symbol);
        row["median"].Should().BeApproximately(oneG * Oz04Median, 1e-10);
        row["ln_median"].Should().BeApproximately(Math.Log(oneG * Oz04Median), 1e-10);
        row["sigma"].Should().BeApproximately(ByHand.Oz04PgaSigma, 1e-12);
    }

    [Fact]
    public void A_unit_of_acceleration_leaves_a_velocity_alone()
    {
        // This is scenario 1 of Data/models.
        const string Scenario = "--mag 5 --rake -180 --rjb 30 --vs30 400";

        Csv row = Tool($"predict --model BA08 --im PGV {Scenario} --unit m/s2 --format csv").Rows.Single();

        row.Text("unit").Should().Be("cm/s");
        row["median"].Should().BeApproximately(Math.Exp(0.351411), 2e-6);
    }

    [Fact]
    public void A_ratio_and_its_sigma_have_no_unit_to_convert()
    {
        Csv row = Tool($"predict --model KG04-VH --im PGA {Rock} --unit cm/s2 --format csv").Rows.Single();

        row.Text("unit").Should().Be("ratio");
        row["median"].Should().BeApproximately(ByHand.Kg04PgaRatio(magnitude: 7, rjb: 10), 1e-12);
        row["sigma"].Should().BeApproximately(0.322, 1e-12);
    }

    [Fact]
    public void A_measure_may_have_any_spelling()
    {
        Csv[] rows = Tool($"predict --model BA08 --im pgv,sa(0.2),1.0 --im 1 {Rock} --format csv").Rows;

        rows.Select(row => row.Text("im")).Should().Equal("PGV", "SA(0.2)", "SA(1)");
    }

    [Fact]
    public void Each_measure_has_its_own_median()
    {
        Csv[] rows = Tool($"predict --model OZ04 --im 1,PGA {Rock} --unit m/s2 --format csv").Rows;

        rows[0]["median"].Should().BeApproximately(ByHand.Gravity * ByHand.Oz04Sa1(magnitude: 7, rjb: 10), 1e-10);
        rows[1]["median"].Should().BeApproximately(ByHand.Gravity * Oz04Median, 1e-10);
    }

    [Fact]
    public void Without_measures_a_model_gives_those_of_its_table()
    {
        Csv[] rows = Tool("predict --model MS-IST --mag 5 --repi 20 --vs30 400 --format csv").Rows;

        rows.Select(row => row.Text("im")).Should().Equal("PGA", "PGV", "SA(0.4)", "SA(0.6)", "SA(1)", "SA(2)");
    }

    [Fact]
    public void A_model_that_is_named_twice_comes_once()
    {
        Csv[] rows = Tool($"predict --model OZ04,BA08 --model oz04 --im PGA {Rock} --format csv").Rows;

        rows.Select(row => row.Text("model")).Should().Equal("OZ04", "BA08");
    }

    [Fact]
    public void Among_all_models_each_gives_the_measures_that_it_has()
    {
        ToolResult result = Tool($"predict --model all --im PGA,PGV {Rock} --estimate --format csv");

        IEnumerable<Csv> oz04 = result.Rows.Where(row => row.Text("model") == "OZ04");
        oz04.Select(row => row.Text("im")).Should().Equal("PGA");
        result.Error.Should().Contain("notice: OZ04 has no PGV");
    }

    private static JsonElement FirstJsonRow(string line)
    {
        string json = Tool(line + " --format json").Succeeds().Output;
        return JsonSerializer.Deserialize<JsonElement[]>(json)[0];
    }
}
