using System.Text.RegularExpressions;

namespace GroundMotion.Tables;

/// <summary>What a channel of ShakeMap's station list measures.</summary>
internal enum ChannelDirection
{
    /// <summary>The name is no channel's. It is often UNK, or the name of the station.</summary>
    Unstated,
    FirstHorizontal,
    SecondHorizontal,

    /// <summary>The axis 3, which is a horizontal only beside a vertical.</summary>
    ThirdAxis,
    Vertical,
    LargerHorizontal,
}

/// <summary>What the name of a channel in ShakeMap's station list says.</summary>
/// <param name="Instrument">What the channels of one instrument share, such as "01.HN" of "01.HNE".</param>
/// <param name="Direction">The direction.</param>
internal readonly partial record struct ChannelName(string Instrument, ChannelDirection Direction)
{
    /// <summary>Whether the code is an accelerometer's. Other instruments may clip in strong motion.</summary>
    public bool IsAccelerometer => Instrument is [.., 'N' or 'L' or 'G'];

    public static ChannelName Parse(string name)
    {
        string capitals = name.ToUpperInvariant();
        if (capitals == "GREATER_OF_TWO_HORIZONTALS")
            return new ChannelName(Instrument: "", ChannelDirection.LargerHorizontal);

        Match match = InstrumentAndAxis().Match(capitals);
        ChannelDirection direction = DirectionOf(match.Groups["axis"].Value);
        return new ChannelName(match.Groups["instrument"].Value, direction);
    }

    // Iran's network numbers its longitudinal, vertical and transverse channels, as in L1, V2 and T3.
    private static ChannelDirection DirectionOf(string axis) =>
        axis switch
        {
            "N" or "S" or "NS" or "SN" or "1" or "H1" or "L" or "L1" => ChannelDirection.FirstHorizontal,
            "E" or "W" or "EW" or "WE" or "2" or "H2" or "T" or "T2" or "T3" => ChannelDirection.SecondHorizontal,
            "3" => ChannelDirection.ThirdAxis,
            "Z" or "HZ" or "U" or "UP" or "UD" or "V" or "V2" or "V3" => ChannelDirection.Vertical,
            _ => ChannelDirection.Unstated,
        };

    // The location, then the band and the kind of sensor in a SEED code, and then the axis. The first two are optional.
    [GeneratedRegex(
        @"^(?<instrument>([-\w]{0,2}\.)?([A-Z][GHLNP](?=.$))?)(?<axis>\w{1,2})$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex InstrumentAndAxis();
}
