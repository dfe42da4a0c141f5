using CsCheck;
using GroundMotion.Lanes;

namespace GroundMotion.Tests;

/// <summary>Scenarios and generators that many tests share.</summary>
internal static class Samples
{
    public static readonly LaneWidth[] Widths = Enum.GetValues<LaneWidth>();

    /// <summary>A scenario that knows every input and lies within the range of the NGA models.</summary>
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

    /// <summary>Any scenario from M 3 to 8.5 and out to 300 km. Each input is often exactly on one of the models' hinges, and the geometry need not be real.</summary>
    public static Gen<Scenario> Scenarios { get; } =
        from magnitude in Hinged(3, 8.5, 4, 4.5, 5, 5.5, 6, 6.2, 6.5, 6.75, 7, 7.21, 7.5, 1.25 / 0.3)
        from rake in Hinged(-180, 180, 0, 30, 45, 90, 135, 150, -30, -45, -60, -90, -120, -135, -150)
        from dip in Hinged(1, 90, 30, 70)
        from ztor in Hinged(0, 25, 1, 10, 20)
        from width in Hinged(0, 50)
        from distances in Hinged(0, 300, 0, 0, 1, 30, 80, 100, 110, 270).Array[5]
        from vs30 in Hinged(
            100,
            2000,
            180,
            225,
            300,
            360,
            400,
            450,
            500,
            550,
            750,
            760,
            865,
            865.1,
            900,
            1000,
            1100,
            1130,
            1500
        )
        from z1 in Hinged(0, 3000, 15, 200, 580)
        from z25 in Hinged(0, 10, 1, 3)
        from flags in Gen.Bool.Array[3]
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
        };

    public static TheoryData<string> ModelIds => [.. Gmpes.Ids];

    /// <summary>The same values on every run. (CsCheck's own seed fixes only the first.)</summary>
    public static T[] Draw<T>(this Gen<T> generator, int count, ulong seed = 1999)
    {
        var random = new PCG(1, seed);
        return [.. Enumerable.Range(0, count).Select(_ => generator.Generate(random, null, out Size _))];
    }

    public static Gen<double> Uniform(double min, double max) =>
        Gen.UInt.Uniform.Select(bits => min + (max - min) * bits / uint.MaxValue);

    public static PredictionTable Run(this Predictor predictor, ScenarioBatch batch)
    {
        var table = new PredictionTable(predictor.Measures.Count, batch.Count);
        predictor.Predict(batch, table);
        return table;
    }

    /// <summary>The largest difference between two predictions in ln median, sigma, tau and phi; NaN if only one has some number.</summary>
    public static double Distance(this Prediction a, Prediction b) =>
        Math.Max(
            Math.Max(Math.Abs(a.LnMedian - b.LnMedian), Gap(a.SigmaOrNull, b.SigmaOrNull)),
            Math.Max(Gap(a.Tau, b.Tau), Gap(a.Phi, b.Phi))
        );

    public static double Gap(double? a, double? b) => a is null && b is null ? 0 : Math.Abs(a - b ?? double.NaN);

    /// <summary>The largest value, which unlike LINQ's is NaN if any is.</summary>
    public static double Worst(this IEnumerable<double> errors) => errors.Select(Math.Abs).Aggregate(Math.Max);

    private static Gen<double> Hinged(double min, double max, params double[] hinges) =>
        Gen.OneOf(Uniform(min, max), Gen.OneOfConst([min, max, .. hinges]));
}
