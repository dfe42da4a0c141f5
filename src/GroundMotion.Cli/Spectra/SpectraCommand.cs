using System.CommandLine;
using GroundMotion.Records;

namespace GroundMotion.Cli;

/// <summary><c>groundmotion spectra</c></summary>
internal sealed class SpectraCommand()
    : ToolCommand(
        "spectra",
        "Measure accelerograms, and compare them with models.",
        "Reads PEER AT2, the ASCII of ESM, ITACA and AFAD, the older Turkish format, and plain columns. "
            + "Nothing is filtered unless you ask.\n"
            + "In a folder or a zip archive, what cannot be read or measured is reported and left out. "
            + "The exit code is 0 if any recording is delivered.\n"
            + "Units: PGA and SA (pseudo-acceleration) in g, PGV and Fourier amplitudes in cm/s, PGD in cm, "
            + "Arias intensity and CAV in m/s.",
        "spectra north.asc east.asc up.asc --highpass 0.1 --lowpass 20 --plot record.svg",
        "spectra h1.AT2 h2.AT2 --model KAAH15,BA08-TR --mag 7.1 --rake 180 --rjb 12 --vs30 290",
        "spectra downloads --highpass 0.1 --flatfile flatfile.csv",
        "spectra download.zip --rupture rupture.xml --sites stations.csv --flatfile flatfile.csv"
    )
{
    private readonly RecordFlags _records = new();
    private readonly Option<string[]> _measures = Selection.MeasureOption("PGA, PGV, PGD and the 22 NGA periods");
    private readonly Option<double?> _damping = Flags.Number(
        "--damping",
        "SHARE",
        "The share of critical damping. The default is 0.05."
    );
    private readonly Option<bool> _undivided = Flags.Switch(
        "--no-subdivide",
        "Take peaks at the samples only, as Boore's programs do. The default is NGA-West2's rule."
    );
    private readonly Option<double?> _usable = Flags.Number(
        "--usable",
        "SHARE",
        "Periods are usable up to this share of the high-pass corner's, such as 0.8. "
            + "Only those then choose GMRotI50's angle."
    );
    private readonly Option<string?> _table = Flags.Choice(
        "--table",
        "What to print: response spectra (the default); peaks, intensities and durations; "
            + "or smoothed Fourier spectra and H/V.",
        "spectra",
        "components",
        "fourier"
    );
    private readonly Option<string[]> _models = Selection.ModelOption(required: false);
    private readonly ScenarioOptions _scenario = new();
    private readonly EstimateFlags _estimate = new();
    private readonly Option<string?> _plot = Flags.Text(
        "--plot",
        "FILE.svg",
        "Draw one recording's time series and spectra, with any models' ±sigma bands."
    );
    private readonly Option<string?> _flatfile = Flags.Text(
        "--flatfile",
        "FILE.csv",
        "Write a flatfile for residuals. Scenario flags replace what the headers say, "
            + "but for many recordings --vs30 only fills gaps."
    );
    private readonly Option<string?> _export = Flags.Text(
        "--export",
        "DIR",
        "Write the records, as processed, into this folder."
    );
    private readonly Option<string?> _exportAs = Flags.Choice(
        "--export-as",
        "The format for --export, in g. The default is csv.",
        "csv",
        "at2",
        "opensees"
    );
    private readonly OutputOptions _output = new();

    protected override IEnumerable<Symbol> Symbols =>
        [
            .. _records.Symbols,
            _measures,
            _damping,
            _undivided,
            _usable,
            _table,
            _plot,
            _flatfile,
            _export,
            _exportAs,
            _models,
            .. _scenario.Symbols,
            .. _estimate.Symbols,
            .. _output.Symbols,
        ];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        SpectraRequest request = ReadRequest(parsed, terminal);
        NoteIdleFlags(parsed, request, terminal);
        RecordingSet recordings = _records.Find(parsed, request.Given, terminal, out StationList? stations);
        if (stations is not null)
            request = request with { Models = ModelsFor(stations, request, terminal) };

        bool needsSingleRecording = request.PlotPath is not null || request.Models.Length > 0;
        if (needsSingleRecording && recordings.Count > 1)
        {
            throw new UsageException(
                Invariant($"--plot and --model are for one recording, and there are {recordings.Count}. ")
                    + "For many, write a --flatfile and run residuals."
            );
        }

        string[] inputs = [.. recordings.Files, .. _records.EarthquakePaths(parsed), .. parsed.Items(_models)];
        CheckOutputs(parsed, request, inputs);

        EstimateOptions? estimate = request.Models.Length > 0 ? _estimate.Read(parsed) : null;
        var run = new SpectraRun(recordings, request, estimate, terminal);
        if (parsed.GetValue(_export) is { } folder)
        {
            string format = parsed.Chosen(_exportAs) ?? "csv";
            string?[] outputs = [_output.Path(parsed), request.FlatfilePath, request.PlotPath];
            string[] otherFiles = [.. inputs, .. outputs.OfType<string>()];
            List<string> folderNotices = OutputFolder.Write(folder, otherFiles, MeasureAndExport);
            if (_records.FolderAround(folder, parsed) is { } read)
                terminal.Notice($"{folder} is within {read}, so a later run on {read} will read the exports too");
            terminal.Notices(folderNotices);

            void MeasureAndExport(Func<string, string> pathOf) =>
                run.MeasureAll(new RecordExport(pathOf, format, run.Notices));
        }
        else
        {
            run.MeasureAll(export: null);
        }

        terminal.Notices(run.Notices.Distinct());
        foreach (string warning in recordings.Warnings)
            terminal.Say("warning", warning);
        if (request.FlatfilePath is not null)
            run.Flatfile.Write(request.FlatfilePath);
        _output.Write(parsed, terminal, run.Rows.Columns, run.Rows.WriteTo);
        run.ReportFailures();
    }

    /// <summary>The models that a list of stations does not refuse, with the notices that concern only them.</summary>
    private static IGmpe[] ModelsFor(StationList stations, SpectraRequest request, Terminal terminal)
    {
        IGmpe[] models = ServedModels.WithoutRefused(
            request.Models,
            stations.RefusalOf,
            request.TakesAllModels,
            terminal
        );
        terminal.Notices(stations.Doubts.NotesAbout(models.AllInputs()).Select(note => $"in --sites, {note}"));
        return models;
    }

    /// <summary>These flags get a notice and no error, since commands that have them must keep working.</summary>
    private void NoteIdleFlags(ParseResult parsed, SpectraRequest request, Terminal terminal)
    {
        if (parsed.GetValue(_exportAs) is not null && parsed.GetValue(_export) is null)
            terminal.Notice("--export-as has no effect without --export");
        if (request.Models.Length > 0)
            return;

        foreach (Option flag in _estimate.Symbols.OfType<Option>())
        {
            if (parsed.GetResult(flag) is { Implicit: false })
                terminal.Notice($"{flag.Name} has no effect without --model; for a flatfile, give it to residuals");
        }

        bool describesEarthquake = request.Given.KnownInputs != Input.None || request.HasEarthquakeFiles;
        if (describesEarthquake && request.FlatfilePath is null)
            terminal.Notice("the scenario, --rupture and --sites have no effect without --model or --flatfile");
    }

    private SpectraRequest ReadRequest(ParseResult parsed, Terminal terminal)
    {
        var request = new SpectraRequest
        {
            Table = parsed.Chosen(_table),
            Oscillator = ReadOscillator(parsed),
            UsableShare = parsed.GetValue(_usable),
            Measures = Selection.Measures(parsed.Items(_measures)) ?? Selection.UsualMeasures,
            Given = _scenario.Read(parsed),
            HasEarthquakeFiles = _records.EarthquakePaths(parsed).Any(),
            Models = Selection.Models(parsed.Items(_models), terminal),
            TakesAllModels = Selection.IsAll(parsed.Items(_models)),
            PlotPath = parsed.GetValue(_plot),
            FlatfilePath = parsed.GetValue(_flatfile),
        };
        bool hasUsualDamping = request.Oscillator.Damping == new OscillatorOptions().Damping;
        bool needsUsualDamping = request.Models.Length > 0 || request.FlatfilePath is not null;
        if (needsUsualDamping && !hasUsualDamping)
            throw new UsageException("Models and flatfiles are for 5% damping, so leave out --damping.");
        return request;
    }

    private OscillatorOptions ReadOscillator(ParseResult parsed)
    {
        var options = new OscillatorOptions { SubdivideSteps = !parsed.GetValue(_undivided) };
        return parsed.GetValue(_damping) is { } damping ? options with { Damping = damping } : options;
    }

    /// <summary>Refuses, before the long work, a file that cannot be written or that would replace another.</summary>
    private void CheckOutputs(ParseResult parsed, SpectraRequest request, string[] inputs)
    {
        string? output = _output.Path(parsed);
        OutputOptions.RequireSafeToWrite(output, inputs);
        OutputOptions.RequireSafeToWrite(request.FlatfilePath, [output, .. inputs]);
        Figure.RequireSafeToWrite(request.PlotPath, [output, request.FlatfilePath, .. inputs]);

        // This call is made only because it throws if the format is unknown.
        _output.Format(parsed);
    }
}
