using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary>
/// Writes records.csv and events.csv while a study runs, so that no rows are kept in memory. The paths must come from
/// an <see cref="OutputFolder"/>, because this class does not remove unfinished files and that one does.
/// </summary>
internal sealed class ResidualRecordTables : IDisposable
{
    private static readonly string[] RecordColumns =
    [
        "id",
        "event_id",
        "station_id",
        "model",
        "im",
        "mag",
        "distance",
        "vs30",
        "observed",
        "median",
        "unit",
        "residual",
        "z",
        "within_event",
        "within_event_mean",
    ];

    private static readonly string[] EventColumns =
    [
        "model",
        "im",
        "event_id",
        "n",
        "event_mean",
        "event_term",
        "event_term_sd",
        "event_term_crossed",
        "event_term_model",
    ];

    private readonly FileStream _recordFile;
    private readonly FileStream _eventFile;
    private readonly CsvTableWriter _records;
    private readonly CsvTableWriter _events;

    /// <param name="pathOf">Turns a file's name into the path at which to write it.</param>
    public ResidualRecordTables(Func<string, string> pathOf)
    {
        // Both paths are found before a file is opened, so that no file stays open if pathOf throws.
        string recordPath = pathOf("records.csv");
        string eventPath = pathOf("events.csv");
        _recordFile = File.Create(recordPath);
        _eventFile = File.Create(eventPath);
        _records = new(_recordFile, RecordColumns);
        _events = new(_eventFile, EventColumns);
    }

    public void Add(Residuals residuals, ResidualSummary summary)
    {
        WriteRecords(_records, residuals, summary);
        WriteEvents(_events, residuals, summary);
    }

    public void Finish()
    {
        _records.Finish();
        _events.Finish();
    }

    public void Dispose()
    {
        // These declarations close all four, even if one throws, as it may on a full disk. They are closed in reverse
        // order, so the writers are closed before their files.
        using FileStream recordFile = _recordFile;
        using FileStream eventFile = _eventFile;
        using CsvTableWriter records = _records;
        using CsvTableWriter events = _events;
    }

    private static void WriteRecords(TableWriter table, Residuals residuals, ResidualSummary summary)
    {
        foreach (Residual residual in residuals)
        {
            FlatfileRecord record = residual.Record;
            Scenario scenario = residual.Scenario;
            table.Text(record.Id).Text(record.EventId).Text(record.StationId);
            ResidualTables.WriteModelAndMeasure(table, summary);
            table.Numbers(scenario.Magnitude, scenario[summary.Model.Distance], scenario.Vs30);
            table.Numbers(residual.Observed, residual.Prediction.Median).Text(residual.Prediction.Unit.Symbol());
            table.Numbers(residual.Total, residual.Z);
            table.Numbers(residual.WithinEvent(summary.EventFit), residuals.WithinEventByMean(residual));
            table.EndRow();
        }
    }

    private static void WriteEvents(TableWriter table, Residuals residuals, ResidualSummary summary)
    {
        foreach ((string eventId, int recordCount) in residuals.RecordsPerEvent)
        {
            RandomEffect? fitted = summary.EventFit.EventTerms.GetValueOrDefault(eventId);
            RandomEffect? crossed = summary.CrossedFit.EventTerms.GetValueOrDefault(eventId);
            double? byModel = residuals.ModelEventTerms.TryGetValue(eventId, out double term) ? term : null;
            ResidualTables.WriteModelAndMeasure(table, summary);
            table.Text(eventId).Numbers(recordCount, residuals.EventMeans[eventId]);
            table.Numbers(fitted?.Term, fitted?.StandardDeviation, crossed?.Term, byModel);
            table.EndRow();
        }
    }
}
