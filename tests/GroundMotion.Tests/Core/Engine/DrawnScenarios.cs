namespace GroundMotion.Tests;

/// <summary>The random scenarios on which the loops are tested. They are the same on every run.</summary>
internal static class DrawnScenarios
{
    public static Scenario[] All { get; } = Samples.Scenarios.Draw(3000);

    /// <summary>One rupture at the sites of the first scenarios.</summary>
    public static ScenarioBatch Sites(int count) =>
        new(count)
        {
            Magnitude = 7,
            Rake = 90,
            Dip = 45,
            Ztor = 1,
            Width = 18,
            HypocenterDepth = 9,
            Rrup = Column(Input.Rrup),
            Rjb = Column(Input.Rjb),
            Rx = Column(Input.Rx),
            Repi = Column(Input.Repi),
            Rhypo = Column(Input.Rhypo),
            Vs30 = Column(Input.Vs30),
            Z1p0Meters = Column(Input.Z1p0Meters).AsMemory(),
            Z2p5Km = Column(Input.Z2p5Km),
            IsVs30Measured = All.Select(scenario => scenario.IsVs30Measured).ToArray(),
            Ry0 = OptionalColumn(Input.Ry0),
            Region = OptionalColumn(Input.Region),
            IsBackarc = All.Select(scenario => scenario.IsBackarc).ToArray(),
            Xvf = OptionalColumn(Input.Xvf),
        };

    private static double?[] OptionalColumn(Input input) => [.. All.Select(scenario => scenario[input])];

    private static double[] Column(Input input) => [.. All.Select(scenario => scenario[input].Value)];
}
