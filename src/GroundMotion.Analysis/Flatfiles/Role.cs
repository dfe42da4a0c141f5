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
    private static readonly Dictionary<string, Role> ByKey = KeysOfRoles();

    public static Role? Find(string name) => ByKey.TryGetValue(Names.Key(name), out Role role) ? role : null;

    public static bool IsOnlyByRenaming(this Role role) => role >= Role.EventTime;

    /// <summary>A name for a role, first as it is and then with each spelling of the role's unit after it.</summary>
    public static IEnumerable<string> WithUnits(this Role role, string name) =>
        UnitSpellings(role).Select(unit => $"{name} ({unit})").Prepend(name);

    private static string[] UnitSpellings(Role role) =>
        role switch
        {
            Role.LongestPeriod or Role.LongestPeriodV => ["s", "sec"],
            Role.HighpassH1 or Role.HighpassH2 or Role.HighpassV or Role.LowestFrequency => ["Hz"],
            Role.Lon or Role.Lat => ["deg", "degrees"],
            _ => [],
        };

    private static Dictionary<string, Role> KeysOfRoles()
    {
        Dictionary<string, Role> byKey = [];
        foreach (Role role in Enum.GetValues<Role>())
        {
            foreach (string name in role.WithUnits(role.ToString()))
                byKey.Add(Names.Key(name), role);
        }

        return byKey;
    }
}
