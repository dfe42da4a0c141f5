using System.Xml;
using System.Xml.Linq;
using GroundMotion.Geometry;

namespace GroundMotion.Tables;

/// <summary>Reads a rupture from OpenQuake's NRML.</summary>
public static class RuptureFile
{
    private const int MostMegabytes = 10;
    private const string UsePlanes = "describe it as planes, in a multiPlanesRupture";

    /// <summary>
    /// Reads a <c>singlePlaneRupture</c>, a <c>multiPlanesRupture</c>, a <c>complexFaultRupture</c> whose two edges
    /// have equally many vertices, or a <c>simpleFaultRupture</c> that is straight or vertical. The file may have up
    /// to 10 MB. No entity or other file is resolved.
    /// </summary>
    /// <exception cref="InvalidDataException">The file is not such a rupture. The message gives the line.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static Rupture Read(string path) => Read(path, out _);

    /// <inheritdoc cref="Read(string)"/>
    /// <param name="path">The file.</param>
    /// <param name="notices">What the user should know about how the file was read.</param>
    public static Rupture Read(string path, out IReadOnlyList<string> notices)
    {
        notices = [];
        string text = TextFile.ReadAll(path, MostMegabytes).TrimStart();
        try
        {
            XElement root = NrmlElements.Parse(text);
            return ReadRupture(FindRupture(root));
        }
        catch (XmlException error)
        {
            string problem = text.Contains("<!DOCTYPE", StringComparison.Ordinal)
                ? "a rupture file may not have a DOCTYPE, since entities are not resolved. Remove it."
                : error.Message;
            throw new InvalidDataException($"{path}: {problem}", error);
        }
    }

    private static XElement FindRupture(XElement root)
    {
        XElement[] found = [.. root.DescendantsAndSelf().Where(IsRupture)];
        if (found.Length == 1)
            return found[0];

        const string Expected = "one rupture element such as singlePlaneRupture is expected";
        throw root.Error(Invariant($"{Expected}, and there are {found.Length}"));
    }

    private static bool IsRupture(XElement element) =>
        element.Name.LocalName.EndsWith("Rupture", StringComparison.Ordinal);

    private static Rupture ReadRupture(XElement rupture)
    {
        RupturePlane[] planes = [.. ReadPlanes(rupture)];
        double magnitude = rupture.Number("magnitude");
        double? rake = rupture.Has("rake") ? rupture.Number("rake") : null;
        GeoPoint? hypocenter = rupture.Has("hypocenter") ? rupture.Point("hypocenter") : null;
        return rupture.Make(() => new Rupture(magnitude, rake, planes, hypocenter));
    }

    private static IEnumerable<RupturePlane> ReadPlanes(XElement rupture)
    {
        string kind = rupture.Name.LocalName;
        return kind switch
        {
            "singlePlaneRupture" or "multiPlanesRupture" => rupture.Named("planarSurface").Select(ReadPlane),
            "complexFaultRupture" => rupture.Named("complexFaultGeometry").SelectMany(ReadComplexFault),
            "simpleFaultRupture" => rupture.Named("simpleFaultGeometry").SelectMany(ReadSimpleFault),
            _ => throw rupture.Error($"a {kind} is not read; {UsePlanes}"),
        };
    }

    private static RupturePlane ReadPlane(XElement surface)
    {
        GeoPoint topLeft = surface.Point("topLeft");
        GeoPoint topRight = surface.Point("topRight");
        GeoPoint bottomRight = surface.Point("bottomRight");
        GeoPoint bottomLeft = surface.Point("bottomLeft");
        return surface.Make(() => new RupturePlane(topLeft, topRight, bottomRight, bottomLeft));
    }

    private static List<RupturePlane> ReadComplexFault(XElement geometry)
    {
        GeoPoint[] top = geometry.One("faultTopEdge").Line(dimensions: 3);
        GeoPoint[] bottom = geometry.One("faultBottomEdge").Line(dimensions: 3);
        if (geometry.Has("intermediateEdge"))
            throw geometry.Error($"a fault with intermediate edges is not read; {UsePlanes}");
        if (top.Length != bottom.Length)
        {
            string counts = Invariant($"the top edge has {top.Length} vertices and the bottom edge {bottom.Length}");
            throw geometry.Error($"{counts}; they must have equally many");
        }

        return geometry.Make(() => PlanesBetween(top, bottom));
    }

    private static List<RupturePlane> ReadSimpleFault(XElement geometry)
    {
        GeoPoint[] trace = geometry.Line(dimensions: 2);
        double dip = geometry.Make(() => Input.Dip.Checked(geometry.Number("dip")));
        if (dip < 90 && trace.Length > 2)
            throw geometry.Error($"a dipping fault with a bent trace is not made of rectangles; {UsePlanes}");

        return geometry.Make(() =>
        {
            GeoPoint[] top = EdgeAtDepth(trace, dip, geometry.Number("upperSeismoDepth"));
            GeoPoint[] bottom = EdgeAtDepth(trace, dip, geometry.Number("lowerSeismoDepth"));
            return PlanesBetween(top, bottom);
        });
    }

    /// <summary>Moves a trace down the dip, which is to the right of the strike.</summary>
    private static GeoPoint[] EdgeAtDepth(GeoPoint[] trace, double dip, double depth)
    {
        double dipDirection = trace[0].AzimuthTo(trace[^1]) + 90;
        double dipInHalfTurns = dip / 180;
        double horizontalOffset = depth * double.CosPi(dipInHalfTurns) / double.SinPi(dipInHalfTurns);
        return Array.ConvertAll(trace, point => point.Move(dipDirection, horizontalOffset, depth));
    }

    /// <summary>A plane for each segment of the top edge. A repeated vertex makes none.</summary>
    private static List<RupturePlane> PlanesBetween(GeoPoint[] top, GeoPoint[] bottom)
    {
        List<RupturePlane> planes = [];
        for (int i = 1; i < top.Length; i++)
        {
            if (top[i] != top[i - 1])
                planes.Add(new RupturePlane(top[i - 1], top[i], bottom[i], bottom[i - 1]));
        }

        return planes;
    }
}
