using GroundMotion.Engine;
using GroundMotion.Lanes;

namespace GroundMotion.Models;

/// <summary>The size of a shift in ln units, bound to the coefficients of one measure in each lane.</summary>
internal interface IShiftSize<T>
    where T : unmanaged, ILanes<T>
{
    T At(in Inputs<T> x);
}

/// <summary>
/// An amount that a branch adds, some number of times, to the finished ln median of a model. It depends on the measure
/// and the scenario, but not on the model's result.
/// </summary>
internal abstract class MedianShift
{
    /// <summary>The inputs that the size reads. All of them must be known.</summary>
    public abstract Input Inputs { get; }

    /// <summary>The size at one lane type, for the measures of a table.</summary>
    public abstract ShiftRows Bind<T>(CoefficientTable table)
        where T : unmanaged, ILanes<T>;
}
