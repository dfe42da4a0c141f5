using System.CommandLine;
using GroundMotion.Records;

namespace GroundMotion.Cli;

/// <summary><c>groundmotion spectra</c></summary>
internal sealed class SpectraCommand()
    : ToolCommand(
        "spectra",
        "Measure accelerograms, and compare them with models.",
        "Reads PEER AT2, ESM and AFAD ASCII, the older Turkish format, and plain columns. Nothing is filtered unless you ask.\n"
            + "Units: PGA and SA (pseudo-acceleration) in g, PGV and Fourier amplitudes in cm/s, PGD in cm, Arias intensity and CAV in m/s.",
        "spectra north.asc east.asc up.asc --highpass 0.1 --lowpass 20 --plot record.svg",
        "spectra h1.AT2 h2.AT2 --model KAAH15,BA08-TR --mag 7.1 --rake 180 --rjb 12 --vs30 290",
        "spectra downloads --highpass 0.1 --flatfile flatfile.csv"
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
        "Let only periods up to this share of the high-pass corner's, such as 0.8, choose GMRotI50's angle."
    );
    private readonly Option<string?> _table = Flags.Choice(
        "--table",
        "What to print: response spectra (the default); peaks, intensities and durations; or smoothed Fourier spectra and H/V.",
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
        "Write a flatfile for residuals. Scenario flags replace what the headers say, but for many recordings --vs30 only fills gaps."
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
        (string? plot, string? flatfile, string? output, string? table) = (
            parsed.GetValue(_plot),
            parsed.GetValue(_flatfile),
            _output.Path(parsed),
            parsed.Chosen(_table)
        );
        var options = new OscillatorOptions
        {
            Damping = parsed.GetValue(_damping) ?? 0.05,
            SubdivideSteps = !parsed.GetValue(_undivided),
        };
        IntensityMeasure[] measures = Selection.Measures(parsed.Items(_measures)) ?? Selection.UsualMeasures;
        Scenario scenario = _scenario.Read(parsed);
        IGmpe[] models = Selection.Models(parsed.Items(_models));
        if (options.Damping != 0.05 && (models.Length > 0 || flatfile is not null))
            throw new UsageException("Models and flatfiles are for 5% damping, so leave out --damping.");

        string[][] groups = _records.Find(parsed, terminal);
        string[] inputs = [.. groups.SelectMany(files => files), .. parsed.Items(_models)];
        if (groups.Length > 1 && (plot is not null || models.Length > 0))
        {
            throw new UsageException(
                Invariant(
                    $"--plot and --model are for one recording, and there are {groups.Length}. For many, write a --flatfile and run residuals."
                )
            );
        }

        OutputOptions.Protect(output, inputs);
        OutputOptions.Protect(flatfile, [output, .. inputs]);
        Figure.Protect(plot, [output, flatfile, .. inputs]);
        _output.Format(parsed);

        (RowList rows, RowList flatRows, List<string> notices) = (new(), new(), []);
        if (parsed.GetValue(_export) is { } folder)
        {
            terminal.Notices(
                OutputFolder.Write(folder, inputs, pathOf =>
                    MeasureAll(new(pathOf, parsed.Chosen(_exportAs) ?? "csv", notices))
                )
            );
        }
        else
        {
            MeasureAll(null);
        }

        terminal.Notices(notices.Distinct());
        if (flatfile is not null)
            OutputFile.WriteCsv(flatfile, flatRows.Columns, flatRows.WriteTo);
        _output.Write(parsed, terminal, rows.Columns, rows.WriteTo);

        void MeasureAll(RecordExport? export) =>
            terminal.WithProgress(
                "Measuring",
                progress =>
                {
                    foreach ((int index, string[] files) in groups.Index())
                    {
                        Recording recording = _records.Read(parsed, files, notices);
                        var measured = new RecordingMeasures(recording, measures, options, parsed.GetValue(_usable));

                        // One Vs30 cannot be that of many stations, so there it only fills gaps.
                        Scenario known = recording.ScenarioWith(
                            groups.Length > 1 && recording.Metadata.Scenario.Vs30 is not null
                                ? scenario with
                                {
                                    Vs30 = null,
                                }
                                : scenario
                        );
                        ModelComparison[] comparisons = Array.ConvertAll(models, model => new ModelComparison(
                            model,
                            known,
                            _estimate.Read(parsed)
                        ));
                        if (groups.Length == 1)
                        {
                            notices.AddRange(
                                Remarks(
                                        recording,
                                        known,
                                        models.Length > 0 ? known.KnownInputs & ~scenario.KnownInputs : Input.None
                                    )
                                    .Concat(comparisons.SelectMany(model => model.Notices(recording)))
                            );
                        }

                        rows.AddRange(
                            table switch
                            {
                                "components" => SpectraRows.Components(recording),
                                "fourier" => SpectraRows.Fourier(recording),
                                _ => SpectraRows.Spectra(recording, measured, comparisons, isAlone: groups.Length == 1),
                            }
                        );
                        flatRows.AddRange(
                            flatfile is null
                                ? []
                                : [SpectraRows.Flatfile(recording, measured, known, scenario.Magnitude is null)]
                        );
                        export?.Write(recording);
                        if (plot is not null)
                            RecordFigure.Draw(recording, measured, options, comparisons).Save(plot);
                        progress.Report((index + 1.0) / groups.Length);
                    }
                },
                show: groups.Length > 1
            );
    }

    private static IEnumerable<string> Remarks(Recording recording, Scenario scenario, Input fromHeader)
    {
        if (recording.Pair is { } pair)
            yield return $"h1 is {pair.H1.Metadata.Name} and h2 is {pair.H2.Metadata.Name}";
        if (fromHeader != Input.None)
            yield return $"the header gives {scenario.Summary(fromHeader)}";
    }
}
