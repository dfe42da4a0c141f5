namespace GroundMotion.Tables;

/// <summary>A column that holds an input, and the factor that brings its stated unit to the library's.</summary>
internal readonly record struct InputColumn(Input Input, double Factor);

/// <summary>The names by which inputs and styles of faulting go in files and flags.</summary>
internal static class InputNames
{
    // The first spelling is the one that we write.
    private static readonly (Input Input, string[] Spellings)[] Columns =
    [
        (Input.Magnitude, ["mag", "magnitude", "m", "mw", "moment_magnitude", "büyüklük"]),
        (Input.Rake, ["rake", "rake_angle"]),
        (Input.Dip, ["dip", "dip_angle"]),
        (Input.Ztor, ["ztor", "z_top", "depth_top_of_rupture"]),
        (Input.Width, ["width", "w", "rupture_width"]),
        (
            Input.HypocenterDepth,
            [
                "hypo_depth",
                "hypocenter_depth",
                "hypocentre_depth",
                "hypocentral_depth",
                "focal_depth",
                "event_depth",
                "zhyp",
                "zhypo",
            ]
        ),
        (Input.IsAftershock, ["aftershock", "is_aftershock"]),
        (Input.Rrup, ["rrup", "rup_dist", "rupture_distance"]),
        (Input.Rjb, ["rjb", "jb_dist", "joyner_boore_distance"]),
        (Input.Rx, ["rx", "rx_dist"]),
        (Input.Repi, ["repi", "epi_dist", "epicentral_distance"]),
        (Input.Rhypo, ["rhypo", "rhyp", "hypocentral_distance"]),
        (Input.Vs30, ["vs30"]),
        (Input.IsVs30Measured, ["vs30measured", "is_vs30_measured"]),
        (Input.Z1p0Meters, ["z1pt0", "z1p0", "z1.0", "z1"]),
        (Input.Z2p5Km, ["z2pt5", "z2p5", "z2.5"]),
    ];

    private static readonly Dictionary<string, Input> ByKey = Columns
        .SelectMany(column => column.Spellings, (column, spelling) => (Names.Key(spelling), column.Input))
        .ToDictionary();

    // The size of each unit, by the key of its spelling, in the library's unit.
    private static readonly Dictionary<string, Dictionary<string, double>> UnitSizes = new()
    {
        ["km"] = new()
        {
            ["km"] = 1,
            ["m"] = 1e-3,
            ["meters"] = 1e-3,
            ["metres"] = 1e-3,
        },
        ["m"] = new()
        {
            ["km"] = 1e3,
            ["m"] = 1,
            ["meters"] = 1,
            ["metres"] = 1,
        },
        ["m/s"] = new()
        {
            ["ms"] = 1,
            ["msec"] = 1,
            ["msn"] = 1,
            ["mps"] = 1,
            ["kms"] = 1e3,
        },
        ["degrees"] = new()
        {
            ["deg"] = 1,
            ["degrees"] = 1,
            ["degree"] = 1,
            ["derece"] = 1,
        },
        [""] = new()
        {
            ["mw"] = 1,
            ["m"] = 1,
            ["01"] = 1,
            ["10"] = 1,
        },
    };

    public const string MechanismChoices = "strike-slip, normal, reverse or unspecified";

    /// <summary>The name that we write for an input's column.</summary>
    public static string ColumnName(this Input input) => Columns[input.Index()].Spellings[0];

    /// <summary>The input that a header such as "Rjb (km)" or "rjb_km" names; its factor is NaN if the unit is not one that we convert.</summary>
    public static InputColumn? Match(string header)
    {
        (string name, string? bracketed) = Names.SplitBrackets(header);
        string key = Names.Key(name),
            unit = Names.Key(bracketed);
        if (ByKey.TryGetValue(key, out Input input))
            return new(input, unit.Length == 0 ? 1 : UnitSizes[input.Rule().Unit].GetValueOrDefault(unit, double.NaN));

        // A unit may also end the name, though not a name of one letter: "wm" is no width.
        for (int split = 2; bracketed is null && split < key.Length; split++)
        {
            if (
                ByKey.TryGetValue(key[..split], out input)
                && UnitSizes[input.Rule().Unit].TryGetValue(key[split..], out double size)
            )
            {
                return new(input, size);
            }
        }

        return null;
    }

    /// <summary>The input that a header may have been meant to name.</summary>
    public static Input? NearMatch(string header)
    {
        string key = Names.Key(Names.SplitBrackets(header).Name);
        string? nearest = key switch
        {
            "depth" => "hypodepth",
            "vs" => "vs30",
            _ when Spelling.Nearest(key, ["mechanism"], 2) is not null => "rake",
            _ => Spelling.Nearest(key, ByKey.Keys.Where(known => known.Length >= 3), key.Length > 6 ? 2 : 1),
        };
        return nearest is null ? null : ByKey[nearest];
    }

    public static bool IsMechanism(string header) =>
        Names.Key(header)
            is "mechanism"
                or "mech"
                or "styleoffaulting"
                or "sof"
                or "faulttype"
                or "faulting"
                or "mekanizma";

    /// <summary>Reads a style of faulting as its rake, which is null for an unspecified one.</summary>
    public static bool TryParseMechanism(ReadOnlySpan<char> text, out double? rake)
    {
        string key = Names.Key(text);
        rake = key switch
        {
            "strikeslip" or "ss" or "s" or "dogrultuatimli" => Mechanism.StrikeSlip,
            "normal" or "n" or "nf" or "nm" => Mechanism.Normal,
            "reverse" or "thrust" or "r" or "rv" or "tf" or "ters" => Mechanism.Reverse,
            _ => null,
        };
        return rake.HasValue || key is "u" or "unspecified" or "999" || NumberText.IsMissing(text);
    }
}
