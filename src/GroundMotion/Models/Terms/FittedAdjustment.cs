using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>
/// What a fit changes in one measure of a base model: it adds a constant and the hinge terms of
/// <see cref="Adjustment{T}"/>, and it has standard deviations of its own.
/// </summary>
internal readonly struct FittedAdjustment<T>(Row<T> row)
    where T : unmanaged, ILanes<T>
{
    private readonly Adjustment<T> _hinges = new(row, AdjustmentVersion.Thesis);
    private readonly T _constant = row["constant"];
    private readonly T _sigma = row["sigma"];
    private readonly T _tau = row["tau", ifAbsent: 0];
    private readonly T _phi = row["phi", ifAbsent: 0];

    /// <summary>The adjustment of each measure of a table, in every lane.</summary>
    public static FittedAdjustment<T>[] ForEachRow(CoefficientTable table)
    {
        var adjustments = new FittedAdjustment<T>[table.Measures.Length];
        for (int index = 0; index < adjustments.Length; index++)
            adjustments[index] = new(new Row<T>(table, [index]));

        return adjustments;
    }

    [MethodImpl(Inline)]
    public Motion<T> Apply(T baseLnMedian, in AdjustmentInputs<T> x)
    {
        T lnMedian = baseLnMedian + _constant;
        lnMedian += _hinges.Magnitude(x.Magnitude);
        lnMedian += _hinges.Distance(x.Distance);
        lnMedian += _hinges.Site(x.LnVs30);
        return new(lnMedian, _sigma, _tau, _phi);
    }
}

/// <summary>The inputs of the hinge terms.</summary>
internal readonly record struct AdjustmentInputs<T>(T Magnitude, T Distance, T LnVs30)
    where T : unmanaged, ILanes<T>
{
    /// <summary>
    /// One scenario in every lane. An unknown input becomes 0, and so does the log of an unknown Vs30.
    /// </summary>
    public static AdjustmentInputs<T> Of(in Scenario scenario, Input distance) =>
        new(
            Magnitude: Constant<T>(scenario.Magnitude ?? 0),
            Distance: Constant<T>(scenario.Values[distance] ?? 0),
            LnVs30: Constant<T>(Math.Log(scenario.Vs30 ?? 1))
        );
}
