using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Engine;

/// <summary>The coefficients of one measure in every lane, or of a different measure in each lane.</summary>
/// <param name="table">The model's table.</param>
/// <param name="rows">The table's row for each lane. The last one fills any lanes that are left.</param>
internal sealed class Row<T>(CoefficientTable table, int[] rows)
    where T : unmanaged, ILanes<T>
{
    /// <summary>The coefficient in a column.</summary>
    public T this[string column] => Gather(table.Columns[column]);

    /// <summary>The coefficient in a column that only some variants of the model have.</summary>
    public T this[string column, double ifAbsent] =>
        table.Columns.ContainsKey(column) ? this[column] : Constant<T>(ifAbsent);

    /// <summary>A coefficient that the paper gives as a function of the measure.</summary>
    public T From(Func<IntensityMeasure, double> formula) => Gather(Array.ConvertAll(table.Measures, formula.Invoke));

    private T Gather(double[] column)
    {
        double[] byLane = Array.ConvertAll(rows, row => column[row]);
        return LoadPadded<T>(byLane);
    }
}
