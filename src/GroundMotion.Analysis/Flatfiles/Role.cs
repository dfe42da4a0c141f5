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

    // Only the public layouts have the roles from here on.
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
    DampingPercent,
}

/// <summary>Finds a <see cref="Role"/> by name.</summary>
internal static class Roles
{
    private static readonly Dictionary<string, Role> ByKey = Enum.GetValues<Role>()
        .ToDictionary(role => Names.Key(role.ToString()));

    /// <summary>Other names, which are used only if no column has the role's own name.</summary>
    public static (Role Role, string Name)[] Aliases { get; } =
    [
        (Role.Id, "record_id"),
        (Role.Id, "record"),
        (Role.EventId, "eqid"),
        (Role.EventId, "event"),
        (Role.EventId, "earthquake"),
        (Role.StationId, "station_code"),
        (Role.StationId, "station"),
    ];

    public static Role? Find(string name) => ByKey.TryGetValue(Names.Key(name), out Role role) ? role : null;

    public static bool IsAlias(string name) => Aliases.Any(alias => Names.Key(alias.Name) == Names.Key(name));

    public static bool IsOnlyInPublicLayouts(this Role role) => role >= Role.EventTime;
}
