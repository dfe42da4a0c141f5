namespace GroundMotion.Tests;

/// <summary>ln Y = M - 7 - ln(Rjb + 10) - T + rake / 1000, with sigma 0.6 + T / 10.</summary>
internal sealed class OwnModel : IGmpe
{
    public ModelInfo Info { get; init; } =
        new()
        {
            Id = "OWN",
            Component = Component.GeometricMean,
            Sigmas = Sigmas.Total,
            Measures = [Sa(1), Pga, Sa(0.25)],
            RequiredInputs = Input.Magnitude | Input.Rjb,
            Ranges = [new(Input.Magnitude, 5, 7)],
        };

    public Prediction Predict(Scenario scenario, IntensityMeasure measure) =>
        new(
            Info,
            measure,
            scenario.Magnitude.Value
                - 7
                - Math.Log(scenario.Rjb.Value + 10)
                - measure.Period
                + (scenario.Rake ?? 0) / 1000,
            0.6 + measure.Period / 10
        );
}

public class OwnModelTests
{
    private readonly OwnModel _model = new();

    [Fact]
    public void It_gets_batches_interpolation_and_wrapped_rakes()
    {
        PredictionTable table = _model
            .Prepare([Pga, Sa(0.5)])
            .Run(
                new(2)
                {
                    Magnitude = 7,
                    Rjb = new double[] { 0, 10 },
                    Rake = new double?[] { null, 270 },
                }
            );
        table[0, 0].Median.Should().BeApproximately(0.1, 1e-12);
        table[1, 1].LnMedian.Should().BeApproximately(-Math.Log(20) - 0.625 - 0.09, 1e-12);
        table[1, 1].Sigma.Should().BeApproximately(0.6625, 1e-12);
        table.Taus(0).IsEmpty.Should().BeTrue();
    }

    [Fact]
    public void It_gets_the_checks()
    {
        _model
            .Invoking(model => model.PredictSpectrum(new() { Magnitude = 6 }))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("OWN needs Rjb*");
        _model.Check(new() { Magnitude = 8 }).Should().ContainSingle().Which.Input.Should().Be(Input.Magnitude);
    }

    [Fact]
    public void Its_predictions_must_be_finite_and_have_the_sigmas_it_declares()
    {
        FluentActions
            .Invoking(() => new Prediction(_model.Info, Pga, double.NaN, 0.5))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("OWN*finite*");
        FluentActions
            .Invoking(() => new Prediction(_model.Info, Pga, 0))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*sigma must be given*");
        FluentActions
            .Invoking(() => new Prediction(_model.Info, Pga, 0, -1))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*not negative*");
    }
}
