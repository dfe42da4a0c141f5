using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>
/// The added uncertainty in the median of the USGS's model of 2018 for the western United States (Petersen et al. 2020,
/// Earthquake Spectra 36(1), 5-41). It is a table of magnitude and Rjb, and is the same for every measure.
/// </summary>
internal sealed class Usgs18Shift : MedianShift
{
    public static Usgs18Shift Instance { get; } = new();

    public override Input Inputs => Input.Magnitude | Input.Rjb;

    public override ShiftRows Bind<T>(CoefficientTable table) =>
        new ShiftRows<T, Size<T>>(table, _ => default) { IsSameForAllMeasures = true };

    private readonly struct Size<T> : IShiftSize<T>
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(Inline)]
        public T At(in Inputs<T> x)
        {
            T near = ByMagnitude(x.Magnitude, below6: 0.37, below7: 0.25, from7: 0.40);
            T middle = ByMagnitude(x.Magnitude, below6: 0.22, below7: 0.23, from7: 0.36);
            T far = ByMagnitude(x.Magnitude, below6: 0.22, below7: 0.23, from7: 0.33);
            T from10Km = Select(x.Rjb < 30, middle, far);
            return Select(x.Rjb < 10, near, from10Km);
        }

        [MethodImpl(Inline)]
        private static T ByMagnitude(T magnitude, double below6, double below7, double from7)
        {
            T from6 = Select(magnitude < 7, below7, from7);
            return Select(magnitude < 6, below6, from6);
        }
    }
}
