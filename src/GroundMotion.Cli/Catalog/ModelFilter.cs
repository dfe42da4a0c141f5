using System.CommandLine;

namespace GroundMotion.Cli;

/// <summary>The flags that narrow the list of <c>groundmotion models</c>.</summary>
internal sealed class ModelFilter
{
    private const string Subduction = "subduction";

    private static readonly OrderedDictionary<string, Component> HorizontalComponents = new()
    {
        ["rotd50"] = Component.RotD50,
        ["gmroti50"] = Component.GMRotI50,
        ["geometric-mean"] = Component.GeometricMean,
        ["random"] = Component.RandomHorizontal,
        ["larger"] = Component.LargerHorizontal,
    };

    private readonly Option<string?> _setting = Flags.Choice(
        "--setting",
        "List only the models for this tectonic setting. Subduction is interface and slab.",
        [.. Enum.GetValues<TectonicSetting>().Select(setting => setting.Word()), Subduction]
    );
    private readonly Option<string?> _component = Flags.Choice(
        "--component",
        "List only the models of this component. A ratio is V/H.",
        [.. Enum.GetValues<ComponentKind>().Select(kind => kind.Word()), .. HorizontalComponents.Keys]
    );

    public IEnumerable<Symbol> Symbols => [_setting, _component];

    /// <summary>Whether either flag is given.</summary>
    public bool IsGiven(ParseResult parsed) =>
        parsed.Chosen(_setting) is not null || parsed.Chosen(_component) is not null;

    /// <summary>Whether the flags let a model of this setting and component through.</summary>
    public bool Allows(ParseResult parsed, TectonicSetting setting, Component component) =>
        HasSetting(setting, parsed.Chosen(_setting)) && HasComponent(component, parsed.Chosen(_component));

    private static bool HasSetting(TectonicSetting setting, string? word) =>
        word switch
        {
            null => true,
            Subduction => setting != TectonicSetting.ShallowCrust,
            _ => setting.Word() == word,
        };

    private static bool HasComponent(Component component, string? word)
    {
        if (word is null)
            return true;
        if (HorizontalComponents.TryGetValue(word, out Component horizontal))
            return component == horizontal;
        return component.Kind().Word() == word;
    }
}
