namespace GroundMotion.Records;

/// <summary>Compares a recording with a model, in the component that the model predicts. Immutable.</summary>
public sealed class RecordingComparison
{
    /// <summary>Prepares the model for the recording's <see cref="Recording.Scenario"/>.</summary>
    /// <param name="recording">The recording.</param>
    /// <param name="model">The model.</param>
    /// <param name="estimate">How to estimate the inputs that the scenario lacks. Unless given, none is.</param>
    /// <exception cref="ArgumentException">The scenario lacks an input, or has an impossible one.</exception>
    public RecordingComparison(Recording recording, IGmpe model, EstimateOptions? estimate = null)
    {
        ArgumentNullException.ThrowIfNull(recording);
        ArgumentNullException.ThrowIfNull(model);
        Input missing = model.MissingInputs(recording.Scenario, estimate);
        if (missing != Input.None)
        {
            throw new ArgumentException(
                $"{model.Info.Id} needs {missing} for {recording.Name}. Give that in RecordingOptions.Scenario."
            );
        }

        EstimatedScenario? estimated = estimate is null ? null : model.Estimate(recording.Scenario, estimate);
        Model = model;
        Scenario = estimated?.Scenario ?? recording.Scenario;

        Notice[] ofScenario = [.. estimated?.Notices ?? [], .. model.Check(Scenario)];
        Notices = [ComponentNotice(model.Info, recording), .. ofScenario.Select(notice => notice.Message)];
    }

    /// <summary>The model.</summary>
    public IGmpe Model { get; }

    /// <summary>The scenario that the model is given, with any estimates.</summary>
    public Scenario Scenario { get; }

    /// <summary>Which component is compared, what was estimated, and what lies outside the model's range.</summary>
    public IReadOnlyList<string> Notices { get; }

    /// <summary>The recorded value in the model's component; null if the recording has no such component.</summary>
    /// <param name="motion">One of the recording's measures.</param>
    /// <exception cref="ArgumentException">It was not measured at 5% damping.</exception>
    public double? Observed(MeasuredMotion motion)
    {
        ArgumentNullException.ThrowIfNull(motion);
        motion.RequireModelDamping();
        return motion.In(Model.Info.Component);
    }

    /// <summary>The model's prediction; null if it does not have the measure.</summary>
    public Prediction? Predict(IntensityMeasure measure) =>
        Model.Info.Supports(measure) ? Model.Predict(Scenario, measure) : null;

    /// <summary>
    /// How many sigmas the recording lies above the median. Null if there is no recorded motion, no prediction or no
    /// sigma.
    /// </summary>
    /// <inheritdoc cref="Observed" path="/param|/exception"/>
    public double? Epsilon(MeasuredMotion motion)
    {
        double? observed = Observed(motion);
        if (observed is not > 0 || Model.Info.Sigmas == Sigmas.None)
            return null;
        return Predict(motion.Measure)?.Epsilon(observed.Value);
    }

    private static string ComponentNotice(ModelInfo model, Recording recording)
    {
        Component component = model.Component;
        ComponentKind kind = component.Kind();
        Component ofPair = component == Component.RandomHorizontal ? Component.GeometricMean : component;
        string denominator =
            component == Component.VerticalToHorizontalRatio ? "the larger horizontal" : "the average horizontal";
        string comparison = (kind, recording) switch
        {
            (not ComponentKind.Vertical, { H1.IsDead: true } or { H2.IsDead: true })
            or (not ComponentKind.Horizontal, { Vertical.IsDead: true }) =>
                "is not compared with the recording, since it would need a dead channel",
            (ComponentKind.Horizontal, { Pair: not null }) => $"is compared with the pair's {ofPair}",
            (ComponentKind.Horizontal, { H1: not null }) =>
                $"predicts {component}, and is compared with a single component, which scatters more",
            (ComponentKind.Vertical, { Vertical: not null }) => "is compared with the vertical",
            (ComponentKind.Ratio, { Vertical: not null, H1: not null }) =>
                $"is compared with the vertical over {denominator}",
            _ => $"is a {kind.ToString().ToLowerInvariant()} model, and the recording has no such component",
        };
        return $"{model.Id} {comparison}";
    }
}
