namespace GroundMotion.Tables;

/// <summary>The rows of a text file or of a worksheet, one at a time.</summary>
internal interface IRows : IDisposable
{
    /// <summary>The number of the current row, from 1, as an editor or a spreadsheet shows it.</summary>
    int Number { get; }

    /// <summary>What an error calls the current row.</summary>
    string Place => Invariant($"row {Number}");

    /// <summary>The number of cells in the current row.</summary>
    int Count { get; }

    /// <summary>Whether a row ends with its last filled cell. The cells beyond it can then be read, as empty.</summary>
    bool OmitsEmptyCells => false;

    /// <summary>How much has been read, from 0 to 1.</summary>
    double Progress { get; }

    /// <summary>A cell's text, trimmed; valid until the next row.</summary>
    ReadOnlySpan<char> this[int column] { get; }

    bool MoveNext();

    /// <summary>The cell's value if the file stores it as a number and not as text.</summary>
    double? StoredNumber(int column);

    /// <summary>Why the value of a cell that is not empty cannot be had; null if it can.</summary>
    string? Problem(int column) => null;

    /// <summary>Whether the file stores the cell as a date or a time.</summary>
    bool IsDate(int column) => false;

    /// <summary>How many columns the cell covers that starts in this column.</summary>
    int MergedWidth(int column) => 1;
}
