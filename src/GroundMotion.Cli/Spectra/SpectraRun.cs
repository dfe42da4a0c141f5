using GroundMotion.Records;

namespace GroundMotion.Cli;

/// <summary>One run of <c>spectra</c>, which takes the recordings one at a time and gathers what it reports.</summary>
internal sealed class SpectraRun(
    RecordingSet recordings,
    SpectraRequest request,
    EstimateOptions? estimate,
    Terminal terminal
)
{
    private readonly List<string> _failures = [.. recordings.Failures];
    private int _delivered;

    public RowList Rows { get; } = new();

    public FlatfileBuilder Flatfile { get; } = new();

    public List<string> Notices { get; } = [];

    private bool IsSingleRecording => recordings.Count == 1;

    /// <summary>Whether the run has nothing else to deliver or to report, so that a failure ends it.</summary>
    private bool IsAlone => IsSingleRecording && recordings.Failures.Count == 0;

    /// <summary>Measures each recording that can be measured. It throws if none can.</summary>
    public void MeasureAll(RecordExport? export)
    {
        terminal.WithProgress("Measuring", MeasureEach, show: !IsSingleRecording);
        if (_delivered > 0)
            return;
        if (_failures is [string only])
            throw new InvalidDataException(only);

        SayEachFailure();
        throw new InvalidDataException(Invariant($"No recording is delivered, since all {_failures.Count} failed."));

        void MeasureEach(IProgress<double> progress)
        {
            Action<string>? onFailure = IsAlone ? null : _failures.Add;
            foreach (Recording recording in recordings.Read(onFailure, progress, terminal.Cancellation))
            {
                try
                {
                    Measure(recording, export);
                    _delivered++;
                }
                catch (ArgumentException error) when (!IsAlone)
                {
                    _failures.Add($"{recording.Name}: {error.Message}");
                }
            }
        }
    }

    /// <summary>Says what was left out. This comes last, where it is not lost among the notices.</summary>
    public void ReportFailures()
    {
        if (_failures.Count == 0)
            return;

        SayEachFailure();
        string failed = _failures.Count == 1 ? "file or recording failed and is" : "files or recordings failed and are";
        string delivered = _delivered == 1 ? "recording is" : "recordings are";
        terminal.Say("warning", Invariant($"{_failures.Count} {failed} left out; {_delivered} {delivered} delivered"));
    }

    private void SayEachFailure()
    {
        foreach (string failure in _failures)
            terminal.Say("failed", failure);
    }

    private void Measure(Recording recording, RecordExport? export)
    {
        var options = new MeasureOptions { Oscillator = request.Oscillator, UsableShare = request.UsableShare };
        RecordingMeasures measured = recording.Measure(request.Measures, options);
        RecordingComparison[] comparisons = Array.ConvertAll(ModelsFor(recording), model => Compare(recording, model));
        Row[] rows = [.. RowsOf(measured, comparisons)];
        if (request.PlotPath is { } plot)
            terminal.TryToPlot(plot, () => RecordFigure.Draw(measured, request.Oscillator, comparisons).Save(plot));

        // What can fail for one recording is now done, so no output gets a part of it.
        Notices.AddRange(recording.Notices);
        if (IsSingleRecording)
            Describe(recording, comparisons);

        Rows.AddRange(rows);
        if (request.FlatfilePath is not null)
            Flatfile.Add(measured);
        export?.Write(recording);
    }

    private IGmpe[] ModelsFor(Recording recording)
    {
        if (!request.TakesAllModels)
            return request.Models;
        return ServedModels.Choose(request.Models, recording.Scenario, estimate, terminal);
    }

    private RecordingComparison Compare(Recording recording, IGmpe model)
    {
        // The library also refuses missing inputs, but its message cannot name the flags that give them.
        Input missing = model.MissingInputs(recording.Scenario, estimate);
        if (missing != Input.None)
            throw new InvalidDataException(ScenarioOptions.Needs(model, recording.Scenario, missing));
        return new RecordingComparison(recording, model, estimate);
    }

    /// <summary>Says what the table's columns stand for.</summary>
    private void Describe(Recording recording, RecordingComparison[] comparisons)
    {
        if (recording is { H1: { } h1, H2: { } h2 })
            Notices.Add($"h1 is {h1.Metadata.Name} and h2 is {h2.Metadata.Name}");

        Input idle = InputText.Special & ~request.Models.AllInputs();
        Input fromFiles = recording.Scenario.KnownInputs & ~request.Given.KnownInputs & ~idle;
        string origin = request.HasEarthquakeFiles ? "the files give" : "the header gives";
        if (comparisons.Length > 0 && fromFiles != Input.None)
            Notices.Add($"{origin} {recording.Scenario.Summary(fromFiles)}");

        Notices.AddRange(comparisons.SelectMany(comparison => comparison.Notices));
    }

    private IEnumerable<Row> RowsOf(RecordingMeasures measured, RecordingComparison[] comparisons) =>
        request.Table switch
        {
            "components" => SpectraRows.Components(measured.Recording, request.UsableShare),
            "fourier" => SpectraRows.Fourier(measured.Recording),
            _ => SpectraRows.Spectra(measured, comparisons, IsSingleRecording),
        };
}
