namespace GroundMotion.Records;

/// <summary>Where the rows of a plain file start, what separates their cells, and what each column is called.</summary>
/// <param name="FirstRow">The line of the first row of samples.</param>
/// <param name="Separator">What separates the cells.</param>
/// <param name="Headings">A heading for each column, whose name may be empty.</param>
internal sealed record ColumnLayout(int FirstRow, char Separator, ColumnHeading[] Headings)
{
    public const int MostTitleLines = 100;

    /// <summary>This many rows show the separator, and which columns hold text.</summary>
    public const int RowsInspected = 200;

    /// <summary>The columns that hold text, counted from 0.</summary>
    public int[] TextColumns { get; init; } = [];

    /// <summary>The last line of text above the rows, if it does not name the columns.</summary>
    public string Title { get; init; } = "";

    /// <summary>The layout of a file; null if it has no columns of numbers.</summary>
    public static ColumnLayout? Find(RecordText text)
    {
        int firstRowOfNumbers = text.FindLine(MostTitleLines, Separators.IsRowOfNumbers);
        int titlesEnd = firstRowOfNumbers >= 0 ? firstRowOfNumbers : text.First + MostTitleLines;
        if (MixedLayout.Find(text, titlesEnd) is { } mixed)
            return mixed;
        return firstRowOfNumbers >= 0 ? new NumberLayout(text, firstRowOfNumbers).Find() : null;
    }
}
