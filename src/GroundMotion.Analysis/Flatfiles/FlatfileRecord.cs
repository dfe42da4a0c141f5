namespace GroundMotion.Analysis;

/// <summary>One earthquake recorded at one station. Immutable.</summary>
public sealed class FlatfileRecord
{
    internal FlatfileRecord(string id, string eventId, string? stationId, in Scenario scenario, double[] values)
    {
        Id = id;
        EventId = eventId;
        StationId = stationId;
        Scenario = scenario;
        Values = values;
    }

    /// <summary>The record's id or, if it has none, its position among the rows of data, from 1.</summary>
    public string Id { get; }

    /// <summary>The earthquake's id.</summary>
    public string EventId { get; }

    /// <summary>The station's code, as text; null if it is unknown.</summary>
    public string? StationId { get; }

    /// <summary>What the file says of the earthquake, the distances and the site, in the library's units.</summary>
    public Scenario Scenario { get; }

    /// <summary>
    /// The observations, in the order of the flatfile's columns and the library's units; NaN where there is none.
    /// </summary>
    internal double[] Values { get; }

    /// <summary>The longest usable period of the horizontals, s.</summary>
    internal double LongestPeriod { get; init; } = double.PositiveInfinity;

    /// <summary>The longest usable period of the vertical, s.</summary>
    internal double LongestVerticalPeriod { get; init; } = double.PositiveInfinity;

    /// <summary>Ms or ML, for a record without a moment magnitude; NaN if there is none.</summary>
    internal double OtherMagnitude { get; init; } = double.NaN;
}
