namespace GroundMotion.Tests;

public class SpectrumValueTests
{
    [Fact]
    public void A_spectrum_keeps_its_periods_and_medians_in_the_order_given()
    {
        ModelInfo info = RoundNumberModel.Description with { Sigmas = Sigmas.None };
        var atOneSecond = new Prediction(info, Sa(1), Math.Log(0.1));
        var atShortPeriod = new Prediction(info, Sa(0.2), Math.Log(0.5));

        var spectrum = new Spectrum([atOneSecond, atShortPeriod]);

        spectrum.Should().Equal(atOneSecond, atShortPeriod);
        spectrum.Periods.Should().Equal(1, 0.2);
        spectrum.Medians[0].Should().BeApproximately(0.1, 1e-12);
        spectrum.Medians[1].Should().BeApproximately(0.5, 1e-12);
    }
}
