namespace GroundMotion;

/// <summary>One input of a <see cref="Scenario"/>, or a set of them joined with <c>|</c>.</summary>
[Flags]
public enum Input
{
    /// <summary>No input.</summary>
    None = 0,

    /// <summary>See <see cref="Scenario.Magnitude"/>.</summary>
    Magnitude = 1 << 0,

    /// <summary>See <see cref="Scenario.Rake"/>.</summary>
    Rake = 1 << 1,

    /// <summary>See <see cref="Scenario.Dip"/>.</summary>
    Dip = 1 << 2,

    /// <summary>See <see cref="Scenario.Ztor"/>.</summary>
    Ztor = 1 << 3,

    /// <summary>See <see cref="Scenario.Width"/>.</summary>
    Width = 1 << 4,

    /// <summary>See <see cref="Scenario.HypocenterDepth"/>.</summary>
    HypocenterDepth = 1 << 5,

    /// <summary>See <see cref="Scenario.IsAftershock"/>.</summary>
    IsAftershock = 1 << 6,

    /// <summary>See <see cref="Scenario.Rrup"/>.</summary>
    Rrup = 1 << 7,

    /// <summary>See <see cref="Scenario.Rjb"/>.</summary>
    Rjb = 1 << 8,

    /// <summary>See <see cref="Scenario.Rx"/>.</summary>
    Rx = 1 << 9,

    /// <summary>See <see cref="Scenario.Repi"/>.</summary>
    Repi = 1 << 10,

    /// <summary>See <see cref="Scenario.Rhypo"/>.</summary>
    Rhypo = 1 << 11,

    /// <summary>See <see cref="Scenario.Vs30"/>.</summary>
    Vs30 = 1 << 12,

    /// <summary>See <see cref="Scenario.IsVs30Measured"/>.</summary>
    IsVs30Measured = 1 << 13,

    /// <summary>See <see cref="Scenario.Z1p0Meters"/>.</summary>
    Z1p0Meters = 1 << 14,

    /// <summary>See <see cref="Scenario.Z2p5Km"/>.</summary>
    Z2p5Km = 1 << 15,

    /// <summary>See <see cref="Scenario.Ry0"/>.</summary>
    Ry0 = 1 << 16,

    /// <summary>See <see cref="Scenario.CRjb"/>.</summary>
    CRjb = 1 << 17,

    /// <summary>See <see cref="Scenario.Region"/>.</summary>
    Region = 1 << 18,

    /// <summary>See <see cref="Scenario.IsBackarc"/>.</summary>
    IsBackarc = 1 << 19,

    /// <summary>See <see cref="Scenario.Xvf"/>.</summary>
    Xvf = 1 << 20,
}
