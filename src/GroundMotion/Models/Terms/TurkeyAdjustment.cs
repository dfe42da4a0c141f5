using GroundMotion.Engine;

namespace GroundMotion.Models;

/// <summary>Which table of Turkey adjustments a base model is joined with.</summary>
internal enum AdjustmentVersion
{
    None,

    /// <summary>Kargıoğlu (2012), Table 4.2.</summary>
    Thesis,

    /// <summary>The later version in Abrahamson's HAZ program.</summary>
    Haz,
}

/// <summary>Makes the table and the description of an adjusted model from those of its base.</summary>
internal static class TurkeyAdjustment
{
    public static CoefficientTable Table(this AdjustmentVersion version, string name)
    {
        CoefficientTable original = CoefficientTable.Load(name);
        return version switch
        {
            AdjustmentVersion.Thesis => original.Join(CoefficientTable.Load(name + "-tr")),
            AdjustmentVersion.Haz => original.Join(CoefficientTable.Load(name + "-trhaz")),
            _ => original,
        };
    }

    public static ModelInfo Describe(this AdjustmentVersion version, ModelInfo original) =>
        version switch
        {
            AdjustmentVersion.Thesis => DescribeThesis(original),
            AdjustmentVersion.Haz => DescribeHaz(original),
            _ => original,
        };

    private static ModelInfo DescribeThesis(ModelInfo original) =>
        original with
        {
            Id = original.Id + "-TR",
            Name = original.Name + ", adjusted for Türkiye",
            Citation =
                "Kargıoğlu (2012), Turkey-adjusted Next Generation Attenuation models, MSc thesis, METU; on "
                + original.Citation,
            Remarks =
                "No independent implementation exists to check against. The sigmas are the base model's. "
                + "The data thin out beyond 2.6 s.",
        };

    private static ModelInfo DescribeHaz(ModelInfo original) =>
        original with
        {
            Id = original.Id + "-TRHAZ",
            Name = original.Name + ", adjusted for Türkiye as coded in HAZ",
            Citation =
                "Abrahamson's HAZ program, attributed to Gülerce, Kargıoğlu & Abrahamson (2016), "
                + "Earthquake Spectra 32(1), 75-100; on "
                + original.Citation,
            Remarks = "As coded in HAZ, and not checked against the 2016 paper. The sigmas are the base model's.",
        };
}
