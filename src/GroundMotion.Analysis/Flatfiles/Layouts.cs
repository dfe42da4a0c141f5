namespace GroundMotion.Analysis;

/// <summary>The layouts that are known, and how a header tells them apart.</summary>
internal static class Layouts
{
    /// <summary>
    /// Our own layout. It has the columns of a scenario file, the <see cref="Roles"/>, and observations.
    /// </summary>
    public static Layout Plain { get; } =
        new()
        {
            Name = "plain",
            AccelerationUnit = Unit.G,
            HasPseudoSa = true,
        };

    private static Layout EsmWebService { get; } =
        new()
        {
            Name = "ESM web service",
            AccelerationUnit = Unit.CentimetersPerSecondSquared,
            Signs = ["esm_event_id", "epi_dist"],
            Renames = ColumnRenames.Esm,
        };

    private static Layout Esm2018 { get; } =
        EsmWebService with
        {
            Name = "ESM 2018",
            Signs = ["ev_depth_km", "epi_dist"],
        };

    private static Layout NgaWest2 { get; } =
        new()
        {
            Name = "NGA-West2",
            AccelerationUnit = Unit.G,
            Channel = Channel.RotD50,
            Signs = ["EQID", "Earthquake Magnitude"],
            Renames = ColumnRenames.NgaWest2,
            HasPseudoSa = true,
        };

    private static Layout Kb { get; } =
        new()
        {
            Name = "KB",
            AccelerationUnit = Unit.G,
            Channel = Channel.GeometricMean,
            Signs = ["EQID", "StaSeqNum"],
            Renames = ColumnRenames.Kb,
        };

    private static Layout Egsim { get; } =
        new()
        {
            Name = "eGSIM",
            AccelerationUnit = null,
            Signs = ["magnitude", "depth_top_of_rupture"],
            Renames = ColumnRenames.Egsim,
            HasOrdinaryNames = true,
        };

    private static Layout EgsimWithPositions { get; } =
        Egsim with
        {
            Signs = ["magnitude", "event_latitude", "station_latitude"],
        };

    /// <summary>
    /// The layouts in the order in which they are tried. The plain one is last, because it matches every header.
    /// </summary>
    private static Layout[] All { get; } = [EsmWebService, Esm2018, NgaWest2, Kb, Egsim, EgsimWithPositions, Plain];

    private static HashSet<string> KeysOfPublicNames { get; } =
    [.. All.SelectMany(layout => layout.Renames).SelectMany(rename => rename.Theirs).Select(name => Names.Key(name))];

    /// <summary>Whether any layout reads a column of this name.</summary>
    public static bool IsKnownColumn(string name) =>
        KeysOfPublicNames.Contains(Names.Key(name))
        || ScenarioColumns.IsKnown(name)
        || Roles.Find(name) is not null
        || ObservedName.Parse(name) is not null;

    public static Layout Recognise(string[] header)
    {
        return All.First(layout => layout.Signs.All(IsInHeader));

        bool IsInHeader(string name) => Names.IndexOf(header, name) >= 0;
    }
}
