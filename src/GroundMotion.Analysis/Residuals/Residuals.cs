using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace GroundMotion.Analysis;

/// <summary>The residuals of one model for one measure, over all the records that can be used. Immutable.</summary>
public sealed class Residuals : IReadOnlyList<Residual>
{
    private const int BatchRows = 4096;

    private readonly IGmpe _model;
    private readonly Sample _sample;
    private readonly int[] _rows;
    private readonly double[] _observed;

    // A motion holds the numbers of a prediction in half the memory.
    private readonly Motion<double>[] _motions;
    private readonly bool _hasSigmas;

    internal Residuals(IGmpe model, Sample sample, IntensityMeasure measure)
    {
        Predictor predictor = model.Prepare([measure]);
        _model = model;
        _sample = sample;
        Measure = measure;

        Func<Scenario, bool>? isPredictable = null;
        if (model.Info.Distribution == Distribution.Normal)
            isPredictable = scenario => HasPositiveMedian(model, scenario, measure);
        MeasureSample observations = sample.Observe(measure, isPredictable);
        _rows = observations.Rows;
        _observed = observations.Values;
        MeasureTallies = observations.Tallies;

        _motions = PredictInBatches(predictor);
        _hasSigmas = Info.Sigmas != Sigmas.None && _motions.All(motion => motion.Sigma > 0);
        Totals = [.. this.Select(residual => residual.Total)];
        Events = new(_rows.Select(row => sample.Rows[row].Record.EventId));
    }

    /// <summary>The model's description.</summary>
    public ModelInfo Info => _sample.Model;

    /// <summary>The measure.</summary>
    public IntensityMeasure Measure { get; }

    /// <summary>The number of records used, which may be 0.</summary>
    public int Count => _rows.Length;

    /// <summary>How many of the records used lie outside one of the model's <see cref="ModelInfo.Ranges"/>.</summary>
    public int OutOfRangeCount => _rows.Count(row => IsOutOfRange(_sample.Rows[row].Scenario));

    /// <summary>
    /// The flatfile's records that were dropped, estimated, out of range or in another component, each with its reason.
    /// </summary>
    public IReadOnlyList<Tally> Tallies => [.. _sample.Tallies, .. MeasureTallies];

    /// <summary>LH, LLH, EDR and the like; null if there is no record, or the model has no sigma above 0.</summary>
    public Scores? Scores => CanBeScored ? LazyInitializer.EnsureInitialized(ref field, () => new Scores(this)) : null;

    /// <summary>The number of records used of each event, in the order in which the events first appear.</summary>
    public IReadOnlyDictionary<string, int> RecordsPerEvent =>
        LazyInitializer.EnsureInitialized(ref field, CountRecordsOfEvents);

    /// <summary>Each event's magnitude, which is the mean over its records. An unknown one is NaN.</summary>
    public IReadOnlyDictionary<string, double> EventMagnitudes =>
        LazyInitializer.EnsureInitialized(ref field, () => ByEventId(Events.Means(Column(Input.Magnitude))));

    /// <summary>
    /// Each event's plain mean residual, the between-event term of Malcioglu &amp; Safak. It includes the bias, and its
    /// standard deviation overestimates tau.
    /// </summary>
    public IReadOnlyDictionary<string, double> EventMeans =>
        LazyInitializer.EnsureInitialized(ref field, () => ByEventId(Events.Means(Totals)));

    /// <summary>
    /// Each event's term by the model's own tau and phi, with no fit and no bias (Abrahamson &amp; Youngs 1992); empty
    /// if the model has none.
    /// </summary>
    public IReadOnlyDictionary<string, double> ModelEventTerms =>
        LazyInitializer.EnsureInitialized(ref field, ComputeModelEventTerms);

    /// <summary>The index of each record among the rows of the sample.</summary>
    internal int[] SampleRows => _rows;

    internal double[] Totals { get; }

    internal Groups Events { get; }

    internal Groups Stations => field ??= new(_rows.Select(row => _sample.Rows[row].Record.StationId));

    /// <summary>The tallies that concern this measure alone.</summary>
    internal Tally[] MeasureTallies { get; }

    private bool CanBeScored => Count > 0 && _hasSigmas;

    /// <summary>One record's residual.</summary>
    public Residual this[int index]
    {
        get
        {
            (FlatfileRecord record, Scenario scenario) = _sample.Rows[_rows[index]];
            var prediction = new Prediction(Info, Measure, _motions[index]);
            return new(record, scenario, _observed[index], prediction, _hasSigmas);
        }
    }

    /// <summary>
    /// Compares a model with a flatfile. It uses the component that the model predicts where a record has it, and
    /// counts the records that lack that component.
    /// </summary>
    /// <exception cref="ArgumentException">The model or the flatfile lacks the measure.</exception>
    public static Residuals Compute(
        IGmpe model,
        Flatfile data,
        IntensityMeasure measure,
        SelectionOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(model);
        return new(model, new Sample(model.Info, data, options), measure);
    }

    /// <summary>Splits the residuals into a bias, event terms and the rest.</summary>
    public MixedEffectsFit FitEventEffects(Likelihood likelihood = Likelihood.Reml) =>
        MixedEffects.Fit(Totals, Events, likelihood);

    /// <summary>Splits the residuals into a bias, event terms, station terms and the rest.</summary>
    /// <exception cref="ArgumentException">Both the events and the stations number more than 5000.</exception>
    [SuppressMessage("ApiDesign", "RS0027", Justification = "A released method cannot take another parameter.")]
    public MixedEffectsFit FitCrossedEffects(Likelihood likelihood = Likelihood.Reml) =>
        FitCrossedEffects(likelihood, CancellationToken.None);

    /// <summary>
    /// Splits the residuals as <see cref="FitCrossedEffects(Likelihood)"/> does, and can be cancelled.
    /// </summary>
    /// <exception cref="ArgumentException">Both the events and the stations number more than 5000.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public MixedEffectsFit FitCrossedEffects(Likelihood likelihood, CancellationToken cancellationToken) =>
        MixedEffects.Fit(Totals, Events, Stations, likelihood, cancellationToken);

    /// <summary>
    /// A record's total residual minus the plain mean of its event, the within-event residual of Malcioglu &amp; Safak.
    /// It is 0 for the only record of an event, so its standard deviation underestimates phi.
    /// </summary>
    /// <param name="residual">One of these residuals.</param>
    /// <exception cref="ArgumentException">These residuals have no record of its event.</exception>
    public double WithinEventByMean(Residual residual)
    {
        if (residual.Record is null || !EventMeans.TryGetValue(residual.Record.EventId, out double eventMean))
            throw new ArgumentException($"The residual is not one of those of {Info.Id} for {Measure}.");
        return residual.Total - eventMean;
    }

    /// <summary>
    /// The total residuals in intervals of magnitude, of a distance or of Vs30. Empty intervals, and records that lack
    /// the input, are left out.
    /// </summary>
    /// <exception cref="ArgumentException">The input is not the magnitude, Rjb, Rrup, Repi, Rhypo or Vs30.</exception>
    public IReadOnlyList<TrendBin> Trend(Input input)
    {
        double[] edges = TrendBins.EdgesOf(input);
        return TrendBins.Fill(edges, Column(input), Totals);
    }

    /// <summary>
    /// The normalised residuals, <see cref="Residual.Z"/>, in intervals that are 0.5 wide. Empty intervals are left
    /// out, and the list is empty if there are no <see cref="Scores"/>.
    /// </summary>
    public IReadOnlyList<HistogramBin> Histogram()
    {
        if (!CanBeScored)
            return [];

        return HistogramBin.Fill([.. Totals.Zip(_motions, (total, motion) => total / motion.Sigma)]);
    }

    /// <summary>
    /// The records in groups that can each be drawn against distance under one curve of the model. Up to three events
    /// get a group each. More events are grouped by whole units of magnitude, with one group from M 7 upwards.
    /// </summary>
    public IReadOnlyList<Attenuation> AgainstDistance() => new AttenuationBuilder(_model, this).Build();

    /// <inheritdoc/>
    public IEnumerator<Residual> GetEnumerator()
    {
        for (int index = 0; index < Count; index++)
            yield return this[index];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal bool IsOutOfRange(in Scenario scenario) => _sample.InputsOutOfRange(scenario) != Input.None;

    /// <summary>An input of every record; NaN where it is unknown.</summary>
    internal double[] Column(Input input) =>
        Array.ConvertAll(_rows, row => _sample.Rows[row].Scenario[input] ?? double.NaN);

    /// <summary>The sums of each event; null unless the model gives every record a tau, and a phi above 0.</summary>
    internal EventSums? SumOverEvents()
    {
        if (Info.Sigmas != Sigmas.TotalTauPhi || !_motions.All(motion => motion.Phi > 0))
            return null;

        double[] a = Events.Sums(i => _motions[i].Tau * Totals[i] / Math.Pow(_motions[i].Phi, 2));
        double[] g = Events.Sums(i => Math.Pow(_motions[i].Tau / _motions[i].Phi, 2));
        return new(a, g);
    }

    /// <summary>A model of V/H is a straight line, which passes below 0 far outside its range.</summary>
    private static bool HasPositiveMedian(IGmpe model, Scenario scenario, IntensityMeasure measure)
    {
        try
        {
            return model.Predict(scenario, measure).Median > 0;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    private Motion<double>[] PredictInBatches(Predictor predictor)
    {
        var motions = new Motion<double>[Count];
        var table = new PredictionTable(1, BatchRows);
        for (int start = 0; start < Count; start += BatchRows)
        {
            int end = Math.Min(start + BatchRows, Count);
            Scenario[] scenarios = Array.ConvertAll(_rows[start..end], row => _sample.Rows[row].Scenario);
            predictor.Predict(ScenarioBatch.From(scenarios), table);
            for (int i = 0; i < table.ScenarioCount; i++)
                motions[start + i] = table[0, i].Motion;
        }

        return motions;
    }

    private Dictionary<string, int> CountRecordsOfEvents() => Events.ByName(group => Events.Sizes[group]);

    private Dictionary<string, double> ComputeModelEventTerms()
    {
        if (SumOverEvents() is not { } sums)
            return [];

        double[] meanTaus = Events.Means(Array.ConvertAll(_motions, motion => motion.Tau));
        return Events.ByName(group => meanTaus[group] * sums.A[group] / (1 + sums.G[group]));
    }

    private Dictionary<string, double> ByEventId(double[] values) => Events.ByName(group => values[group]);
}
