namespace GroundMotion.Tests;

/// <summary>The flags of <c>predict</c> that give a scenario, or that estimate what it lacks.</summary>
public class PredictFlagTests : Scratch
{
    // This lacks the dip, the depths and the other distances, which AS08 needs.
    private const string Sparse = "--im PGA --mag 7 --rjb 20 --vs30 400 --format csv";

    // Between them, these models use every input but the hypocentre's depth. Scenario 10 is on the hanging wall and has
    // a measured Vs30, and scenario 14 is an aftershock.
    [Theory]
    [InlineData("AS08", "10")]
    [InlineData("AS08", "14")]
    [InlineData("CB08", "10")]
    [InlineData("CY08", "14")]
    [InlineData("ASB14-REPI", "10")]
    [InlineData("ASB14-RHYP", "10")]
    public void Flags_give_the_values_of_an_independent_program(string model, string id)
    {
        Csv scenario = ScenarioFlags.RowsOf("models/scenarios.csv", id).Single();
        Csv[] expected = ScenarioFlags.RowsOf($"models/{model}.csv", id);
        string measures = string.Join(',', expected.Select(row => row.Text("im")));

        Csv[] rows = Tool($"predict --model {model} --im {measures} {ScenarioFlags.Of(scenario)} --format csv").Rows;

        rows.Should().NotBeEmpty().And.HaveSameCount(expected);
        foreach ((Csv row, Csv wanted) in rows.Zip(expected))
        {
            row["ln_median"].Should().BeApproximately(wanted["ln_median"], 2e-6);
            row["sigma"].Should().BeApproximately(wanted["sigma"], 2e-6);
        }
    }

    [Fact]
    public void Magnitude_may_be_spelt_out()
    {
        Csv row = Predict("--model OZ04 --im PGA --magnitude 6.5 --rjb 10 --vs30 800 --format csv");

        row["median"].Should().BeApproximately(ByHand.Oz04Pga(magnitude: 6.5, rjb: 10), 1e-12);
    }

    [Theory]
    [InlineData("--vs30measured")]
    [InlineData("--vs30-measured")]
    public void A_measured_Vs30_lowers_the_sigma(string flag)
    {
        Csv inferred = Predict($"--model CY08 {Sparse} --estimate");
        Csv measured = Predict($"--model CY08 {Sparse} --estimate {flag}");

        measured["sigma"].Should().BeLessThan(inferred["sigma"]);
    }

    [Theory]
    [InlineData("Reverse", "90")]
    [InlineData("normal", "-90")]
    [InlineData("strike-slip", "180")]
    public void A_mechanism_stands_for_a_rake(string mechanism, string rake)
    {
        Csv byName = Predict($"--model BA08 {Sparse} --mechanism {mechanism}");
        Csv byRake = Predict($"--model BA08 {Sparse} --rake {rake}");
        Csv unspecified = Predict($"--model BA08 {Sparse} --mechanism unspecified");

        byName["median"].Should().Be(byRake["median"]).And.NotBe(unspecified["median"]);
    }

    [Fact]
    public void The_depth_of_the_hypocentre_gives_the_hypocentral_distance()
    {
        const string Model = "--model ASB14-RHYP --im PGA --mag 6 --rake 0 --vs30 400 --format csv";

        // The sides of the triangle are 12, 16 and 20 km.
        Csv estimated = Predict($"{Model} --repi 12 --hypo-depth 16 --estimate");
        Csv given = Predict($"{Model} --rhypo 20");

        estimated["median"].Should().BeApproximately(given["median"], 1e-12);
    }

    [Theory]
    [InlineData("", "15.32")]
    [InlineData("--side hanging-wall", "15.32")]
    [InlineData("--side footwall", "-15.32")]
    public void The_side_gives_an_estimated_Rx_its_sign(string side, string rx)
    {
        // The site is taken to lie at an azimuth of ±50° from the strike, and 20 km × sin 50° is 15.32 km.
        Csv row = Predict($"--model AS08 {Sparse} --dip 90 --estimate {side}");

        row.Text("notices").Should().Contain($"Rx {rx} km is estimated");
    }

    [Fact]
    public void Estimates_let_all_models_be_compared_and_drawn()
    {
        Csv[] rows = Tool($"predict --model all {Sparse} --estimate --plot", PathOf("all.svg")).Rows;

        rows.Select(row => row.Text("model")).Should().Equal(CrustalModels.Ids);
    }

    [Fact]
    public void Estimates_are_listed_for_the_models_that_use_them()
    {
        Csv[] rows = Tool($"predict --model AS08,BA08 {Sparse} --estimate").Rows;

        rows[0].Text("notices").Should().Contain("Dip 90 degrees is estimated");
        rows[1].Text("notices").Should().BeEmpty();
    }

    [Fact]
    public void An_estimate_that_models_share_is_told_once_and_a_basin_depth_for_each()
    {
        string[] notices = Tool($"predict --model AS08,CY08 {Sparse} --estimate").Succeeds().Error.Split('\n');

        notices.Should().ContainSingle(notice => notice.Contains("Dip 90"));
        notices.Should().ContainMatch("*Z1p0Meters * for AS08*").And.ContainMatch("*Z1p0Meters * for CY08*");
    }

    private static Csv Predict(string flags) => Tool("predict " + flags).Rows.Single();
}
