namespace GroundMotion;

/// <summary>Where a measure lies in a table: on a row, or between two with a weight that is linear in ln T.</summary>
internal readonly record struct Bracket(int Lower, int Upper, double Weight)
{
    // A period that differs from a tabulated one only by rounding, such as 0.1 + 0.2, counts as that period.
    private const double PeriodTolerance = 1e-9;

    public bool IsExact => Lower == Upper;

    /// <summary>
    /// Finds a measure among sorted ones; null if it is neither one of them nor a period between two.
    /// </summary>
    public static Bracket? Find(ReadOnlySpan<IntensityMeasure> table, IntensityMeasure measure)
    {
        double period = measure.Period;
        for (int row = 0; row < table.Length; row++)
        {
            double tabulated = table[row].Period;
            if (table[row].Kind != measure.Kind || tabulated < period * (1 - PeriodTolerance))
                continue;
            if (tabulated <= period * (1 + PeriodTolerance))
                return new(row, row, Weight: 0);

            // This is the first longer period, so the row before it must hold a shorter one.
            if (row == 0 || !table[row - 1].IsSpectral)
                return null;

            double shorter = table[row - 1].Period;
            double weight = Math.Log(period / shorter) / Math.Log(tabulated / shorter);
            return new(row - 1, row, weight);
        }

        return null;
    }
}
