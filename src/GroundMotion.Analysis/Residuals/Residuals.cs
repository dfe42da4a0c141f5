using System.Collections;
using MathNet.Numerics.Statistics;

namespace GroundMotion.Analysis;

/// <summary>How one model's predictions of one measure miss the records that can be used for it. Immutable.</summary>
public sealed class Residuals : IReadOnlyList<Residual>
{
    private const int BatchRows = 4096;

    private static readonly double[] MagnitudeEdges = [.. Enumerable.Range(0, 22).Select(step => step / 2.0)];
    private static readonly double[] DistanceEdges =
    [
        0,
        2,
        5,
        10,
        20,
        35,
        50,
        70,
        100,
        150,
        200,
        300,
        500,
        1000,
        20_101,
    ];
    private static readonly double[] Vs30Edges = [0, 180, 260, 360, 500, 760, 1100, 1500, 10_001];

    private readonly Sample _sample;
    private readonly int[] _rows;
    private readonly double[] _observed;
    private readonly Motion<double>[] _motions;

    internal Residuals(IGmpe model, Sample sample, IntensityMeasure measure)
    {
        Predictor predictor = model.Prepare([measure]);
        (_sample, Measure) = (sample, measure);
        (_rows, _observed, MeasureTallies) = sample.Observe(
            measure,
            model.Info.Distribution == Distribution.Normal ? HasRatio : null
        );
        _motions = new Motion<double>[_rows.Length];

        var table = new PredictionTable(1, BatchRows);
        for (int start = 0; start < Count; start += BatchRows)
        {
            predictor.Predict(
                ScenarioBatch.From(
                    Array.ConvertAll(_rows[start..Math.Min(start + BatchRows, Count)], row => sample.Rows[row].Scenario)
                ),
                table
            );
            for (int i = 0; i < table.ScenarioCount; i++)
                _motions[start + i] = table[0, i].Motion;
        }

        Totals = [.. this.Select(residual => residual.Total)];
        Events = new(_rows.Select(row => sample.Rows[row].Record.EventId));

        bool HasRatio(Scenario scenario)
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
    }

    /// <summary>The model's description.</summary>
    public ModelInfo Info => _sample.Model;

    /// <summary>The measure.</summary>
    public IntensityMeasure Measure { get; }

    /// <summary>The number of records used, which may be 0.</summary>
    public int Count => _rows.Length;

    /// <summary>The flatfile's records that were dropped, estimated, out of range or in another component, each with its reason.</summary>
    public IReadOnlyList<Tally> Tallies => [.. _sample.Tallies, .. MeasureTallies];

    /// <summary>LH, LLH, EDR and the like; null if there is no record, or the model has no sigma above 0.</summary>
    public Scores? Scores =>
        field ??= Count > 0 && Info.HasSigma && _motions.All(motion => motion.Sigma > 0) ? new(this) : null;

    /// <summary>Each event's plain mean residual, the between-event term of Malcioglu &amp; Safak. It holds the bias, and its spread overstates tau.</summary>
    public IReadOnlyDictionary<string, double> EventMeans =>
        field ??= Events.Names.Zip(Events.Means(Totals)).ToDictionary(pair => pair.First!, pair => pair.Second);

    /// <summary>Each event's term by the model's own tau and phi, with no fit and no bias (Abrahamson &amp; Youngs 1992); empty if the model has none.</summary>
    public IReadOnlyDictionary<string, double> ModelEventTerms =>
        field ??= EventSums() is var (a, g) ? TermsFrom(a, g) : [];

    internal double[] Totals { get; }

    internal Groups Events { get; }

    internal Groups Stations => field ??= new(_rows.Select(row => _sample.Rows[row].Record.StationId));

    internal Tally[] MeasureTallies { get; }

    /// <summary>One record's residual.</summary>
    public Residual this[int index] =>
        new(
            _sample.Rows[_rows[index]].Record,
            _sample.Rows[_rows[index]].Scenario,
            _observed[index],
            new(Info, Measure, _motions[index])
        );

    /// <summary>Sets a model against a flatfile. It uses the component that the model predicts where a record has it, and counts the records that do not.</summary>
    /// <exception cref="ArgumentException">The model or the flatfile lacks the measure.</exception>
    public static Residuals Compute(
        IGmpe model,
        Flatfile data,
        IntensityMeasure measure,
        SelectionOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(model);
        return new(model, new(model.Info, data, options), measure);
    }

    /// <summary>Splits the residuals into a bias, event terms and the rest.</summary>
    public MixedEffectsFit FitEventEffects(Likelihood likelihood = Likelihood.Reml) =>
        MixedEffects.Fit(Totals, Events, likelihood);

    /// <summary>Splits the residuals into a bias, event terms, station terms and the rest.</summary>
    /// <exception cref="ArgumentException">Both the events and the stations number more than 5000.</exception>
    public MixedEffectsFit FitCrossedEffects(Likelihood likelihood = Likelihood.Reml) =>
        MixedEffects.Fit(Totals, Events, Stations, likelihood, CancellationToken.None);

    /// <summary>The total residuals in intervals of magnitude, of a distance or of Vs30. Empty intervals, and records that lack the input, are left out.</summary>
    /// <exception cref="ArgumentException">The input is another.</exception>
    public IReadOnlyList<TrendBin> Trend(Input input)
    {
        double[] edges = input switch
        {
            Input.Magnitude => MagnitudeEdges,
            Input.Rjb or Input.Rrup or Input.Repi or Input.Rhypo => DistanceEdges,
            Input.Vs30 => Vs30Edges,
            _ => throw new ArgumentException(
                $"A trend is against Magnitude, Rjb, Rrup, Repi, Rhypo or Vs30, not {input}."
            ),
        };
        return
        [
            .. from point in Column(input).Zip(Totals)
            where !double.IsNaN(point.First)
            group point.Second by Array.FindLastIndex(edges, edge => edge <= point.First) into bin
            orderby bin.Key
            select new TrendBin(
                edges[bin.Key],
                edges[bin.Key + 1],
                bin.Count(),
                bin.Average(),
                bin.Count() > 1 ? bin.StandardDeviation() : null
            ),
        ];
    }

    /// <inheritdoc/>
    public IEnumerator<Residual> GetEnumerator() =>
        Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>An input of every record; NaN where it is unknown.</summary>
    internal double[] Column(Input input) =>
        Array.ConvertAll(_rows, row => _sample.Rows[row].Scenario[input] ?? double.NaN);

    /// <summary>Σ τr/φ² and Σ τ²/φ² over each event; null if the model has no tau and phi.</summary>
    internal (double[] A, double[] G)? EventSums() =>
        Info.HasTauAndPhi && _motions.All(motion => motion.Phi > 0)
            ? (
                Events.Sums(i => _motions[i].Tau * Totals[i] / Math.Pow(_motions[i].Phi, 2)),
                Events.Sums(i => Math.Pow(_motions[i].Tau / _motions[i].Phi, 2))
            )
            : null;

    private Dictionary<string, double> TermsFrom(double[] a, double[] g)
    {
        double[] tau = Events.Means(Array.ConvertAll(_motions, motion => motion.Tau));
        return Events.ByName(e => tau[e] * a[e] / (1 + g[e]));
    }
}
