using GroundMotion.Geometry;

namespace GroundMotion.Simulation;

/// <summary>A case's sites, on a flat map about its origin that keeps distances and bearings from there.</summary>
internal sealed class SiteMap
{
    public const double FarthestKm = 2000;

    private const int MostSites = 10_000;

    /// <summary>Reads <c>origin</c>, <c>grid</c> and the list of sites.</summary>
    public SiteMap(JsonFields fields, string listKey, bool withAmplification)
    {
        Origin = fields.Has("origin") ? fields.Object("origin", Position) : null;
        Sites =
        [
            .. fields.Has(listKey) ? fields.Objects(listKey, site => ReadSite(site, withAmplification)) : [],
            .. fields.Has("grid") ? fields.Object("grid", ReadGrid) : [],
        ];
        if (Sites.Length is 0 or > MostSites)
        {
            throw fields.Error(
                listKey,
                Invariant($"and grid must give from 1 to {MostSites} sites together, not {Sites.Length}")
            );
        }

        if (Sites.CountBy(site => site.Name).FirstOrDefault(name => name.Value > 1).Key is { } twice)
            throw fields.Error(listKey, $"has the name {Names.Quote(twice)} twice");
    }

    /// <summary>The origin's place on earth; null if the case has none.</summary>
    public GeoPoint? Origin { get; }

    public Site[] Sites { get; }

    /// <summary>A point of the map on the sphere. Without an origin the map lies around 0°, 0°.</summary>
    public GeoPoint OnEarth(double northKm, double eastKm, double depthKm = 0) =>
        (Origin ?? default).Move(
            double.RadiansToDegrees(Math.Atan2(eastKm, northKm)),
            double.Hypot(northKm, eastKm),
            depthKm
        );

    private static GeoPoint Position(JsonFields fields) =>
        new(fields.Number("longitude", -360, 360), fields.Number("latitude", -90, 90));

    private static double[] Steps(JsonFields grid, string key, double limit) =>
        grid.Numbers(key, -limit, limit) is [var first, var last, > 0 and var step]
        && last >= first
        && (last - first) / step < MostSites
            ?
            [
                .. Enumerable
                    .Range(0, (int)((last - first) / step + 1e-9) + 1)
                    .Select(index => Math.Round(first + index * step, 9)),
            ]
            : throw grid.Error(
                key,
                Invariant($"must be [first, last, step], ascending, for at most {MostSites} sites")
            );

    private Site ReadSite(JsonFields fields, bool withAmplification)
    {
        string name = fields.Text("name") is [_, ..] text ? text : throw fields.Error("name", "is empty");
        GeoPoint? position = fields.Has("latitude") | fields.Has("longitude") ? Position(fields) : null;
        Site site =
            position is { } place && !(fields.Has("north_km") | fields.Has("east_km"))
                ? Geographic(name, place)
                : Local(
                    name,
                    fields.Number("north_km", -FarthestKm, FarthestKm),
                    fields.Number("east_km", -FarthestKm, FarthestKm),
                    position
                );
        return withAmplification
            ? site with
            {
                Amplification = Curve.Amplification(fields, "site_amplification"),
            }
            : site;
    }

    private Site[] ReadGrid(JsonFields grid)
    {
        bool isGeographic = grid.Has("latitude") | grid.Has("longitude");
        (double[] rows, double[] columns) = isGeographic
            ? (Steps(grid, "latitude", 90), Steps(grid, "longitude", 360))
            : (Steps(grid, "north_km", FarthestKm), Steps(grid, "east_km", FarthestKm));
        if (rows.Length * columns.Length > MostSites)
        {
            throw new ArgumentException(
                Invariant($"{rows.Length} by {columns.Length} nodes are more than the limit of {MostSites} sites.")
            );
        }

        return
        [
            .. rows.SelectMany(_ => columns, (y, x) => (y, x))
                .Select(
                    (node, index) =>
                        isGeographic
                            ? Geographic(Name(index), new(node.x, node.y))
                            : Local(Name(index), node.y, node.x, null)
                ),
        ];

        static string Name(int index) => Invariant($"node{index + 1}");
    }

    private Site Local(string name, double northKm, double eastKm, GeoPoint? position) =>
        new(name, northKm, eastKm, position ?? (Origin is null ? null : OnEarth(northKm, eastKm)));

    private Site Geographic(string name, GeoPoint place)
    {
        GeoPoint origin = Origin
            ?? throw new ArgumentException(
                "a site in latitude and longitude needs the case's origin, with its own latitude and longitude."
            );
        (double sin, double cos) = double.SinCosPi(origin.AzimuthTo(place) / 180);
        return origin.DistanceKmTo(place) is var distance && distance <= FarthestKm
            ? new(name, distance * cos, distance * sin, place)
            : throw new ArgumentException(
                Invariant(
                    $"{name} is {distance:F0} km from the origin, and the limit is {FarthestKm}. Are latitude and longitude swapped?"
                )
            );
    }
}
