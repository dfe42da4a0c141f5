namespace GroundMotion.Analysis;

/// <summary>How a public layout names one column.</summary>
/// <param name="Ours">The column's name in the plain layout, or its <see cref="Role"/>.</param>
/// <param name="Theirs">Its names in the public layout. The first one that a file has is used.</param>
internal sealed record ColumnRename(string Ours, params string[] Theirs);

/// <summary>The columns that are read from each public layout, apart from its observations.</summary>
internal static class ColumnRenames
{
    public static ColumnRename[] Esm { get; } =
    [
        new("event_id", "event_id", "esm_event_id"),
        new("event_time", "event_time"),
        new("event_lat", "ev_latitude"),
        new("event_lon", "ev_longitude"),
        new("network", "network_code"),
        new("station_id", "station_code"),
        new("mag", "Mw"),
        new("second_mw", "EMEC_Mw"),
        new("ms", "Ms"),
        new("ml", "ML"),
        new("rake", "es_rake"),
        new("mechanism_code", "fm_type_code"),
        new("dip", "es_dip"),
        new("ztor", "es_z_top", "z_top"),
        new("width", "es_width"),
        new("hypo_depth", "ev_depth_km"),
        new("repi", "epi_dist"),
        new("rjb", "JB_dist"),
        new("rrup", "rup_dist"),
        new("rx", "Rx_dist"),
        new("vs30", "vs30_m_sec", "vs30_m_s"),
        new("vs30_from_slope", "vs30_m_sec_WA", "vs30_m_s_wa"),
        new("vs30_method", "vs30_meas_type"),
        new("highpass_h1", "U_hp"),
        new("highpass_h2", "V_hp"),
        new("highpass_v", "W_hp"),
        new("longest_period", "longest_usable_period"),
        new("lon", "st_longitude"),
        new("lat", "st_latitude"),
        new("late_triggered", "late_triggered_flag_01", "late_triggered_event_01"),
    ];

    public static ColumnRename[] Egsim { get; } =
    [
        new("id", "id", "gmid"),
        new("event_id", "event_id", "evt_id"),
        new("network", "network_code"),
        new("station_id", "station_id", "sta_id", "station_code"),
        new("mag", "magnitude", "mag"),
        new("magnitude_type", "magnitude_type", "mag_type"),
        new("rake", "rake"),
        new("dip", "dip"),
        new("strike", "strike"),
        new("ztor", "depth_top_of_rupture", "rup_top_depth"),
        new("width", "rupture_width", "rup_width"),
        new("hypo_depth", "hypocenter_depth", "event_depth", "evt_depth"),
        new("repi", "repi"),
        new("rhypo", "rhypo"),
        new("rjb", "rjb"),
        new("rrup", "rrup"),
        new("rx", "rx"),
        new("vs30", "vs30"),
        new("vs30measured", "vs30measured"),
        new("z1pt0", "z1"),
        new("z2pt5", "z2pt5"),
        new("highpass_h1", "highpass_h1"),
        new("highpass_h2", "highpass_h2"),
        new("longest_period", "longest_period"),
        new("lon", "station_longitude", "sta_lon"),
        new("lat", "station_latitude", "sta_lat"),
    ];

    public static ColumnRename[] NgaWest2 { get; } =
    [
        new("id", "Record Sequence Number"),
        new("event_id", "EQID"),
        new("station_id", "Station Sequence Number"),
        new("mag", "Earthquake Magnitude"),
        new("magnitude_type", "Magnitude Type"),
        new("rake", "Rake Angle (deg)"),
        new("dip", "Dip (deg)"),
        new("ztor", "Depth to Top Of Fault Rupture Model"),
        new("width", "Fault Rupture Width (km)"),
        new("hypo_depth", "Hypocenter Depth (km)"),
        new("repi", "EpiD (km)"),
        new("rhypo", "HypD (km)"),
        new("rjb", "Joyner-Boore Dist. (km)"),
        new("rrup", "ClstD (km)"),
        new("rx", "Rx"),
        new("vs30", "Vs30 (m/s) selected for analysis"),
        new("vs30_class", "Measured/Inferred Class"),
        new("z1pt0", "Northern CA/Southern CA - S4 Z1 (m)"),
        new("z2pt5 (m)", "Northern CA/Southern CA - S4 Z2.5 (m)"),
        new("second_z1_m", "Northern CA/Southern CA - H11 Z1 (m)"),
        new("second_z25_m", "Northern CA/Southern CA - H11 Z2.5 (m)"),
        new("lowest_frequency", "Lowest Usable Freq - Ave. Component (Hz)"),
        new("lowest_frequency_h1", "Lowest Usable Freq - H1 (Hz)"),
        new("lowest_frequency_h2", "Lowest Usable Freq - H2 (Hz)", "Lowest Usable Freq - H2 (H2)"),
        new("lowest_frequency_v", "Lowest Usable Freq - V (Hz)"),
        new("highpass_h1", "HP-H1 (Hz)"),
        new("highpass_h2", "HP-H2 (Hz)"),
        new("highpass_v", "HP-V (Hz)"),
        new("mechanism_class", "Mechanism Based on Rake Angle"),
        new("lon", "Station Longitude"),
        new("lat", "Station Latitude"),
        new("rotd_percentile", "RotD percentile"),
        new("damping_percent", "Damping (%)"),
    ];

    public static ColumnRename[] Kb { get; } =
    [
        new("id", "RecNum"),
        new("event_id", "EQID"),
        new("station_id", "StaSeqNum"),
        new("mag", "M"),
        new("rake", "Rake"),
        new("dip", "Dip"),
        new("ztor", "Ztor"),
        new("width", "W"),
        new("hypo_depth", "Zhyp"),
        new("repi", "Repi"),
        new("rhypo", "Rhyp"),
        new("rjb", "Rjb"),
        new("rrup", "Rrup"),
        new("rx", "Rx"),
        new("vs30", "Vs30"),
        new("vs30measured", "VsFlag"),
        new("mechanism_code", "EQmechanism"),
        new("lon", "StaLong"),
        new("lat", "StaLat"),
    ];

    public static ColumnRename[] StationList { get; } = [new("vs30_method", "VS30_TYPE")];

    /// <summary>Other names of the plain layout, which are used only if no column has the first name.</summary>
    public static ColumnRename[] Aliases { get; } =
    [
        new("id", "record_id", "record"),
        new("event_id", "eqid", "event", "earthquake"),
        new("station_id", "station_code", "station"),
        new("lon", "station_longitude", "station_lon", "longitude", "long", "lng", "boylam"),
        new("lat", "station_latitude", "station_lat", "latitude", "enlem"),
        new("lon", "longitude (deg)", "lon (deg)"),
        new("lat", "latitude (deg)", "lat (deg)"),
        new("sensor_depth_m", "sensor_depth"),
        new("damping_percent", "damping", "damping_ratio"),
    ];

    /// <summary>The renames that hold in any file, for the meanings that no other column has.</summary>
    public static ColumnRename[] InEveryLayout { get; } =
    [.. Aliases, .. Esm.Concat(Egsim).Concat(NgaWest2).Concat(Kb).Where(HoldsInEveryLayout)];

    /// <summary>
    /// A user's own file may keep some columns of a public one. Those that give an input, group the records or limit
    /// their use mean the same there. Those that need a rule of their layout do not, and ids stay as they are written.
    /// </summary>
    private static bool HoldsInEveryLayout(ColumnRename rename) =>
        Roles.Find(rename.Ours) switch
        {
            null or Role.MechanismCode or Role.Vs30Method => true,
            Role.Id or Role.Network => false,
            Role role => !role.IsOnlyByRenaming(),
        };
}
