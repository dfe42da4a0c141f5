using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Engine;

/// <summary>
/// A different measure in each lane. It holds the coefficients of the table rows below and above each measure, and the
/// weight of the row above.
/// </summary>
internal struct AcrossMeasures<T, TCoefficients>
    where T : unmanaged, ILanes<T>
    where TCoefficients : unmanaged
{
    public T Weight;
    public TCoefficients Lower;
    public TCoefficients Upper;

    /// <summary>Lays the measures of a plan across as many vectors as they need.</summary>
    /// <param name="plan">The measures.</param>
    /// <param name="bind">Gives the coefficients of some table rows, with one row in each lane.</param>
    public static AlignedArray<AcrossMeasures<T, TCoefficients>> Of(MeasurePlan plan, Func<int[], TCoefficients> bind)
    {
        var vectors = new AlignedArray<AcrossMeasures<T, TCoefficients>>(VectorsFor<T>(plan.Brackets.Length));
        for (int v = 0; v < vectors.Length; v++)
        {
            Bracket[] brackets = [.. plan.Brackets.Skip(v * LaneCount<T>()).Take(LaneCount<T>())];
            vectors.Span[v] = new()
            {
                Lower = bind(Array.ConvertAll(brackets, bracket => bracket.Lower)),
                Upper = bind(Array.ConvertAll(brackets, bracket => bracket.Upper)),
                Weight = LoadPadded<T>(Array.ConvertAll(brackets, bracket => bracket.Weight)),
            };
        }

        return vectors;
    }
}
