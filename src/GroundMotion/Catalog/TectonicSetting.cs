namespace GroundMotion;

/// <summary>The kind of earthquake that a model is for.</summary>
public enum TectonicSetting
{
    /// <summary>
    /// Earthquakes in the shallow crust of an active region, such as those on the North Anatolian Fault.
    /// </summary>
    ShallowCrust,

    /// <summary>Earthquakes on the interface between the two plates of a subduction zone.</summary>
    SubductionInterface,

    /// <summary>Deep earthquakes inside the sinking slab of a subduction zone.</summary>
    SubductionSlab,
}
