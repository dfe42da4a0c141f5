using System.Text.RegularExpressions;

namespace GroundMotion.Analysis;

/// <summary>What the name of a column of observations says.</summary>
/// <param name="Column">The measure and the component.</param>
/// <param name="Unit">The unit as it is written; null if the name has none.</param>
internal sealed partial record ObservedName(Observed Column, string? Unit)
{
    private const string EsmComponentPattern = "(?<esm>u|v|w|rotd50)[ _]";

    private const string MeasurePattern =
        "(?<peak>pg[avd])" // PGA
        + @"|p?sa ?\((?<period>\d*[.,]?\d+) ?s?\)" // SA(0.2)
        + @"|p?sa[ _]?(?<period>\d*[.,]?\d+)s?" // SA_0.2
        + @"|t(?<period>\d+[.,]\d+)s" // T0.200S
        + @"|t(?<period>\d+[ _]\d+)"; // T0_200

    private const string ComponentPattern =
        "[ _](?<channel>h1|h2|ns|ew|v|ud|vertical|rotd50|gmroti50|larger|gm|geometric[ _]mean)";

    private const string UnitPattern =
        @"[ _]?[(\[](?<unit>[^()\[\]]+)[)\]]" // (cm/s2) or [g]
        + "|_(?<unit>g|gal|c?m_?s(ec)?2?)"; // _cm_s2

    /// <summary>
    /// Reads a name such as <c>PGA (g)</c>, <c>SA(0.2)_rotd50</c>, <c>pga_ns</c>, <c>T0.200S</c> or <c>U_T0_200</c>.
    /// The result is null for a name that is not an observation's.
    /// </summary>
    public static ObservedName? Parse(string name)
    {
        Match match = WholeName().Match(InAscii(name));
        if (!match.Success)
            return null;

        Group peak = match.Groups["peak"];
        string period = match.Groups["period"].Value.Replace(',', '.').Replace('_', '.');
        if (!IntensityMeasure.TryParse(peak.Success ? peak.Value : period, out IntensityMeasure measure))
            return null;

        string prefix = Names.Key(match.Groups["esm"].Value);
        string suffix = Names.Key(match.Groups["channel"].Value);
        var column = new Observed(measure, ChannelOf(prefix, suffix));
        Group unit = match.Groups["unit"];
        return new(column, unit.Success ? unit.Value : null);
    }

    /// <summary>Whether a name is an observation's with the component in front, such as <c>U_pga</c>.</summary>
    public static bool IsInEsmStyle(string name) => WholeName().Match(InAscii(name)).Groups["esm"].Success;

    /// <summary>
    /// The plain name for a station list's <c>PGA_VALUE</c>, <c>SA(0.3)_VALUE_1</c> and the like; null for any other
    /// name.
    /// </summary>
    public static string? OfStationListValue(string name)
    {
        Match match = StationListName().Match(InAscii(name));
        if (!match.Success)
            return null;

        string suffix = match.Groups["channel"].Value switch
        {
            "" => "",
            "1" => "_h1",
            "2" => "_h2",
            _ => "_v",
        };
        return match.Groups["measure"].Value + suffix + match.Groups["rest"].Value;
    }

    // İ and ı come from changing letter case in Turkish. The wide brackets come from East Asian keyboards.
    private static string InAscii(string name) =>
        name.Replace('İ', 'I').Replace('ı', 'i').Replace('（', '(').Replace('）', ')');

    // ESM's V, before the measure, is a horizontal; a v after it is the vertical.
    private static Channel ChannelOf(string prefix, string suffix) =>
        (prefix, suffix) switch
        {
            ("u", _) or (_, "h1" or "ns") => Channel.H1,
            ("v", _) or (_, "h2" or "ew") => Channel.H2,
            ("w", _) or (_, "v" or "ud" or "vertical") => Channel.Vertical,
            ("rotd50", _) or (_, "rotd50") => Channel.RotD50,
            (_, "gmroti50") => Channel.GMRotI50,
            (_, "larger") => Channel.Larger,
            (_, "gm" or "geometricmean") => Channel.GeometricMean,
            _ => Channel.Unstated,
        };

    [GeneratedRegex(
        $"^({EsmComponentPattern})?({MeasurePattern})({ComponentPattern})?({UnitPattern})?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex WholeName();

    [GeneratedRegex(
        $"^(?<measure>{MeasurePattern})[ _]value([ _](?<channel>[12v]))?(?<rest>{UnitPattern})?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex StationListName();
}
