namespace GroundMotion.Analysis;

/// <summary>Names the columns that bear on a result, but that only the user can judge.</summary>
internal static class UnusedColumns
{
    private static readonly Topic[] Topics =
    [
        new(
            "the sensor's housing",
            "housing_code",
            "housing",
            "hounsing", // ESM's web service spells it in this way.
            "proximity_code",
            "proximity",
            "installation_code",
            "installation",
            "INSTLOC",
            "GMX's C1"
        ),
        new(
            "quality",
            "quality",
            "quality_class",
            "Quality_Flag",
            "Spectra Quality Flag",
            "Late S-trigger",
            "Late P-trigger",
            "STATION_STATUS",
            "PGA_STATUS"
        ),
        new("the shortest usable period", "U_lp", "V_lp", "W_lp", "LP-H1 (Hz)", "LP-H2 (Hz)", "LP-V (Hz)")
        {
            Stems = ["shortestusable", "shortestperiod", "lowpass"],
        },
        new("the longest usable period", "Tmax", "Tmax (s)", "fc_hp", "f_hp", "hp_freq", "low_cut", "low_cut (Hz)")
        {
            Stems =
            [
                "longestusable",
                "longestperiod",
                "usableperiod",
                "maxperiod",
                "maxusable",
                "highpass",
                "lowestusable",
                "lowestfreq",
            ],
        },
        new("the sensor's depth", "borehole", "downhole")
        {
            Stems = ["sensordepth", "stationdepth", "instrumentdepth"],
        },
        new("aftershocks", "TYPE(CRjb = 0)", "TYPE(CRjb = 10)", "TYPE(CRjb = 40)", "CRjb", "mainshock"),
        new("the tectonic setting", "event_trt_from_classifier", "event_trt_from_db", "event_induced_flag", "trt"),
    ];

    // If a column like these says something else than the header does, every number is wrong.
    private static readonly string[] AboutValues =
    [
        "component",
        "comp",
        "orientation",
        "channel",
        "direction",
        "bileşen",
        "unit",
        "units",
        "birim",
    ];

    /// <summary>The notice for the columns that may rule out a record; null if there are none.</summary>
    public static string? Notice(HeaderIndex header, ColumnNames names)
    {
        List<string> parts = [];
        foreach (Topic topic in Topics)
        {
            string[] candidates = [.. topic.Columns, .. header.Columns.Where(topic.HasStemOf)];
            string[] unread = Unread(header, names, candidates);
            if (unread.Length > 0)
                parts.Add($"{topic.Name} ({string.Join(", ", unread)})");
        }

        if (parts.Count == 0)
            return null;
        return $"these columns are not used, though they may rule out a record: {string.Join("; ", parts)}";
    }

    public static IEnumerable<string> Warnings(HeaderIndex header, ColumnNames names) =>
        Unread(header, names, AboutValues)
            .Select(name =>
                $"The column {Names.Quote(name)} is not used. "
                + "All rows are taken to be of the same component, and in the same unit."
            );

    private static string[] Unread(HeaderIndex header, ColumnNames names, string[] candidates) =>
        [
            .. candidates
                .Select(header.IndexOf)
                .Distinct()
                .Where(column => column >= 0 && names.Ours[column].Length == 0)
                .Select(column => header.Columns[column].ReplaceLineEndings(" ")),
        ];

    private sealed record Topic(string Name, params string[] Columns)
    {
        /// <summary>How the keys of further names start. A unit or a component may follow.</summary>
        public string[] Stems { get; init; } = [];

        public bool HasStemOf(string column)
        {
            string key = Names.Key(column);
            return Stems.Any(stem => key.StartsWith(stem, StringComparison.Ordinal));
        }
    }
}
