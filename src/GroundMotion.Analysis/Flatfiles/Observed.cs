using System.Text.RegularExpressions;

namespace GroundMotion.Analysis;

/// <summary>The component that a column of observations holds.</summary>
internal enum Channel
{
    Unstated,
    H1,
    H2,
    Vertical,
    GeometricMean,
    RotD50,
    GMRotI50,
    Ratio,
}

/// <summary>What a column of observations holds.</summary>
internal readonly partial record struct Observed(IntensityMeasure Measure, Channel Channel)
{
    /// <summary>Reads a name such as <c>PGA (g)</c>, <c>SA(0.2)_rotd50</c>, <c>pga_ns</c>, <c>T0.200S</c> or <c>U_T0_200</c>. The unit is null if the name has none.</summary>
    public static (Observed Column, string? Unit)? Parse(string header)
    {
        Match match = Name().Match(header.Replace('İ', 'I').Replace('ı', 'i').Replace('（', '(').Replace('）', ')'));
        string period = match.Groups["period"].Value.Replace(',', '.').Replace('_', '.');
        if (
            !match.Success
            || !IntensityMeasure.TryParse(period + match.Groups["peak"].Value, out IntensityMeasure measure)
        )
        {
            return null;
        }

        // ESM's V, before the measure, is a horizontal; a v after it is the vertical.
        Channel channel = (Names.Key(match.Groups["esm"].Value), Names.Key(match.Groups["channel"].Value)) switch
        {
            ("u", _) or (_, "h1" or "ns") => Channel.H1,
            ("v", _) or (_, "h2" or "ew") => Channel.H2,
            ("w", _) or (_, "v" or "ud" or "vertical") => Channel.Vertical,
            ("rotd50", _) or (_, "rotd50") => Channel.RotD50,
            (_, "gmroti50") => Channel.GMRotI50,
            (_, "gm" or "geometricmean") => Channel.GeometricMean,
            _ => Channel.Unstated,
        };
        return (new(measure, channel), match.Groups["unit"].Success ? match.Groups["unit"].Value : null);
    }

    [GeneratedRegex(
        @"^((?<esm>u|v|w|rotd50)[ _])?((?<peak>pg[avd])|p?sa ?\((?<period>\d*[.,]?\d+) ?s?\)|p?sa[ _]?(?<period>\d*[.,]?\d+)s?|t(?<period>\d+[.,]\d+)s|t(?<period>\d+[ _]\d+))"
            + @"([ _](?<channel>h1|h2|ns|ew|v|ud|vertical|rotd50|gmroti50|gm|geometric[ _]mean))?([ _]?[(\[](?<unit>[^()\[\]]+)[)\]]|_(?<unit>g|gal|c?m_?s(ec)?2?))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Name();
}

/// <summary>Relates what models predict to what flatfiles hold.</summary>
internal static class Channels
{
    public static Channel ToChannel(this Component component) =>
        component switch
        {
            Component.RotD50 => Channel.RotD50,
            Component.GMRotI50 => Channel.GMRotI50,
            Component.Vertical => Channel.Vertical,
            Component.VerticalToHorizontalRatio => Channel.Ratio,
            _ => Channel.GeometricMean,
        };

    public static string Words(this Channel channel) =>
        channel switch
        {
            Channel.Unstated => "a component that the file does not name",
            Channel.GeometricMean => "the geometric mean",
            Channel.Vertical => "the vertical",
            Channel.Ratio => "the V/H ratio",
            _ => channel.ToString(),
        };
}
