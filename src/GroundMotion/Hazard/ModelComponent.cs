namespace GroundMotion.Hazard;

/// <summary>A model's id and component: all that is needed to say whether another model may be mixed with it.</summary>
internal readonly record struct ModelComponent(string Id, Component Component)
{
    private string KindInWords => Component.Kind().ToString().ToLowerInvariant();

    public static ModelComponent Of(ModelInfo model) => new(model.Id, model.Component);

    /// <summary>Refuses to mix horizontal, vertical and ratio models, or ratios with different denominators.</summary>
    public void RequireSameKind(ModelComponent other)
    {
        if (Component.Kind() != other.Component.Kind())
            throw CannotMix(other);

        if (Component.Kind() == ComponentKind.Ratio && Component != other.Component)
        {
            throw new ArgumentException(
                $"{Id} and {other.Id} divide the vertical by different horizontal components, so they cannot be mixed."
            );
        }
    }

    private ArgumentException CannotMix(ModelComponent other) =>
        new($"{Id} is a {KindInWords} model and {other.Id} is a {other.KindInWords} one, so they cannot be mixed.");
}
