using GroundMotion.Engine;
using GroundMotion.Lanes;
using GroundMotion.Models;

namespace GroundMotion;

/// <summary>What every <see cref="IGmpe"/> can do, whether it is built in or your own.</summary>
public static class GmpeExtensions
{
    /// <summary>
    /// Prepares the model for a list of measures. The work that depends only on the measures is done here, so that a
    /// loop over many scenarios does not repeat it.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// There is no measure, or the model lacks one, or a period lies outside its table.
    /// </exception>
    public static Predictor Prepare(this IGmpe model, IEnumerable<IntensityMeasure> measures) =>
        model.Prepare(measures, LaneWidths.Best);

    /// <summary>
    /// Predicts spectral acceleration at the given periods, in seconds. In a hot loop use <c>Prepare</c> instead.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// An input is impossible or missing, or a period lies outside the model's table.
    /// </exception>
    public static Spectrum PredictSpectrum(this IGmpe model, Scenario scenario, IEnumerable<double> periods)
    {
        ArgumentNullException.ThrowIfNull(periods);
        return new(model.PredictAll(scenario, periods.Select(IntensityMeasure.Sa)));
    }

    /// <summary>Predicts spectral acceleration at every period that the model tabulates.</summary>
    /// <exception cref="ArgumentException">An input is impossible or missing.</exception>
    public static Spectrum PredictSpectrum(this IGmpe model, Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(model);
        return model.PredictSpectrum(scenario, model.Info.Periods);
    }

    /// <summary>
    /// Lists what an engineer should know before trusting a prediction: inputs outside the model's range, impossible
    /// geometry, values that seem to be in another unit, and a flag that has no effect. Unknown inputs are ignored.
    /// </summary>
    /// <exception cref="ArgumentException">An input is impossible.</exception>
    public static IReadOnlyList<Notice> Check(this IGmpe model, Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(model);
        return ScenarioChecks.Run(model.Info, scenario);
    }

    /// <summary>
    /// Estimates the inputs that the model requires and the scenario lacks, and says what it estimated. A magnitude,
    /// any one distance and Vs30 are enough for every built-in model. The result is for this model only, since each has
    /// its own relations. For a subduction model the depth, dip and width are only guesses, and a notice says so.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// An input is impossible, or the magnitude, Vs30 or every distance is needed and unknown.
    /// </exception>
    public static EstimatedScenario Estimate(this IGmpe model, Scenario scenario, EstimateOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        List<Notice> notices = [];
        var estimator = new Estimator(model.Info, scenario, options, notices);
        Scenario completed = estimator.Run();
        return new(completed, estimator.Estimated, notices.AsReadOnly());
    }

    /// <summary>
    /// The inputs that stop a prediction because the scenario lacks them; <see cref="Input.None"/> if none does.
    /// </summary>
    /// <param name="model">The model.</param>
    /// <param name="scenario">The scenario.</param>
    /// <param name="estimate">
    /// With these options, only the inputs that <see cref="Estimate"/> needs and cannot give count as missing. Rjb then
    /// stands for any one distance.
    /// </param>
    public static Input MissingInputs(this IGmpe model, Scenario scenario, EstimateOptions? estimate = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        return Estimator.Lacking(model.Info, scenario, estimate);
    }

    /// <summary>Prepares a model at a chosen width, so that every width can be run on any processor.</summary>
    internal static Predictor Prepare(this IGmpe model, IEnumerable<IntensityMeasure> measures, LaneWidth width)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(measures);
        var plan = new MeasurePlan(model.Info, [.. measures]);
        Kernel kernel = Gmpe.KernelFor(model, plan, width);
        return new(plan, kernel);
    }

    /// <summary>
    /// Predicts several measures for one scenario, with the checks and the interpolation of the loops.
    /// </summary>
    internal static Prediction[] PredictAll(
        this IGmpe model,
        in Scenario scenario,
        IEnumerable<IntensityMeasure> measures
    )
    {
        Predictor predictor = model.Prepare(measures);
        var table = new PredictionTable(predictor.Measures.Count, 1);
        predictor.Predict(scenario, table);

        var predictions = new Prediction[table.MeasureCount];
        for (int measure = 0; measure < predictions.Length; measure++)
            predictions[measure] = table[measure, 0];

        return predictions;
    }
}
