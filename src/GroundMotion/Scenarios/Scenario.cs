using System.Diagnostics.CodeAnalysis;

namespace GroundMotion;

/// <summary>
/// An earthquake, a distance and a site. An input that is not set is unknown. The value is immutable and safe to share
/// between threads, and <c>with</c> makes a changed copy without allocating. Impossible values are refused when it is
/// used.
/// </summary>
public readonly record struct Scenario
{
    private readonly ScenarioValues _values;

    /// <summary>
    /// Makes a scenario in C# 7.3, which cannot set the properties. Name the arguments, as in
    /// <c>new Scenario(magnitude: 7.1, rjb: 20, vs30: 400)</c>. Each means what the property of its name means.
    /// </summary>
    public Scenario(
        double? magnitude = null,
        double? rake = null,
        double? dip = null,
        double? ztor = null,
        double? width = null,
        double? hypocenterDepth = null,
        bool isAftershock = false,
        double? rrup = null,
        double? rjb = null,
        double? rx = null,
        double? repi = null,
        double? rhypo = null,
        double? vs30 = null,
        bool isVs30Measured = false,
        double? z1p0Meters = null,
        double? z2p5Km = null,
        double? ry0 = null,
        double? cRjb = null,
        int? region = null,
        bool isBackarc = false,
        double? xvf = null
    )
    {
        Magnitude = magnitude;
        Rake = rake;
        Dip = dip;
        Ztor = ztor;
        Width = width;
        HypocenterDepth = hypocenterDepth;
        IsAftershock = isAftershock;
        Rrup = rrup;
        Rjb = rjb;
        Rx = rx;
        Repi = repi;
        Rhypo = rhypo;
        Vs30 = vs30;
        IsVs30Measured = isVs30Measured;
        Z1p0Meters = z1p0Meters;
        Z2p5Km = z2p5Km;
        Ry0 = ry0;
        CRjb = cRjb;
        Region = region;
        IsBackarc = isBackarc;
        Xvf = xvf;
    }

    internal Scenario(in ScenarioValues values) => _values = values;

    /// <summary>Moment magnitude, from 0 to 10.</summary>
    public double? Magnitude
    {
        get => _values[Input.Magnitude];
        init => _values[Input.Magnitude] = value;
    }

    /// <summary>
    /// Rake in degrees; beyond ±180 it is wrapped. <see cref="Mechanism"/> has a rake for each style of faulting.
    /// </summary>
    public double? Rake
    {
        get => _values[Input.Rake];
        init => _values[Input.Rake] = value;
    }

    /// <summary>Dip in degrees, above 0 and at most 90.</summary>
    public double? Dip
    {
        get => _values[Input.Dip];
        init => _values[Input.Dip] = value;
    }

    /// <summary>Depth to the top of the rupture, km.</summary>
    public double? Ztor
    {
        get => _values[Input.Ztor];
        init => _values[Input.Ztor] = value;
    }

    /// <summary>Down-dip width of the rupture, km.</summary>
    public double? Width
    {
        get => _values[Input.Width];
        init => _values[Input.Width] = value;
    }

    /// <summary>Depth of the hypocentre, km.</summary>
    public double? HypocenterDepth
    {
        get => _values[Input.HypocenterDepth];
        init => _values[Input.HypocenterDepth] = value;
    }

    /// <summary>Whether the earthquake is an aftershock. False unless set.</summary>
    public bool IsAftershock
    {
        get => _values[Input.IsAftershock] == 1;
        init => _values[Input.IsAftershock] = value ? 1 : 0;
    }

    /// <summary>Closest distance to the rupture, km.</summary>
    public double? Rrup
    {
        get => _values[Input.Rrup];
        init => _values[Input.Rrup] = value;
    }

    /// <summary>Joyner-Boore distance: the closest to the rupture's surface projection, km.</summary>
    public double? Rjb
    {
        get => _values[Input.Rjb];
        init => _values[Input.Rjb] = value;
    }

    /// <summary>
    /// Horizontal distance from the line of the rupture's top edge, km; positive on the hanging-wall side.
    /// </summary>
    public double? Rx
    {
        get => _values[Input.Rx];
        init => _values[Input.Rx] = value;
    }

    /// <summary>Epicentral distance, km.</summary>
    public double? Repi
    {
        get => _values[Input.Repi];
        init => _values[Input.Repi] = value;
    }

    /// <summary>Hypocentral distance, km.</summary>
    public double? Rhypo
    {
        get => _values[Input.Rhypo];
        init => _values[Input.Rhypo] = value;
    }

    /// <summary>Time-averaged shear-wave velocity of the top 30 m, m/s.</summary>
    public double? Vs30
    {
        get => _values[Input.Vs30];
        init => _values[Input.Vs30] = value;
    }

    /// <summary>Whether Vs30 was measured rather than inferred. False unless set.</summary>
    public bool IsVs30Measured
    {
        get => _values[Input.IsVs30Measured] == 1;
        init => _values[Input.IsVs30Measured] = value ? 1 : 0;
    }

    /// <summary>Depth at which the shear-wave velocity reaches 1.0 km/s, in <b>metres</b>.</summary>
    public double? Z1p0Meters
    {
        get => _values[Input.Z1p0Meters];
        init => _values[Input.Z1p0Meters] = value;
    }

    /// <summary>Depth at which the shear-wave velocity reaches 2.5 km/s, in <b>kilometres</b>.</summary>
    public double? Z2p5Km
    {
        get => _values[Input.Z2p5Km];
        init => _values[Input.Z2p5Km] = value;
    }

    /// <summary>
    /// Horizontal distance along the strike beyond the nearer end of the rupture, km; 0 between its ends.
    /// </summary>
    public double? Ry0
    {
        get => _values[Input.Ry0];
        init => _values[Input.Ry0] = value;
    }

    /// <summary>
    /// For an aftershock, the horizontal distance from the centre of its rupture to the surface projection of the main
    /// shock's rupture, km.
    /// </summary>
    public double? CRjb
    {
        get => _values[Input.CRjb];
        init => _values[Input.CRjb] = value;
    }

    /// <summary>
    /// The site's attenuation region in the 2020 European Seismic Hazard Model (ESHM20), from 0 to 5. An unknown region
    /// counts as 0. Most of Türkiye is in region 4.
    /// </summary>
    public int? Region
    {
        get => (int?)_values[Input.Region];
        init => _values[Input.Region] = value;
    }

    /// <summary>
    /// Whether the site lies behind the volcanic front of a subduction zone. False unless set.
    /// </summary>
    public bool IsBackarc
    {
        get => _values[Input.IsBackarc] == 1;
        init => _values[Input.IsBackarc] = value ? 1 : 0;
    }

    /// <summary>
    /// The site's distance from the volcanic front, km: positive in the forearc and negative in the backarc. If it is
    /// unknown, <see cref="IsBackarc"/> decides.
    /// </summary>
    public double? Xvf
    {
        get => _values[Input.Xvf];
        init => _values[Input.Xvf] = value;
    }

    /// <summary>The inputs that have a value, and the flags that are true.</summary>
    public Input KnownInputs => _values.Given;

    [UnscopedRef]
    internal ref readonly ScenarioValues Values => ref _values;

    /// <summary>The value of a single input: null if it is unknown, and 1 or 0 for a flag.</summary>
    /// <exception cref="ArgumentException"><paramref name="input"/> is not exactly one input.</exception>
    public double? this[Input input] => _values[input.RequireSingle()];

    /// <summary>The inputs that are set, as text. It is written the same way in every culture.</summary>
    public override string ToString()
    {
        List<string> settings = [];
        foreach (Input input in KnownInputs.Each())
        {
            bool isFlag = InputRules.Flags.HasFlag(input);
            settings.Add(isFlag ? $"{input} = True" : Invariant($"{input} = {_values[input]}"));
        }

        return "Scenario { " + string.Join(", ", settings) + " }";
    }

    /// <summary>A copy with one input changed. Null makes the input unknown, and a flag takes 1 or 0.</summary>
    /// <exception cref="ArgumentException"><paramref name="input"/> is not exactly one input.</exception>
    public Scenario With(Input input, double? value)
    {
        ScenarioValues values = _values;
        values[input.RequireSingle()] = value;
        return new(values);
    }
}
