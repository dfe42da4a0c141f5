namespace GroundMotion;

/// <summary>The component of motion that a model predicts or a measurement describes.</summary>
public enum Component
{
    /// <summary>The geometric mean of the two horizontals as recorded.</summary>
    GeometricMean,

    /// <summary>The geometric mean of the horizontals at one rotation chosen for all periods (Boore et al. 2006).</summary>
    GMRotI50,

    /// <summary>The median of one horizontal component over all rotations (Boore 2010).</summary>
    RotD50,

    /// <summary>One horizontal component of random orientation: the geometric mean's median, with more scatter.</summary>
    RandomHorizontal,

    /// <summary>The vertical component.</summary>
    Vertical,

    /// <summary>The vertical divided by the larger horizontal component.</summary>
    VerticalToHorizontalRatio,
}

/// <summary>What components have in common.</summary>
internal static class Components
{
    /// <summary>"horizontal", "vertical" or "ratio". Only components of one direction can be compared or mixed.</summary>
    public static string Direction(this Component component) =>
        component switch
        {
            Component.Vertical => "vertical",
            Component.VerticalToHorizontalRatio => "ratio",
            _ => "horizontal",
        };
}
