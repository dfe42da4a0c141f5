using static GroundMotion.Tests.InventedMotions;

namespace GroundMotion.Tests;

/// <summary>The flags of <c>spectra</c> that give the scenario of its models.</summary>
public class SpectraScenarioFlagTests : Scratch
{
    // Between them, these models use every input but the hypocentre's depth.
    [Theory]
    [InlineData("AS08", "10")]
    [InlineData("AS08", "14")]
    [InlineData("CB08", "10")]
    [InlineData("CY08", "10")]
    [InlineData("CY08", "14")]
    [InlineData("ASB14-REPI", "10")]
    [InlineData("ASB14-RHYP", "10")]
    public void Flags_give_the_median_of_an_independent_program(string model, string id)
    {
        Csv scenario = ScenarioFlags.RowsOf("models/scenarios.csv", id).Single();
        Csv expected = ScenarioFlags.RowsOf($"models/{model}.csv", id).First();

        Csv row = OnlyRow($"--model {model} --im {expected.Text("im")} {ScenarioFlags.Of(scenario)}");

        Math.Log(row[model + "_median"]).Should().BeApproximately(expected["ln_median"], 2e-6);
    }

    [Fact]
    public void Magnitude_may_be_spelt_out()
    {
        Csv row = OnlyRow("--model OZ04 --im PGA --magnitude 6.5 --rjb 10 --vs30 800");

        row["OZ04_median"].Should().BeApproximately(ByHand.Oz04Pga(magnitude: 6.5, rjb: 10), 1e-12);
    }

    [Fact]
    public void A_mechanism_stands_for_a_rake()
    {
        Csv row = OnlyRow("--model BA08 --im PGA --mag 5 --mechanism strike-slip --rjb 30 --vs30 400");

        Math.Log(row["BA08_median"]).Should().BeApproximately(ExpectedPrediction("BA08", Pga)["ln_median"], 2e-6);
    }

    [Theory]
    [InlineData("--vs30measured")]
    [InlineData("--vs30-measured")]
    public void A_measured_Vs30_lowers_the_sigma_and_so_enlarges_epsilon(string flag)
    {
        const string Flags = $"--model CY08 --im PGA {FirstScenarioFlags} --estimate";

        double inferred = OnlyRow(Flags)["CY08_epsilon"];
        double measured = OnlyRow($"{Flags} {flag}")["CY08_epsilon"];

        (measured / inferred).Should().BeGreaterThan(1);
    }

    private static Csv OnlyRow(string flags) => Tool($"spectra --format csv {flags}", InventedFile).Rows.Single();
}
