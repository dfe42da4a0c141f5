namespace GroundMotion.Tables;

/// <summary>A column that holds an input, and the factor that brings its stated unit to the library's.</summary>
internal readonly record struct InputColumn(Input Input, double Factor);

/// <summary>The names that inputs and styles of faulting have in files and flags.</summary>
internal static class InputNames
{
    public const string MechanismChoices = "strike-slip, normal, reverse or unspecified";

    // The inputs are in the order of the enum. The first spelling is the one that we write.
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
        (Input.Ry0, ["ry0", "ry0_dist"]),
        (Input.CRjb, ["crjb"]),
        (Input.Region, ["region", "eshm20_region", "attenuation_region"]),
        (Input.IsBackarc, ["backarc", "is_backarc", "st_backarc"]),
        (Input.Xvf, ["xvf"]),
    ];

    private static readonly Dictionary<string, Input> ByKey = IndexSpellings();
    private static readonly int LongestKey = ByKey.Keys.Max(key => key.Length);

    /// <summary>The name that we write for an input's column.</summary>
    public static string ColumnName(this Input input) => Columns[input.Index()].Spellings[0];

    /// <summary>
    /// The input that a header such as "Rjb (km)" or "rjb_km" names. Its factor is NaN if the unit is not one that we
    /// convert.
    /// </summary>
    public static InputColumn? Match(string header)
    {
        (string name, string? bracketed) = Names.SplitBrackets(header);
        string key = Names.Key(name);
        if (!ByKey.TryGetValue(key, out Input input))
            return bracketed is null ? MatchWithUnitAtEnd(key) : null;

        string unit = Names.Key(bracketed);
        if (unit.Length == 0)
            return new InputColumn(input, Factor: 1);
        return new InputColumn(input, InputUnits.Factor(input, unit) ?? double.NaN);
    }

    /// <summary>Whether a header names one of the inputs that only a few models use.</summary>
    public static bool IsSpecial(string header) =>
        Match(header) is { } column && column.Input.HasAny(InputText.Special);

    /// <summary>The input that a header may have been meant to name.</summary>
    public static Input? NearMatch(string header)
    {
        string key = Names.KeyWithoutUnit(header);
        if (key == "depth")
            return Input.HypocenterDepth;
        if (key == "forearc")
            return Input.IsBackarc;
        if (key == "vs")
            return Input.Vs30;
        if (Spelling.Nearest(key, ["mechanism"], mostEdits: 2) is not null)
            return Input.Rake;

        return Nearest(key, ~InputText.Special) ?? Nearest(key, InputText.Special);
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

        // The key of -999 is "999".
        bool isUnspecified = key is "u" or "unspecified" or "999";
        return rake.HasValue || isUnspecified || NumberText.IsMissing(text);
    }

    private static Input? Nearest(string key, Input among)
    {
        // Almost any short name differs by one edit from a name of one or two letters, so those are left out.
        IEnumerable<string> candidates = ByKey.Keys.Where(known => known.Length >= 3 && among.HasAny(ByKey[known]));
        int mostEdits = key.Length > 6 ? 2 : 1;
        string? nearest = Spelling.Nearest(key, candidates, mostEdits);
        return nearest is null ? null : ByKey[nearest];
    }

    private static Dictionary<string, Input> IndexSpellings()
    {
        Dictionary<string, Input> byKey = [];
        foreach ((Input input, string[] spellings) in Columns)
        {
            foreach (string spelling in spellings)
                byKey.Add(Names.Key(spelling), input);
        }

        return byKey;
    }

    /// <summary>
    /// Matches a key such as "rjbkm". The name needs two letters or more, so that "wm" is not read as a width in
    /// metres.
    /// </summary>
    private static InputColumn? MatchWithUnitAtEnd(string key)
    {
        for (int split = 2; split < key.Length && split <= LongestKey; split++)
        {
            if (!ByKey.TryGetValue(key[..split], out Input input))
                continue;
            if (InputUnits.Factor(input, key[split..]) is { } factor)
                return new InputColumn(input, factor);
        }

        return null;
    }
}
