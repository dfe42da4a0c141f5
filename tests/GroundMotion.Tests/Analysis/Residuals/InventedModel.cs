namespace GroundMotion.Tests;

/// <summary>
/// A model whose numbers a test states. Unless it says otherwise, the median is 1 g and sigma is 0.5.
/// </summary>
internal sealed class InventedModel(string id = "OWN") : IGmpe
{
    private ModelInfo? _info;

    public Func<Scenario, IntensityMeasure, double> LnMedian { get; init; } = (_, _) => 0;

    public Func<Scenario, double> Sigma { get; init; } = _ => 0.5;

    public Func<Scenario, double> Tau { get; init; } = _ => 0.3;

    public Func<Scenario, double> Phi { get; init; } = _ => 0.4;

    public Sigmas Sigmas { get; init; } = Sigmas.TotalTauPhi;

    public Component Component { get; init; } = Component.GeometricMean;

    public IntensityMeasure[] Measures { get; init; } = [Pga, Sa(1)];

    public Input RequiredInputs { get; init; } = Input.Magnitude;

    public InputRange[] Ranges { get; init; } = [];

    public ModelInfo Info => _info ??= Describe();

    public Prediction Predict(Scenario scenario, IntensityMeasure measure)
    {
        double lnMedian = LnMedian(scenario, measure);
        return Sigmas switch
        {
            Sigmas.None => new(Info, measure, lnMedian),
            Sigmas.Total => new(Info, measure, lnMedian, Sigma(scenario)),
            _ => new(Info, measure, lnMedian, Sigma(scenario), Tau(scenario), Phi(scenario)),
        };
    }

    private ModelInfo Describe() =>
        new()
        {
            Id = id,
            Component = Component,
            Distribution =
                Component == Component.VerticalToHorizontalRatio ? Distribution.Normal : Distribution.LogNormal,
            Sigmas = Sigmas,
            Measures = Measures,
            RequiredInputs = RequiredInputs,
            Ranges = Ranges,
        };
}
