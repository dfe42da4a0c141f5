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
    public RowList Rows { get; } = new();

    public FlatfileBuilder Flatfile { get; } = new();

    public List<string> Notices { get; } = [];

    private bool IsSingleRecording => recordings.Count == 1;

    public void MeasureAll(RecordExport? export)
    {
        terminal.WithProgress("Measuring", MeasureEach, show: !IsSingleRecording);

        void MeasureEach(IProgress<double> progress)
        {
            foreach (Recording recording in recordings.Read(progress, terminal.Cancellation))
                Measure(recording, export);
        }
    }

    private void Measure(Recording recording, RecordExport? export)
    {
        var options = new MeasureOptions { Oscillator = request.Oscillator, UsableShare = request.UsableShare };
        RecordingMeasures measured = recording.Measure(request.Measures, options);
        RecordingComparison[] comparisons = Array.ConvertAll(request.Models, model => Compare(recording, model));

        Notices.AddRange(recording.Notices);
        if (IsSingleRecording)
            Describe(recording, comparisons);

        Rows.AddRange(RowsOf(measured, comparisons));
        if (request.FlatfilePath is not null)
            Flatfile.Add(measured);
        export?.Write(recording);
        if (request.PlotPath is not null)
            RecordFigure.Draw(measured, request.Oscillator, comparisons).Save(request.PlotPath);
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
        if (recording.Pair is { } pair)
            Notices.Add($"h1 is {pair.H1.Metadata.Name} and h2 is {pair.H2.Metadata.Name}");

        Input fromHeader = recording.Scenario.KnownInputs & ~request.Given.KnownInputs;
        if (comparisons.Length > 0 && fromHeader != Input.None)
            Notices.Add($"the header gives {recording.Scenario.Summary(fromHeader)}");

        Notices.AddRange(comparisons.SelectMany(comparison => comparison.Notices));
    }

    private IEnumerable<Row> RowsOf(RecordingMeasures measured, RecordingComparison[] comparisons) =>
        request.Table switch
        {
            "components" => SpectraRows.Components(measured.Recording),
            "fourier" => SpectraRows.Fourier(measured.Recording),
            _ => SpectraRows.Spectra(measured, comparisons, IsSingleRecording),
        };
}
