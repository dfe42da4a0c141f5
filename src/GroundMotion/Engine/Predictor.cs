using GroundMotion.Engine;

namespace GroundMotion;

/// <summary>
/// A model prepared for a list of measures. It is immutable, is shared freely between threads, and allocates nothing.
/// </summary>
public sealed class Predictor
{
    private readonly IntensityMeasure[] _measures;
    private readonly Kernel _kernel;

    internal Predictor(MeasurePlan plan, Kernel kernel)
    {
        _measures = plan.Measures;
        _kernel = kernel;
        Info = plan.Model;
        Measures = _measures.AsReadOnly();
    }

    /// <summary>The model's description.</summary>
    public ModelInfo Info { get; }

    /// <summary>The measures, in the order of a table's rows.</summary>
    public IReadOnlyList<IntensityMeasure> Measures { get; }

    /// <summary>Predicts every measure for one scenario, with vector lanes across the measures.</summary>
    /// <exception cref="ArgumentException">
    /// An input is impossible or missing, or the table is too small. The table is then empty.
    /// </exception>
    public void Predict(in Scenario scenario, PredictionTable table)
    {
        ArgumentNullException.ThrowIfNull(table);
        table.Begin(_measures.Length, 1);
        scenario.Values.Validate(Info);
        _kernel.Predict(scenario, table);
        table.Complete(Info, _measures, 1);
    }

    /// <summary>Predicts every measure for every row of a batch, with vector lanes across the rows.</summary>
    /// <exception cref="ArgumentException">
    /// An input is impossible or missing (the message gives its row, counted from 0), or the table is too small. The
    /// table is then empty.
    /// </exception>
    public void Predict(ScenarioBatch batch, PredictionTable table)
    {
        ArgumentNullException.ThrowIfNull(batch);
        ArgumentNullException.ThrowIfNull(table);
        table.Begin(_measures.Length, batch.Count);
        batch.Validate(Info);
        if (batch.Count == 1)
            _kernel.Predict(batch[0], table);
        else if (batch.Count > 1)
            _kernel.Predict(batch, table);
        table.Complete(Info, _measures, batch.Count);
    }
}
