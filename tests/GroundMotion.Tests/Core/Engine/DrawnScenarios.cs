using System.Collections.Concurrent;

namespace GroundMotion.Tests;

/// <summary>The random scenarios on which each model is tested. They are the same on every run.</summary>
internal static class DrawnScenarios
{
    private const int Count = 3000;

    private static readonly ConcurrentDictionary<string, Scenario[]> ById = new();

    /// <summary>Scenarios over the model's own magnitudes, depths and distances.</summary>
    public static Scenario[] For(IGmpe model) =>
        ById.GetOrAdd(model.Info.Id, _ => ScenarioGenerator.For(model.Info).Draw(Count));

    /// <summary>One rupture at the sites of the model's first scenarios.</summary>
    public static ScenarioBatch Sites(IGmpe model, int count) => Sites(model, count, Samples.Full);

    /// <summary>The rupture of a scenario at the sites of the model's first scenarios.</summary>
    public static ScenarioBatch Sites(IGmpe model, int count, Scenario rupture)
    {
        Scenario[] sites = For(model);
        return new(count)
        {
            Magnitude = rupture.Magnitude,
            Rake = rupture.Rake,
            Dip = rupture.Dip,
            Ztor = rupture.Ztor,
            Width = rupture.Width,
            HypocenterDepth = rupture.HypocenterDepth,
            IsAftershock = rupture.IsAftershock,
            CRjb = rupture.CRjb,
            Rrup = Column(sites, Input.Rrup),
            Rjb = Column(sites, Input.Rjb),
            Rx = Column(sites, Input.Rx),
            Repi = Column(sites, Input.Repi),
            Rhypo = Column(sites, Input.Rhypo),
            Vs30 = Column(sites, Input.Vs30).AsMemory(),
            Z1p0Meters = OptionalColumn(sites, Input.Z1p0Meters),
            Z2p5Km = OptionalColumn(sites, Input.Z2p5Km),
            IsVs30Measured = Array.ConvertAll(sites, site => site.IsVs30Measured),
            Ry0 = OptionalColumn(sites, Input.Ry0),
            Region = OptionalColumn(sites, Input.Region),
            IsBackarc = Array.ConvertAll(sites, site => site.IsBackarc),
            Xvf = OptionalColumn(sites, Input.Xvf),
        };
    }

    private static double?[] OptionalColumn(Scenario[] sites, Input input) =>
        Array.ConvertAll(sites, site => site[input]);

    private static double[] Column(Scenario[] sites, Input input) => Array.ConvertAll(sites, site => site[input].Value);
}
