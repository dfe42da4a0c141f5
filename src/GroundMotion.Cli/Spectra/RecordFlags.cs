using System.CommandLine;
using GroundMotion.Geometry;
using GroundMotion.Records;

namespace GroundMotion.Cli;

/// <summary>The files of <c>spectra</c>, and the flags that say how to read and process them.</summary>
internal sealed class RecordFlags
{
    private readonly Argument<string[]> _files = new("FILE")
    {
        Description = "One component, a pair, three components, or folders and zip archives.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<double?> _step = Flags.Number(
        "--dt",
        "s",
        "The time step of plain columns that have no time column."
    );
    private readonly Option<string?> _unit = Selection.UnitOption("The unit of plain columns whose header has none.");
    private readonly Option<string?> _align = Flags.Choice(
        "--align",
        "What coincides in components of unequal length that have no start times.",
        "start",
        "center"
    );
    private readonly Option<bool> _removeMean = Flags.Switch("--remove-mean", "Subtract the mean.");
    private readonly Option<double?> _taper = Flags.Number(
        "--taper",
        "SHARE",
        "Taper this share of each end. With a filter the default is 0.05."
    );
    private readonly Option<double?> _highPass = Flags.Number(
        "--highpass",
        "Hz",
        "Remove the mean, taper, pad, and filter out lower frequencies."
    );
    private readonly Option<double?> _lowPass = Flags.Number("--lowpass", "Hz", "The same for higher frequencies.");
    private readonly Option<double?> _order = Flags.Number(
        "--order",
        "N",
        "The Butterworth filter's order. The default is 4."
    );
    private readonly Option<bool> _causal = Flags.Switch(
        "--causal",
        "Filter forwards only. The default is zero-phase."
    );
    private readonly Option<string?> _rupture = Flags.Text(
        "--rupture",
        "FILE",
        "The earthquake's rupture. It gives every recording its magnitude, mechanism and distances."
    );
    private readonly Option<string?> _sites = Flags.Text(
        "--sites",
        "FILE",
        "A list of stations, which gives each its position and Vs30."
    );

    public IEnumerable<Symbol> Symbols =>
        [_files, _step, _unit, _align, _removeMean, _taper, _highPass, _lowPass, _order, _causal, _rupture, _sites];

    /// <summary>The folder of records that holds a path; null if the run reads no such folder.</summary>
    public string? FolderAround(string path, ParseResult parsed) =>
        parsed.GetValue(_files)!.Where(Directory.Exists).FirstOrDefault(folder => RealPath.IsWithin(path, folder));

    /// <summary>The rupture's file and the list of stations, as far as they are given.</summary>
    public IEnumerable<string> EarthquakePaths(ParseResult parsed) =>
        new[] { parsed.GetValue(_rupture), parsed.GetValue(_sites) }.OfType<string>();

    /// <summary>Finds the recordings, and says which files were skipped. It throws if there is none.</summary>
    public RecordingSet Find(ParseResult parsed, Scenario given, Terminal terminal, out StationList? stations)
    {
        string[] paths = Paths(parsed);
        var earthquake = new EarthquakeFiles(parsed.GetValue(_rupture), parsed.GetValue(_sites));
        stations = earthquake.Stations;
        terminal.Notices(earthquake.Notices);
        if (earthquake.Rupture is not null)
            CheckFlagsAgainst(earthquake.Rupture, given, terminal);

        var options = new RecordingOptions
        {
            Filter = Filter(parsed),
            FileOptions = new() { TimeStep = parsed.GetValue(_step), AccelerationUnit = parsed.ChosenUnit(_unit) },
            Alignment = Alignment(parsed),
            RemoveMean = parsed.GetValue(_removeMean),
            TaperShare = parsed.GetValue(_taper),
            Scenario = given,
            Rupture = earthquake.Rupture,
            Stations = earthquake.Stations,
        };
        RecordingSet recordings = terminal.WithProgress("Reading", progress =>
            RecordingSet.Find(paths, options, progress, terminal.Cancellation)
        );
        terminal.Notices(recordings.Notices);
        if (recordings.Count == 0 && recordings.Failures.Count == 0)
            throw new InvalidDataException($"There is no accelerogram in {string.Join(", ", paths)}.");
        return recordings;
    }

    private static void CheckFlagsAgainst(Rupture rupture, Scenario given, Terminal terminal)
    {
        // The library refuses these too, but its message cannot name the flags. Any site shows what a rupture knows.
        Input ofRupture = rupture.ScenarioAt(default).KnownInputs | InputText.Path;
        ScenarioOptions.RefuseBesideRupture(given.KnownInputs & ofRupture);

        if (rupture.Rake is null && given.Rake is null)
            terminal.Notice("the rupture has no rake, so only the headers give one; see --rake and --mechanism");
    }

    private string[] Paths(ParseResult parsed)
    {
        string[] paths = parsed.GetValue(_files)!;
        foreach (string path in paths)
        {
            // The parser reads a misspelt flag as the name of another file.
            if (path.StartsWith("--", StringComparison.Ordinal) && !File.Exists(path))
                throw new UsageException($"There is no option {path}.");
        }

        return paths;
    }

    private ComponentAlignment Alignment(ParseResult parsed) =>
        parsed.Chosen(_align) switch
        {
            "start" => ComponentAlignment.Start,
            "center" => ComponentAlignment.Center,
            _ => ComponentAlignment.Automatic,
        };

    private Butterworth? Filter(ParseResult parsed)
    {
        double? highPass = parsed.GetValue(_highPass);
        double? lowPass = parsed.GetValue(_lowPass);
        bool isCausal = parsed.GetValue(_causal);
        bool hasCorner = highPass is not null || lowPass is not null;
        bool describesFilter = isCausal || parsed.GetValue(_order) is not null;
        if (describesFilter && !hasCorner)
            throw new UsageException("--order and --causal describe a filter, so they need --highpass or --lowpass.");
        if (!hasCorner)
            return null;

        var filter = new Butterworth
        {
            HighPassHz = highPass,
            LowPassHz = lowPass,
            IsCausal = isCausal,
        };
        return parsed.WholeNumber(_order) is { } order ? filter with { Order = order } : filter;
    }
}
