namespace GroundMotion.Tables;

/// <summary>The words for a tectonic setting in messages, tables and flags.</summary>
internal static class SettingText
{
    /// <summary>"crust", "interface" or "slab".</summary>
    public static string Word(this TectonicSetting setting) =>
        setting switch
        {
            TectonicSetting.SubductionInterface => "interface",
            TectonicSetting.SubductionSlab => "slab",
            _ => "crust",
        };

    /// <summary>The earthquakes of a setting, such as "shallow crustal earthquakes".</summary>
    public static string Earthquakes(this TectonicSetting setting) =>
        setting == TectonicSetting.ShallowCrust
            ? "shallow crustal earthquakes"
            : $"subduction {setting.Word()} earthquakes";
}
