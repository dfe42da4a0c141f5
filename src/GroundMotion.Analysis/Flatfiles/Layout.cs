namespace GroundMotion.Analysis;

/// <summary>A public layout of flatfiles, as a renaming of its columns to those of the plain layout and to the <see cref="Roles"/>.</summary>
/// <param name="Name">The name that users see.</param>
/// <param name="Unit">The unit of accelerations; null if files differ in it.</param>
/// <param name="Channel">The component of columns that name none.</param>
/// <param name="Signs">Columns by which the layout is recognised: it has them all.</param>
/// <param name="Renames">Pairs "our name=their name". Several of their names are divided by bars, and the first that a file has counts.</param>
internal sealed record Layout(string Name, Unit? Unit, Channel Channel, string[] Signs, string[] Renames)
{
    private static readonly string[] Esm =
    [
        "event_id=event_id|esm_event_id",
        "event_time=event_time",
        "event_lat=ev_latitude",
        "event_lon=ev_longitude",
        "network=network_code",
        "station_id=station_code",
        "mag=Mw",
        "second_mw=EMEC_Mw",
        "ms=Ms",
        "ml=ML",
        "rake=es_rake",
        "mechanism=fm_type_code",
        "dip=es_dip",
        "ztor=es_z_top|z_top",
        "width=es_width",
        "hypo_depth=ev_depth_km",
        "repi=epi_dist",
        "rjb=JB_dist",
        "rrup=rup_dist",
        "rx=Rx_dist",
        "vs30=vs30_m_sec|vs30_m_s",
        "vs30_from_slope=vs30_m_sec_WA|vs30_m_s_wa",
        "vs30_method=vs30_meas_type",
        "highpass_h1=U_hp",
        "highpass_h2=V_hp",
        "highpass_v=W_hp",
        "late_triggered=late_triggered_flag_01|late_triggered_event_01",
    ];

    private static readonly string[] Egsim =
    [
        "id=id|gmid",
        "event_id=event_id|evt_id",
        "network=network_code",
        "station_id=station_id|sta_id|station_code",
        "mag=magnitude",
        "magnitude_type=magnitude_type",
        "rake=rake",
        "dip=dip",
        "strike=strike",
        "ztor=depth_top_of_rupture",
        "width=rupture_width",
        "hypo_depth=hypocenter_depth|event_depth",
        "repi=repi",
        "rhypo=rhypo",
        "rjb=rjb",
        "rrup=rrup",
        "rx=rx",
        "vs30=vs30",
        "vs30measured=vs30measured",
        "z1pt0=z1",
        "z2pt5=z2pt5",
        "highpass_h1=highpass_h1",
        "highpass_h2=highpass_h2",
        "longest_period=longest_period",
    ];

    private static readonly string[] NgaWest2 =
    [
        "id=Record Sequence Number",
        "event_id=EQID",
        "station_id=Station Sequence Number",
        "mag=Earthquake Magnitude",
        "magnitude_type=Magnitude Type",
        "rake=Rake Angle (deg)",
        "dip=Dip (deg)",
        "ztor=Depth to Top Of Fault Rupture Model",
        "width=Fault Rupture Width (km)",
        "hypo_depth=Hypocenter Depth (km)",
        "repi=EpiD (km)",
        "rhypo=HypD (km)",
        "rjb=Joyner-Boore Dist. (km)",
        "rrup=ClstD (km)",
        "rx=Rx",
        "vs30=Vs30 (m/s) selected for analysis",
        "vs30_class=Measured/Inferred Class",
        "z1pt0=Northern CA/Southern CA - S4 Z1 (m)",
        "z2pt5 (m)=Northern CA/Southern CA - S4 Z2.5 (m)",
        "second_z1_m=Northern CA/Southern CA - H11 Z1 (m)",
        "second_z25_m=Northern CA/Southern CA - H11 Z2.5 (m)",
        "lowest_frequency=Lowest Usable Freq - Ave. Component (Hz)",
        "rotd_percentile=RotD percentile",
        "damping_percent=Damping (%)",
    ];

    private static readonly string[] Kb =
    [
        "id=RecNum",
        "event_id=EQID",
        "station_id=StaSeqNum",
        "mag=M",
        "rake=Rake",
        "dip=Dip",
        "ztor=Ztor",
        "width=W",
        "hypo_depth=Zhyp",
        "repi=Repi",
        "rhypo=Rhyp",
        "rjb=Rjb",
        "rrup=Rrup",
        "rx=Rx",
        "vs30=Vs30",
        "vs30measured=VsFlag",
    ];

    /// <summary>Our own: the columns of a scenario file, the <see cref="Roles"/>, and observations.</summary>
    public static Layout Plain { get; } = new("plain", GroundMotion.Unit.G, Channel.Unstated, [], []);

    private static Layout[] All { get; } =
    [
        new(
            "ESM web service",
            GroundMotion.Unit.CentimetersPerSecondSquared,
            Channel.Unstated,
            ["esm_event_id", "epi_dist"],
            Esm
        ),
        new(
            "ESM 2018",
            GroundMotion.Unit.CentimetersPerSecondSquared,
            Channel.Unstated,
            ["ev_depth_km", "epi_dist"],
            Esm
        ),
        new("NGA-West2", GroundMotion.Unit.G, Channel.RotD50, ["EQID", "Earthquake Magnitude"], NgaWest2),
        new("KB", GroundMotion.Unit.G, Channel.GeometricMean, ["EQID", "StaSeqNum"], Kb),
        new("eGSIM", null, Channel.Unstated, ["magnitude", "depth_top_of_rupture"], Egsim),
        new("eGSIM", null, Channel.Unstated, ["magnitude", "event_latitude", "station_latitude"], Egsim),
        Plain,
    ];

    private static HashSet<string> TheirKeys { get; } =
    [.. All.SelectMany(layout => layout.Pairs).SelectMany(pair => pair.Theirs).Select(name => Names.Key(name))];

    private IEnumerable<(string Ours, string[] Theirs)> Pairs =>
        Renames.Select(pair => pair.Split('=')).Select(pair => (pair[0], pair[1].Split('|')));

    public static bool IsKnown(string header) =>
        TheirKeys.Contains(Names.Key(header))
        || ScenarioColumns.IsKnown(header)
        || Roles.Find(header) is not null
        || Observed.Parse(header) is not null;

    public static Layout Recognise(string[] header) =>
        All.First(layout => layout.Signs.All(sign => Names.IndexOf(header, sign) >= 0));

    /// <summary>What a name of the plain layout stands for, the same for all its spellings; empty for any other name.</summary>
    public static string Meaning(string name) =>
        Observed.Parse(name)?.Column.ToString()
        ?? Roles.Find(name)?.ToString()
        ?? InputNames.Match(name)?.Input.ToString()
        ?? (InputNames.IsMechanism(name) ? "mechanism" : "");

    /// <summary>Our name for each column; empty for one that is not read.</summary>
    public string[] Rename(string[] header)
    {
        string[] names = Array.ConvertAll(header, name =>
            this == Plain || Observed.Parse(name) is not null ? name : ""
        );
        foreach ((string ours, string[] theirs) in Pairs)
        {
            if (
                theirs.Select(name => Names.IndexOf(header, name)).FirstOrDefault(index => index >= 0, -1)
                is >= 0
                    and int column
            )
            {
                names[column] = ours;
            }
        }

        // eGSIM's names are ordinary words, so a user's own file can pass for it. Its other plain columns then count too.
        if (Unit is null)
            KeepPlainColumns(header, names);
        return names;
    }

    /// <summary>Gives their own names to the unread columns that the plain layout would read, unless another column has that meaning.</summary>
    private static void KeepPlainColumns(string[] header, string[] names)
    {
        foreach ((int column, string own) in header.Index())
        {
            if (names[column].Length > 0 || Roles.Find(own) >= Role.EventTime)
                continue;

            string meaning = Meaning(own);
            if (
                meaning.Length > 0
                    ? !names.Any(name => Meaning(name) == meaning)
                    : Roles.Aliases.Any(alias => Names.Key(alias.Name) == Names.Key(own))
            )
            {
                names[column] = own;
            }
        }
    }
}
