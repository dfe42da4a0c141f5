namespace GroundMotion.Hazard;

/// <summary>A weighted set of models. Their probabilities of exceedance are mixed, never their medians. Immutable and safe to share between threads.</summary>
public sealed class LogicTree
{
    private const double WeightTolerance = 1e-6;

    /// <summary>Makes a tree from models and their weights.</summary>
    /// <exception cref="ArgumentException">A weight is negative, the weights do not sum to 1, or horizontal, vertical and ratio models are mixed.</exception>
    public LogicTree(params IEnumerable<(IGmpe Model, double Weight)> branches)
    {
        ArgumentNullException.ThrowIfNull(branches);
        Branches = [.. branches];
        foreach ((IGmpe model, double weight) in Branches)
        {
            ArgumentNullException.ThrowIfNull(model, nameof(branches));
            if (!(weight >= 0))
            {
                throw new ArgumentException(
                    Invariant($"{model.Info.Id} has a weight of {weight}; it must be from 0 to 1.")
                );
            }

            RequireSameDirection(
                Branches[0].Model.Info.Id,
                Branches[0].Model.Info.Component,
                model.Info.Id,
                model.Info.Component
            );
        }

        double sum = Branches.Sum(branch => branch.Weight);
        if (!(Math.Abs(sum - 1) <= WeightTolerance))
            throw new ArgumentException(Invariant($"The weights sum to {sum:G9}, not to 1: {this}."));
    }

    /// <summary>The models and their weights.</summary>
    public IReadOnlyList<(IGmpe Model, double Weight)> Branches { get; }

    /// <summary>The weighted probability that one scenario's motion exceeds a level, in the measure's unit. In a hot loop use <see cref="HazardCurves"/>.</summary>
    /// <exception cref="ArgumentException">An input or the level is impossible, or a model lacks an input or the measure.</exception>
    public double ExceedanceProbability(
        Scenario scenario,
        IntensityMeasure measure,
        double level,
        Truncation truncation = default
    )
    {
        var table = new PredictionTable(1, 1);
        return Branches.Sum(branch =>
        {
            double probability = 0;
            branch.Model.Prepare([measure]).Predict(scenario, table);
            Exceedance.Probabilities(table, 0, [level], new(ref probability), truncation);
            return branch.Weight * probability;
        });
    }

    /// <summary>The ids and weights, in every culture.</summary>
    public override string ToString() =>
        string.Join(", ", Branches.Select(branch => Invariant($"{branch.Model.Info.Id} {branch.Weight}")));

    internal static void RequireSameDirection(string firstId, Component first, string id, Component component)
    {
        if (first.Kind() == component.Kind())
            return;

        string firstKind = first.Kind().ToString().ToLowerInvariant();
        string kind = component.Kind().ToString().ToLowerInvariant();
        throw new ArgumentException(
            $"{firstId} is a {firstKind} model and {id} is a {kind} one, so they cannot be mixed."
        );
    }
}
