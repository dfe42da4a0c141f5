using GroundMotion.Geometry;

namespace GroundMotion.Simulation;

/// <summary>
/// A case's sites, on a flat map around its origin. Distances and bearings from the origin are true on this map.
/// </summary>
internal sealed class SiteMap
{
    public const double FarthestKm = 2000;

    private const int MostSites = 10_000;

    /// <summary>Reads <c>origin</c>, <c>grid</c> and the list of sites.</summary>
    public SiteMap(JsonFields fields, string listKey, bool withAmplification)
    {
        Origin = fields.Has("origin") ? fields.Object("origin", ReadPosition) : null;
        Site[] listed = fields.Has(listKey) ? fields.Objects(listKey, site => ReadSite(site, withAmplification)) : [];
        Site[] nodes = fields.Has("grid") ? fields.Object("grid", ReadGrid) : [];
        Sites = [.. listed, .. nodes];
        if (Sites.Length is 0 or > MostSites)
        {
            throw fields.Error(
                listKey,
                Invariant($"and grid must give from 1 to {MostSites} sites together, not {Sites.Length}")
            );
        }

        foreach ((string name, int count) in Sites.CountBy(site => site.Name))
        {
            if (count > 1)
                throw fields.Error(listKey, $"has the name {Names.Quote(name)} twice");
        }
    }

    /// <summary>The origin's place on earth; null if the case has none.</summary>
    public GeoPoint? Origin { get; }

    public Site[] Sites { get; }

    /// <summary>
    /// Converts a point of the map to a position on the earth. Without an origin the map lies around 0°, 0°.
    /// </summary>
    public GeoPoint OnEarth(double northKm, double eastKm, double depthKm = 0)
    {
        double azimuth = double.RadiansToDegrees(Math.Atan2(eastKm, northKm));
        double distance = double.Hypot(northKm, eastKm);
        return Origin.GetValueOrDefault().Move(azimuth, distance, depthKm);
    }

    /// <summary>What is doubtful about the sites.</summary>
    public IEnumerable<string> Notices() => PositionCheck.Notices(Sites, Origin);

    private static bool HasPosition(JsonFields fields) => fields.Has("latitude") || fields.Has("longitude");

    private static bool HasKilometres(JsonFields fields) => fields.Has("north_km") || fields.Has("east_km");

    private static GeoPoint ReadPosition(JsonFields fields) =>
        new(fields.Number("longitude", min: -360, max: 360), fields.Number("latitude", min: -90, max: 90));

    /// <summary>Reads [first, last, step], and returns the coordinates that it stands for.</summary>
    private static double[] ReadAxis(JsonFields grid, string key, double limit)
    {
        if (grid.Numbers(key, -limit, limit) is not [double first, double last, double step])
            throw BadAxis();

        double steps = (last - first) / step;
        if (step <= 0 || last < first || steps >= MostSites)
            throw BadAxis();

        // A step such as 0.2 is not exact in binary. The small addition keeps the last node, and the rounding keeps the
        // error out of the output.
        int count = (int)(steps + 1e-9) + 1;
        return [.. Enumerable.Range(0, count).Select(index => Math.Round(first + index * step, 9))];

        InvalidDataException BadAxis() =>
            grid.Error(key, Invariant($"must be [first, last, step], ascending, for at most {MostSites} sites"));
    }

    private Site ReadSite(JsonFields fields, bool withAmplification)
    {
        string name = fields.Text("name");
        if (name.Length == 0)
            throw fields.Error("name", "is empty");

        Site site = ReadPlace(fields, name);
        if (!withAmplification)
            return site;

        return site with
        {
            Amplification = Curve.ReadAmplification(fields, "site_amplification"),
        };
    }

    /// <summary>
    /// Reads where a site is. If it has both kinds of coordinates, those in km give its place on the map.
    /// </summary>
    private Site ReadPlace(JsonFields fields, string name)
    {
        GeoPoint? position = HasPosition(fields) ? ReadPosition(fields) : null;
        if (position is { } place && !HasKilometres(fields))
            return GeographicSite(name, place);

        double northKm = fields.Number("north_km", min: -FarthestKm, max: FarthestKm);
        double eastKm = fields.Number("east_km", min: -FarthestKm, max: FarthestKm);
        return position is null ? LocalSite(name, northKm, eastKm) : new(name, northKm, eastKm, position);
    }

    /// <summary>Reads a grid, whose nodes are numbered eastwards from the south-west.</summary>
    private Site[] ReadGrid(JsonFields grid)
    {
        bool isGeographic = HasPosition(grid);
        double[] rows = isGeographic ? ReadAxis(grid, "latitude", 90) : ReadAxis(grid, "north_km", FarthestKm);
        double[] columns = isGeographic ? ReadAxis(grid, "longitude", 360) : ReadAxis(grid, "east_km", FarthestKm);
        if (rows.Length * columns.Length > MostSites)
        {
            throw new ArgumentException(
                Invariant($"{rows.Length} by {columns.Length} nodes are more than the limit of {MostSites} sites.")
            );
        }

        List<Site> nodes = [];
        foreach (double north in rows)
        {
            foreach (double east in columns)
            {
                string name = Invariant($"node{nodes.Count + 1}");
                nodes.Add(isGeographic ? GeographicSite(name, new(east, north)) : LocalSite(name, north, east));
            }
        }

        return [.. nodes];
    }

    private Site LocalSite(string name, double northKm, double eastKm)
    {
        GeoPoint? position = Origin is null ? null : OnEarth(northKm, eastKm);
        return new(name, northKm, eastKm, position);
    }

    private Site GeographicSite(string name, GeoPoint position)
    {
        if (Origin is not { } origin)
        {
            throw new ArgumentException(
                "a site in latitude and longitude needs the case's origin, with its own latitude and longitude."
            );
        }

        double distance = origin.DistanceKmTo(position);
        if (distance > FarthestKm)
        {
            throw new ArgumentException(
                Invariant($"{name} is {distance:F0} km from the origin, and the limit is {FarthestKm}. ")
                    + "Are latitude and longitude swapped?"
            );
        }

        (double sin, double cos) = double.SinCosPi(origin.AzimuthTo(position) / 180);
        return new(name, distance * cos, distance * sin, position);
    }
}
