using GroundMotion.Engine;
using GroundMotion.Models;

namespace GroundMotion.Analysis;

/// <summary>The published equations that can be fitted to a flatfile.</summary>
public enum ModelForm
{
    /// <summary>That of OZ04, by maximum likelihood with an event effect.</summary>
    OzbeyMixedEffects,

    /// <summary>That of OZ04, by least squares.</summary>
    OzbeyLeastSquares,

    /// <summary>That of KG04-V, in two stages.</summary>
    KalkanGulkanVertical,

    /// <summary>That of KG04-VH, in two stages.</summary>
    KalkanGulkanRatio,

    /// <summary>That of MS-IST, in two stages. Unlike MS-IST, the fit has a sigma.</summary>
    MalciogluSafak,
}

/// <summary>A kind of fitted model: its name in files, the built-in model whose equations it has, and the values that those need.</summary>
internal sealed record Form(
    string Name,
    string? Like,
    string[] Required,
    Func<CoefficientTable, ModelInfo, IVectorModel>? Define
)
{
    private static readonly string[] ClassSigmas = ["sigma_rock", "sigma_soil", "sigma_soft_soil"];

    public static Form Ozbey { get; } =
        new("ozbey", "OZ04", ["a", "b", "c", "d", "h", "e", "f", "sigma_log10"], (table, info) =>
            new Oz04(table) { Info = info }
        );

    public static Form Vertical { get; } =
        new(
            "kalkan-gulkan-v",
            "KG04-V",
            ["C1", "C2", "C3", "C4", "C5", "C6", "C7", "h", .. ClassSigmas],
            (table, info) => new Kg04Vertical(table) { Info = info }
        );

    public static Form Ratio { get; } =
        new("kalkan-gulkan-vh", "KG04-VH", ["C1", "C2", "C3", "C4", "C5", .. ClassSigmas], (table, info) =>
            new Kg04Ratio(table) { Info = info }
        );

    public static Form Istanbul { get; } =
        new("malcioglu-safak", "MS-IST", ["b1", "b2", "a2", "a3", "a4", "a5", "a6", "sigma"], (table, info) =>
            new MsIst(table) { Info = info }
        );

    public static Form Adjusted { get; } =
        new(
            "adjusted",
            null,
            ["constant", "c_mag", "M_hinge", "c_dist", "R_hinge", "c_site", "V_hinge", "sigma"],
            null
        );

    public static Form[] All { get; } = [Ozbey, Vertical, Ratio, Istanbul, Adjusted];

    /// <summary>The names of tau and phi, for a form that can have them.</summary>
    public string[] Parts =>
        this == Ozbey ? ["tau_log10", "phi_log10"]
        : this == Adjusted ? ["tau", "phi"]
        : [];

    /// <summary>Every other value that a measure may carry.</summary>
    public IEnumerable<string> Optional =>
        [
            .. Parts,
            "n",
            "events",
            "loglik",
            "aic",
            "bias_before",
            "bias_after",
            .. Required.Select(name => "se_" + name),
        ];

    public static Form Of(ModelForm form) =>
        form switch
        {
            ModelForm.OzbeyMixedEffects or ModelForm.OzbeyLeastSquares => Ozbey,
            ModelForm.KalkanGulkanVertical => Vertical,
            ModelForm.KalkanGulkanRatio => Ratio,
            ModelForm.MalciogluSafak => Istanbul,
            _ => throw new ArgumentOutOfRangeException(nameof(form), form, "Not a form."),
        };
}
