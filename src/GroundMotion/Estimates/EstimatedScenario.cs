namespace GroundMotion;

/// <summary>A scenario whose gaps were filled for one model, and an account of that. Immutable.</summary>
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

    /// <summary>The inputs that were estimated, for the model or on the way to others.</summary>
    public Input Estimated { get; }

    /// <summary>Each estimate with its value and its rule, and any doubt about one.</summary>
    public IReadOnlyList<Notice> Notices { get; }
}
