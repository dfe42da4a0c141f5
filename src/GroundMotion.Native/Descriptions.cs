using System.Text.Json;

namespace GroundMotion.Native;

/// <summary>The JSON that describes the inputs and a model. A key may be added, but never changed or removed.</summary>
internal static class Descriptions
{
    public static void WriteInputs(Utf8JsonWriter json)
    {
        json.WriteStartArray();
        foreach (Input input in InputRules.All.Each())
        {
            json.WriteStartObject();
            json.WriteString("name", input.ColumnName());
            json.WriteString("unit", input.UnitSymbol());
            json.WriteBoolean("flag", InputRules.Flags.HasAny(input));
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void WriteModel(Utf8JsonWriter json, DefinedModel model)
    {
        ModelInfo info = model.Model.Info;
        json.WriteStartObject();
        json.WriteString("id", info.Id);
        json.WriteString("name", info.Name);
        json.WriteString("citation", info.Citation);
        json.WriteString("remarks", info.Remarks);
        json.WriteString("component", info.Component.ToString());
        json.WriteString("distribution", info.Distribution.ToString());
        WriteWords(json, "sigmas", SigmaNames(info.Sigmas));
        WriteWords(json, "required", info.RequiredInputs.Each().Select(InputNames.ColumnName));
        WriteWords(json, "optional", info.OptionalInputs.Each().Select(InputNames.ColumnName));
        WriteMeasures(json, info);
        WriteRanges(json, info);
        json.WriteString("tectonic_setting", info.TectonicSetting.ToString());
        json.WriteString("definition", model.Definition);
        json.WriteEndObject();
    }

    private static string[] SigmaNames(Sigmas sigmas) =>
        sigmas switch
        {
            Sigmas.None => [],
            Sigmas.Total => ["sigma"],
            _ => ["sigma", "tau", "phi"],
        };

    private static void WriteWords(Utf8JsonWriter json, string key, IEnumerable<string> words)
    {
        json.WriteStartArray(key);
        foreach (string word in words)
            json.WriteStringValue(word);
        json.WriteEndArray();
    }

    private static void WriteMeasures(Utf8JsonWriter json, ModelInfo info)
    {
        json.WriteStartArray("measures");
        foreach (IntensityMeasure measure in info.Measures)
        {
            json.WriteStartObject();
            json.WriteString("name", measure.ToString());
            WriteNumberOrNull(json, "period", measure.IsSpectral ? measure.Period : double.NaN);
            json.WriteString("unit", info.UnitOf(measure).Symbol());
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteRanges(Utf8JsonWriter json, ModelInfo info)
    {
        json.WriteStartArray("ranges");
        foreach (InputRange range in info.Ranges)
        {
            json.WriteStartObject();
            json.WriteString("input", range.Input.ColumnName());
            WriteNumberOrNull(json, "min", range.Min);
            WriteNumberOrNull(json, "max", range.Max);
            json.WriteBoolean("exclusion", range.IsExclusion);
            json.WriteString("condition", range.Condition);
            json.WriteString("text", ColumnNames.Reword(range.ToString()));
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteNumberOrNull(Utf8JsonWriter json, string key, double value)
    {
        if (double.IsFinite(value))
            json.WriteNumber(key, value);
        else
            json.WriteNull(key);
    }
}
