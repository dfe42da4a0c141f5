namespace GroundMotion;

/// <summary>
/// A scenario whose missing inputs were estimated for one model, with a list of the estimates. Immutable.
/// </summary>
public sealed class EstimatedScenario
{
    internal EstimatedScenario(Scenario scenario, Input estimated, IReadOnlyList<Notice> notices)
    {
        Scenario = scenario;
        Estimated = estimated;
        Notices = notices;
    }

    /// <summary>The scenario, with every input that the model requires. What was given is unchanged.</summary>
    public Scenario Scenario { get; }

    /// <summary>The inputs that were estimated, because the model or another estimate needed them.</summary>
    public Input Estimated { get; }

    /// <summary>Each estimate with its value and its rule, and any doubt about one.</summary>
    public IReadOnlyList<Notice> Notices { get; }
}
