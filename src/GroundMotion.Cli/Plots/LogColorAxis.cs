using OxyPlot;
using OxyPlot.Axes;

namespace GroundMotion.Cli;

/// <summary>
/// A colour scale for base-10 logarithms, with labels at round values. A darker colour means stronger shaking.
/// </summary>
internal sealed class LogColorAxis : LinearColorAxis
{
    public LogColorAxis(double min, double max)
    {
        Minimum = Math.Log10(min);
        Maximum = Math.Log10(max);
        Position = AxisPosition.Right;
        AxisTitleDistance = 12;
        Palette = OxyPalettes.Viridis(numberOfColors: 64).Reverse();
        LabelFormatter = log => Math.Pow(10, log).ToString("G3", CultureInfo.InvariantCulture);
    }

    public override void GetTickValues(
        out IList<double> majorLabelValues,
        out IList<double> majorTickValues,
        out IList<double> minorTickValues
    )
    {
        double[] roundValues = ReadableLogAxis.Ticks(Math.Pow(10, Minimum), Math.Pow(10, Maximum));
        majorTickValues = Array.ConvertAll(roundValues, Math.Log10);
        majorLabelValues = majorTickValues;
        minorTickValues = [];
    }
}
