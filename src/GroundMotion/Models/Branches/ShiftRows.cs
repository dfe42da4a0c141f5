using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>A shift at one lane width, bound to the coefficients of each tabulated measure.</summary>
internal abstract class ShiftRows
{
    /// <summary>Loops that run those of a base model, and then add the size, multiplied by a number.</summary>
    public abstract Kernel Prepare(MeasurePlan plan, Kernel baseKernel, Input used, double multiple);

    /// <summary>The size for one measure and one checked scenario.</summary>
    public abstract double Evaluate(in Scenario scenario, Input used, Bracket bracket);
}

/// <inheritdoc/>
internal sealed class ShiftRows<T, TSize> : ShiftRows
    where T : unmanaged, ILanes<T>
    where TSize : unmanaged, IShiftSize<T>
{
    private readonly CoefficientTable _table;
    private readonly Func<Row<T>, TSize> _bind;
    private readonly TSize[] _rows;

    public ShiftRows(CoefficientTable table, Func<Row<T>, TSize> bind)
    {
        _table = table;
        _bind = bind;
        _rows = new TSize[table.Measures.Length];
        for (int row = 0; row < _rows.Length; row++)
            _rows[row] = Bind([row]);
    }

    /// <summary>Whether the size has no coefficients, so that a loop need not repeat it for each measure.</summary>
    public bool IsSameForAllMeasures { get; init; }

    /// <summary>The coefficients of the given table rows, with one row in each lane.</summary>
    public TSize Bind(int[] rows) => _bind(new Row<T>(_table, rows));

    /// <summary>The size for one measure. Between tabulated periods it is interpolated, as results are.</summary>
    [MethodImpl(Inline)]
    public T At(Bracket bracket, in Inputs<T> x)
    {
        T atLower = _rows[bracket.Lower].At(x);
        if (bracket.IsExact)
            return atLower;

        return Lerp(atLower, _rows[bracket.Upper].At(x), Constant<T>(bracket.Weight));
    }

    public override Kernel Prepare(MeasurePlan plan, Kernel baseKernel, Input used, double multiple) =>
        new ShiftKernel<T, TSize>(plan, baseKernel, this, used, multiple);

    [MethodImpl(HotLoop)]
    public override double Evaluate(in Scenario scenario, Input used, Bracket bracket)
    {
        Inputs<T> x = default;
        x.Broadcast(scenario.Values, used);
        return First(At(bracket, x));
    }
}
