using GroundMotion.Geometry;

namespace GroundMotion.Simulation;

/// <summary>Checks the sites that a case gives both in km and in latitude and longitude.</summary>
internal static class PositionCheck
{
    // Rounding and other map projections move a site by less than this distance plus this share of its range.
    private const double SlackKm = 0.2;
    private const double SlackShare = 0.02;

    /// <summary>Names the sites whose place in km is not where their latitude and longitude are.</summary>
    public static IEnumerable<string> Notices(Site[] sites, GeoPoint? origin)
    {
        Site[] placed = [.. sites.Where(site => site.Position is not null)];
        if (placed.Length == 0)
            yield break;

        // Without an origin, the sites can still be held against the first of them.
        Site anchor = origin is null ? placed[0] : new Site("the origin", northKm: 0, eastKm: 0, origin);
        Site[] misplaced = [.. placed.Where(site => IsMisplaced(site, anchor))];
        if (misplaced.Length == 0)
            yield break;

        Site first = misplaced[0];
        string others = misplaced.Length > 1 ? Invariant($"; {misplaced.Length} sites disagree in that way") : "";
        yield return Invariant($"the latitude and longitude of {first.Name} lie {GapKm(first, anchor):F1} km from ")
            + $"its north_km and east_km, as seen from {anchor.Name}; the place in km is used{others}";
    }

    private static bool IsMisplaced(Site site, Site anchor)
    {
        double range = double.Hypot(site.NorthKm - anchor.NorthKm, site.EastKm - anchor.EastKm);

        // North on the map is true only at the origin, and it turns by about this angle, in radians, at the anchor.
        const double EarthRadiusKm = 6371;
        double tangent = Math.Tan(double.DegreesToRadians(anchor.Position!.Value.Latitude));
        double turn = Math.Abs(anchor.EastKm * tangent / EarthRadiusKm);
        return GapKm(site, anchor) > SlackKm + (SlackShare + turn) * range;
    }

    /// <summary>The distance between a site's two places, when both are measured from a place that is known.</summary>
    private static double GapKm(Site site, Site anchor)
    {
        GeoPoint from = anchor.Position!.Value;
        GeoPoint to = site.Position!.Value;
        double distance = from.DistanceKmTo(to);
        (double sin, double cos) = double.SinCosPi(from.AzimuthTo(to) / 180);
        double northGap = anchor.NorthKm + distance * cos - site.NorthKm;
        double eastGap = anchor.EastKm + distance * sin - site.EastKm;
        return double.Hypot(northGap, eastGap);
    }
}
