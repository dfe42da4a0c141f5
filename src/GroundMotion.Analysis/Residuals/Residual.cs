namespace GroundMotion.Analysis;

/// <summary>The comparison of one record with a model's prediction. Immutable.</summary>
public readonly struct Residual
{
    private readonly bool _hasZ;

    internal Residual(FlatfileRecord record, in Scenario scenario, double observed, in Prediction prediction, bool hasZ)
    {
        Record = record;
        Scenario = scenario;
        Observed = observed;
        Prediction = prediction;
        _hasZ = hasZ;
    }

    /// <summary>The record.</summary>
    public FlatfileRecord Record { get; }

    /// <summary>The scenario that the model got, with any estimates.</summary>
    public Scenario Scenario { get; }

    /// <summary>The recorded value, in the prediction's unit.</summary>
    public double Observed { get; }

    /// <summary>What the model predicts.</summary>
    public Prediction Prediction { get; }

    /// <summary>
    /// ln(observed / median), or their difference for a model with normal scatter. It is negative where the model
    /// predicts too much.
    /// </summary>
    public double Total => (IsNormal ? Observed : Math.Log(Observed)) - Centre;

    /// <summary>
    /// The total residual divided by the model's sigma. Like <see cref="Residuals.Scores"/>, it is null unless the
    /// model gives every record a sigma above 0.
    /// </summary>
    public double? Z => _hasZ ? Total / Prediction.Sigma : null;

    /// <summary>The median, on the scale on which the model's scatter is normal.</summary>
    internal double Centre => IsNormal ? Prediction.Median : Prediction.LnMedian;

    private bool IsNormal => Prediction.Distribution == Distribution.Normal;

    /// <summary>
    /// The within-event residual: the total minus a fit's bias and minus its term for the record's event. With three or
    /// more records of only one event, the bias includes that term. Otherwise it is null if the fit has no such term.
    /// </summary>
    /// <param name="fit">A fit of the residuals that this one belongs to.</param>
    public double? WithinEvent(MixedEffectsFit fit)
    {
        ArgumentNullException.ThrowIfNull(fit);
        if (fit.OnlyEventId == Record.EventId)
            return Total - fit.Bias;
        if (!fit.EventTerms.TryGetValue(Record.EventId, out RandomEffect? effect))
            return null;
        return Total - fit.Bias - effect.Term;
    }
}
