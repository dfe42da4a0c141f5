using System.CommandLine;
using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary>The flatfile of a command, and the flags that say how to read it and which records to use.</summary>
internal sealed class FlatfileFlags
{
    public const string Details =
        "The layouts of ESM, GEM, eGSIM, NGA-West2 and KB are recognised.\n"
        + "The plain layout has the columns of predict --input, event_id, station_id,\n"
        + "and PGA, PGV or SA(0.2), in g and cm/s unless a name says otherwise. Distances are in km and Vs30 in m/s.\n"
        + "With --rupture, FILE may be a list of stations and what they recorded: GEM's CSV or ShakeMap's JSON.";

    private static readonly OrderedDictionary<string, Component> Components = new()
    {
        ["geometric-mean"] = Component.GeometricMean,
        ["rotd50"] = Component.RotD50,
        ["gmroti50"] = Component.GMRotI50,
        ["larger"] = Component.LargerHorizontal,
        ["vertical"] = Component.Vertical,
    };

    private readonly Argument<string> _file = new("FILE")
    {
        Description = "A flatfile, as text or xlsx, or a station list.",
    };
    private readonly Option<string?> _rupture = Flags.Text(
        "--rupture",
        "FILE",
        "The one earthquake of FILE, as OpenQuake's XML or ShakeMap's JSON. It gives the magnitude and the distances."
    );
    private readonly Option<string?> _sites = Flags.Text(
        "--sites",
        "FILE",
        "A list with station_id, lon, lat and vs30, which gives the stations their position and Vs30."
    );
    private readonly Option<string[]> _measures = Selection.MeasureOption(
        "PGA, PGV and the NGA periods, as far as the file has them; all is each of the file's"
    );
    private readonly Option<string?> _unit = Selection.UnitOption(
        "The file's unit of PGA and SA, where it does not say."
    );
    private readonly Option<string?> _component = Flags.Choice(
        "--component",
        "The file's component, where it does not say.",
        [.. Components.Keys]
    );
    private readonly Option<string[]> _columns = Flags.List(
        "--column",
        "OURS=THEIRS",
        "Maps a column of another layout, such as mag=Mw_ISC or \"PGA (g)=acc\". May be repeated."
    );
    private readonly Option<double?> _minMagnitude = Flags.Number("--min-mag", "Mw", "Drop smaller earthquakes.");
    private readonly Option<double?> _maxMagnitude = Flags.Number("--max-mag", "Mw", "Drop larger earthquakes.");
    private readonly Option<double?> _minDistance = Flags.Number(
        "--min-distance",
        "km",
        "Drop nearer records, by the first that they have of Rjb, Rrup, Repi and Rhypo."
    );
    private readonly Option<double?> _maxDistance = Flags.Number("--max-distance", "km", "Drop farther records.");
    private readonly Option<double?> _minVs30 = Flags.Number("--min-vs30", "m/s", "Drop softer sites.");
    private readonly Option<double?> _maxVs30 = Flags.Number("--max-vs30", "m/s", "Drop stiffer sites.");
    private readonly Option<double?> _maxSensorDepth = Flags.Number(
        "--max-sensor-depth",
        "m",
        "Drop the records of deeper sensors. The default is 10."
    );
    private readonly Option<double?> _vs30 = Flags.Number(
        "--vs30",
        "m/s",
        "A fallback for the records that have no Vs30."
    );
    private readonly Option<bool> _dropOutOfRange = Flags.Switch(
        "--drop-out-of-range",
        "Drop records outside a model's range. They are counted either way."
    );
    private readonly Option<bool> _dropLate = Flags.Switch(
        "--drop-late-triggered",
        "Drop records that ESM marks as having missed the onset."
    );
    private readonly EstimateFlags _estimate = new();

    public IEnumerable<Symbol> Symbols =>
        [
            _file,
            _measures,
            _rupture,
            _sites,
            _unit,
            _component,
            _columns,
            _vs30,
            .. _estimate.Symbols,
            _minMagnitude,
            _maxMagnitude,
            _minDistance,
            _maxDistance,
            _minVs30,
            _maxVs30,
            _maxSensorDepth,
            _dropOutOfRange,
            _dropLate,
        ];

    public string Path(ParseResult parsed) => parsed.GetValue(_file)!;

    /// <summary>Every file that is read: the flatfile, and the rupture and the sites if they are given.</summary>
    public string[] Inputs(ParseResult parsed)
    {
        string?[] paths = [Path(parsed), parsed.GetValue(_rupture), parsed.GetValue(_sites)];
        return [.. paths.OfType<string>()];
    }

    /// <summary>The measures that the user named; null if <c>--im</c> is absent or is <c>all</c>.</summary>
    public IntensityMeasure[]? Named(ParseResult parsed) => Selection.Measures(parsed.Items(_measures));

    /// <summary>
    /// The measures to work on. If the user named none, they are chosen from the measures of the file that meet
    /// <paramref name="isPossible"/>.
    /// </summary>
    public IntensityMeasure[] Measures(ParseResult parsed, Flatfile data, Func<IntensityMeasure, bool> isPossible)
    {
        if (Named(parsed) is { } named)
            return named;

        IntensityMeasure[] possible = [.. data.Measures.Where(isPossible)];
        if (Selection.IsAll(parsed.Items(_measures)))
            return possible;

        IntensityMeasure[] usual = [.. possible.Where(IsUsual)];
        return usual.Length > 0 ? usual : possible;
    }

    /// <summary>What to do with the records that do not suit a model.</summary>
    public SelectionOptions Records(ParseResult parsed) =>
        new() { Estimate = _estimate.Read(parsed), DropOutOfRange = parsed.GetValue(_dropOutOfRange) };

    /// <summary>Reads the file, and shows how it was read and what was dropped.</summary>
    public FlatfileInput Read(ParseResult parsed, Terminal terminal)
    {
        var earthquake = new EarthquakeFiles(parsed.GetValue(_rupture), parsed.GetValue(_sites));
        terminal.Notices(earthquake.Notices);

        var options = new FlatfileOptions
        {
            AccelerationUnit = parsed.ChosenUnit(_unit),
            Component = parsed.Chosen(_component) is { } name ? Components[name] : null,
            Columns = ReadMappings(parsed.GetValue(_columns) ?? []),
            Measures = Named(parsed),
            Rupture = earthquake.Rupture,
            Stations = earthquake.Stations,
            FallbackVs30 = parsed.GetValue(_vs30),
            MinMagnitude = parsed.GetValue(_minMagnitude),
            MaxMagnitude = parsed.GetValue(_maxMagnitude),
            MinDistanceKm = parsed.GetValue(_minDistance),
            MaxDistanceKm = parsed.GetValue(_maxDistance),
            MinVs30 = parsed.GetValue(_minVs30),
            MaxVs30 = parsed.GetValue(_maxVs30),
            DropLateTriggered = parsed.GetValue(_dropLate),
            CancellationToken = terminal.Cancellation,
        };
        if (parsed.GetValue(_maxSensorDepth) is { } depth)
            options = options with { MaxSensorDepthMeters = depth };

        Flatfile data = terminal.WithProgress("Reading", progress =>
            Flatfile.Read(Path(parsed), options with { Progress = progress })
        );
        terminal.Notices(data.Notices);
        terminal.Notices(data.Tallies.Select(tally => tally.ToString()));
        foreach (string warning in data.Warnings)
            terminal.Say("warning", warning);
        return new(data, Path(parsed), earthquake.Notices);
    }

    private static bool IsUsual(IntensityMeasure measure) =>
        measure.Kind is MeasureKind.Pga or MeasureKind.Pgv || IntensityMeasure.NgaPeriods.Contains(measure.Period);

    /// <summary>Reads the values of <c>--column</c>.</summary>
    private static Dictionary<string, string> ReadMappings(string[] texts)
    {
        Dictionary<string, string> mappings = [];
        foreach (string text in texts)
        {
            string[] sides = text.Split('=', 2, StringSplitOptions.TrimEntries);
            if (sides.Length != 2 || sides.Contains(""))
                throw new UsageException($"--column takes OURS=THEIRS, such as mag=Mw_ISC, not {Names.Quote(text)}.");

            string ours = sides[0];
            string theirs = sides[1];
            if (!mappings.TryAdd(ours, theirs) && mappings[ours] != theirs)
            {
                string both = $"{Names.Quote(mappings[ours])} and {Names.Quote(theirs)}";
                throw new UsageException($"--column maps both {both} to {ours}. Keep one mapping.");
            }
        }

        return mappings;
    }
}
