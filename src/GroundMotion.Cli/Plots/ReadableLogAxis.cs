using OxyPlot.Axes;

namespace GroundMotion.Cli;

/// <summary>A log axis that labels round values between the powers of ten where it spans only a few of them.</summary>
internal sealed class ReadableLogAxis : LogarithmicAxis
{
    /// <summary>Round values from min to max, the more of them the shorter the span.</summary>
    public static double[] Ticks(double min, double max) =>
        Multiples(
            min,
            max,
            Math.Log10(max / min) switch
            {
                < 0.25 =>
                [
                    .. Enumerable
                        .Range(10, 90)
                        .Select(tenths => tenths / 10.0)
                        .Where(digit => digit < 3 || digit % 0.5 == 0),
                ],
                < 0.7 => [1, 1.5, 2, 3, 4, 6, 8],
                < 1.1 => [1, 2, 3, 5],
                < 3.5 => [1, 2, 5],
                _ => [1],
            }
        );

    public override void GetTickValues(
        out IList<double> majorLabelValues,
        out IList<double> majorTickValues,
        out IList<double> minorTickValues
    )
    {
        majorLabelValues = majorTickValues = Ticks(ActualMinimum, ActualMaximum);
        minorTickValues = Multiples(ActualMinimum, ActualMaximum, [2, 3, 4, 5, 6, 7, 8, 9]);
    }

    private static double[] Multiples(double min, double max, double[] digits) =>
        [
            .. from power in Enumerable.Range(-30, 60)
            from digit in digits
            let value = digit * Math.Pow(10, power)
            where value >= min && value <= max
            select value,
        ];
}
