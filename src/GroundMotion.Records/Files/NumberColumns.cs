namespace GroundMotion.Records;

/// <summary>The numbers of a plain file, by column.</summary>
internal sealed class NumberColumns
{
    private readonly RecordText _text;
    private readonly ColumnLayout _layout;

    // The position of each column of numbers among all the columns.
    private readonly int[] _positions;

    public NumberColumns(RecordText text, ColumnLayout layout)
    {
        _text = text;
        _layout = layout;
        _positions = [.. Enumerable.Range(0, layout.Headings.Length).Except(layout.TextColumns)];
        Columns = Array.ConvertAll(_positions, position => new PlainColumn(layout.Headings[position]));

        using LineReader lines = text.ReadLines();
        while (lines.MoveNext())
        {
            if (lines.Line >= layout.FirstRow && !lines.Text.IsEmpty)
                ReadRow(lines);
        }
    }

    public PlainColumn[] Columns { get; }

    /// <summary>The line of each row.</summary>
    public List<int> Lines { get; } = [];

    private void ReadRow(LineReader row)
    {
        if (!row.EndsLine)
        {
            throw _text.Error(
                row.Line,
                Invariant(
                    $"the line has more than {LineReader.LongestPiece} characters, which is the limit for a row. "
                ) + "If the samples run along the rows, put one on each line."
            );
        }

        string[] cells = Separators.Cells(row.Text.ToString(), _layout.Separator);
        if (cells.Length == 0 || HeaderRows.IsComment(cells))
            return;

        RequireAllCells(cells, row);
        _text.RequireRoom(Lines.Count + 1, Columns.Length);
        for (int column = 0; column < Columns.Length; column++)
        {
            int position = _positions[column];
            string cell = cells[position];
            if (RecordText.Number(cell) is not { } value)
                throw NotNumber(cell, position, row.Line);
            Columns[column].Values.Add(value);
        }

        Lines.Add(row.Line);
    }

    private InvalidDataException NotNumber(string cell, int position, int line)
    {
        if (ClockTimes.IsIn(cell) && Lines.Count == 0)
            return _text.Error(line, ClockTimes.Problem);
        return _text.Error(line, Invariant($"column {position + 1}: {Names.Quote(cell)} is not a number."));
    }

    /// <summary>Text at the end of a row may be missing. Where blanks separate, it may also be several words.</summary>
    private void RequireAllCells(string[] cells, LineReader row)
    {
        int count = cells.Length;
        int expected = _layout.Headings.Length;
        int needed = _positions.LastOrDefault() + 1;
        bool endsInWords = needed < expected && _layout.Separator == Separators.Blank;
        if (count >= needed && (count <= expected || endsInWords))
            return;

        if (cells.All(cell => RecordText.Number(cell) is null))
            throw _text.Error(row.Line, $"{Names.Quote(row.Text)} is not a row of samples. Put a # before it.");

        string model = _layout.TextColumns.Length > 0 || Lines.Count == 0 ? "the header" : "the first row";
        string problem = Invariant($"there are {count} values, where {model} has {expected}.");
        throw _text.Error(row.Line, problem + row.TruncationHint);
    }
}
