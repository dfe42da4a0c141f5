using GroundMotion.Geometry;

namespace GroundMotion.Records;

/// <summary>What is known of an accelerogram beside its samples. Null is unknown. Immutable.</summary>
public sealed record RecordMetadata
{
    /// <summary>The name that messages use, such as the file's.</summary>
    public string Name { get; init; } = "the record";

    /// <summary>The component as the file calls it, such as <c>090</c> or <c>HNE</c>.</summary>
    public string? Channel { get; init; }

    /// <summary>Whether the component is vertical.</summary>
    public bool? IsVertical { get; init; }

    /// <summary>A horizontal component's direction, in degrees clockwise from north.</summary>
    public double? Azimuth { get; init; }

    /// <summary>The time of the first sample, UTC.</summary>
    public DateTime? StartTime { get; init; }

    /// <summary>The earthquake's id or name.</summary>
    public string? EventId { get; init; }

    /// <summary>The station's code or name.</summary>
    public string? StationId { get; init; }

    /// <summary>The station's position.</summary>
    public GeoPoint? StationPosition { get; init; }

    /// <summary>The magnitude, rake, hypocentre depth, Repi, Rhypo and Vs30, as far as the file gives them.</summary>
    public Scenario Scenario { get; init; }

    /// <summary>The kind of that magnitude, such as <c>Mw</c> or <c>ML</c>.</summary>
    public string? MagnitudeType { get; init; }

    /// <summary>The corner of the high-pass filter that the record has been through, Hz.</summary>
    public double? HighPassHz { get; init; }

    /// <summary>Whether the file marks the record as unfiltered. Its velocity, displacement and long periods are then not to be trusted.</summary>
    public bool IsRaw { get; init; }

    /// <summary>Every field of the file's header, as written.</summary>
    public IReadOnlyDictionary<string, string> Header { get; init; } = new Dictionary<string, string>();

    /// <summary>Whether the format has no clock but starts all components together, as PEER's does.</summary>
    internal bool SharesFirstSample { get; init; }

    /// <summary>The zeros that have been put before that first sample.</summary>
    internal int LeadingZeros { get; init; }

    /// <summary>What tells two instruments, or two processings, at one station apart.</summary>
    internal string Series { get; init; } = "";

    /// <summary>The name without the channel that a file of several components adds to it.</summary>
    internal string FileName => Name.Split('#')[0];

    /// <summary>Whether two components can be compared: both vertical, or both horizontal and not known to point apart.</summary>
    internal bool IsAlong(RecordMetadata other) =>
        (IsVertical == true) == (other.IsVertical == true)
        && (
            Azimuth is null
            || Math.Abs(Math.IEEERemainder(Azimuth - other.Azimuth ?? 90, 180)) < 2
            || IsVertical == true
        );

    /// <summary>Takes the orientation from a component's name.</summary>
    internal RecordMetadata Oriented(string channel)
    {
        string key = Names.Key(channel) is ['a', 'c', 'c', _, ..] and var prefixed ? prefixed[3..] : Names.Key(channel);
        double? azimuth = key switch
        {
            "n" or "ns" or "north" or "kg" or "kuzey" or ['h' or 'b' or 'e', 'n' or 'h' or 'l' or 'g', 'n'] => 0,
            "e" or "ew" or "east" or "db" or "dogu" or ['h' or 'b' or 'e', 'n' or 'h' or 'l' or 'g', 'e'] => 90,
            _ => SharesFirstSample
            && double.TryParse(channel, NumberStyles.Float, CultureInfo.InvariantCulture, out double degrees)
            && degrees is >= 0 and <= 360
                ? degrees
                : null,
        };
        bool isVertical =
            key
            is "up"
                or "u"
                or "dwn"
                or "down"
                or "v"
                or "ver"
                or "vert"
                or "vertical"
                or "ud"
                or "z"
                or "dusey"
                or ['h' or 'b' or 'e', 'n' or 'h' or 'l' or 'g', 'z'];
        return this with
        {
            Channel = channel,
            Azimuth = azimuth,
            IsVertical =
                isVertical ? true
                : azimuth is not null || key is "l" or "t" or "h1" or "h2" ? false
                : null,
        };
    }
}
