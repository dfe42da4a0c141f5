using System.Text.Json;

namespace GroundMotion.Analysis;

/// <summary>The JSON form of a fitted or adjusted model.</summary>
internal static class ModelFile
{
    private const string Format = "groundmotion-model";
    private const int Version = 1;

    private static readonly Input[] Distances = [Input.Rrup, Input.Rjb, Input.Repi, Input.Rhypo];

    public static void Write(string path, FitContent content) => OutputFile.Write(path, stream =>
        {
            using (var json = new Utf8JsonWriter(stream, JsonTableWriter.Options))
                Write(json, content);
            stream.WriteByte((byte)'\n');
        });

    public static FittedModel Read(JsonFields fields, IGmpe? ownBase)
    {
        fields.Choice("format", Format);
        fields.RequireVersion(Version);
        Form form = Form.All[fields.Choice("form", [.. Form.All.Select(known => known.Name)])];
        IGmpe? baseModel =
            form != Form.Adjusted ? null
            : fields.Is("base", JsonValueKind.Object) ? fields.Object("base", inner => Read(inner, ownBase))
            : ownBase?.Info.Id == fields.Text("base") ? ownBase
            : Gmpes.TryGet(fields.Text("base"), out IGmpe? builtIn) ? builtIn
            : throw fields.Error(
                "base",
                $"is {Names.Quote(fields.Text("base"))}, which is not built in. In code, pass that model to FittedModel.Load"
            );
        Input distance = baseModel is null
            ? Gmpes.Get(form.Like!).Info.Distance
            : Distances[fields.Choice("distance", Array.ConvertAll(Distances, InputNames.ColumnName))];

        InputRange[] ranges = fields.Object("ranges", limits =>
            new[] { Input.Magnitude, distance, Input.Vs30 }
                .Select(input =>
                    limits.Numbers(input.ColumnName()) is [var min, var max] && min <= max
                        ? new InputRange(input, min, max)
                        : throw limits.Error(input.ColumnName(), "must be a least and a greatest value")
                )
                .ToArray()
        );

        OrderedDictionary<IntensityMeasure, OrderedDictionary<string, double>> values = [];
        fields.Objects("measures", row =>
            IntensityMeasure.TryParse(row.Text("im"), out IntensityMeasure measure)
            && values.TryAdd(measure, ReadRow(row, form))
                ? measure
                : throw row.Error("im", "must be a measure such as PGA or SA(0.2), and each may come once")
        );
        return values.Count > 0
            ? new(new(fields.Text("id"), form, baseModel, distance, fields.Text("description"), ranges, values), [])
            : throw fields.Error("measures", "is empty");
    }

    private static OrderedDictionary<string, double> ReadRow(JsonFields row, Form form) =>
        new(
            form.Required.Concat(form.Optional.Where(row.Has))
                .Select(name =>
                    KeyValuePair.Create(
                        name,
                        name switch
                        {
                            "h" or "a6" or "V_hinge" => row.Number(name, 1e-6, 1e4),
                            _ when name.Split('_')[0] is "sigma" or "tau" or "phi" => row.Number(name, 0, 100),
                            _ => row.Number(name, -1e15, 1e15),
                        }
                    )
                )
        );

    private static void Write(Utf8JsonWriter json, FitContent content)
    {
        json.WriteStartObject();
        json.WriteString("format", Format);
        json.WriteNumber("version", Version);
        json.WriteString("id", content.Id);
        json.WriteString("form", content.Form.Name);
        json.WriteString("description", content.Description);
        if (content.Base is { } baseModel)
        {
            json.WriteString("distance", content.Distance.ColumnName());
            json.WritePropertyName("base");
            if (baseModel is FittedModel fitted)
                Write(json, fitted.Content);
            else
                json.WriteStringValue(baseModel.Info.Id);
        }

        json.WriteStartObject("ranges");
        foreach (InputRange range in content.Ranges)
        {
            json.WritePropertyName(range.Input.ColumnName());
            json.WriteRawValue(Invariant($"[{range.Min}, {range.Max}]"));
        }

        json.WriteEndObject();
        json.WriteStartArray("measures");
        foreach ((IntensityMeasure measure, OrderedDictionary<string, double> row) in content.Values)
        {
            json.WriteStartObject();
            json.WriteString("im", measure.ToString());
            foreach ((string name, double value) in row)
                json.WriteNumber(name, value);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }
}
