namespace GroundMotion.Analysis;

/// <summary>One term of an adjustment: the flag that asks for it, and the name of its coefficient.</summary>
internal sealed record HingeTerm(AdjustmentTerms Flag, string Name)
{
    public static HingeTerm Constant { get; } = new(AdjustmentTerms.Constant, "constant");

    public static HingeTerm Magnitude { get; } = new(AdjustmentTerms.Magnitude, "c_mag");

    public static HingeTerm Distance { get; } = new(AdjustmentTerms.Distance, "c_dist");

    public static HingeTerm Site { get; } = new(AdjustmentTerms.Site, "c_site");

    /// <summary>The terms in the order in which they are saved and printed.</summary>
    public static HingeTerm[] All { get; } = [Constant, Magnitude, Distance, Site];
}
