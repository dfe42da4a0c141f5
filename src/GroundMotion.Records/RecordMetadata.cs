using GroundMotion.Geometry;

namespace GroundMotion.Records;

/// <summary>What is known of an accelerogram beside its samples. Null is unknown. Immutable.</summary>
public sealed record RecordMetadata
{
    /// <summary>Two azimuths count as parallel, or as at right angles, to within this many degrees.</summary>
    internal const double AzimuthTolerance = 2;

    /// <summary>The character between the file's name and the channel in the name of a component.</summary>
    private const char ChannelMark = '#';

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

    /// <summary>
    /// Whether the file marks the record as unfiltered. Its velocity, displacement and long periods are then not to be
    /// trusted.
    /// </summary>
    public bool IsRaw { get; init; }

    /// <summary>Every field of the file's header, as written.</summary>
    public IReadOnlyDictionary<string, string> Header { get; init; } = new Dictionary<string, string>();

    /// <summary>What was assumed or passed over when the file was read.</summary>
    public IReadOnlyList<string> Notices { get; internal init; } = [];

    /// <summary>The path of the file, which may lead through an archive.</summary>
    internal string? SourcePath { get; init; }

    /// <summary>The time of the earthquake, UTC.</summary>
    internal DateTime? OriginTime { get; init; }

    internal GeoPoint? Epicenter { get; init; }

    /// <summary>Whether the format has no clock but starts all components together, as PEER's does.</summary>
    internal bool SharesFirstSample { get; init; }

    /// <summary>The zeros that have been put before that first sample.</summary>
    internal int LeadingZeros { get; init; }

    /// <summary>A key that differs between two instruments, or two ways of processing, at one station.</summary>
    internal string Series { get; init; } = "";

    /// <summary>The depth of the sensor below the ground, m.</summary>
    internal double? SensorDepthMeters { get; init; }

    internal string? EventAtStation => EventId is null || StationId is null ? null : $"{EventId} at {StationId}";

    /// <summary>The name of the recording that starts with this component.</summary>
    internal string RecordingName => EventAtStation ?? FileName;

    /// <summary>The name without the channel that a file of several components adds to it.</summary>
    internal string FileName
    {
        get
        {
            // A file's own name may hold the mark too.
            string? own = Path.GetFileName(SourcePath);
            bool hasOwnName =
                own is not null && $"{Name}{ChannelMark}".StartsWith(own + ChannelMark, StringComparison.Ordinal);
            return hasOwnName ? own! : Name.Split(ChannelMark)[0];
        }
    }

    /// <summary>The channel that the name has after the file's; null for a file's only component.</summary>
    internal string? ChannelInName => Name == FileName ? null : Name[(FileName.Length + 1)..];

    /// <summary>The file's name without an extension of three or four characters that starts with a letter.</summary>
    internal string FileStem
    {
        get
        {
            string extension = Path.GetExtension(FileName);
            bool isFileType = extension.Length is 4 or 5 && char.IsLetter(extension[1]);
            return isFileType ? FileName[..^extension.Length] : FileName;
        }
    }

    /// <summary>
    /// Whether the component is a motion with no direction, as a stochastic trial is. One of a pair, such as L, has a
    /// direction that is merely not known.
    /// </summary>
    private bool PointsAnywhere =>
        Azimuth is null && ChannelInName is null && (IsVertical is null || Channel is null or "h1");

    /// <summary>
    /// Whether two components can be compared: both are vertical, or they are horizontals that are parallel or have
    /// one name, or either is a horizontal with no direction.
    /// </summary>
    internal bool IsAlong(RecordMetadata other)
    {
        if (IsVertical == true || other.IsVertical == true)
            return IsVertical == other.IsVertical;
        if (PointsAnywhere || other.PointsAnywhere)
            return true;
        if (Azimuth is not { } azimuth || other.Azimuth is not { } otherAzimuth)
            return Azimuth == other.Azimuth && Names.Key(Channel) == Names.Key(other.Channel);

        double between = Math.IEEERemainder(azimuth - otherAzimuth, 180);
        return Math.Abs(between) < AzimuthTolerance;
    }

    /// <summary>Takes the orientation from a component's name.</summary>
    internal RecordMetadata Oriented(string channel)
    {
        // Only PEER names a component by its azimuth. Elsewhere a number counts the channels.
        Orientation? numeric = SharesFirstSample ? ChannelName.DirectionOfNumber(channel) : null;
        return Pointing(numeric ?? ChannelName.DirectionOf(channel)) with { Channel = channel };
    }

    internal RecordMetadata Pointing(Orientation? direction) =>
        this with
        {
            Azimuth = direction?.Azimuth,
            IsVertical = direction?.IsVertical,
        };

    /// <summary>Adds the channel to the name, for a file that has several components.</summary>
    internal RecordMetadata AsOneOfSeveral() => this with { Name = Name + ChannelMark + Channel };
}
