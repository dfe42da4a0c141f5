using GroundMotion.Geometry;

namespace GroundMotion.Analysis;

/// <summary>Facts that a flatfile does not state, and the choice of which records to keep. Immutable.</summary>
public sealed record FlatfileOptions
{
    /// <summary>
    /// The unit of PGA and SA where a column's name has none. It is required for eGSIM's earlier layout and for mapped
    /// columns. The plain layout uses g by default.
    /// </summary>
    public Unit? AccelerationUnit { get; init; }

    /// <summary>
    /// The component in columns that name none. By default it is the layout's, which for a station list is the larger
    /// horizontal.
    /// </summary>
    public Component? Component { get; init; }

    /// <summary>
    /// Names the columns of a file in another layout. Each key is a name of the plain layout, such as <c>mag</c> or
    /// <c>SA(0.2) (g)</c>, and its value is the name of the file's column.
    /// </summary>
    public IReadOnlyDictionary<string, string>? Columns { get; init; }

    /// <summary>The measures to read, which saves memory on a wide file; null for all.</summary>
    public IReadOnlyList<IntensityMeasure>? Measures { get; init; }

    /// <summary>
    /// The one earthquake that the file is of. It gives every record its magnitude, mechanism and distances, in place
    /// of the file's. A record without a position is dropped, and a file of several earthquakes is refused or gets a
    /// warning.
    /// </summary>
    public Rupture? Rupture { get; init; }

    /// <summary>
    /// Gives the records their stations' positions, Vs30 and other site inputs. What the list has comes before what the
    /// file has.
    /// </summary>
    public StationList? Stations { get; init; }

    /// <summary>A Vs30, m/s, for the records that have none. They are counted.</summary>
    public double? FallbackVs30 { get; init; }

    /// <summary>The least magnitude to keep.</summary>
    public double? MinMagnitude { get; init; }

    /// <summary>The greatest magnitude to keep.</summary>
    public double? MaxMagnitude { get; init; }

    /// <summary>
    /// The least distance to keep, km. A record's distance is the first that it has of Rjb, Rrup, Repi and Rhypo.
    /// </summary>
    public double? MinDistanceKm { get; init; }

    /// <summary>The greatest distance to keep, km.</summary>
    public double? MaxDistanceKm { get; init; }

    /// <summary>The least Vs30 to keep, m/s.</summary>
    public double? MinVs30 { get; init; }

    /// <summary>The greatest Vs30 to keep, m/s.</summary>
    public double? MaxVs30 { get; init; }

    /// <summary>
    /// The greatest depth of a sensor to keep, m. The default of 10 keeps vaults and drops boreholes, since the models
    /// predict the motion of the surface.
    /// </summary>
    public double MaxSensorDepthMeters { get; init; } = 10;

    /// <summary>
    /// Whether to drop the records that ESM marks as having missed the onset. They are counted either way.
    /// </summary>
    public bool DropLateTriggered { get; init; }

    /// <summary>Receives the share of the file that has been read, from 0 to 1, on the thread that reads it.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the reading with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }

    internal void RequirePossible()
    {
        if (FallbackVs30 is { } vs30 && !Input.Vs30.Allows(vs30))
            throw new ArgumentException(Input.Vs30.Refusal(vs30));
        if (MaxSensorDepthMeters is not >= 0)
        {
            throw new ArgumentException(
                Invariant($"The greatest depth of a sensor must be 0 m or more, not {MaxSensorDepthMeters}.")
            );
        }
    }

    /// <summary>Why the filters drop a record; null if they keep it.</summary>
    internal string? Refusal(in RecordFields record)
    {
        Scenario scenario = record.Scenario;
        double magnitude = scenario.Magnitude ?? record.OtherMagnitude;
        double distance = scenario.Rjb ?? scenario.Rrup ?? scenario.Repi ?? scenario.Rhypo ?? double.NaN;
        double vs30 = scenario.Vs30 ?? double.NaN;
        return Refusal("magnitude", magnitude, MinMagnitude, MaxMagnitude)
            ?? Refusal("distance", distance, MinDistanceKm, MaxDistanceKm)
            ?? Refusal("Vs30", vs30, MinVs30, MaxVs30);
    }

    private static string? Refusal(string name, double value, double? min, double? max)
    {
        if (min is null && max is null)
            return null;
        if (double.IsNaN(value))
            return $"no {name} to filter by";
        return value < min || value > max ? $"{name} is outside the filter" : null;
    }
}
