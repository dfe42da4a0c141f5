namespace GroundMotion.Hazard;

/// <summary>A model's id and component: all that is needed to say whether another model may be mixed with it.</summary>
internal readonly record struct ModelComponent(string Id, Component Component)
{
    private string KindInWords => Component.Kind().ToString().ToLowerInvariant();

    public static ModelComponent Of(ModelInfo model) => new(model.Id, model.Component);

    /// <summary>Refuses to mix horizontal, vertical and ratio models.</summary>
    public void RequireSameKind(ModelComponent other)
    {
        if (Component.Kind() != other.Component.Kind())
            throw CannotMix(other);
    }

    private ArgumentException CannotMix(ModelComponent other) =>
        new($"{Id} is a {KindInWords} model and {other.Id} is a {other.KindInWords} one, so they cannot be mixed.");
}
