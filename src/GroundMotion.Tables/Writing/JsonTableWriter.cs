using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace GroundMotion.Tables;

/// <summary>A JSON array with an object for each row, and null for absent values.</summary>
internal sealed class JsonTableWriter : TableWriter
{
    private const int FlushBytes = 1 << 16;

    private readonly Stream _stream;
    private readonly Utf8JsonWriter _json;
    private readonly string[] _columns;
    private int _column;

    public JsonTableWriter(Stream stream, IEnumerable<string> columns)
    {
        (_stream, _columns) = (stream, [.. columns]);
        _json = new(stream, Options);
        _json.WriteStartArray();
    }

    /// <summary>Indented, with letters of every alphabet as they are, and with what could be markup escaped.</summary>
    public static JsonWriterOptions Options { get; } = new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    public override TableWriter Text(string? text)
    {
        _json.WriteString(NextColumn(), text);
        return this;
    }

    public override TableWriter Number(double? number)
    {
        if (number is { } value && double.IsFinite(value))
            _json.WriteNumber(NextColumn(), value);
        else
            _json.WriteNull(NextColumn());
        return this;
    }

    public override void EndRow()
    {
        _json.WriteEndObject();
        _column = 0;
        if (_json.BytesPending > FlushBytes)
            _json.Flush();
    }

    public override void Finish()
    {
        _json.WriteEndArray();
        _json.Flush();
        _stream.WriteByte((byte)'\n');
    }

    public override void Dispose() => _json.Dispose();

    private string NextColumn()
    {
        if (_column == 0)
            _json.WriteStartObject();
        return _columns[_column++];
    }
}
