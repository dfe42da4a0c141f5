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
        new("mechanism", "fm_type_code"),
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
        new("late_triggered", "late_triggered_flag_01", "late_triggered_event_01"),
    ];

    public static ColumnRename[] Egsim { get; } =
    [
        new("id", "id", "gmid"),
        new("event_id", "event_id", "evt_id"),
        new("network", "network_code"),
        new("station_id", "station_id", "sta_id", "station_code"),
        new("mag", "magnitude"),
        new("magnitude_type", "magnitude_type"),
        new("rake", "rake"),
        new("dip", "dip"),
        new("strike", "strike"),
        new("ztor", "depth_top_of_rupture"),
        new("width", "rupture_width"),
        new("hypo_depth", "hypocenter_depth", "event_depth"),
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
    ];
}
