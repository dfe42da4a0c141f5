using MathNet.Numerics.Statistics;

namespace GroundMotion.Analysis;

/// <summary>Finds the measures whose residuals suggest that the records were read in a wrong unit.</summary>
internal static class UnitWarnings
{
    // A mean residual of 3 is a factor of 20. No model is that wrong on average, so the units are in doubt.
    private const double SuspectMeanResidual = 3;

    // A model's own bias is seldom beyond ±1. A poor model can miss by a factor of 5, so the tolerance about a factor
    // of 10 is smaller.
    private static readonly UnitFactor[] AccelerationFactors =
    [
        new(981, Tolerance: 1, "981 or 1000, and 1 g is 981 cm/s2 or 1000 mg"),
        new(100, Tolerance: 1, "100, and 1 g is 100 %g, as 1 m/s2 is 100 cm/s2"),
        new(9.81, Tolerance: 0.6, "9.81, and 1 g is 9.81 m/s2"),
    ];

    private static readonly UnitFactor[] LengthFactors =
    [
        new(1000, Tolerance: 1, "1000, and 1 m is 1000 mm"),
        new(100, Tolerance: 1, "100, and 1 m is 100 cm"),
        new(10, Tolerance: 0.6, "10, and 1 cm is 10 mm"),
    ];

    public static IEnumerable<string> Of(IEnumerable<ResidualSummary> summaries)
    {
        IGrouping<IntensityMeasure, ResidualSummary>[] byMeasure =
        [
            .. summaries.Where(DependsOnUnit).GroupBy(summary => summary.Measure),
        ];

        IGrouping<IntensityMeasure, ResidualSummary>[] missed = [.. byMeasure.Where(IsMissedByAll)];
        if (missed.Length > 0)
            yield return $"Every model misses {ListOf(missed)} by more than a factor of 20. Check the file's units.";

        foreach (var alike in byMeasure.GroupBy(Hint))
        {
            if (alike.Key is { } hint)
                yield return $"The records of {ListOf(alike)} {hint}";
        }
    }

    /// <summary>A ratio of two components is the same in every unit.</summary>
    private static bool DependsOnUnit(ResidualSummary summary) =>
        summary.Count > 0 && summary.Model.Component.Kind() != ComponentKind.Ratio;

    private static bool IsMissedByAll(IEnumerable<ResidualSummary> ofMeasure) =>
        ofMeasure.All(summary => Math.Abs(summary.Mean!.Value) > SuspectMeanResidual);

    /// <summary>Names the unit factor whose logarithm is near the models' median bias; null if there is none.</summary>
    private static string? Hint(IGrouping<IntensityMeasure, ResidualSummary> ofMeasure)
    {
        double bias = ofMeasure.Select(summary => summary.EventFit.Bias!.Value).Median();
        UnitFactor[] factors = ofMeasure.Key.Unit == Unit.G ? AccelerationFactors : LengthFactors;
        UnitFactor? near = Array.Find(factors, factor => factor.IsNear(bias));
        if (near is null)
            return null;

        string side = bias > 0 ? "above" : "below";
        return $"lie {side} the predictions by a factor near {near.Words}. They may have been read in the wrong unit.";
    }

    private static string ListOf(IEnumerable<IGrouping<IntensityMeasure, ResidualSummary>> byMeasure) =>
        Names.ShortList([.. byMeasure.Select(ofMeasure => ofMeasure.Key.ToString())]);

    /// <summary>The ratio of two units that are often confused.</summary>
    /// <param name="Value">The ratio.</param>
    /// <param name="Tolerance">How far a bias may lie from its logarithm.</param>
    /// <param name="Words">The ratio and its units, for a message.</param>
    private sealed record UnitFactor(double Value, double Tolerance, string Words)
    {
        public bool IsNear(double bias) => Math.Abs(Math.Abs(bias) - Math.Log(Value)) <= Tolerance;
    }
}
