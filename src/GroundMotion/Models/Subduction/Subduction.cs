namespace GroundMotion.Models;

/// <summary>Words that the descriptions of the subduction models share.</summary>
internal static class Subduction
{
    public const string DepthRemark = "Give the depth of the hypocentre, since an estimate of it is only a guess.";

    /// <summary>The id of a paper's form for the interface or for the slab, such as <c>Y97-SLAB</c>.</summary>
    public static string Id(string paper, TectonicSetting setting) =>
        setting == TectonicSetting.SubductionSlab ? $"{paper}-SLAB" : $"{paper}-INTER";

    /// <summary>The kind of earthquake, as the end of a model's name.</summary>
    public static string Earthquakes(TectonicSetting setting) =>
        setting switch
        {
            TectonicSetting.SubductionInterface => "subduction interface",
            TectonicSetting.SubductionSlab => "subducting slab",
            _ => "shallow crust",
        };
}
