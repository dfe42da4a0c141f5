using System.Text.Json;

namespace GroundMotion.Analysis;

/// <summary>The JSON form of a fitted or adjusted model.</summary>
internal static class ModelFile
{
    private const string Format = "groundmotion-model";
    private const int Version = 1;

    // The limits of a pseudo-depth or a Vs30 hinge, whose logarithm must exist.
    private const double LeastPositive = 1e-6;
    private const double GreatestPositive = 1e4;

    // The limits of the other values keep the equations finite.
    private const double GreatestStandardDeviation = 100;
    private const double GreatestValue = 1e15;

    private static readonly Input[] Distances = [Input.Rrup, Input.Rjb, Input.Repi, Input.Rhypo];

    /// <summary>
    /// Reads a model. If it adjusts a user's own model, that model must be given as <paramref name="ownBase"/>.
    /// </summary>
    public static FittedModel Read(JsonFields fields, IGmpe? ownBase)
    {
        fields.Choice("format", Format);
        fields.RequireVersion(Version);

        string[] formNames = Array.ConvertAll(Form.All, known => known.Name);
        Form form = Form.All[fields.Choice("form", formNames)];
        IGmpe? baseModel = form == Form.Adjusted ? ReadBase(fields, ownBase) : null;
        Input distance = form == Form.Adjusted ? ReadDistance(fields) : form.Published.Distance;
        InputRange[] ranges = fields.Object("ranges", limits => ReadRanges(limits, distance));
        OrderedMap<IntensityMeasure, NamedValues> values = ReadMeasures(fields, form);
        string id = fields.Text("id");
        string description = fields.Text("description");

        var content = new FitContent(id, form, baseModel, distance, description, ranges, values);
        return new(content, notices: []);
    }

    public static void Write(string path, FitContent content) =>
        OutputFile.Write(path, stream => WriteDocument(stream, content));

    /// <summary>A base model that was itself fitted is stored in full. For any other, only the id is stored.</summary>
    private static IGmpe ReadBase(JsonFields fields, IGmpe? ownBase)
    {
        if (fields.Is("base", JsonValueKind.Object))
            return fields.Object("base", inner => Read(inner, ownBase));

        string id = fields.Text("base");
        if (ownBase?.Info.Id == id)
            return ownBase;
        if (Gmpes.TryGet(id, out IGmpe? builtIn))
            return builtIn;

        throw fields.Error(
            "base",
            $"is {Names.Quote(id)}, which is not built in. In code, pass that model to FittedModel.Load"
        );
    }

    private static Input ReadDistance(JsonFields fields)
    {
        string[] names = Array.ConvertAll(Distances, InputNames.ColumnName);
        return Distances[fields.Choice("distance", names)];
    }

    private static InputRange[] ReadRanges(JsonFields limits, Input distance) =>
        Array.ConvertAll(FitContent.OwnInputs(distance), input => ReadRange(limits, input));

    private static InputRange ReadRange(JsonFields limits, Input input)
    {
        string key = input.ColumnName();
        double[] ends = limits.Numbers(key);
        if (ends.Length != 2 || ends[0] > ends[1])
            throw limits.Error(key, "must be a least and a greatest value");

        return new(input, ends[0], ends[1]);
    }

    private static OrderedMap<IntensityMeasure, NamedValues> ReadMeasures(JsonFields fields, Form form)
    {
        OrderedMap<IntensityMeasure, NamedValues> values = [];
        IntensityMeasure[] measures = fields.Objects("measures", AddMeasure);
        if (measures.Length == 0)
            throw fields.Error("measures", "is empty");

        return values;

        IntensityMeasure AddMeasure(JsonFields row)
        {
            const string Rule = "must be a measure such as PGA or SA(0.2), and each may come once";
            if (!IntensityMeasure.TryParse(row.Text("im"), out IntensityMeasure measure))
                throw row.Error("im", Rule);
            if (!values.TryAdd(measure, ReadValues(row, form)))
                throw row.Error("im", Rule);

            return measure;
        }
    }

    private static NamedValues ReadValues(JsonFields row, Form form)
    {
        NamedValues values = [];
        foreach (string name in form.Required)
            values[name] = ReadValue(row, name);
        foreach (string name in form.Optional.Where(row.Has))
            values[name] = ReadValue(row, name);
        return values;
    }

    private static double ReadValue(JsonFields row, string name)
    {
        if (name is "h" or "a6" or "V_hinge")
            return row.Number(name, LeastPositive, GreatestPositive);

        string firstWord = name.Split('_')[0];
        if (firstWord is "sigma" or "tau" or "phi")
            return row.Number(name, 0, GreatestStandardDeviation);

        return row.Number(name, -GreatestValue, GreatestValue);
    }

    private static void WriteDocument(Stream stream, FitContent content)
    {
        using (var json = new Utf8JsonWriter(stream, JsonTableWriter.Options))
            WriteModel(json, content);
        stream.WriteByte((byte)'\n');
    }

    private static void WriteModel(Utf8JsonWriter json, FitContent content)
    {
        json.WriteStartObject();
        json.WriteString("format", Format);
        json.WriteNumber("version", Version);
        json.WriteString("id", content.Id);
        json.WriteString("form", content.Form.Name);
        json.WriteString("description", content.Description);
        if (content.Base is not null)
        {
            json.WriteString("distance", content.Distance.ColumnName());
            WriteBase(json, content.Base);
        }

        WriteRanges(json, content.Ranges);
        WriteMeasures(json, content.ByMeasure);
        json.WriteEndObject();
    }

    private static void WriteBase(Utf8JsonWriter json, IGmpe baseModel)
    {
        json.WritePropertyName("base");
        if (baseModel is FittedModel fitted)
            WriteModel(json, fitted.Content);
        else
            json.WriteStringValue(baseModel.Info.Id);
    }

    private static void WriteRanges(Utf8JsonWriter json, InputRange[] ranges)
    {
        json.WriteStartObject("ranges");
        foreach (InputRange range in ranges)
        {
            // The writer's own array would take four lines.
            json.WritePropertyName(range.Input.ColumnName());
            json.WriteRawValue(Invariant($"[{range.Min}, {range.Max}]"));
        }

        json.WriteEndObject();
    }

    private static void WriteMeasures(Utf8JsonWriter json, OrderedMap<IntensityMeasure, NamedValues> measures)
    {
        json.WriteStartArray("measures");
        foreach ((IntensityMeasure measure, NamedValues values) in measures)
        {
            json.WriteStartObject();
            json.WriteString("im", measure.ToString());
            foreach ((string name, double value) in values)
                json.WriteNumber(name, value);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
