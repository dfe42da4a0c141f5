namespace GroundMotion.Tests;

public class MissingInputTests
{
    private static readonly IGmpe Cb08 = Gmpes.Get("CB08");

    [Fact]
    public void Every_required_input_that_is_unknown_is_missing()
    {
        Scenario scenario = Samples.Full with { Dip = null, Z2p5Km = null, Repi = null };
        Cb08.MissingInputs(scenario).Should().Be(Input.Dip | Input.Z2p5Km);
    }

    [Fact]
    public void Optional_inputs_and_flags_are_never_missing()
    {
        Gmpes.Get("BA08").MissingInputs(Samples.Full with { Rake = null }).Should().Be(Input.None);
        Gmpes.Get("AS08").MissingInputs(Samples.Full with { IsAftershock = false }).Should().Be(Input.None);
    }

    [Theory]
    [InlineData(Input.None, Input.Magnitude | Input.Rjb | Input.Vs30)]
    [InlineData(Input.Magnitude | Input.Vs30, Input.Rjb)]
    [InlineData(Input.Rhypo | Input.Vs30, Input.Magnitude)]
    [InlineData(Input.Magnitude | Input.Rx, Input.Vs30)]
    [InlineData(Input.Magnitude | Input.Rhypo | Input.Vs30, Input.None)]
    public void With_estimates_only_the_magnitude_a_distance_and_Vs30_can_be_missing(Input known, Input missing) =>
        Cb08.MissingInputs(Knowing(known), new EstimateOptions()).Should().Be(missing);

    [Theory]
    [InlineData(Input.None, Input.Vs30)]
    [InlineData(Input.Z1p0Meters, Input.None)]
    public void An_estimate_of_Z2p5_needs_Vs30_unless_Z1p0_is_known(Input known, Input missing)
    {
        ModelInfo info = RoundNumberModel.Description with { RequiredInputs = Input.Z2p5Km };
        var model = new RoundNumberModel { Info = info };
        model.MissingInputs(Knowing(known), new EstimateOptions()).Should().Be(missing);
    }

    [Theory]
    [InlineData(Input.Ry0)]
    [InlineData(Input.CRjb)]
    [InlineData(Input.Region)]
    [InlineData(Input.Xvf)]
    public void A_required_input_that_no_rule_estimates_stays_missing(Input input)
    {
        var model = new RoundNumberModel { Info = RoundNumberModel.Description with { RequiredInputs = input } };

        model.MissingInputs(Knowing(Input.Rjb), new EstimateOptions()).Should().Be(input);
    }

    private static Scenario Knowing(Input known)
    {
        Scenario scenario = default;
        foreach (Input input in known.Each())
            scenario = scenario.With(input, Samples.Full[input]);

        return scenario;
    }
}
