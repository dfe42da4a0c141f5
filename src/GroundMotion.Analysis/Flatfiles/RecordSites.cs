using GroundMotion.Geometry;

namespace GroundMotion.Analysis;

/// <summary>Finds each row's position and site. A list of stations comes before the row's own cells.</summary>
internal sealed class RecordSites(TableReader table, FlatfileHeader header, StationList? stations, Remarks remarks)
{
    private const double GreatestLongitude = 360;
    private const double GreatestLatitude = 90;

    /// <summary>The station's row in the list; null if there is no list, or the station is not in it.</summary>
    public ScenarioRow? Find(string? stationId)
    {
        if (stations is null)
            return null;

        if (stationId is null)
            remarks.Add(TallyKind.Kept, "the record names no station, so the list of sites is not used");
        else if (stations.Find(stationId) is { } listed)
            return listed;
        else if (stations.Mentions(stationId))
            remarks.Add(TallyKind.Kept, "the list of sites has several rows for the station, and none is used");
        else
            remarks.Add(TallyKind.Kept, "the station is not in the list of sites");
        return null;
    }

    /// <summary>The scenario with what the list says of the station's site.</summary>
    public Scenario WithListedSite(Scenario scenario, in Scenario listed)
    {
        if (listed.Vs30 is { } vs30 && vs30 != scenario.Vs30)
        {
            if (scenario.Vs30 is not null)
                remarks.Add(TallyKind.Kept, "the Vs30 of the list of sites replaces the file's");
            scenario = scenario with { Vs30 = vs30, IsVs30Measured = false };
        }

        bool isListedAsMeasured = listed.Vs30 is not null && listed.IsVs30Measured;
        bool listsBackarc = stations!.Inputs.HasAny(Input.IsBackarc);

        // An empty cell of the list counts as the forearc too, so the user must hear of the change.
        if (listsBackarc && scenario.IsBackarc && !listed.IsBackarc)
            remarks.Add(TallyKind.Kept, "the list of sites moves the station from the backarc to the forearc");

        return scenario with
        {
            IsVs30Measured = scenario.IsVs30Measured || isListedAsMeasured,
            Z1p0Meters = listed.Z1p0Meters ?? scenario.Z1p0Meters,
            Z2p5Km = listed.Z2p5Km ?? scenario.Z2p5Km,
            Region = listed.Region ?? scenario.Region,
            IsBackarc = listsBackarc ? listed.IsBackarc : scenario.IsBackarc,
            Xvf = listed.Xvf ?? scenario.Xvf,
        };
    }

    /// <summary>The position in the row's own cells; null if it has none.</summary>
    public GeoPoint? OwnPosition()
    {
        if (Degrees(Role.Lon, GreatestLongitude) is not { } longitude)
            return null;
        if (Degrees(Role.Lat, GreatestLatitude) is not { } latitude)
            return null;

        // Two zeros stand for an unknown position. The place itself is in the open sea.
        if (longitude == 0 && latitude == 0)
            return null;
        return new GeoPoint(longitude, latitude);
    }

    private double? Degrees(Role role, double limit)
    {
        int column = header[role];
        if (column < 0 || NumberText.IsMissing(table[column]))
            return null;

        // An angle has no thousands, so a point or a comma in it is always the decimal mark.
        bool isNumber = NumberText.TryParse(table[column], out double degrees);
        if (isNumber && Math.Abs(degrees) <= limit)
            return degrees;
        if (isNumber && degrees == NumberText.MissingCode)
            return null;

        // Only a rupture makes a result depend on the position.
        if (header.HasRupture)
        {
            string expected = Invariant($"a number of degrees from {-limit} to {limit}");
            throw table.Error(column, $"{Names.Quote(table[column])} is not {expected}");
        }

        remarks.Add(TallyKind.Kept, "the position is not in degrees, and counts as unknown");
        return null;
    }
}
