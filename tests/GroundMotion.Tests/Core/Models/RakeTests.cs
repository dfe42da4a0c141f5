namespace GroundMotion.Tests;

public class RakeTests
{
    private const double StrikeSlip = 0;

    // Each of these is the same mechanism as the rake at its place in the other list.
    private static readonly double[] UnwrappedRakes = [270, 450, -270, 192, -180, 390];
    private static readonly double[] WrappedRakes = [-90, 90, 90, -168, 180, 30];

    [Theory]
    [InlineData("AS08", new[] { 30, 150, -60, -120 }, false)]
    [InlineData("BA08", new[] { 30, 150, -30, -150 }, false)]
    [InlineData("CB08", new[] { 30, 150, -30, -150 }, false)]
    [InlineData("CY08", new[] { 30, 150, -60, -120 }, true)]
    [InlineData("AC10", new[] { 45, 135, -45, -135 }, false)]
    [InlineData("ASB14", new[] { 45, 135 }, false)]
    [InlineData("KAAH15", new[] { 45, 135, -45, -135 }, false)]
    [InlineData("BSSA14", new[] { 30, 150, -30, -150 }, false)]
    [InlineData("BJF97", new[] { 30, 150, -30, -150 }, false)]
    [InlineData("SAD97", new[] { 45, 135 }, true)]
    [InlineData("ID08", new[] { 30, 150 }, false)]
    public void Each_model_keeps_its_own_class_boundaries(string id, int[] limits, bool limitIsDipSlip)
    {
        foreach (int limit in limits)
            ShouldChangeClassAt(limit, limitIsDipSlip, rake => LnMedian(id, rake));
    }

    [Theory]
    [InlineData(-45)]
    [InlineData(-135)]
    public void ASB14_keeps_the_boundaries_of_normal_faulting(int limit)
    {
        // Its coefficient of normal faulting is 0 at 0.4 s, so this takes PGA.
        IGmpe model = Gmpes.Get("ASB14");

        ShouldChangeClassAt(limit, limitIsDipSlip: false, LnPga);

        double LnPga(double rake) => model.Predict(Samples.Full with { Rake = rake }, Pga).LnMedian;
    }

    [Theory]
    [MemberData(nameof(Samples.ModelIds), MemberType = typeof(Samples))]
    public void A_rake_beyond_half_a_turn_is_wrapped(string id)
    {
        IEnumerable<double> expected = WrappedRakes.Select(rake => LnMedian(id, rake));

        UnwrappedRakes.Select(rake => LnMedian(id, rake)).Should().Equal(expected);
    }

    [Theory]
    [MemberData(nameof(Samples.ModelIds), MemberType = typeof(Samples))]
    public void A_rake_beyond_half_a_turn_is_wrapped_in_a_batch(string id)
    {
        Scenario[] scenarios = [.. UnwrappedRakes.Select(rake => Samples.Full with { Rake = rake })];

        PredictionTable table = Gmpes.Get(id).Prepare([Sa(0.4)]).Run(ScenarioBatch.From(scenarios));

        foreach ((int row, double rake) in WrappedRakes.Index())
            table[0, row].LnMedian.Should().BeApproximately(LnMedian(id, rake), 1e-10);
    }

    [Theory]
    [MemberData(nameof(Samples.ModelIds), MemberType = typeof(Samples))]
    public void Minus_180_and_180_are_the_same_mechanism(string id)
    {
        IGmpe model = Gmpes.Get(id);
        foreach (Scenario scenario in DrawnScenarios.For(model).Take(20))
        {
            Prediction[] expected = model.PredictAll(scenario with { Rake = 180 }, model.Info.Measures);

            model.PredictAll(scenario with { Rake = -180 }, model.Info.Measures).Should().Equal(expected);
        }
    }

    private static void ShouldChangeClassAt(int limit, bool limitIsDipSlip, Func<double, double> lnMedianAt)
    {
        double dipSlip = Math.Sign(limit) * 90;
        double inward = Math.Sign(dipSlip - limit) * 1e-6;

        lnMedianAt(dipSlip).Should().NotBe(lnMedianAt(StrikeSlip));
        lnMedianAt(limit + inward).Should().Be(lnMedianAt(dipSlip));
        lnMedianAt(limit - inward).Should().Be(lnMedianAt(StrikeSlip));
        lnMedianAt(limit).Should().Be(lnMedianAt(limitIsDipSlip ? dipSlip : StrikeSlip));
    }

    private static double LnMedian(string id, double rake) =>
        Gmpes.Get(id).Predict(Samples.Full with { Rake = rake }, Sa(0.4)).LnMedian;
}
