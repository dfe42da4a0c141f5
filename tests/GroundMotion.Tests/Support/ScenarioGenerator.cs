using CsCheck;

namespace GroundMotion.Tests;

/// <summary>
/// Generates scenarios over the magnitudes, depths and distances of a tectonic setting. Half the values of each input
/// are uniform, and the others lie on a limit, on a hinge or just beside a hinge. The geometry need not be real.
/// </summary>
internal static class ScenarioGenerator
{
    private const double BesideHinge = 1e-9;
    private const double UnknownShare = 0.3;

    /// <summary>The inputs that are optional in every model. A flag that is unknown is false.</summary>
    public const Input AlwaysOptional = Input.Ry0 | Input.CRjb | Input.Region | Input.IsBackarc | Input.Xvf;

    // At these values some model changes from one branch of an equation to another.
    private static readonly double[] SmallMagnitudeHinges = [4, 1.25 / 0.3, 4.5, 4.97, 5, 5.5, 5.7, 5.8, 5.849];
    private static readonly double[] LargeMagnitudeHinges = [6, 6.2, 6.4, 6.5, 6.75, 6.9, 7, 7.21, 7.4, 7.5];
    private static readonly double[] GreatMagnitudeHinges = [7.6, 7.7, 7.8, 7.9, 8, 8.5];
    private static readonly double[] ReverseRakeHinges = [22.5, 30, 45, 67.5, 90, 112.5, 135, 150, 157.5];
    private static readonly double[] OtherRakeHinges = [0, -30, -45, -60, -90, -120, -135, -150];
    private static readonly double[] DepthHinges = [7, 10, 15, 20, 100, 120, 125];
    private static readonly double[] DistanceHinges = [0, 0.1, 1, 4, 8, 18, 25, 30, 80, 85, 100, 110, 270];
    private static readonly double[] SoilVs30Hinges = [180, 200, 225, 300, 360, 400, 450, 500, 550, 600, 700];
    private static readonly double[] RockVs30Hinges =
    [
        750,
        760,
        800,
        865,
        865.1,
        900,
        1000,
        1100,
        1130,
        1180,
        1200,
        1500,
    ];

    /// <summary>Shallow crustal scenarios, from M 3 to 8.5 and out to 300 km.</summary>
    public static Gen<Scenario> Crustal() => Generate(ExtentsOf(TectonicSetting.ShallowCrust), AlwaysOptional);

    /// <summary>
    /// The scenarios of a model's setting, widened to every limit that the model states. Its optional inputs are often
    /// unknown.
    /// </summary>
    public static Gen<Scenario> For(ModelInfo model)
    {
        Dictionary<Input, Extent> extents = ExtentsOf(model.TectonicSetting);
        foreach (InputRange range in model.Ranges)
            extents[range.Input] = extents[range.Input].Including(range);

        return Generate(extents, AlwaysOptional | model.OptionalInputs);
    }

    private static Dictionary<Input, Extent> ExtentsOf(TectonicSetting setting)
    {
        Reach reach = setting switch
        {
            TectonicSetting.SubductionInterface => new(Magnitude: 9.5, Depth: 70, Width: 250, Distance: 1000),
            TectonicSetting.SubductionSlab => new(Magnitude: 9.5, Depth: 300, Width: 100, Distance: 1000),
            _ => new(Magnitude: 8.5, Depth: 35, Width: 50, Distance: 300),
        };
        var distance = new Extent(0, reach.Distance, DistanceHinges);
        return new()
        {
            [Input.Magnitude] = new(
                3,
                reach.Magnitude,
                [.. SmallMagnitudeHinges, .. LargeMagnitudeHinges, .. GreatMagnitudeHinges]
            ),
            [Input.Rake] = new(-180, 180, [.. ReverseRakeHinges, .. OtherRakeHinges]),
            [Input.Dip] = new(1, 90, [30, 40, 70]),
            [Input.Ztor] = new(0, reach.Depth, [1, 10, 16.66, 20]),
            [Input.Width] = new(0, reach.Width, []),
            [Input.HypocenterDepth] = new(0, reach.Depth, DepthHinges),
            [Input.Rrup] = distance,
            [Input.Rjb] = distance,
            [Input.Rx] = distance with { Min = -reach.Distance },
            [Input.Repi] = distance,
            [Input.Rhypo] = distance,
            [Input.Vs30] = new(100, 2000, [.. SoilVs30Hinges, .. RockVs30Hinges]),
            [Input.Z1p0Meters] = new(0, 3000, [15, 200, 580]),
            [Input.Z2p5Km] = new(0, 10, [1, 3]),
            [Input.Ry0] = new(0, 100, [5]),
            [Input.CRjb] = new(0, 40, [5, 15]),
            [Input.Region] = new(0, 5, []),
            [Input.Xvf] = new(-200, 200, [-100, 0, 100]),
        };
    }

    private static Gen<Scenario> Generate(Dictionary<Input, Extent> extents, Input optional)
    {
        Gen<Scenario> scenarios = Gen.Const(default(Scenario));
        foreach (Input input in InputRules.All.Each())
        {
            Gen<double> known = InputRules.Flags.HasFlag(input)
                ? Gen.OneOfConst(0.0, 1.0)
                : Values(input, extents[input]);
            Gen<double?> values = optional.HasFlag(input) ? known.Nullable(UnknownShare) : known.Select(Known);
            scenarios = scenarios.Select(values, (scenario, value) => scenario.With(input, value));
        }

        return scenarios;

        static double? Known(double value) => value;
    }

    private static Gen<double> Values(Input input, Extent extent)
    {
        Gen<double> uniform = Samples.Uniform(extent.Min, extent.Max);
        if (input.Rule().IsWhole)
            return uniform.Select(value => Math.Round(value));

        // A hinge is listed twice, so that it is drawn as often as its two neighbours together.
        IEnumerable<double> nearHinges = extent.Hinges.SelectMany(hinge =>
            new[] { hinge - BesideHinge, hinge, hinge, hinge + BesideHinge }
        );
        double[] special = [extent.Min, extent.Min, extent.Max, extent.Max, .. nearHinges.Where(extent.Contains)];
        return Gen.OneOf(uniform, Gen.OneOfConst(special));
    }

    /// <summary>The largest values that are drawn in a setting. The lengths are in km.</summary>
    private sealed record Reach(double Magnitude, double Depth, double Width, double Distance);

    /// <summary>The values that are drawn for one input.</summary>
    private sealed record Extent(double Min, double Max, double[] Hinges)
    {
        public bool Contains(double value) => value >= Min && value <= Max;

        /// <summary>The extent, widened to the limits of a range. They count as hinges too.</summary>
        public Extent Including(InputRange range)
        {
            double[] limits = [.. new[] { range.Min, range.Max }.Where(range.Input.Rule().Allows)];
            return new(limits.Append(Min).Min(), limits.Append(Max).Max(), [.. Hinges, .. limits]);
        }
    }
}
