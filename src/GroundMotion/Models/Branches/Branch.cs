using GroundMotion.Engine;

namespace GroundMotion.Models;

/// <summary>A model with settings or a shifted median, where it has no public class of its own.</summary>
internal sealed class Branch(IVectorModel definition) : Gmpe(definition)
{
    /// <summary>The sign before each setting in an id.</summary>
    public const char Separator = '@';

    /// <summary>A model's description, with those settings in its id and its name that are not the default.</summary>
    /// <remarks>
    /// The result shares the model's lists. Two descriptions of one branch are therefore equal, and no branch needs to
    /// be kept in memory for that.
    /// </remarks>
    public static ModelInfo Describe(ModelInfo model, params SettingValue[] settings)
    {
        SettingValue[] shown = Array.FindAll(settings, setting => !setting.IsDefault);
        if (shown.Length == 0)
            return model;

        return model with
        {
            Id = model.Id + string.Concat(shown.Select(setting => $"{Separator}{setting}")),
            Name = $"{model.Name}, with {string.Join(", ", shown)}",
        };
    }
}
