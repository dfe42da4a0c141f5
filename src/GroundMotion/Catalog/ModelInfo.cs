using System.Diagnostics.CodeAnalysis;

namespace GroundMotion;

/// <summary>Which standard deviations a model publishes.</summary>
public enum Sigmas
{
    /// <summary>None: the model is a trend line.</summary>
    None,

    /// <summary>Only the total.</summary>
    Total,

    /// <summary>The total, and its between-event (tau) and within-event (phi) parts.</summary>
    TotalTauPhi,
}

/// <summary>What a model predicts, what it needs and where it holds, known without evaluating it. Immutable.</summary>
public sealed record ModelInfo
{
    private readonly IntensityMeasure[] _measures = [];

    /// <summary>Starts a description whose properties are then set.</summary>
    public ModelInfo() { }

    /// <summary>
    /// Describes a model of your own in C# 7.3, which cannot set the properties. Each argument means what the property
    /// of its name means.
    /// </summary>
    [SetsRequiredMembers]
    public ModelInfo(
        string id,
        Component component,
        Sigmas sigmas,
        IReadOnlyList<IntensityMeasure> measures,
        Input requiredInputs,
        Input optionalInputs = Input.None,
        IReadOnlyList<InputRange>? ranges = null,
        TectonicSetting tectonicSetting = TectonicSetting.ShallowCrust,
        Distribution distribution = Distribution.LogNormal,
        Z1Relation z1Relation = Z1Relation.None,
        string? name = null,
        string citation = "",
        string remarks = ""
    )
    {
        Id = id;
        Component = component;
        Sigmas = sigmas;
        Measures = measures;
        RequiredInputs = requiredInputs;
        OptionalInputs = optionalInputs;
        Ranges = ranges ?? [];
        TectonicSetting = tectonicSetting;
        Distribution = distribution;
        Z1Relation = z1Relation;
        if (name is not null)
            Name = name;

        Citation = citation;
        Remarks = remarks;
    }

    /// <summary>The short name, such as <c>BA08-TR</c>.</summary>
    public required string Id { get; init; }

    /// <summary>The name in words.</summary>
    public string Name
    {
        get => field ?? Id;
        init;
    }

    /// <summary>The publication.</summary>
    public string Citation { get; init; } = "";

    /// <summary>What a user should know before relying on the model; empty if there is nothing special.</summary>
    public string Remarks { get; init; } = "";

    /// <summary>The component of motion that is predicted.</summary>
    public required Component Component { get; init; }

    /// <summary>The kind of earthquake that the model is for. Shallow crustal unless set.</summary>
    public TectonicSetting TectonicSetting { get; init; }

    /// <summary>How motions scatter. Log-normal unless set.</summary>
    public Distribution Distribution { get; init; }

    /// <summary>Which standard deviations exist.</summary>
    public required Sigmas Sigmas { get; init; }

    /// <summary>
    /// The tabulated measures, kept in the order PGA, PGV, PGD, then by period. Periods between them are interpolated.
    /// </summary>
    public required IReadOnlyList<IntensityMeasure> Measures
    {
        get;
        init
        {
            _measures = IntensityMeasure.Sorted(value);
            field = _measures.AsReadOnly();
            Periods = [.. _measures.Where(measure => measure.IsSpectral).Select(measure => measure.Period)];
        }
    }

    /// <summary>
    /// The tabulated periods in seconds, ascending. Any period from the first to the last can be predicted.
    /// </summary>
    public IReadOnlyList<double> Periods { get; private init; } = [];

    /// <summary>The inputs without which the model refuses to predict.</summary>
    public required Input RequiredInputs { get; init; }

    /// <summary>The inputs that the model uses when they are given.</summary>
    public Input OptionalInputs { get; init; }

    /// <summary>
    /// The relation on which the model's basin term is centred, and by which an unknown Z1.0 is estimated.
    /// </summary>
    public Z1Relation Z1Relation { get; init; }

    /// <summary>The ranges in which the model is stated to hold.</summary>
    public IReadOnlyList<InputRange> Ranges
    {
        get;
        init => field = [.. value];
    } = [];

    /// <summary>
    /// The distance that the model mainly uses. It is the first of Rrup, Rjb, Repi and Rhypo that the model requires.
    /// If the model requires none of them, it is Rjb.
    /// </summary>
    public Input Distance
    {
        get
        {
            Input required = RequiredInputs & InputRules.Distances & ~Input.Rx;
            return required == Input.None ? Input.Rjb : required.FirstInput();
        }
    }

    /// <summary>The measures in a few words, such as "PGA, PGV, SA from 0.01 to 10 s".</summary>
    public string MeasureSummary
    {
        get
        {
            IEnumerable<IntensityMeasure> peaks = _measures.Where(measure => !measure.IsSpectral);
            List<string> parts = [.. peaks.Select(peak => peak.ToString())];
            if (Periods.Count == 1)
                parts.Add(IntensityMeasure.Sa(Periods[0]).ToString());
            else if (Periods.Count > 1)
                parts.Add(Invariant($"SA from {Periods[0]} to {Periods[^1]} s"));

            return string.Join(", ", parts);
        }
    }

    /// <summary>Whose relations estimate the inputs that a scenario leaves unknown.</summary>
    internal EstimateRules EstimateRules { get; init; }

    internal Input UsedInputs => RequiredInputs | OptionalInputs;

    internal bool HasSigma => Sigmas != Sigmas.None;

    internal bool HasTauAndPhi => Sigmas == Sigmas.TotalTauPhi;

    /// <summary>Whether the measure is tabulated, or is a period between two tabulated ones.</summary>
    public bool Supports(IntensityMeasure measure) => Bracket.Find(_measures, measure).HasValue;

    /// <summary>
    /// The unit in which the model predicts a measure: the measure's own, or a ratio for a model of V/H.
    /// </summary>
    public Unit UnitOf(IntensityMeasure measure) => Component.Kind() == ComponentKind.Ratio ? Unit.Ratio : measure.Unit;

    /// <summary>The id.</summary>
    public override string ToString() => Id;

    /// <summary>Where a measure lies among <see cref="Measures"/>. One that the model lacks is refused.</summary>
    internal Bracket Locate(IntensityMeasure measure) => Bracket.Find(_measures, measure) ?? throw NoMeasure(measure);

    internal InvalidOperationException NoSigma() => new($"{Id} has no standard deviation, so it gives medians only.");

    private ArgumentException NoMeasure(IntensityMeasure measure)
    {
        string hint = measure.IsSpectral ? " Periods are not extrapolated." : "";
        return new($"{Id} has no {measure}: it has {MeasureSummary}.{hint}");
    }
}
