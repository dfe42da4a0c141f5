using CsCheck;
using GroundMotion.Lanes;

namespace GroundMotion.Tests;

/// <summary>Scenarios and generators that many tests share.</summary>
internal static class Samples
{
    public static readonly LaneWidth[] Widths = Enum.GetValues<LaneWidth>();

    /// <summary>A scenario with all that any model requires, within the range of the NGA models.</summary>
    public static Scenario Full { get; } =
        new()
        {
            Magnitude = 7,
            Rake = 90,
            Dip = 45,
            Ztor = 1,
            Width = 18,
            HypocenterDepth = 9,
            Rrup = 13,
            Rjb = 10,
            Rx = 20,
            Repi = 15,
            Rhypo = 17.5,
            Vs30 = 500,
            Z1p0Meters = 200,
            Z2p5Km = 1.5,
        };

    /// <summary>Any shallow crustal scenario. <see cref="ScenarioGenerator.For"/> has those of one model.</summary>
    public static Gen<Scenario> Scenarios { get; } = ScenarioGenerator.Crustal();

    public static TheoryData<string> ModelIds => [.. Gmpes.Ids];

    /// <summary>Every model, and a branch of each kind with its settings at their limits.</summary>
    public static TheoryData<string> ModelAndBranchIds =>
        [
            .. Gmpes.Ids,
            "KO20-ESHM20@sigma_mu_epsilon=5@c3_epsilon=5@ergodic=no",
            "BCH16-INTER@dc1_shift=1",
            "BCH16-SLAB-ESHM20@sigma_mu_epsilon=5@dtheta6=0.01",
            "BSSA14@ay14_epsilon=-5",
            "CY08@usgs_shift=1",
        ];

    /// <summary>The period that lies halfway, on a logarithmic scale, from a tabulated one to the next.</summary>
    public static IntensityMeasure AfterPeriod(this ModelInfo model, int index) =>
        Sa(Math.Sqrt(model.Periods[index] * model.Periods[index + 1]));

    /// <summary>The same values on every run. (CsCheck's own seed fixes only the first.)</summary>
    public static T[] Draw<T>(this Gen<T> generator, int count, ulong seed = 1999)
    {
        var random = new PCG(1, seed);
        return [.. Enumerable.Range(0, count).Select(_ => generator.Generate(random, null, out Size _))];
    }

    public static Gen<double> Uniform(double min, double max) =>
        Gen.UInt.Uniform.Select(bits => min + (max - min) * bits / uint.MaxValue);

    /// <summary>Predicts a batch into a new table of just the right size.</summary>
    public static PredictionTable Run(this Predictor predictor, ScenarioBatch batch)
    {
        var table = new PredictionTable(predictor.Measures.Count, batch.Count);
        predictor.Predict(batch, table);
        return table;
    }

    /// <summary>
    /// The largest difference between two predictions in ln median, sigma, tau and phi; NaN if only one has some
    /// number.
    /// </summary>
    public static double Distance(this Prediction a, Prediction b)
    {
        double median = Gap(a.LnMedian, b.LnMedian);
        double sigma = Gap(a.SigmaOrNull, b.SigmaOrNull);
        double tauOrPhi = Math.Max(Gap(a.Tau, b.Tau), Gap(a.Phi, b.Phi));
        return Math.Max(Math.Max(median, sigma), tauOrPhi);
    }

    /// <summary>The size of a difference: 0 if both numbers are absent, and NaN if only one is.</summary>
    public static double Gap(double? a, double? b)
    {
        if (a is null && b is null)
            return 0;
        if (a is null || b is null)
            return double.NaN;

        return Math.Abs(a.Value - b.Value);
    }

    /// <summary>The largest absolute value, which unlike LINQ's is NaN if any is.</summary>
    public static double Worst(this IEnumerable<double> errors) => errors.Select(Math.Abs).Aggregate(Math.Max);
}
