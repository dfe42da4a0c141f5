using GroundMotion.Analysis;

namespace GroundMotion.Native;

/// <summary>A model that a caller named.</summary>
/// <param name="Model">The model.</param>
/// <param name="Definition">The id, or the text of a saved model, which names the same model on any machine.</param>
internal sealed record DefinedModel(IGmpe Model, string Definition)
{
    private const char ByteOrderMark = '\uFEFF';

    /// <summary>Finds a model by its id, by the path of a saved one, or by the text of a saved one.</summary>
    public static DefinedModel Find(string name)
    {
        // Fortran pads a text with spaces.
        string trimmed = name.TrimEnd();
        if (trimmed.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
            return Parse(JsonFields.ReadAllText(trimmed), source: trimmed);

        // A saved model is an object in braces, and may have a comment before it.
        string text = name.TrimStart(ByteOrderMark);
        if (text.AsSpan().TrimStart() is ['{', ..] or ['/', '/' or '*', ..])
            return Parse(text, source: "The text of the model");

        if (trimmed.AsSpan().ContainsAny('/', '\\') && !Gmpes.TryGet(trimmed, out _))
            throw new ArgumentException($"There is no model \"{trimmed}\". A saved model's path must end in .json.");

        IGmpe builtIn = Gmpes.Get(trimmed);
        return new(builtIn, builtIn.Info.Id);
    }

    private static DefinedModel Parse(string json, string source)
    {
        FittedModel model = JsonFields.ReadText(json, source, fields => ModelFile.Read(fields, ownBase: null));
        return new(model, json);
    }
}
