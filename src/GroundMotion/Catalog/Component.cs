namespace GroundMotion;

/// <summary>The component of motion that a model predicts or a measurement describes.</summary>
public enum Component
{
    /// <summary>The geometric mean of the two horizontals as recorded.</summary>
    GeometricMean,

    /// <summary>
    /// The geometric mean of the horizontals at one rotation chosen for all periods (Boore et al. 2006).
    /// </summary>
    GMRotI50,

    /// <summary>The median of one horizontal component over all rotations (Boore 2010).</summary>
    RotD50,

    /// <summary>
    /// One horizontal component of random orientation. It has the same median as the geometric mean, and more scatter.
    /// </summary>
    RandomHorizontal,

    /// <summary>The vertical component.</summary>
    Vertical,

    /// <summary>The vertical divided by the larger horizontal component.</summary>
    VerticalToHorizontalRatio,

    /// <summary>The larger of the two horizontals as recorded, which is what station lists usually give.</summary>
    LargerHorizontal,

    /// <summary>
    /// The vertical divided by the average horizontal: the geometric mean, or GMRotI50 or RotD50, which lie within a
    /// few percent of it.
    /// </summary>
    VerticalToAverageHorizontalRatio,
}

/// <summary>The groups of <see cref="Component"/>. Only components of one kind can be compared or mixed.</summary>
public enum ComponentKind
{
    /// <summary>Any measure of horizontal motion.</summary>
    Horizontal,

    /// <summary>Vertical motion.</summary>
    Vertical,

    /// <summary>
    /// Vertical motion divided by horizontal motion. Two ratios are compared or mixed only if they have the same
    /// denominator.
    /// </summary>
    Ratio,
}

/// <summary>What components have in common.</summary>
public static class ComponentExtensions
{
    /// <summary>Whether the component is horizontal, vertical or their ratio.</summary>
    public static ComponentKind Kind(this Component component) =>
        component switch
        {
            Component.Vertical => ComponentKind.Vertical,
            Component.VerticalToHorizontalRatio or Component.VerticalToAverageHorizontalRatio => ComponentKind.Ratio,
            _ => ComponentKind.Horizontal,
        };
}
