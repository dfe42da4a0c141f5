namespace GroundMotion.Analysis;

/// <summary>What models must have in common for their scores to be compared.</summary>
/// <param name="Kind">The kind of component.</param>
/// <param name="Distribution">The density of a value cannot be compared with that of its logarithm.</param>
/// <param name="Ratio">The component of a ratio, which fixes its denominator; null for other kinds.</param>
internal readonly record struct Contest(ComponentKind Kind, Distribution Distribution, Component? Ratio)
{
    public static Contest Of(ModelInfo model)
    {
        ComponentKind kind = model.Component.Kind();
        return new(kind, model.Distribution, kind == ComponentKind.Ratio ? model.Component : null);
    }
}
