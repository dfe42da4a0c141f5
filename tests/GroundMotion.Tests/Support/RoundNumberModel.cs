namespace GroundMotion.Tests;

/// <summary>
/// A model whose results are easy to work out by hand. Its median is 2 / Rjb for PGA and 1 / Rjb for SA(1), and sigma,
/// tau and phi are 0.5, 0.3 and 0.4.
/// </summary>
internal sealed class RoundNumberModel : IGmpe
{
    public static ModelInfo Description { get; } =
        new()
        {
            Id = "ROUND",
            Component = Component.GeometricMean,
            Sigmas = Sigmas.TotalTauPhi,
            Measures = [Pga, Sa(1)],
            RequiredInputs = Input.Rjb,
        };

    public ModelInfo Info { get; init; } = Description;

    /// <summary>PGA and SA(1), with a row for each distance.</summary>
    public static PredictionTable TableAt(params double[] rjb)
    {
        Predictor predictor = new RoundNumberModel().Prepare(Description.Measures);
        return predictor.Run(new ScenarioBatch(rjb.Length) { Rjb = rjb });
    }

    public Prediction Predict(Scenario scenario, IntensityMeasure measure)
    {
        double median = (measure == Pga ? 2 : 1) / scenario.Rjb.Value;
        return new Prediction(Info, measure, Math.Log(median), sigma: 0.5, tau: 0.3, phi: 0.4);
    }
}
