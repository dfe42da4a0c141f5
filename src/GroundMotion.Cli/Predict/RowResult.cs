namespace GroundMotion.Cli;

/// <summary>One model's results for a row that was predicted alone, because some of its cells may have none.</summary>
/// <param name="Estimated">The row with its estimates; null if nothing was estimated.</param>
/// <param name="Cells">A cell for each measure.</param>
internal sealed record RowResult(EstimatedScenario? Estimated, ResultCell[] Cells)
{
    public bool IsEmpty => Array.TrueForAll(Cells, cell => cell.Prediction is null);

    /// <summary>The reason why the first empty cell is empty; null if none is.</summary>
    public string? FirstProblem => Array.Find(Cells, cell => cell.Prediction is null).Problem;

    /// <summary>A row in which every measure is empty for the same reason.</summary>
    public static RowResult Empty(int measures, string problem) =>
        new(Estimated: null, [.. Enumerable.Repeat(new ResultCell(Prediction: null, problem), measures)]);
}

/// <summary>A prediction, or else the reason why there is none.</summary>
internal readonly record struct ResultCell(Prediction? Prediction, string? Problem = null);
