using System.Runtime.CompilerServices;
using GroundMotion.Engine;
using GroundMotion.Lanes;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion.Models;

/// <summary>
/// σμ of Al Atik &amp; Youngs (2014), Earthquake Spectra 30(3), 1301-1318, equations 9 to 11: the least uncertainty in
/// the median of an NGA-West2 model.
/// </summary>
internal sealed class Ay14Shift : MedianShift
{
    private const double Least = 0.083;
    private const double HingeMagnitude = 7;
    private const double PerMagnitude = 0.056;
    private const double HingePeriod = 1;
    private const double PerLnPeriod = 0.0171;
    private const double ForNormalFaulting = 0.038;

    public static Ay14Shift Instance { get; } = new();

    public override Input Inputs => Input.Magnitude | Input.Rake;

    public override ShiftRows Bind<T>(CoefficientTable table) => new ShiftRows<T, Size<T>>(table, row => new(row));

    private readonly struct Size<T>(Row<T> row) : IShiftSize<T>
        where T : unmanaged, ILanes<T>
    {
        // The period of PGA is 0, so it takes the value of short periods.
        private readonly T _ofMeasure = Least + PerLnPeriod * Log(Max(row.From(im => im.Period), HingePeriod));

        [MethodImpl(Inline)]
        public T At(in Inputs<T> x)
        {
            T ofMagnitude = PerMagnitude * Max(x.Magnitude - HingeMagnitude, 0);
            T ofFaulting = Where(Faulting.IsNormal(x.Rake, beyond: 30), ForNormalFaulting);
            return _ofMeasure + ofMagnitude + ofFaulting;
        }
    }
}
