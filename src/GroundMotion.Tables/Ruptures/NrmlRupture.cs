using System.Xml;
using System.Xml.Linq;
using GroundMotion.Geometry;

namespace GroundMotion.Tables;

/// <summary>Reads a rupture from OpenQuake's NRML.</summary>
internal static class NrmlRupture
{
    private const int MostEdges = 100;

    // Profiles whose lengths differ by more than this lose enough of the fault to deserve a notice.
    private const double NotableCutKm = 0.5;

    // Rounded corners seldom move a plane's dip by more degrees than this.
    private const double NotableDipGap = 10;

    private static readonly string[] Kinds =
    [
        "singlePlaneRupture",
        "multiPlanesRupture",
        "simpleFaultRupture",
        "complexFaultRupture",
    ];

    /// <exception cref="XmlException">The document is not such a rupture.</exception>
    public static Rupture Read(XElement root, RuptureBuilder builder)
    {
        XElement rupture = FindRupture(root);
        foreach (XElement element in rupture.Descendants())
            element.Check(() => AddIfSurface(element, builder));

        if (builder.IsEmpty)
        {
            const string Surfaces = "planarSurface, kiteSurface, simpleFaultGeometry or complexFaultGeometry";
            throw rupture.Error($"{rupture.Name.LocalName} needs a {Surfaces}, and has none");
        }

        double magnitude = rupture.Number("magnitude");
        double? rake = rupture.Has("rake") ? rupture.Number("rake") : null;
        GeoPoint? hypocenter = rupture.Has("hypocenter") ? rupture.Point("hypocenter") : null;
        return rupture.Make(() => builder.Build(magnitude, rake, hypocenter));
    }

    private static XElement FindRupture(XElement root)
    {
        XElement[] found = [.. root.DescendantsAndSelf().Where(IsRupture)];
        if (found.Length != 1)
        {
            const string Expected = "one rupture element such as singlePlaneRupture is expected";
            throw root.Error(Invariant($"{Expected}, and there are {found.Length}"));
        }

        if (!Kinds.Contains(found[0].Name.LocalName))
            throw NotRead(found[0]);
        return found[0];
    }

    private static bool IsRupture(XElement element) =>
        element.Name.LocalName.EndsWith("Rupture", StringComparison.Ordinal);

    private static XmlException NotRead(XElement element) =>
        element.Error($"a {element.Name.LocalName} is not read; describe it as planes, in a multiPlanesRupture");

    private static void AddIfSurface(XElement element, RuptureBuilder builder)
    {
        switch (element.Name.LocalName)
        {
            case "planarSurface":
                AddPlane(element, builder);
                break;
            case "simpleFaultGeometry":
                AddSimpleFault(element, builder);
                break;
            case "complexFaultGeometry":
                AddComplexFault(element, builder);
                break;
            case "kiteSurface":
                AddKite(element, builder);
                break;
            case "griddedSurface":
                throw NotRead(element);
        }
    }

    private static void AddPlane(XElement surface, RuptureBuilder builder)
    {
        var top = new Rung(surface.Point("topLeft"), surface.Point("topRight"));
        var bottom = new Rung(surface.Point("bottomLeft"), surface.Point("bottomRight"));
        RupturePlane plane = builder.AddPlane(top, bottom);

        string? dipText = surface.Attribute("dip")?.Value;
        if (NumberText.TryParse(dipText, out double statedDip) && Math.Abs(statedDip - plane.Dip) > NotableDipGap)
        {
            builder.Notice(
                Invariant($"a plane states a dip of {statedDip:F0} degrees, but its corners give {plane.Dip:F0}, ")
                    + "which is used; check the corners"
            );
        }
    }

    private static void AddSimpleFault(XElement geometry, RuptureBuilder builder)
    {
        GeoPoint[] trace = geometry.Line(dimensions: 2);
        double dip = Input.Dip.Checked(geometry.Number("dip"));
        double upperDepth = geometry.Number("upperSeismoDepth");
        double lowerDepth = geometry.Number("lowerSeismoDepth");
        if (lowerDepth <= upperDepth)
            throw geometry.Error("lowerSeismoDepth must be deeper than upperSeismoDepth");
        if (dip < 90 && trace[0].DistanceKmTo(trace[^1]) < RupturePlane.SmallestKm)
            throw geometry.Error("the trace ends where it starts, so the fault has no direction of dip");

        // Past this limit, a very small dip would carry the edges around the earth.
        Input.Width.Checked(lowerDepth / double.SinPi(dip / 180));
        GeoPoint[] top = EdgeAtDepth(trace, dip, upperDepth);
        GeoPoint[] bottom = EdgeAtDepth(trace, dip, lowerDepth);
        builder.AddFault(FaultStrips.BetweenPoints([top, bottom]));
    }

    /// <summary>
    /// Moves a trace down the dip, which is to the right of the line from its first point to its last.
    /// </summary>
    private static GeoPoint[] EdgeAtDepth(GeoPoint[] trace, double dip, double depth)
    {
        double dipDirection = trace[0].AzimuthTo(trace[^1]) + 90;
        double dipInHalfTurns = dip / 180;
        double horizontalOffset = depth * double.CosPi(dipInHalfTurns) / double.SinPi(dipInHalfTurns);
        return Array.ConvertAll(trace, point => point.Move(dipDirection, horizontalOffset, depth));
    }

    private static void AddComplexFault(XElement geometry, RuptureBuilder builder)
    {
        XElement[] edges =
        [
            geometry.One("faultTopEdge"),
            .. geometry.Named("intermediateEdge"),
            geometry.One("faultBottomEdge"),
        ];
        if (edges.Length > MostEdges)
            throw geometry.Error(Invariant($"the fault has {edges.Length} edges, and the limit is {MostEdges}"));

        GeoPoint[][] lines = Array.ConvertAll(edges, edge => edge.Line(dimensions: 3));
        builder.AddFault(FaultStrips.BetweenEdges(lines));
    }

    private static void AddKite(XElement surface, RuptureBuilder builder)
    {
        XElement[] elements = [.. surface.Named("profile")];
        if (elements.Length < 2)
            throw surface.Error(Invariant($"kiteSurface needs two or more profiles, and has {elements.Length}"));
        builder.RequireRoomFor(elements.Length - 1);

        Polyline[] profiles = Array.ConvertAll(elements, ReadProfile);
        List<Rung[]> strips = [];
        foreach ((Polyline left, Polyline right) in profiles.Zip(profiles[1..]))
        {
            strips.Add(FaultStrips.BetweenProfiles(left, right));
            if (Math.Abs(left.LengthKm - right.LengthKm) > NotableCutKm)
            {
                builder.Notice(
                    "the profiles differ in length, and as in OpenQuake the fault between two of them reaches only "
                        + "as far down as the shorter one"
                );
            }
        }

        builder.AddFault(strips);
    }

    private static Polyline ReadProfile(XElement profile)
    {
        GeoPoint[] points = profile.Line(dimensions: 3);
        if (points[^1].DepthKm <= points[0].DepthKm)
            throw profile.Error("a profile must run down the dip, so that its last point is deeper than its first");
        return new Polyline(points);
    }
}
