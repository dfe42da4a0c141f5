using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace GroundMotion.Tables;

/// <summary>A JSON array with an object for each row, and null for absent values; or GeoJSON, with a point at each row's <c>lon</c> and <c>lat</c>.</summary>
internal sealed class JsonTableWriter : TableWriter
{
    private const int FlushBytes = 1 << 16;

    private readonly Stream _stream;
    private readonly Utf8JsonWriter _json;
    private readonly string[] _columns;
    private readonly bool _isGeoJson;
    private int _column;
    private double _longitude,
        _latitude;

    public JsonTableWriter(Stream stream, IEnumerable<string> columns, bool isGeoJson = false)
    {
        (_stream, _columns, _isGeoJson) = (stream, [.. columns], isGeoJson);
        _json = new(stream, Options);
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
            NewLine = "\n",
            Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        };

    public override TableWriter Text(string? text)
    {
        _json.WriteString(NextColumn(), text);
        return this;
    }

    public override TableWriter Number(double? number)
    {
        if (_isGeoJson && _columns[_column] is "lon")
            _longitude = Math.IEEERemainder(number ?? 0, 360);
        if (_isGeoJson && _columns[_column] is "lat")
            _latitude = number ?? 0;

        if (number is { } value && double.IsFinite(value))
            _json.WriteNumber(NextColumn(), value);
        else
            _json.WriteNull(NextColumn());
        return this;
    }

    public override void EndRow()
    {
        _json.WriteEndObject();
        if (_isGeoJson)
        {
            _json.WritePropertyName("geometry");
            _json.WriteRawValue(Invariant($$"""{ "type": "Point", "coordinates": [{{_longitude}}, {{_latitude}}] }"""));
            _json.WriteEndObject();
        }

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

    private string NextColumn()
    {
        if (_column == 0)
            _json.WriteStartObject();
        if (_column == 0 && _isGeoJson)
        {
            _json.WriteString("type", "Feature");
            _json.WriteStartObject("properties");
        }

        return _columns[_column++];
    }
}
