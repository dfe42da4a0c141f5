namespace GroundMotion.Analysis;

/// <summary>Choices for <see cref="FittedModel.Adjust"/>. Immutable.</summary>
public sealed record AdjustOptions
{
    /// <summary>The new model's id. Unless set, it is the base model's with <c>-ADJ</c>.</summary>
    public string? Id { get; init; }

    /// <summary>What to do with records that lack an input, or lie outside the base model's range.</summary>
    public SelectionOptions? Selection { get; init; }

    /// <summary>The terms to fit. Unless set, the three slopes.</summary>
    public AdjustmentTerms Terms { get; init; } =
        AdjustmentTerms.Magnitude | AdjustmentTerms.Distance | AdjustmentTerms.Site;

    /// <summary>
    /// Whether to fit one term after another as Kargıoğlu (2012) does, by maximum likelihood and without standard
    /// errors. Unless set, all are fitted jointly.
    /// </summary>
    public bool Stepwise { get; init; }

    /// <summary>The likelihood of a joint fit.</summary>
    public Likelihood Likelihood { get; init; }

    /// <summary>The magnitude hinge; 6.75 unless set.</summary>
    public double MagnitudeHinge { get; init; } = 6.75;

    /// <summary>The distance hinge, km; 100 unless set.</summary>
    public double DistanceHingeKm { get; init; } = 100;

    /// <summary>The Vs30 hinge, m/s; 450 unless set.</summary>
    public double Vs30Hinge { get; init; } = 450;

    /// <summary>
    /// The kind of distance that the distance term uses: Rrup, Rjb, Repi or Rhypo. Unless set, it is the base model's
    /// own, so that no new input is needed. Kargıoğlu (2012) uses Rrup.
    /// </summary>
    public Input? Distance { get; init; }

    /// <summary>
    /// How much each term is smoothed over the periods: the standard deviation, in ln T, of the Gaussian weights. The
    /// default is 0, for no smoothing. After smoothing, tau and phi are fitted again.
    /// </summary>
    public double Smoothing { get; init; }

    /// <summary>Stops the fit with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }
}
