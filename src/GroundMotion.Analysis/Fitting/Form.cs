using GroundMotion.Engine;
using GroundMotion.Models;

namespace GroundMotion.Analysis;

/// <summary>A kind of fitted model: its equations, and the values that those need.</summary>
internal sealed class Form
{
    private static readonly string[] ClassSigmas = ["sigma_rock", "sigma_soil", "sigma_soft_soil"];
    private static readonly string[] Statistics = ["n", "events", "loglik", "aic", "bias_before", "bias_after"];

    public static Form Ozbey { get; } =
        new()
        {
            Name = "ozbey",
            PublishedId = "OZ04",
            Required = ["a", "b", "c", "d", "h", "e", "f", "sigma_log10"],
            TauAndPhi = ["tau_log10", "phi_log10"],
            Define = (table, info) => new Oz04(table) { Info = info },
        };

    public static Form KalkanGulkanVertical { get; } =
        new()
        {
            Name = "kalkan-gulkan-v",
            PublishedId = "KG04-V",
            Required = ["C1", "C2", "C3", "C4", "C5", "C6", "C7", "h", .. ClassSigmas],
            Define = (table, info) => new Kg04Vertical(table) { Info = info },
        };

    public static Form KalkanGulkanRatio { get; } =
        new()
        {
            Name = "kalkan-gulkan-vh",
            PublishedId = "KG04-VH",
            Required = ["C1", "C2", "C3", "C4", "C5", .. ClassSigmas],
            Define = (table, info) => new Kg04Ratio(table) { Info = info },
        };

    public static Form MalciogluSafak { get; } =
        new()
        {
            Name = "malcioglu-safak",
            PublishedId = "MS-IST",
            Required = ["b1", "b2", "a2", "a3", "a4", "a5", "a6", "sigma"],
            Define = (table, info) => new MsIst(table) { Info = info },
        };

    /// <summary>Hinge terms that are added to a base model.</summary>
    public static Form Adjusted { get; } =
        new()
        {
            Name = "adjusted",
            Required = ["constant", "c_mag", "M_hinge", "c_dist", "R_hinge", "c_site", "V_hinge", "sigma"],
            TauAndPhi = ["tau", "phi"],
        };

    public static Form[] All { get; } = [Ozbey, KalkanGulkanVertical, KalkanGulkanRatio, MalciogluSafak, Adjusted];

    /// <summary>The form's name in a model's file.</summary>
    public required string Name { get; init; }

    /// <summary>The names of the values that every measure must have.</summary>
    public required string[] Required { get; init; }

    /// <summary>The names of tau and phi, for a form that can have them.</summary>
    public string[] TauAndPhi { get; private init; } = [];

    /// <summary>The names of all other values that a measure may have.</summary>
    public IEnumerable<string> Optional => [.. TauAndPhi, .. Statistics, .. Required.Select(StandardErrorOf)];

    /// <summary>The built-in model whose equations the form has. <see cref="Adjusted"/> has none.</summary>
    public ModelInfo Published => Gmpes.Get(PublishedId!).Info;

    /// <summary>Gives those equations a new table and description; null for <see cref="Adjusted"/>.</summary>
    public Func<CoefficientTable, ModelInfo, IVectorModel>? Define { get; private init; }

    private string? PublishedId { get; init; }

    public static Form Of(ModelForm form) =>
        form switch
        {
            ModelForm.OzbeyMixedEffects or ModelForm.OzbeyLeastSquares => Ozbey,
            ModelForm.KalkanGulkanVertical => KalkanGulkanVertical,
            ModelForm.KalkanGulkanRatio => KalkanGulkanRatio,
            ModelForm.MalciogluSafak => MalciogluSafak,
            _ => throw new ArgumentOutOfRangeException(nameof(form), form, "Not a form."),
        };

    /// <summary>The name of a coefficient's standard error.</summary>
    public static string StandardErrorOf(string coefficient) => "se_" + coefficient;
}
