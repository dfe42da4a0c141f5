using System.Runtime.CompilerServices;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion;

/// <summary>
/// The results of a <see cref="Predictor"/>, by measure and scenario. Make one for the most that you need and use it again:
/// each call replaces its content and allocates nothing. A table belongs to one thread at a time.
/// </summary>
public sealed class PredictionTable
{
    private const long MostCells = 500_000_000;

    // Four planes, for ln median, sigma, tau and phi; in each, a row for every measure.
    private readonly AlignedArray<double> _cells;
    private readonly int _measureCapacity,
        _scenarioCapacity,
        _planeLength;
    private ModelInfo? _model;
    private IntensityMeasure[] _measures = [];

    /// <summary>Makes an empty table with room for so many measures and scenarios, at 32 bytes a cell and 500 million cells at most.</summary>
    public PredictionTable(int measures, int scenarios)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(measures);
        ArgumentOutOfRangeException.ThrowIfNegative(scenarios);

        // With one scenario the measures lie side by side, as the lanes across periods do.
        long stride = scenarios == 1 ? 1 : Padded(scenarios);
        if (Math.Max(measures, 1) * stride > MostCells)
        {
            throw new ArgumentException(
                Invariant(
                    $"{measures} measures by {scenarios} scenarios is more than a table's {MostCells} cells. Predict in smaller batches."
                )
            );
        }

        (_measureCapacity, _scenarioCapacity, Stride) = (measures, scenarios, (int)stride);
        _planeLength = (int)Padded(measures * stride);
        _cells = new(4 * _planeLength);

        static long Padded(long count) => (count + MaxLanes - 1) / MaxLanes * MaxLanes;
    }

    /// <summary>The number of measures last predicted; 0 before the first prediction.</summary>
    public int MeasureCount { get; private set; }

    /// <summary>The number of scenarios last predicted; 0 before the first prediction.</summary>
    public int ScenarioCount { get; private set; }

    /// <summary>The distance between the rows of two measures in a plane.</summary>
    internal int Stride { get; }

    internal ReadOnlySpan<IntensityMeasure> Measures => _measures.AsSpan(0, MeasureCount);

    internal ModelInfo Model =>
        _model ?? throw new InvalidOperationException("The table is empty: pass it to Predictor.Predict first.");

    /// <summary>One prediction. Both positions count from 0, the measure's in the list given to <c>Prepare</c>.</summary>
    public Prediction this[int measure, int scenario]
    {
        get
        {
            RequireMeasure(measure);
            if ((uint)scenario >= (uint)ScenarioCount)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(scenario),
                    Invariant(
                        $"The table holds {ScenarioCount} scenarios, so there is none at {scenario}. The order is [measure, scenario]."
                    )
                );
            }

            return new(Model, _measures[measure], Planes<double>(measure * Stride + scenario)[0]);
        }
    }

    /// <summary>The natural logarithm of one measure's median, for every scenario. Valid until the table is filled again.</summary>
    public ReadOnlySpan<double> LnMedians(int measure) => Row(measure).LnMedian[..ScenarioCount];

    /// <summary>One measure's total standard deviation for every scenario; empty if the model has none.</summary>
    public ReadOnlySpan<double> Sigmas(int measure) => Row(measure).Sigma[..(Model.HasSigma ? ScenarioCount : 0)];

    /// <summary>One measure's between-event standard deviation for every scenario; empty if the model has none.</summary>
    public ReadOnlySpan<double> Taus(int measure) => Row(measure).Tau[..(Model.HasTauAndPhi ? ScenarioCount : 0)];

    /// <summary>One measure's within-event standard deviation for every scenario; empty if the model has none.</summary>
    public ReadOnlySpan<double> Phis(int measure) => Row(measure).Phi[..(Model.HasTauAndPhi ? ScenarioCount : 0)];

    /// <summary>The four planes from a cell on.</summary>
    [MethodImpl(Inline)]
    internal MotionPlanes<T> Planes<T>(int cell)
        where T : unmanaged => new(_cells.Span, _planeLength, cell);

    /// <summary>Empties the table for a prediction, so that one that fails leaves no stale numbers to read.</summary>
    [MethodImpl(Inline)]
    internal void Begin(int measures, int scenarios)
    {
        MeasureCount = ScenarioCount = 0;
        if (measures > _measureCapacity || scenarios > _scenarioCapacity)
            throw TooSmall(measures, scenarios);
    }

    [MethodImpl(Inline)]
    internal void Complete(ModelInfo model, IntensityMeasure[] measures, int scenarios)
    {
        // Storing a reference costs a write barrier, and a hot loop stores the same ones each time.
        if (_measures != measures)
            (_model, _measures) = (model, measures);
        (MeasureCount, ScenarioCount) = (measures.Length, scenarios);
    }

    /// <summary>Moves one scenario's results from the start of each plane, where they lie side by side, to their measures' rows.</summary>
    internal void SpreadFirstRow(int measures)
    {
        MotionPlanes<double> cells = Planes<double>(0);
        for (int m = measures - 1; m > 0; m--)
            cells.Store(m * Stride, cells[m]);
    }

    private ArgumentException TooSmall(int measures, int scenarios) =>
        new(
            Invariant(
                $"The table has room for {_measureCapacity} measures by {_scenarioCapacity} scenarios, but {measures} by {scenarios} are to be predicted."
            )
        );

    private MotionPlanes<double> Row(int measure)
    {
        RequireMeasure(measure);
        return Planes<double>(measure * Stride);
    }

    private void RequireMeasure(int measure)
    {
        if ((uint)measure >= (uint)MeasureCount)
        {
            throw new ArgumentOutOfRangeException(
                nameof(measure),
                MeasureCount == 0
                    ? "The table is empty: pass it to Predictor.Predict first."
                    : Invariant(
                        $"The table holds {MeasureCount} measures, so there is none at {measure}. The order is [measure, scenario]."
                    )
            );
        }
    }
}
