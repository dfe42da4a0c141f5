using GroundMotion.Geometry;

namespace GroundMotion.Analysis;

/// <summary>One earthquake recorded at one station. Immutable.</summary>
public sealed class FlatfileRecord
{
    private readonly RecordStore _store;
    private readonly int _index;

    internal FlatfileRecord(RecordStore store, int index)
    {
        _store = store;
        _index = index;
    }

    /// <summary>The record's id or, if it has none, its position among the rows of data, from 1.</summary>
    public string Id => _store.Id(_index);

    /// <summary>The earthquake's id.</summary>
    public string EventId => _store.Events[Fields.Event] ?? Id;

    /// <summary>The station's code, as text; null if it is unknown.</summary>
    public string? StationId => _store.Stations[Fields.Station];

    /// <summary>The station's position; null if it is unknown.</summary>
    public GeoPoint? Position => Fields.Position;

    /// <summary>What is known of the earthquake, the distances and the site, in the library's units.</summary>
    public Scenario Scenario => Fields.Scenario;

    /// <summary>
    /// The observations, in the order of the flatfile's columns and the library's units; NaN where there is none.
    /// </summary>
    internal ReadOnlySpan<double> Values => _store.Values(_index);

    internal ref readonly RecordFields Fields => ref _store.Fields(_index);
}
