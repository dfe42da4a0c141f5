namespace GroundMotion.Records;

/// <summary>
/// Finds the layout of a record that has columns of text, such as remarks. Its header must name the time or the
/// acceleration, since any other table has numbers beside text too.
/// </summary>
internal static class MixedLayout
{
    private const int LongestHeader = 1000;

    /// <summary>The layout; null if no line above <paramref name="titlesEnd"/> is such a header.</summary>
    public static ColumnLayout? Find(RecordText text, int titlesEnd)
    {
        for (int line = text.First; line < Math.Min(titlesEnd, text.Head.Length); line++)
        {
            if (text.Head[line].Length > LongestHeader)
                continue;

            foreach (char separator in Separators.ForSamples)
            {
                if (Under(line, separator, text) is { } layout)
                    return layout;
            }
        }

        return null;
    }

    private static ColumnLayout? Under(int headerLine, char separator, RecordText text)
    {
        string[] names = Separators.HeaderCells(HeaderRows.WithoutCommentMark(text.Head[headerLine]), separator);
        if (names.Length < 2 || names.Any(IsNumber))
            return null;

        IEnumerable<Row> rows = RowsBelow(headerLine, separator, text);
        if (rows.FirstOrDefault() is { } units && !units.Cells.Any(IsNumber) && HeaderRows.AreUnits(units.Cells))
        {
            names = HeaderRows.WithUnits(names, units.Cells, text);
            rows = rows.Skip(1);
        }

        ColumnHeading[] headings = Array.ConvertAll(names, name => new ColumnHeading(name));
        int[] columns = [.. Enumerable.Range(0, names.Length)];
        int[] sampleColumns = Array.FindAll(columns, column => NamesSamples(headings[column]));
        if (rows.FirstOrDefault() is not { } first || !sampleColumns.Select(first.Cell).Any(IsNumber))
            return null;

        Row[] inspected = [.. rows.Take(ColumnLayout.RowsInspected)];
        int[] withoutNumbers = Array.FindAll(columns, column => !IsMostlyNumbers(inspected, column));

        // In prose, a number may stand under a word such as "period" by chance.
        if (sampleColumns.All(withoutNumbers.Contains))
            return null;

        int[] textColumns = Array.FindAll(withoutNumbers, column => MayHoldText(headings[column]));
        bool holdsText = textColumns.Any(column => HasText(inspected, column));

        // Remarks may be empty for many rows. Where blanks separate, empty columns are only the words of a title.
        bool hasEmptyRemarks = textColumns.Length > 0 && textColumns.Length == withoutNumbers.Length;

        // A component with no values is reported at its cell. Without this the whole header would be lost as a title.
        bool hasEmptyComponent = sampleColumns.Length > 1 && sampleColumns.Intersect(withoutNumbers).Any();
        if (holdsText || ((hasEmptyRemarks || hasEmptyComponent) && separator != Separators.Blank))
            return new(first.Line, separator, headings) { TextColumns = textColumns };
        return null;
    }

    private static IEnumerable<Row> RowsBelow(int headerLine, char separator, RecordText text)
    {
        for (int line = headerLine + 1; line < text.Head.Length; line++)
        {
            string[] cells = Separators.Cells(text.Head[line], separator);
            if (cells.Length > 0 && !HeaderRows.IsComment(cells))
                yield return new Row(line, cells);
        }
    }

    private static bool NamesSamples(ColumnHeading heading) =>
        heading.IsTime || heading.SaysAcceleration || heading.IsSpectralAxis;

    /// <summary>Text in a column that is named as a component is damage, and must not be passed over.</summary>
    private static bool MayHoldText(ColumnHeading heading) =>
        !NamesSamples(heading) && ChannelName.DirectionOf(heading.Name) is null;

    private static bool IsNumber(string cell) => RecordText.Number(cell) is not null;

    private static bool IsMostlyNumbers(Row[] rows, int column) =>
        2 * rows.Count(row => IsNumber(row.Cell(column))) > rows.Length;

    private static bool HasText(Row[] rows, int column) =>
        rows.Select(row => row.Cell(column)).Any(cell => cell.Length > 0 && !IsNumber(cell));

    private sealed record Row(int Line, string[] Cells)
    {
        public string Cell(int column) => Cells.ElementAtOrDefault(column) ?? "";
    }
}
