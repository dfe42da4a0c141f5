using System.Xml.Linq;

namespace GroundMotion.Tables;

/// <summary>The value of a setting. A flag is the number 1 or 0, as it is in Python.</summary>
/// <param name="Text">A text without its quotes, or a number or flag as it was written.</param>
/// <param name="Number">The number; null for a text.</param>
internal readonly record struct ModelSetting(string Text, double? Number);

/// <summary>
/// The settings of one model in a logic tree file. Each is taken out as it is understood, so that those left over can
/// be refused. Every error is an <see cref="ArgumentException"/>.
/// </summary>
/// <param name="model">The model's name in the file, for messages.</param>
internal sealed class ModelSettings(string model)
{
    private const int MostSettings = 100;

    private readonly Dictionary<string, ModelSetting> _settings = [];

    public string Model => model;

    /// <summary>The settings that have not been taken.</summary>
    public IReadOnlyDictionary<string, ModelSetting> Left => _settings;

    public void Add(string name, double number) => Add(name, new ModelSetting(Invariant($"{number}"), number));

    public void Add(string name, string text) => Add(name, new ModelSetting(text, Number: null));

    /// <summary>Reads the older form, in which each setting is an attribute.</summary>
    public void AddAttributes(XElement element)
    {
        foreach (XAttribute attribute in element.Attributes().Where(attribute => !attribute.IsNamespaceDeclaration))
        {
            string text = attribute.Value.Trim();
            Add(attribute.Name.LocalName, new ModelSetting(text, ParseNumber(text)));
        }
    }

    /// <summary>Reads the lines of TOML under a model's name. Only numbers, flags and texts can be served.</summary>
    public void AddToml(string toml)
    {
        foreach (
            string line in toml.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        )
        {
            if (line.StartsWith('#'))
                continue;
            if (line.StartsWith('['))
                throw new ArgumentException($"we lack {model} with the table of settings {Names.Quote(line)}.");

            string[] nameAndValue = line.Split('=', count: 2, StringSplitOptions.TrimEntries);
            if (nameAndValue is not [string name, string value])
                throw new ArgumentException($"{Names.Quote(line)} under {model} is not a setting such as name = 1.");

            Add(name, ParseToml(value) ?? throw Lacking(name, value));
        }
    }

    public double TakeNumber(string name, double ifAbsent)
    {
        if (!_settings.Remove(name, out ModelSetting setting))
            return ifAbsent;
        return setting.Number ?? throw Lacking(name, setting.Text, "It must be a number, without quotes.");
    }

    public bool TakeFlag(string name, bool ifAbsent)
    {
        if (!_settings.Remove(name, out ModelSetting setting))
            return ifAbsent;
        if (setting.Number is not (0 or 1))
            throw Lacking(name, setting.Text, "It must be true or false, without quotes.");
        return setting.Number == 1;
    }

    public string TakeText(string name, string ifAbsent) =>
        _settings.Remove(name, out ModelSetting setting) ? setting.Text : ifAbsent;

    /// <summary>The error for a setting, or a value of one, that our model does not have.</summary>
    public ArgumentException Lacking(string name, string value, string advice = "") =>
        new($"we lack {model} with the setting {Names.Quote(name)} at {Names.Quote(value)}. {advice}".TrimEnd());

    /// <summary>The value before any comment; null if it is a list, a table or no TOML.</summary>
    private static ModelSetting? ParseToml(string value)
    {
        if (value is ['"' or '\'', ..])
            return ParseQuoted(value);

        string text = value.Split('#')[0].TrimEnd();
        double? number = text switch
        {
            "true" => 1,
            "false" => 0,
            _ => ParseNumber(text),
        };
        return number is null ? null : new ModelSetting(text, number);
    }

    private static ModelSetting? ParseQuoted(string value)
    {
        int end = value.IndexOf(value[0], startIndex: 1);
        if (end < 0)
            return null;

        string after = value[(end + 1)..].TrimStart();
        return after is [] or ['#', ..] ? new ModelSetting(value[1..end], Number: null) : null;
    }

    private static double? ParseNumber(string text) =>
        NumberText.TryParseWithPoint(text, out double number) ? number : null;

    private void Add(string name, ModelSetting setting)
    {
        if (_settings.Count == MostSettings)
            throw new ArgumentException(Invariant($"{model} has more than the limit of {MostSettings} settings."));
        if (!_settings.TryAdd(name, setting))
            throw new ArgumentException($"{model} has the setting {Names.Quote(name)} twice.");
    }
}
