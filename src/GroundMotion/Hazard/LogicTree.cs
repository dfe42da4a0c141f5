namespace GroundMotion.Hazard;

/// <summary>
/// A weighted set of models. Their probabilities of exceedance are mixed, never their medians. Immutable and safe to
/// share between threads. The published ones are in <see cref="LogicTrees"/>.
/// </summary>
public sealed class LogicTree
{
    private const double WeightTolerance = 1e-6;

    /// <summary>Makes a tree from models and their weights.</summary>
    /// <exception cref="ArgumentException">
    /// A weight is negative, the weights do not sum to 1, or horizontal, vertical and ratio models are mixed.
    /// </exception>
    public LogicTree(params IEnumerable<(IGmpe Model, double Weight)> branches)
    {
        ArgumentNullException.ThrowIfNull(branches);
        Branches = [.. branches];
        foreach ((IGmpe model, double weight) in Branches)
        {
            ArgumentNullException.ThrowIfNull(model, nameof(branches));
            if (weight < 0 || double.IsNaN(weight))
            {
                throw new ArgumentException(
                    Invariant($"{model.Info.Id} has a weight of {weight}; it must be from 0 to 1.")
                );
            }

            ModelComponent first = ModelComponent.Of(Branches[0].Model.Info);
            first.RequireSameKind(ModelComponent.Of(model.Info));
        }

        double sum = Branches.Sum(branch => branch.Weight);
        bool sumsToOne = Math.Abs(sum - 1) <= WeightTolerance;
        if (!sumsToOne)
            throw new ArgumentException(Invariant($"The weights sum to {sum:G9}, not to 1: {this}."));
    }

    /// <summary>
    /// The name of a published tree, such as <c>TR2018</c>, or the region of one that was read from a file. It is empty
    /// for any other tree.
    /// </summary>
    public string Name { get; internal init; } = "";

    /// <summary>
    /// Where the weights came from, and what is not confirmed. It is empty for a tree that was made from a list.
    /// </summary>
    public string Description { get; internal init; } = "";

    /// <summary>The models and their weights.</summary>
    public IReadOnlyList<(IGmpe Model, double Weight)> Branches { get; }

    /// <summary>
    /// The weighted probability that one scenario's motion exceeds a level, in the measure's unit. In a hot loop use
    /// <see cref="HazardCurves"/>.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// An input or the level is impossible, or a model lacks an input or the measure.
    /// </exception>
    public double ExceedanceProbability(
        Scenario scenario,
        IntensityMeasure measure,
        double level,
        Truncation truncation = default
    )
    {
        var table = new PredictionTable(measures: 1, scenarios: 1);
        Span<double> probability = stackalloc double[1];
        double sum = 0;
        foreach ((IGmpe model, double weight) in Branches)
        {
            Predictor predictor = model.Prepare([measure]);
            predictor.Predict(scenario, table);
            Exceedance.Probabilities(table, measure: 0, [level], probability, truncation);
            sum += weight * probability[0];
        }

        return sum;
    }

    /// <summary>The ids and weights, written the same way in every culture.</summary>
    public override string ToString() =>
        string.Join(", ", Branches.Select(branch => Invariant($"{branch.Model.Info.Id} {branch.Weight}")));
}
