namespace GroundMotion;

/// <summary>
/// Whose relations estimate the unknown inputs of a model. An input for which the authors have no relation of their own
/// is estimated as in <see cref="KaklamanosEtAl2011"/>. Z1.0 follows the model's <see cref="Z1Relation"/>.
/// </summary>
internal enum EstimateRules
{
    /// <summary>Kaklamanos, Baise &amp; Boore (2011).</summary>
    KaklamanosEtAl2011,

    /// <summary>The width and Ztor that are used with Abrahamson, Silva &amp; Kamai (2014).</summary>
    AbrahamsonEtAl2014,

    /// <summary>The Z2.5, Ztor, width and hypocentre depth of Campbell &amp; Bozorgnia (2014).</summary>
    CampbellBozorgnia2014,

    /// <summary>The mean Ztor of Chiou &amp; Youngs (2014).</summary>
    ChiouYoungs2014,

    /// <summary>KO20 has no relations, but its steps in depth make an estimated hypocentre doubtful.</summary>
    KothaEtAl2020,
}
