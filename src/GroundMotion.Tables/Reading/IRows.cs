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

    /// <summary>How much has been read, from 0 to 1.</summary>
    double Progress { get; }

    /// <summary>A cell's text, trimmed; valid until the next row.</summary>
    ReadOnlySpan<char> this[int column] { get; }

    bool MoveNext();

    /// <summary>The cell's value if the file stores it as a number and not as text.</summary>
    double? StoredNumber(int column);
}
