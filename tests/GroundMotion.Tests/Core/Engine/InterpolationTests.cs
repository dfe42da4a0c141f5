namespace GroundMotion.Tests;

public class InterpolationTests
{
    [Fact]
    public void Results_are_interpolated_in_the_logarithm_of_period()
    {
        Spectrum spectrum = Gmpes.Get("CY08").PredictSpectrum(Samples.Full with { Vs30 = 200 }, [2, 3, Math.Sqrt(6)]);
        spectrum[2].LnMedian.Should().BeApproximately((spectrum[0].LnMedian + spectrum[1].LnMedian) / 2, 1e-12);
        spectrum[2].Sigma.Should().BeApproximately((spectrum[0].Sigma + spectrum[1].Sigma) / 2, 1e-12);
        spectrum[2].Tau.Should().BeApproximately((spectrum[0].Tau + spectrum[1].Tau) / 2, 1e-12);
        spectrum[2].Phi.Should().BeApproximately((spectrum[0].Phi + spectrum[1].Phi) / 2, 1e-12);
    }

    [Fact]
    public void A_ratio_is_interpolated_as_itself()
    {
        Spectrum spectrum = Gmpes.Get("KG04-VH").PredictSpectrum(Samples.Full, [0.14, 0.15, Math.Sqrt(0.14 * 0.15)]);
        spectrum.Medians[2].Should().BeApproximately((spectrum.Medians[0] + spectrum.Medians[1]) / 2, 1e-12);
    }

    [Theory]
    [InlineData("OZ04", "0.05", "OZ04 has no SA(0.05): it has PGA, SA from 0.1 to 4 s*")]
    [InlineData("OZ04", "4.01", "OZ04 has no SA(4.01)*")]
    [InlineData("BA08-TR", "PGV", "BA08-TR has no PGV: it has PGA, SA from 0.01 to 10 s.")]
    public void A_measure_outside_the_table_is_refused_before_any_work(string id, string measure, string message)
    {
        Gmpes.Get(id).Info.Supports(Parse(measure)).Should().BeFalse();
        Gmpes
            .Get(id)
            .Invoking(model => model.Prepare([Pga, Parse(measure)]))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage(message);
        Gmpes
            .Get(id)
            .Invoking(model => model.Predict(Samples.Full, Parse(measure)))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage(message);
    }

    [Fact]
    public void A_period_that_arithmetic_left_just_past_the_table_is_the_last_one() =>
        Gmpes
            .Get("OZ04")
            .Predict(Samples.Full, Sa(Math.BitIncrement(4.0)))
            .LnMedian.Should()
            .Be(Gmpes.Get("OZ04").Predict(Samples.Full, Sa(4)).LnMedian);

    [Fact]
    public void A_ratio_that_is_not_positive_is_refused_by_name()
    {
        IGmpe model = Gmpes.Get("KG04-VH");
        var far = new Scenario
        {
            Magnitude = 4.5,
            Rjb = 368,
            Vs30 = 200,
        };
        model.Predict(far with { Rjb = 366 }, Sa(0.11)).Median.Should().BePositive();
        model
            .Invoking(m => m.Predict(far, Sa(0.11)))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("KG04-VH*SA(0.11)*not positive*");
        model
            .Invoking(m => m.PredictSpectrum(far))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("KG04-VH*not positive*");
        model
            .Prepare([Sa(0.11)])
            .Invoking(p => p.Run(ScenarioBatch.From([far with { Rjb = 5 }, far])))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("Batch row 1: KG04-VH*");
    }
}
