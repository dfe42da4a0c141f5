namespace GroundMotion.Analysis;

/// <summary>The layouts that are known, and how a header tells them apart.</summary>
/// <remarks>People delete the columns that they do not need, so no layout depends on one column for its mark.</remarks>
internal static class Layouts
{
    /// <summary>
    /// Our own layout. It has the columns of a scenario file, the <see cref="Roles"/>, and observations.
    /// </summary>
    public static Layout Plain { get; } =
        new()
        {
            Name = "plain",
            IsMarkedBy = _ => true,
            AccelerationUnit = Unit.G,
            IsUnitOnlyUsual = true,
            OnlyByMapping = Input.None,
            HasPseudoSa = true,
        };

    /// <summary>The observations of one earthquake, as GEM publishes them for OpenQuake.</summary>
    public static Layout StationList { get; } =
        new()
        {
            Name = "station list",
            IsMarkedBy = HasOnlyStationListValues,
            AccelerationUnit = Unit.G,
            IsUnitOnlyUsual = true,
            Channel = Channel.Larger,
            Renames = ColumnRenames.StationList,
        };

    private static Layout EsmWebService { get; } =
        new()
        {
            Name = "ESM web service",
            IsMarkedBy = header => header.HasAll("esm_event_id", "epi_dist"),
            AccelerationUnit = Unit.CentimetersPerSecondSquared,
            Renames = ColumnRenames.Esm,
        };

    private static Layout Esm2018 { get; } =
        EsmWebService with
        {
            Name = "ESM 2018",
            IsMarkedBy = header => header.HasAll("ev_depth_km", "epi_dist"),
        };

    private static Layout PartOfEsm { get; } =
        EsmWebService with
        {
            Name = "ESM",
            IsMarkedBy = HasEsmNames,
            IsUnitOnlyUsual = true,
        };

    private static Layout Gem { get; } = EsmWebService with { Name = "GEM", IsMarkedBy = HasGemNames };

    private static Layout NgaWest2 { get; } =
        new()
        {
            Name = "NGA-West2",
            IsMarkedBy = HasNgaNames,
            AccelerationUnit = Unit.G,
            Channel = Channel.RotD50,
            Renames = ColumnRenames.NgaWest2,

            // There is a column CRjb for each of six ways to class aftershocks, and it is 0 for any other earthquake.
            OnlyByMapping = Input.Region | Input.CRjb,
            HasPseudoSa = true,
        };

    private static Layout NgaWest2Vertical { get; } =
        NgaWest2 with
        {
            Name = "NGA-West2 vertical",
            IsMarkedBy = header => HasNgaNames(header) && HasNgaVerticalFilters(header),
            Channel = Channel.Vertical,
        };

    /// <summary>A table with the filters of all three components does not show which one its values are of.</summary>
    private static Layout NgaWest2Joined { get; } =
        NgaWest2 with
        {
            IsMarkedBy = header => NgaWest2Vertical.IsMarkedBy(header) && HasNgaHorizontalFilters(header),
            Channel = Channel.Unstated,
        };

    private static Layout Kb { get; } =
        new()
        {
            Name = "KB",
            IsMarkedBy = header => header.HasAll("EQID", "StaSeqNum") || header.HasAll("VsFlag", "EQmechanism"),
            AccelerationUnit = Unit.G,
            Channel = Channel.GeometricMean,
            Renames = ColumnRenames.Kb,
        };

    private static Layout EarlierEgsim { get; } =
        new()
        {
            Name = "eGSIM",
            IsMarkedBy = HasEarlierEgsimNames,
            AccelerationUnit = null,
            Renames = ColumnRenames.Egsim,
        };

    private static Layout Egsim { get; } =
        EarlierEgsim with
        {
            IsMarkedBy = header => header.Count("evt_id", "sta_id", "evt_depth", "rup_top_depth", "rup_width") >= 2,
            AccelerationUnit = Unit.G,
            IsUnitOnlyUsual = true,
        };

    /// <summary>
    /// The layouts in the order in which they are tried. A special case comes before the layout that it resembles, and
    /// the plain one is last, because it matches every header.
    /// </summary>
    private static Layout[] All { get; } =
    [
        StationList,
        Gem,
        EsmWebService,
        Esm2018,
        NgaWest2Joined,
        NgaWest2Vertical,
        NgaWest2,
        Kb,
        EarlierEgsim,
        PartOfEsm,
        Egsim,
        Plain,
    ];

    private static HashSet<string> KeysOfOtherNames { get; } =
    [
        .. All.SelectMany(layout => layout.Renames)
            .Concat(ColumnRenames.Aliases)
            .SelectMany(rename => rename.Theirs)
            .Select(name => Names.Key(name)),
    ];

    /// <summary>Whether any layout reads a column of this name.</summary>
    public static bool IsKnownColumn(string name) =>
        KeysOfOtherNames.Contains(Names.Key(name))
        || ScenarioColumns.IsKnown(name)
        || Roles.Find(name) is not null
        || ObservedName.Parse(name) is not null
        || ObservedName.OfStationListValue(name) is not null;

    public static Layout Recognise(HeaderIndex header) => All.First(layout => layout.IsMarkedBy(header));

    /// <summary>Whether a table is read as NGA-West2's RotD50, though its vertical table could look the same.</summary>
    public static bool IsRotD50Assumed(HeaderIndex header) =>
        ReferenceEquals(Recognise(header), NgaWest2) && !HasNgaHorizontalFilters(header);

    /// <summary>A file that has PGA as well as PGA_VALUE is a user's own, and PGA is the column to read.</summary>
    private static bool HasOnlyStationListValues(HeaderIndex header) =>
        header.Columns.Any(name => ObservedName.OfStationListValue(name) is not null)
        && !header.Columns.Any(name => ObservedName.Parse(name) is { Column.Channel: Channel.Unstated });

    /// <summary>
    /// The observations must have ESM's names too, because a user who renamed them may also have changed their unit.
    /// </summary>
    private static bool HasEsmNames(HeaderIndex header) =>
        header.HasAny("esm_event_id", "ev_depth_km", "ev_latitude", "fm_type_code", "es_rake", "vs30_m_sec", "U_hp")
        && header.Columns.Any(ObservedName.IsInEsmStyle);

    private static bool HasGemNames(HeaderIndex header) =>
        HasEsmNames(header)
        && header.HasAny("orig_db", "eq_st_combo", "Provided_IMCs", "longest_usable_period", "shortest_usable_period");

    private static bool HasNgaNames(HeaderIndex header)
    {
        string[] marks =
        [
            "EQID",
            "Earthquake Magnitude",
            "Record Sequence Number",
            "Station Sequence Number",
            "Joyner-Boore Dist. (km)",
            "ClstD (km)",
            "Vs30 (m/s) selected for analysis",
        ];
        return header.Count(marks) >= 2;
    }

    private static bool HasNgaVerticalFilters(HeaderIndex header) =>
        header.HasAny("HP-V (Hz)", "LP-V (Hz)", "Lowest Usable Freq - V (Hz)");

    private static bool HasNgaHorizontalFilters(HeaderIndex header) =>
        header.HasAny("HP-H1 (Hz)", "LP-H1 (Hz)", "Lowest Usable Freq - Ave. Component (Hz)");

    private static bool HasEarlierEgsimNames(HeaderIndex header) =>
        header.HasAll("magnitude", "depth_top_of_rupture")
        || header.HasAll("magnitude", "event_latitude", "station_latitude");
}
