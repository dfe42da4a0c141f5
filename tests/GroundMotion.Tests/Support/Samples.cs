using CsCheck;
using GroundMotion.Lanes;

namespace GroundMotion.Tests;

/// <summary>Scenarios and generators that many tests share.</summary>
internal static class Samples
{
    public static readonly LaneWidth[] Widths = Enum.GetValues<LaneWidth>();

    // At these values some model changes from one branch of an equation to another.
    private static readonly double[] MagnitudeHinges = [4, 4.5, 5, 5.5, 6, 6.2, 6.5, 6.75, 7, 7.21, 7.5, 1.25 / 0.3];
    private static readonly double[] RakeHinges = [0, 30, 45, 90, 135, 150, -30, -45, -60, -90, -120, -135, -150];
    private static readonly double[] SoilVs30Hinges = [180, 225, 300, 360, 400, 450, 500, 550];
    private static readonly double[] RockVs30Hinges = [750, 760, 865, 865.1, 900, 1000, 1100, 1130, 1500];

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

    /// <summary>
    /// Any scenario from M 3 to 8.5 and out to 300 km. Each input is often exactly on one of the models' hinges, and
    /// the geometry need not be real.
    /// </summary>
    public static Gen<Scenario> Scenarios { get; } =
        from magnitude in Hinged(3, 8.5, MagnitudeHinges)
        from rake in Hinged(-180, 180, RakeHinges)
        from dip in Hinged(1, 90, hinges: [30, 70])
        from ztor in Hinged(0, 25, hinges: [1, 10, 20])
        from width in Hinged(0, 50, hinges: [])
        from distances in Hinged(0, 300, hinges: [0, 0, 1, 30, 80, 100, 110, 270]).Array[5]
        from vs30 in Hinged(100, 2000, [.. SoilVs30Hinges, .. RockVs30Hinges])
        from z1 in Hinged(0, 3000, hinges: [15, 200, 580])
        from z25 in Hinged(0, 10, hinges: [1, 3])
        from flags in Gen.Bool.Array[4]
        from ry0 in OrUnknown(Hinged(0, 100, hinges: [5]))
        from crjb in OrUnknown(Hinged(0, 40, hinges: [5, 15]))
        from region in OrUnknown(Gen.OneOfConst<double>(0, 1, 2, 3, 4, 5))
        from xvf in OrUnknown(Hinged(-200, 200, hinges: [-100, 0, 100]))
        select new Scenario
        {
            Magnitude = magnitude,
            Rake = rake,
            Dip = dip,
            Ztor = ztor,
            Width = width,
            HypocenterDepth = ztor + 3,
            Rrup = distances[0],
            Rjb = distances[1],
            Rx = flags[0] ? distances[2] : -distances[2],
            Repi = distances[3],
            Rhypo = distances[4],
            Vs30 = vs30,
            Z1p0Meters = z1,
            Z2p5Km = z25,
            IsAftershock = flags[1],
            IsVs30Measured = flags[2],
            Ry0 = ry0,
            CRjb = crjb,
            Region = (int?)region,
            IsBackarc = flags[3],
            Xvf = xvf,
        };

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

    private static Gen<double?> OrUnknown(Gen<double> values) => values.Nullable(nullFraction: 0.3);

    /// <summary>Half the values are uniform between the limits, and the others lie on a limit or on a hinge.</summary>
    private static Gen<double> Hinged(double min, double max, double[] hinges) =>
        Gen.OneOf(Uniform(min, max), Gen.OneOfConst([min, max, .. hinges]));
}
