namespace GroundMotion;

/// <summary>A published relation between Vs30 and the median depth to a shear-wave velocity of 1 km/s.</summary>
public enum Z1Relation
{
    /// <summary>No relation.</summary>
    None,

    /// <summary>Abrahamson &amp; Silva (2008).</summary>
    AbrahamsonSilva2008,

    /// <summary>Chiou &amp; Youngs (2008).</summary>
    ChiouYoungs2008,

    /// <summary>Chiou &amp; Youngs (2014), for California.</summary>
    ChiouYoungs2014,

    /// <summary>Chiou &amp; Youngs (2014), for Japan.</summary>
    ChiouYoungs2014Japan,

    /// <summary>Abrahamson, Silva &amp; Kamai (2014).</summary>
    AbrahamsonEtAl2014,
}
