using System.Xml;
using System.Xml.Linq;
using GroundMotion.Geometry;

namespace GroundMotion.Tables;

/// <summary>Reads a rupture from OpenQuake's NRML.</summary>
public static class RuptureFile
{
    private const int MostMegabytes = 10,
        MostDepth = 50;

    /// <summary>
    /// Reads a <c>singlePlaneRupture</c>, a <c>multiPlanesRupture</c>, a <c>complexFaultRupture</c> whose two edges have equally many vertices,
    /// or a <c>simpleFaultRupture</c> that is straight or vertical. The file may have up to 10 MB. No entity or other file is resolved.
    /// </summary>
    /// <exception cref="InvalidDataException">The file is not such a rupture. The message gives the line.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static Rupture Read(string path)
    {
        string text = TextFile.ReadAll(path, MostMegabytes).TrimStart();
        try
        {
            XElement root = Load(text);
            return root.DescendantsAndSelf()
                .Where(element => element.Name.LocalName.EndsWith("Rupture", StringComparison.Ordinal))
                .ToArray() switch
            {
                [var rupture] => ReadRupture(rupture),
                var found => throw Error(
                    root,
                    Invariant(
                        $"one rupture element such as singlePlaneRupture is expected, and there are {found.Length}"
                    )
                ),
            };
        }
        catch (XmlException error)
        {
            throw new InvalidDataException(
                text.Contains("<!DOCTYPE", StringComparison.Ordinal)
                    ? $"{path}: a rupture file may not have a DOCTYPE, since entities are not resolved. Remove it."
                    : $"{path}: {error.Message}",
                error
            );
        }
    }

    private static XElement Load(string text)
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null };
        using (var scout = XmlReader.Create(new StringReader(text), settings))
        {
            // Building a tree takes time that grows with the square of its depth.
            while (scout.Read())
            {
                if (scout.Depth > MostDepth)
                    throw new XmlException(Invariant($"elements are nested more than {MostDepth} deep."));
            }
        }

        using var reader = XmlReader.Create(new StringReader(text), settings);
        return XElement.Load(reader, LoadOptions.SetLineInfo);
    }

    private static Rupture ReadRupture(XElement rupture)
    {
        RupturePlane[] planes = rupture.Name.LocalName switch
        {
            "singlePlaneRupture" or "multiPlanesRupture" => [.. All(rupture, "planarSurface").Select(Planar)],
            "complexFaultRupture" => [.. All(rupture, "complexFaultGeometry").SelectMany(Complex)],
            "simpleFaultRupture" => [.. All(rupture, "simpleFaultGeometry").SelectMany(Simple)],
            var kind => throw Error(rupture, $"a {kind} is not read; describe it as planes, in a multiPlanesRupture"),
        };
        return At(rupture, () =>
            new Rupture(
                Number(rupture, "magnitude"),
                All(rupture, "rake").Any() ? Number(rupture, "rake") : null,
                planes,
                All(rupture, "hypocenter").Any() ? Point(rupture, "hypocenter") : null
            )
        );
    }

    private static RupturePlane Planar(XElement surface) =>
        At(surface, () =>
            new RupturePlane(
                Point(surface, "topLeft"),
                Point(surface, "topRight"),
                Point(surface, "bottomRight"),
                Point(surface, "bottomLeft")
            )
        );

    private static RupturePlane[] Complex(XElement geometry)
    {
        GeoPoint[] top = Line(One(geometry, "faultTopEdge"), 3),
            bottom = Line(One(geometry, "faultBottomEdge"), 3);
        return All(geometry, "intermediateEdge").Any()
                ? throw Error(
                    geometry,
                    "a fault with intermediate edges is not read; describe it as planes, in a multiPlanesRupture"
                )
            : top.Length != bottom.Length
                ? throw Error(
                    geometry,
                    Invariant(
                        $"the top edge has {top.Length} vertices and the bottom edge {bottom.Length}; they must have equally many"
                    )
                )
            : Between(geometry, top, bottom);
    }

    private static RupturePlane[] Simple(XElement geometry)
    {
        GeoPoint[] trace = Line(geometry, 2);
        double dip = At(geometry, () => Input.Dip.Checked(Number(geometry, "dip")));
        return dip < 90 && trace.Length > 2
            ? throw Error(
                geometry,
                "a dipping fault with a bent trace is not made of rectangles; describe it as planes, in a multiPlanesRupture"
            )
            : Between(geometry, Edge(Number(geometry, "upperSeismoDepth")), Edge(Number(geometry, "lowerSeismoDepth")));

        GeoPoint[] Edge(double depth) =>
            At(geometry, () =>
                Array.ConvertAll(trace, point =>
                    point.Move(
                        trace[0].AzimuthTo(trace[^1]) + 90,
                        depth * double.CosPi(dip / 180) / double.SinPi(dip / 180),
                        depth
                    )
                )
            );
    }

    private static RupturePlane[] Between(XElement geometry, GeoPoint[] top, GeoPoint[] bottom) =>
        At(geometry, () =>
            Enumerable
                .Range(1, top.Length - 1)
                .Where(i => top[i] != top[i - 1])
                .Select(i => new RupturePlane(top[i - 1], top[i], bottom[i], bottom[i - 1]))
                .ToArray()
        );

    private static GeoPoint[] Line(XElement parent, int dimensions)
    {
        XElement list = One(parent, "posList");
        double[] numbers =
        [
            .. list
                .Value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                .Select(text => Number(list, "posList", text)),
        ];
        return numbers.Length % dimensions != 0 || numbers.Length < 2 * dimensions
            ? throw Error(
                list,
                Invariant(
                    $"posList has {numbers.Length} numbers, which are not two or more points of {dimensions} each"
                )
            )
            : At(list, () =>
                numbers
                    .Chunk(dimensions)
                    .Select(point => new GeoPoint(point[0], point[1], point.ElementAtOrDefault(2)))
                    .ToArray()
            );
    }

    private static GeoPoint Point(XElement parent, string name)
    {
        XElement point = One(parent, name);
        return At(point, () => new GeoPoint(Attribute("lon"), Attribute("lat"), Attribute("depth")));

        double Attribute(string key) =>
            Number(point, key, point.Attribute(key)?.Value ?? throw Error(point, $"{name} has no {key}"));
    }

    private static double Number(XElement parent, string name) =>
        Number(One(parent, name), name, One(parent, name).Value);

    private static double Number(XElement place, string name, string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value)
        && value != -999
            ? value
            : throw Error(place, $"{name} {Names.Quote(text.Trim())} is not a number");

    private static IEnumerable<XElement> All(XElement parent, string name) =>
        parent.Descendants().Where(element => element.Name.LocalName == name);

    private static XElement One(XElement parent, string name) =>
        All(parent, name).ToArray() is var found && found.Length == 1
            ? found[0]
            : throw Error(parent, Invariant($"{parent.Name.LocalName} needs one {name}, and has {found.Length}"));

    /// <summary>Gives an impossible value its place in the file.</summary>
    private static T At<T>(XElement place, Func<T> make)
    {
        try
        {
            return make();
        }
        catch (ArgumentException error)
        {
            throw Error(place, error.Message);
        }
    }

    private static XmlException Error(IXmlLineInfo place, string problem) =>
        new(Invariant($"line {place.LineNumber}: {problem}"));
}
