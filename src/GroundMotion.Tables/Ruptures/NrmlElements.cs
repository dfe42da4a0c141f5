using System.Xml;
using System.Xml.Linq;
using GroundMotion.Geometry;

namespace GroundMotion.Tables;

/// <summary>
/// Reads the elements of OpenQuake's NRML, whatever their namespace. Every error is an <see cref="XmlException"/>
/// that gives the line.
/// </summary>
internal static class NrmlElements
{
    private const int DeepestNesting = 50;
    private const int MostPoints = Rupture.MostPlanes + 1;

    /// <summary>Parses a document, and resolves no entity or other file.</summary>
    public static XElement Parse(string text)
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null };
        using (var depthReader = XmlReader.Create(new StringReader(text), settings))
        {
            // Building a tree takes time that grows with the square of its depth.
            while (depthReader.Read())
            {
                if (depthReader.Depth > DeepestNesting)
                    throw new XmlException(Invariant($"elements are nested more than {DeepestNesting} deep."));
            }
        }

        using var reader = XmlReader.Create(new StringReader(text), settings);
        return XElement.Load(reader, LoadOptions.SetLineInfo);
    }

    /// <summary>The elements of this name at any depth.</summary>
    public static IEnumerable<XElement> Named(this XElement parent, string name) =>
        parent.Descendants().Where(element => element.Name.LocalName == name);

    public static bool Has(this XElement parent, string name) => parent.Named(name).Any();

    public static XElement One(this XElement parent, string name)
    {
        XElement[] found = [.. parent.Named(name)];
        if (found.Length != 1)
            throw parent.Error(Invariant($"{parent.Name.LocalName} needs one {name}, and has {found.Length}"));
        return found[0];
    }

    public static double Number(this XElement parent, string name)
    {
        XElement element = parent.One(name);
        return ParseNumber(element, name, element.Value);
    }

    /// <summary>The point that an element gives by its lon, lat and depth attributes.</summary>
    public static GeoPoint Point(this XElement parent, string name)
    {
        XElement point = parent.One(name);
        double longitude = NumberAttribute(point, "lon");
        double latitude = NumberAttribute(point, "lat");
        double depth = NumberAttribute(point, "depth");
        return point.Make(() => new GeoPoint(longitude, latitude, depth));
    }

    /// <summary>The points of a posList, each a longitude, a latitude and, in three dimensions, a depth.</summary>
    public static GeoPoint[] Line(this XElement parent, int dimensions)
    {
        XElement list = parent.One("posList");
        string[] words = list.Value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        int pointCount = words.Length / dimensions;
        if (pointCount > MostPoints)
            throw list.Error(Invariant($"posList has {pointCount} points, and the limit is {MostPoints}"));

        double[] numbers = Array.ConvertAll(words, word => ParseNumber(list, "posList", word));
        if (numbers.Length % dimensions != 0 || numbers.Length < 2 * dimensions)
        {
            string count = Invariant($"posList has {numbers.Length} numbers");
            throw list.Error(Invariant($"{count}, which are not two or more points of {dimensions} each"));
        }

        IEnumerable<double[]> coordinates = numbers.Chunk(dimensions);
        return list.Make(() => coordinates.Select(ToPoint).ToArray());
    }

    /// <summary>Makes a value. If it is impossible, the error gets this element's place in the file.</summary>
    public static T Make<T>(this XElement place, Func<T> make)
    {
        try
        {
            return make();
        }
        catch (ArgumentException error)
        {
            throw place.Error(error.Message);
        }
    }

    /// <summary>
    /// Takes a step. If it meets an impossible value, the error gets this element's place in the file.
    /// </summary>
    public static void Check(this XElement place, Action step)
    {
        try
        {
            step();
        }
        catch (ArgumentException error)
        {
            throw place.Error(error.Message);
        }
    }

    public static XmlException Error(this IXmlLineInfo place, string problem) =>
        new(Invariant($"line {place.LineNumber}: {problem}"));

    private static GeoPoint ToPoint(double[] coordinates) =>
        new(coordinates[0], coordinates[1], coordinates.ElementAtOrDefault(2));

    private static double NumberAttribute(XElement element, string key)
    {
        if (element.Attribute(key) is not { } attribute)
            throw element.Error($"{element.Name.LocalName} has no {key}");
        return ParseNumber(element, key, attribute.Value);
    }

    private static double ParseNumber(XElement place, string name, string text)
    {
        bool isParsed = NumberText.TryParseWithPoint(text, out double value);
        if (!isParsed || value == NumberText.MissingCode)
            throw place.Error($"{name} {Names.Quote(text.Trim())} is not a number");
        return value;
    }
}
