using OxyPlot.Axes;

namespace GroundMotion.Cli;

/// <summary>A log axis that labels round values between the powers of ten where it spans only a few of them.</summary>
internal sealed class ReadableLogAxis : LogarithmicAxis
{
    private const int LeastPower = -30;
    private const int GreatestPower = 29;
    private const double ClearOfFirstTick = 1.9;

    // These are 1, 1.1, 1.2 and so on up to 3, and then 3.5, 4 and so on up to 9.5.
    private static readonly double[] FinestDigits =
    [
        .. Enumerable.Range(10, 20).Select(tenths => tenths / 10.0),
        .. Enumerable.Range(6, 14).Select(halves => halves / 2.0),
    ];

    /// <summary>A value that gets a tick even if it is not round. No other tick is drawn below it or near it.</summary>
    public double? FirstTick { get; set; }

    /// <summary>Round values from min to max. A shorter range gets values that are closer together.</summary>
    public static double[] Ticks(double min, double max)
    {
        double decades = Math.Log10(max / min);
        double[] digits = decades switch
        {
            < 0.25 => FinestDigits,
            < 0.7 => [1, 1.5, 2, 3, 4, 6, 8],
            < 1.1 => [1, 2, 3, 5],
            < 3.5 => [1, 2, 5],
            _ => [1],
        };
        return Multiples(min, max, digits);
    }

    public override void GetTickValues(
        out IList<double> majorLabelValues,
        out IList<double> majorTickValues,
        out IList<double> minorTickValues
    )
    {
        double start = ClearOfFirstTick * FirstTick ?? ActualMinimum;
        majorTickValues = [.. Ticks(ActualMinimum, ActualMaximum).Where(tick => tick >= start)];
        if (FirstTick is { } first)
            majorTickValues.Insert(0, first);

        majorLabelValues = majorTickValues;
        minorTickValues = Multiples(start, ActualMaximum, [2, 3, 4, 5, 6, 7, 8, 9]);
    }

    /// <summary>The values from min to max that are one of the digits times a power of ten.</summary>
    private static double[] Multiples(double min, double max, double[] digits)
    {
        List<double> values = [];
        for (int power = LeastPower; power <= GreatestPower; power++)
        {
            foreach (double digit in digits)
            {
                double value = digit * Math.Pow(10, power);
                if (value >= min && value <= max)
                    values.Add(value);
            }
        }

        return [.. values];
    }
}
