namespace GroundMotion.Tests;

/// <summary>A user's own model: ln Y = M - 7 - ln(Rjb + 10) - T + rake / 1000, with sigma 0.6 + T / 10.</summary>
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

    public Prediction Predict(Scenario scenario, IntensityMeasure measure)
    {
        double source = scenario.Magnitude.Value - 7;
        double path = -Math.Log(scenario.Rjb.Value + 10);
        double faulting = (scenario.Rake ?? 0) / 1000;
        double lnMedian = source + path - measure.Period + faulting;
        return new(Info, measure, lnMedian, sigma: 0.6 + measure.Period / 10);
    }
}
