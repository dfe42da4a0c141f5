namespace GroundMotion.Analysis;

/// <summary>
/// A group of records, and the model's curve against distance for one scenario that is typical of them. The records
/// differ from that scenario, so their distances from the curve are not their residuals. Immutable.
/// </summary>
public sealed class Attenuation
{
    internal Attenuation() { }

    /// <summary>The event of the records; null if they are of several.</summary>
    public string? EventId { get; internal init; }

    /// <summary>The index of each record in its <see cref="Residuals"/>, in ascending order.</summary>
    public IReadOnlyList<int> RecordIndices { get; internal init; } = [];

    /// <summary>The least magnitude of the records; NaN if their magnitudes are unknown.</summary>
    public double MinMagnitude { get; internal init; }

    /// <summary>The greatest magnitude of the records; NaN if their magnitudes are unknown.</summary>
    public double MaxMagnitude { get; internal init; }

    /// <summary>
    /// The scenario of the curve, without a distance. It has the earthquake of the record with the median magnitude,
    /// and the median Vs30. The model's other inputs, such as basin depths, are estimated from these.
    /// </summary>
    public Scenario Scenario { get; internal init; }

    /// <summary>
    /// The side of the fault along which the curve runs. It is the hanging wall, unless more records lie on the
    /// footwall.
    /// </summary>
    public FaultSide Side { get; internal init; }

    /// <summary>
    /// The predictions at ascending values of the model's own <see cref="ModelInfo.Distance"/>, from 1 km or more. A
    /// distance at which the model refuses to predict is left out.
    /// </summary>
    public IReadOnlyList<AttenuationPoint> Curve { get; internal init; } = [];
}

/// <summary>One point on the curve of an <see cref="Attenuation"/>. Immutable.</summary>
public sealed class AttenuationPoint
{
    internal AttenuationPoint(double distance, in Prediction prediction, bool isOutOfRange)
    {
        Distance = distance;
        Prediction = prediction;
        IsOutOfRange = isOutOfRange;
    }

    /// <summary>The model's own distance, km.</summary>
    public double Distance { get; }

    /// <summary>What the model predicts there.</summary>
    public Prediction Prediction { get; }

    /// <summary>Whether the scenario at this distance lies outside one of the model's ranges.</summary>
    public bool IsOutOfRange { get; }
}
