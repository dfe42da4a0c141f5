namespace GroundMotion.Hazard;

/// <summary>The probabilities that predicted motions exceed given levels.</summary>
public static class Exceedance
{
    internal const int MostLevels = 1000;

    /// <summary>
    /// Computes, on the vector path and without allocating, a probability for every scenario of a table and every
    /// level.
    /// </summary>
    /// <param name="table">The predictions.</param>
    /// <param name="measure">The measure's position in the table.</param>
    /// <param name="levels">Up to 1000 levels above 0, in the measure's unit.</param>
    /// <param name="probabilities">
    /// Receives the results: that of scenario s and level l is at <c>s * levels.Length + l</c>.
    /// </param>
    /// <param name="truncation">How much of the scatter counts.</param>
    /// <exception cref="ArgumentException">A level is impossible, or the span is too short.</exception>
    /// <exception cref="InvalidOperationException">The model has no standard deviation, and one is needed.</exception>
    public static void Probabilities(
        PredictionTable table,
        int measure,
        ReadOnlySpan<double> levels,
        Span<double> probabilities,
        Truncation truncation = default
    )
    {
        ArgumentNullException.ThrowIfNull(table);
        RequireLevels(levels);
        long cells = (long)table.ScenarioCount * levels.Length;
        if (probabilities.Length < cells)
        {
            throw new ArgumentException(
                Invariant($"{table.ScenarioCount} scenarios by {levels.Length} levels need room for {cells} ")
                    + Invariant($"probabilities, not {probabilities.Length}.")
            );
        }

        if (levels.Overlaps(probabilities))
        {
            throw new ArgumentException(
                "The probabilities would overwrite the levels. Give them an array of their own."
            );
        }

        probabilities[..(int)cells].Clear();
        ExceedanceKernel.Best.Add(table, measure, Range.All, levels, truncation, weight: 1, probabilities);
    }

    internal static void RequireLevels(ReadOnlySpan<double> levels)
    {
        if (levels.Length is 0 or > MostLevels)
            throw new ArgumentException(Invariant($"Give from 1 to {MostLevels} levels, not {levels.Length}."));

        foreach (double level in levels)
        {
            if (!(level > 0 && double.IsNormal(level)))
            {
                throw new ArgumentException(
                    Invariant($"A level of {level} is impossible: it must be finite and above 0. ")
                        + "Give the motions themselves, not their logarithms."
                );
            }
        }
    }
}
