using System.Runtime.CompilerServices;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion;

/// <summary>
/// The results of a <see cref="Predictor"/>, by measure and scenario. Make one table that is large enough for your
/// largest call, and reuse it. Each call replaces its content and allocates nothing. A table belongs to one thread at a
/// time.
/// </summary>
public sealed class PredictionTable
{
    private const long MostCells = 500_000_000;
    private const int PlaneCount = 4;
    private const string EmptyMessage = "The table is empty: pass it to Predictor.Predict first.";

    // There are four planes, for ln median, sigma, tau and phi. Each has a row for every measure.
    private readonly AlignedArray<double> _cells;
    private unsafe double* _borrowedCells;
    private int _measureCapacity;
    private int _scenarioCapacity;
    private int _planeLength;
    private ModelInfo? _model;
    private IntensityMeasure[] _measures = [];

    /// <summary>
    /// Makes an empty table with room for the given numbers of measures and scenarios, at 32 bytes a cell and 500
    /// million cells at most.
    /// </summary>
    public PredictionTable(int measures, int scenarios)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(measures);
        ArgumentOutOfRangeException.ThrowIfNegative(scenarios);

        // With one scenario the measures lie side by side, as the lanes across periods do.
        long stride = scenarios == 1 ? 1 : RoundUpToVectors(scenarios);
        long cellCount = Math.Max(measures, 1) * stride;
        if (cellCount > MostCells)
        {
            throw new ArgumentException(
                Invariant($"{measures} measures by {scenarios} scenarios is more than a table's {MostCells} cells. ")
                    + "Predict in smaller batches."
            );
        }

        _measureCapacity = measures;
        _scenarioCapacity = scenarios;
        Stride = (int)stride;
        _planeLength = (int)RoundUpToVectors(measures * stride);
        _cells = new AlignedArray<double>(PlaneCount * _planeLength);
    }

    /// <summary>The number of measures last predicted; 0 before the first prediction.</summary>
    public int MeasureCount { get; private set; }

    /// <summary>The number of scenarios last predicted; 0 before the first prediction.</summary>
    public int ScenarioCount { get; private set; }

    /// <summary>The distance between the rows of two measures in a plane.</summary>
    internal int Stride { get; private set; }

    internal ReadOnlySpan<IntensityMeasure> Measures => _measures.AsSpan(0, MeasureCount);

    internal ModelInfo Model => _model ?? throw new InvalidOperationException(EmptyMessage);

    /// <summary>
    /// One prediction. Both positions count from 0, and the measures are in the order that was given to <c>Prepare</c>.
    /// </summary>
    public Prediction this[int measure, int scenario]
    {
        get
        {
            RequireMeasure(measure);
            RequireScenario(scenario);
            MotionPlanes<double> fromCell = Planes<double>(measure * Stride + scenario);
            return new Prediction(Model, _measures[measure], fromCell[0]);
        }
    }

    /// <summary>
    /// The natural logarithm of one measure's median, for every scenario. Valid until the table is filled again.
    /// </summary>
    public ReadOnlySpan<double> LnMedians(int measure) => Row(Plane.LnMedian, measure);

    /// <summary>One measure's total standard deviation for every scenario; empty if the model has none.</summary>
    public ReadOnlySpan<double> Sigmas(int measure) =>
        Row(Plane.Sigma, measure)[..(Model.HasSigma ? ScenarioCount : 0)];

    /// <summary>
    /// One measure's between-event standard deviation for every scenario; empty if the model has none.
    /// </summary>
    public ReadOnlySpan<double> Taus(int measure) =>
        Row(Plane.Tau, measure)[..(Model.HasTauAndPhi ? ScenarioCount : 0)];

    /// <summary>
    /// One measure's within-event standard deviation for every scenario; empty if the model has none.
    /// </summary>
    public ReadOnlySpan<double> Phis(int measure) =>
        Row(Plane.Phi, measure)[..(Model.HasTauAndPhi ? ScenarioCount : 0)];

    /// <summary>A view of the four planes that starts at the given cell.</summary>
    [MethodImpl(Inline)]
    internal unsafe MotionPlanes<T> Planes<T>(int cell)
        where T : unmanaged
    {
        Span<double> cells = _borrowedCells is null ? _cells.Span : new(_borrowedCells, PlaneCount * _planeLength);
        return new(cells, _planeLength, cell);
    }

    /// <summary>
    /// Makes predictions go straight to memory that the table does not own, for the C library. The table is then not
    /// for reading. The loops write whole vectors, so the scenarios of a batch must fill whole vectors.
    /// </summary>
    /// <param name="firstCell">The place of the first ln median. The four planes follow one another.</param>
    /// <param name="measures">The number of measures in a plane.</param>
    /// <param name="stride">The distance between the rows of two measures.</param>
    /// <param name="scenarios">The number of cells that may be written in each row.</param>
    internal unsafe void Borrow(double* firstCell, int measures, int stride, int scenarios)
    {
        _borrowedCells = firstCell;
        _measureCapacity = measures;
        _scenarioCapacity = scenarios / MaxLanes * MaxLanes;
        _planeLength = measures * stride;
        Stride = stride;
    }

    /// <summary>Empties the table for a prediction, so that one that fails leaves no stale numbers to read.</summary>
    [MethodImpl(Inline)]
    internal void Begin(int measures, int scenarios)
    {
        MeasureCount = 0;
        ScenarioCount = 0;
        if (measures > _measureCapacity || scenarios > _scenarioCapacity)
            throw TooSmall(measures, scenarios);
    }

    /// <summary>Notes what a prediction has written, which makes it readable.</summary>
    [MethodImpl(Inline)]
    internal void Complete(ModelInfo model, IntensityMeasure[] measures, int scenarios)
    {
        // Storing a reference costs a write barrier, and a hot loop stores the same ones each time.
        if (_measures != measures)
        {
            _model = model;
            _measures = measures;
        }

        MeasureCount = measures.Length;
        ScenarioCount = scenarios;
    }

    /// <summary>
    /// Moves one scenario's results from the start of each plane, where they lie side by side, to their measures' rows.
    /// </summary>
    internal void SpreadFirstRow(int measures)
    {
        // The last one moves first, so that none is overwritten before it has moved.
        MotionPlanes<double> cells = Planes<double>(0);
        for (int m = measures - 1; m > 0; m--)
            cells.Store(m * Stride, cells[m]);
    }

    private static long RoundUpToVectors(long count) => (count + MaxLanes - 1) / MaxLanes * MaxLanes;

    private static string NoneAt(int position, int count, string what) =>
        Invariant($"The table holds {count} {what}, so there is none at {position}. The order is [measure, scenario].");

    private ArgumentException TooSmall(int measures, int scenarios) =>
        new(
            Invariant($"The table has room for {_measureCapacity} measures by {_scenarioCapacity} scenarios, ")
                + Invariant($"but {measures} by {scenarios} are to be predicted.")
        );

    private ReadOnlySpan<double> Row(Plane plane, int measure)
    {
        RequireMeasure(measure);
        return _cells.Span.Slice((int)plane * _planeLength + measure * Stride, ScenarioCount);
    }

    private void RequireMeasure(int measure)
    {
        if ((uint)measure >= (uint)MeasureCount)
        {
            string message = MeasureCount == 0 ? EmptyMessage : NoneAt(measure, MeasureCount, "measures");
            throw new ArgumentOutOfRangeException(nameof(measure), message);
        }
    }

    private void RequireScenario(int scenario)
    {
        if ((uint)scenario >= (uint)ScenarioCount)
            throw new ArgumentOutOfRangeException(nameof(scenario), NoneAt(scenario, ScenarioCount, "scenarios"));
    }
}
