namespace GroundMotion;

/// <summary>
/// Estimates the inputs that a model requires, by its own relations or else by the rules of Kaklamanos, Baise &amp;
/// Boore (2011). Any other input is estimated only if one of those rules needs it.
/// </summary>
internal sealed partial class Estimator(
    ModelInfo model,
    in Scenario given,
    EstimateOptions? options,
    List<Notice>? notices = null
)
{
    private static readonly EstimateOptions Defaults = new();

    private readonly Scenario _given = given;
    private readonly EstimateOptions _options = options ?? Defaults;
    private ScenarioValues _values = given.Values;
    private string[] _doubts = [];

    /// <summary>The inputs that have been estimated, because the model or another estimate needed them.</summary>
    public Input Estimated { get; private set; }

    /// <summary>The reasons to distrust the estimates. They hold no values, so that records can be counted.</summary>
    public ReadOnlySpan<string> Doubts => _doubts;

    /// <summary>
    /// The missing inputs that prevent a prediction. If estimates are allowed, these are only the inputs that cannot be
    /// estimated.
    /// </summary>
    public static Input Lacking(ModelInfo model, in Scenario scenario, EstimateOptions? estimates) =>
        estimates is null ? scenario.Values.Missing(model) : Unreachable(model, scenario);

    /// <summary>Returns the scenario with every input that the model requires.</summary>
    public Scenario Run()
    {
        _values.RequirePossible();
        RequireReachable();

        for (Input rest = _values.Missing(model); rest != Input.None; rest = rest.WithoutFirst())
            Get(rest.FirstInput());

        CheckHypocenter();
        ForgetOptionalEstimates();
        return new Scenario(_values);
    }

    /// <summary>What the model requires and no rule can give. Rjb stands for any distance.</summary>
    private static Input Unreachable(ModelInfo model, in Scenario scenario)
    {
        Input given = scenario.Values.Given;
        Input allMissing = scenario.Values.Missing(model);
        Input withoutRule = allMissing & InputRules.NeverEstimated;
        Input missing = allMissing & ~withoutRule;

        // Every estimate depends on the magnitude, on Vs30 or on one distance.
        Input needed = Input.None;
        if (missing.HasAny(~InputRules.Site))
            needed |= Input.Magnitude;
        if (missing.HasAny(Input.Vs30 | Input.Z1p0Meters))
            needed |= Input.Vs30;
        if (missing.HasAny(Input.Z2p5Km) && !given.HasAny(Input.Z1p0Meters))
            needed |= Input.Vs30;
        if (missing.HasAny(InputRules.Distances) && !given.HasAny(InputRules.Distances))
            needed |= Input.Rjb;

        Input unreachable = withoutRule | (needed & ~given);
        if (missing.HasAny(Input.Z1p0Meters) && model.Z1Relation == Z1Relation.None)
            unreachable |= Input.Z1p0Meters;

        return unreachable;
    }

    private void RequireReachable()
    {
        Input lacking = Unreachable(model, _given);
        if (lacking == Input.None)
            return;

        IEnumerable<string> names = lacking.Each().Select(input => input == Input.Rjb ? "a distance" : $"{input}");
        string hint = lacking.HasFlag(Input.Z1p0Meters) ? " The model names no Z1Relation." : "";
        throw new ArgumentException($"{model.Id} needs {string.Join(", ", names)}, which cannot be estimated.{hint}");
    }

    /// <summary>
    /// The value of an input. If it is unknown, it is estimated now, together with the inputs that its rule needs.
    /// </summary>
    private double Get(Input input)
    {
        if (_values[input] is { } known)
            return known;

        (double value, string rule) = FitsGivenGeometry ? ApplyFittingRule(input) : ApplyRule(input);
        _values[input] = value;
        Estimated |= input;
        notices?.Add(new Notice(NoticeKind.Estimated, input, Describe(input, value, rule)));
        return value;
    }

    private string Describe(Input input, double value, string rule)
    {
        string shown = input.Rule().Show(Math.Round(value, 2));
        string message = $"{input} {shown} is estimated {rule}";

        // Where several models run together, the reader must see which one has a geometry of its own.
        bool isOwn = FitsGivenGeometry && !input.HasAny(Input.Rake | Input.Dip | Input.Z1p0Meters);
        return isOwn ? $"{message}, for {model.Id}" : message;
    }

    private void NoteDoubt(Input input, string doubt)
    {
        if (Array.IndexOf(_doubts, doubt) >= 0)
            return;

        _doubts = [.. _doubts, doubt];
        notices?.Add(new Notice(NoticeKind.SuspectValue, input, doubt));
    }

    private void CheckHypocenter()
    {
        const string Message = "the estimated hypocentre lies above the given top of the rupture; give its depth";
        if (Estimated.HasFlag(Input.HypocenterDepth) && _values[Input.HypocenterDepth] < _given.Ztor)
            notices?.Add(new Notice(NoticeKind.InconsistentGeometry, Input.HypocenterDepth, Message));
    }

    /// <summary>
    /// Makes the optional inputs that were estimated unknown again. For example, a model with a term for an unknown
    /// rake must still use that term, although the distances were estimated for strike-slip faulting.
    /// </summary>
    private void ForgetOptionalEstimates()
    {
        Input optional = model.OptionalInputs & ~model.RequiredInputs;
        for (Input rest = Estimated & optional; rest != Input.None; rest = rest.WithoutFirst())
            _values[rest.FirstInput()] = null;
    }
}
