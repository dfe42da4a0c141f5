namespace GroundMotion.Native;

/// <summary>
/// Predicts a caller's scenarios a block at a time. The results go straight to the caller's arrays where their layout
/// allows it, and otherwise through a small table that each thread keeps.
/// </summary>
internal static class BlockPredictions
{
    [ThreadStatic]
    private static PredictionTable? _borrower;

    [ThreadStatic]
    private static ReusedTable _forBlocks;

    [ThreadStatic]
    private static ReusedTable _forOneRow;

    public static void Run(Predictor predictor, CallerScenarios scenarios, in CallerOutputs outputs)
    {
        int measures = predictor.Measures.Count;
        PredictionTable borrower = _borrower ??= new PredictionTable(0, 0);
        for (long start = 0; start < scenarios.Rows; start += CallerScenarios.BlockRows)
        {
            ScenarioBatch block = scenarios.ReadBlock(start);
            if (outputs.TryLend(borrower, measures, start, block.Count))
            {
                Predict(predictor, block, borrower, start);
            }
            else
            {
                PredictionTable table = TableFor(measures, scenarios.Rows);
                Predict(predictor, block, table, start);
                outputs.Store(table, start);
            }
        }
    }

    private static void Predict(Predictor predictor, ScenarioBatch block, PredictionTable table, long start)
    {
        try
        {
            predictor.Predict(block, table);
        }
        catch (ArgumentException)
        {
            RefuseFirstBadRow(predictor, block, start);
            throw;
        }
    }

    private static PredictionTable TableFor(int measures, long rows) =>
        rows == 1 ? _forOneRow.Fit(measures, rows: 1) : _forBlocks.Fit(measures, CallerScenarios.BlockRows);

    /// <summary>
    /// A model may refuse possible inputs, as when they give a negative ratio. Its message counts rows from the start
    /// of the block, so the rows are predicted one by one to find the caller's number.
    /// </summary>
    private static void RefuseFirstBadRow(Predictor predictor, ScenarioBatch block, long start)
    {
        PredictionTable table = TableFor(predictor.Measures.Count, rows: 1);
        for (int row = 0; row < block.Count; row++)
        {
            try
            {
                predictor.Predict(block[row], table);
            }
            catch (ArgumentException error)
            {
                throw new ArgumentException(CallerScenarios.Place(start + row) + ColumnNames.Reword(error.Message));
            }
        }
    }

    /// <summary>A table for a fixed number of rows, which is replaced only when it has too few measures.</summary>
    private struct ReusedTable
    {
        private PredictionTable? _table;
        private int _measures;

        public PredictionTable Fit(int measures, int rows)
        {
            if (_table is null || measures > _measures)
            {
                _table = new PredictionTable(measures, rows);
                _measures = measures;
            }

            return _table;
        }
    }
}
