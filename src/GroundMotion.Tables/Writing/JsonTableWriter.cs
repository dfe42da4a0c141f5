using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace GroundMotion.Tables;

/// <summary>
/// A JSON array with an object for each row, and null for absent values. As GeoJSON, each row is a feature with a
/// point at its <c>lon</c> and <c>lat</c>.
/// </summary>
internal sealed class JsonTableWriter : TableWriter
{
    private const int FlushBytes = 1 << 16;

    private readonly Stream _stream;
    private readonly Utf8JsonWriter _json;
    private readonly string[] _columns;
    private readonly bool _isGeoJson;
    private int _column;
    private double _longitude;
    private double _latitude;

    public JsonTableWriter(Stream stream, IEnumerable<string> columns, bool isGeoJson = false)
    {
        _stream = stream;
        _columns = [.. columns];
        _isGeoJson = isGeoJson;
        _json = new Utf8JsonWriter(stream, Options);
        if (isGeoJson)
        {
            _json.WriteStartObject();
            _json.WriteString("type", "FeatureCollection");
            _json.WritePropertyName("features");
        }

        _json.WriteStartArray();
    }

    /// <summary>Indented, with letters of every alphabet as they are, and with what could be markup escaped.</summary>
    public static JsonWriterOptions Options { get; } =
        new()
        {
            Indented = true,
#if NET9_0_OR_GREATER
            // .NET 8 always ends lines as the system does.
            NewLine = "\n",
#endif
            Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        };

    public override TableWriter Text(string? text)
    {
        _json.WriteString(NextColumn(), text);
        return this;
    }

    public override TableWriter Number(double? number)
    {
        if (_isGeoJson)
            NoteCoordinate(_columns[_column], number ?? 0);

        if (number is { } value && double.IsFinite(value))
            _json.WriteNumber(NextColumn(), WithoutNegativeZero(value));
        else
            _json.WriteNull(NextColumn());
        return this;
    }

    public override void EndRow()
    {
        _json.WriteEndObject();
        if (_isGeoJson)
            EndFeature();

        _column = 0;
        if (_json.BytesPending > FlushBytes)
            _json.Flush();
    }

    public override void Finish()
    {
        _json.WriteEndArray();
        if (_isGeoJson)
            _json.WriteEndObject();
        _json.Flush();
        _stream.WriteByte((byte)'\n');
    }

    public override void Dispose() => _json.Dispose();

    /// <summary>Moves to the next column and returns its name. The first column opens the row's object.</summary>
    private string NextColumn()
    {
        if (_column == 0)
            StartRow();
        return _columns[_column++];
    }

    private void StartRow()
    {
        _json.WriteStartObject();
        if (_isGeoJson)
        {
            _json.WriteString("type", "Feature");
            _json.WriteStartObject("properties");
        }
    }

    private void NoteCoordinate(string column, double degrees)
    {
        // GeoJSON has longitudes from -180 to 180, and a list of sites may count them up to 360.
        if (column == "lon")
            _longitude = WithoutNegativeZero(Math.IEEERemainder(degrees, 360));
        else if (column == "lat")
            _latitude = WithoutNegativeZero(degrees);
    }

    private void EndFeature()
    {
        string point = Invariant($$"""{ "type": "Point", "coordinates": [{{_longitude}}, {{_latitude}}] }""");
        _json.WritePropertyName("geometry");
        _json.WriteRawValue(point);
        _json.WriteEndObject();
    }
}
