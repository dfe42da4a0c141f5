namespace GroundMotion.Analysis;

/// <summary>The columns of a flatfile that are neither inputs nor observations.</summary>
internal enum Role
{
    Id,
    EventId,
    StationId,
    Network,
    LongestPeriod,
    LongestPeriodV,
    HighpassH1,
    HighpassH2,
    HighpassV,
    LowestFrequency,
    MagnitudeType,
    LateTriggered,
    Lon,
    Lat,
    SensorDepthM,
    StationType,
    DampingPercent,

    // A column gets one of the roles from here on only by being renamed, and not by its own name.
    EventTime,
    EventLat,
    EventLon,
    SecondMw,
    Ms,
    Ml,
    Strike,
    Vs30FromSlope,
    Vs30Method,
    Vs30Class,
    SecondZ1M,
    SecondZ25M,
    RotdPercentile,
    LowestFrequencyH1,
    LowestFrequencyH2,
    LowestFrequencyV,
    MechanismCode,
    MechanismClass,
}

/// <summary>Finds a <see cref="Role"/> by name.</summary>
internal static class Roles
{
    private static readonly Dictionary<string, Role> ByKey = Enum.GetValues<Role>()
        .ToDictionary(role => Names.Key(role.ToString()));

    public static Role? Find(string name) => ByKey.TryGetValue(Names.Key(name), out Role role) ? role : null;

    public static bool IsOnlyByRenaming(this Role role) => role >= Role.EventTime;
}
