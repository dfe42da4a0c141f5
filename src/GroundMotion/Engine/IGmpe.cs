namespace GroundMotion;

/// <summary>
/// A ground motion prediction equation. Get a built-in one from <see cref="Gmpes"/>. A model of your own needs only
/// these two members, and then has <c>Prepare</c>, <c>PredictSpectrum</c> and <c>Check</c> too (see
/// <see cref="GmpeExtensions"/>).
/// </summary>
public interface IGmpe
{
    /// <summary>What the model predicts, what it needs and where it holds.</summary>
    ModelInfo Info { get; }

    /// <summary>
    /// Predicts one measure for one scenario. A scenario outside the model's range is still computed. Call <c>Check</c>
    /// to find out whether it is outside.
    /// </summary>
    /// <remarks>
    /// The library calls a model of your own only for the measures in <see cref="ModelInfo.Measures"/>, with possible
    /// values, every required input known and the rake within ±180°. It may do so from several threads at once.
    /// </remarks>
    /// <exception cref="ArgumentException">
    /// An input is impossible or missing, or the model does not have the measure.
    /// </exception>
    Prediction Predict(Scenario scenario, IntensityMeasure measure);
}
