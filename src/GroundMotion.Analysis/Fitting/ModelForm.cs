namespace GroundMotion.Analysis;

/// <summary>The published equations that can be fitted to a flatfile.</summary>
public enum ModelForm
{
    /// <summary>The form of OZ04, by maximum likelihood with an event effect.</summary>
    OzbeyMixedEffects,

    /// <summary>The form of OZ04, by least squares.</summary>
    OzbeyLeastSquares,

    /// <summary>The form of KG04-V, in two stages.</summary>
    KalkanGulkanVertical,

    /// <summary>The form of KG04-VH, in two stages.</summary>
    KalkanGulkanRatio,

    /// <summary>The form of MS-IST, in two stages. Unlike MS-IST, the fit has a sigma.</summary>
    MalciogluSafak,
}
