namespace GroundMotion.Tests;

/// <summary>The expected values are worked by hand from the formula of <see cref="OwnModel"/>.</summary>
public class OwnModelTests
{
    private readonly OwnModel _model = new();

    private static ScenarioBatch TwoSites => new(2) { Magnitude = 7, Rjb = new double[] { 0, 10 } };

    [Fact]
    public void It_gets_batches()
    {
        PredictionTable table = _model.Prepare([Pga, Sa(1)]).Run(TwoSites);

        table[0, 0].Median.Should().BeApproximately(0.1, 1e-12);
        table[0, 1].Median.Should().BeApproximately(0.05, 1e-12);
        table[1, 0].Median.Should().BeApproximately(0.1 / Math.E, 1e-12);
        table[1, 1].Median.Should().BeApproximately(0.05 / Math.E, 1e-12);
    }

    [Fact]
    public void It_gets_interpolation()
    {
        // On a logarithmic scale 0.5 s is halfway from 0.25 to 1 s, so T counts as their mean, 0.625.
        PredictionTable table = _model.Prepare([Sa(0.5)]).Run(TwoSites);

        table[0, 1].LnMedian.Should().BeApproximately(-Math.Log(20) - 0.625, 1e-12);
        table[0, 1].Sigma.Should().BeApproximately(0.6625, 1e-12);
    }

    [Fact]
    public void It_gets_wrapped_rakes()
    {
        ScenarioBatch batch = TwoSites;
        batch.Rake = new double?[] { null, 270 };

        PredictionTable table = _model.Prepare([Pga]).Run(batch);

        table[0, 0].LnMedian.Should().BeApproximately(-Math.Log(10), 1e-12);
        table[0, 1].LnMedian.Should().BeApproximately(-Math.Log(20) - 0.09, 1e-12);
    }

    [Fact]
    public void It_gets_no_tau_that_it_did_not_give() =>
        _model.Prepare([Pga]).Run(TwoSites).Taus(0).IsEmpty.Should().BeTrue();

    [Fact]
    public void Its_ratios_are_interpolated_as_themselves()
    {
        ModelInfo ratioInfo = _model.Info with
        {
            Component = Component.VerticalToHorizontalRatio,
            Distribution = Distribution.Normal,
        };
        var model = new OwnModel { Info = ratioInfo };

        Spectrum spectrum = model.PredictSpectrum(TwoSites[0], [0.5]);

        double meanRatio = 0.1 * (Math.Exp(-0.25) + Math.Exp(-1)) / 2;
        spectrum[0].Median.Should().BeApproximately(meanRatio, 1e-12);
    }

    [Fact]
    public void Its_answers_in_another_unit_are_brought_to_g()
    {
        var model = new Relay(_model.Info, _model, Unit.CentimetersPerSecondSquared);

        PredictionTable table = model.Prepare([Pga]).Run(TwoSites);

        table[0, 0].Median.Should().BeApproximately(0.1, 1e-12);
    }

    [Fact]
    public void A_missing_input_is_refused_before_it_is_called()
    {
        Action predict = () => _model.PredictSpectrum(new() { Magnitude = 6 });

        predict.Should().Throw<ArgumentException>().WithMessage("OWN needs Rjb*");
    }

    [Fact]
    public void Its_ranges_give_notices()
    {
        IReadOnlyList<Notice> notices = _model.Check(new() { Magnitude = 8 });

        notices.Should().ContainSingle().Which.Input.Should().Be(Input.Magnitude);
    }

    [Theory]
    [InlineData(double.NaN, 0.5, "OWN*finite*")]
    [InlineData(0, null, "*sigma must be given*")]
    [InlineData(0, -1.0, "*not negative*")]
    public void An_impossible_prediction_is_refused(double lnMedian, double? sigma, string message)
    {
        Func<Prediction> create = () => new Prediction(_model.Info, Pga, lnMedian, sigma);

        create.Should().Throw<ArgumentException>().WithMessage(message);
    }

    [Fact]
    public void A_prediction_with_fewer_sigmas_than_it_declares_is_refused()
    {
        var model = new Relay(_model.Info with { Sigmas = Sigmas.TotalTauPhi }, _model, Unit.G);

        Action predict = () => model.Prepare([Pga]).Run(TwoSites);

        string message = "OWN declares Sigmas = TotalTauPhi, but its prediction of PGA has fewer.";
        predict.Should().Throw<InvalidOperationException>().WithMessage(message);
    }

    /// <summary>Passes on another model's predictions, in a chosen unit and under a description of its own.</summary>
    private sealed class Relay(ModelInfo info, IGmpe inner, Unit unit) : IGmpe
    {
        public ModelInfo Info => info;

        public Prediction Predict(Scenario scenario, IntensityMeasure measure) =>
            inner.Predict(scenario, measure).In(unit);
    }
}
