using GroundMotion.Records;

namespace GroundMotion.Cli;

/// <summary>A model and the scenario for which a recording is set against it.</summary>
internal sealed class ModelComparison
{
    private readonly IReadOnlyList<Notice> _estimates;

    public ModelComparison(IGmpe model, Scenario given, EstimateOptions? estimate)
    {
        if (model.MissingInputs(given, estimate) is not Input.None and var missing)
            throw new InvalidDataException(ScenarioOptions.Needs(model, given, missing));
        EstimatedScenario? estimated = estimate is null ? null : model.Estimate(given, estimate);
        (Model, Scenario, _estimates) = (model, estimated?.Scenario ?? given, estimated?.Notices ?? []);
    }

    public IGmpe Model { get; }

    public Scenario Scenario { get; }

    public string Id => Model.Info.Id;

    public Prediction? Predict(IntensityMeasure measure) =>
        Model.Info.Supports(measure) ? Model.Predict(Scenario, measure) : null;

    /// <summary>How many sigmas the recording lies above the median, in the component that the model predicts.</summary>
    public double? Epsilon(MeasuredMotion motion) =>
        Model.Info.Sigmas != Sigmas.None && motion.In(Model.Info.Component) is > 0 and var observed
            ? Predict(motion.Measure)?.Epsilon(observed)
            : null;

    public IEnumerable<string> Notices(Recording recording)
    {
        Component component = Model.Info.Component;
        string comparison = (component.Kind().Word(), recording) switch
        {
            ("horizontal", { Pair: not null }) =>
                $"is compared with the pair's {(component == Component.RandomHorizontal ? Component.GeometricMean : component)}",
            ("horizontal", { H1: not null }) =>
                $"predicts {component}, and is compared with a single component, which scatters more",
            ("vertical", { Vertical: not null }) => "is compared with the vertical",
            ("ratio", { Vertical: not null, H1: not null }) =>
                "is compared with the vertical over the larger horizontal",
            _ => $"is a {component.Kind().Word()} model, and the recording has no such component",
        };
        return [$"{Id} {comparison}", .. _estimates.Concat(Model.Check(Scenario)).Select(notice => notice.Message)];
    }
}
