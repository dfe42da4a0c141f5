using System.Runtime.InteropServices;

namespace GroundMotion.Records;

/// <summary>
/// The numbers under a header that says how many there are. That count may be wrong, so memory is allocated only for
/// the numbers that the file really holds.
/// </summary>
internal sealed class SampleBlock
{
    private readonly RecordText _text;
    private readonly int _columns;
    private readonly List<double> _values = [];

    // A number's tail runs from its decimal mark to its end. These formats print every tail at one length, so a last
    // number with a shorter one than all the others has been cut.
    private int _lastTail = int.MaxValue;
    private int _shortestEarlierTail = int.MaxValue;

    private int _countBeforeLine;

    private SampleBlock(RecordText text, int columns)
    {
        _text = text;
        _columns = columns;
    }

    /// <summary>The numbers from a line to the end, row by row, which must be as many as the header says.</summary>
    /// <param name="text">The file.</param>
    /// <param name="firstLine">The line of the first number.</param>
    /// <param name="promised">The samples of each component, according to the header.</param>
    /// <param name="columns">The components. A single one may have any number of samples on a line.</param>
    public static ReadOnlySpan<double> Read(RecordText text, int firstLine, double promised, int columns = 1)
    {
        var block = new SampleBlock(text, columns);
        using LineReader lines = text.ReadLines();
        while (lines.MoveNext())
        {
            if (lines.Line >= firstLine)
                block.ReadPiece(lines);
        }

        block.RequireCount(promised);
        block.RequireWholeLastNumber(lines);
        return CollectionsMarshal.AsSpan(block._values)[..((int)promised * columns)];
    }

    /// <summary>The length of the number that starts a text.</summary>
    private static int LengthOfNumber(ReadOnlySpan<char> text)
    {
        for (int i = 1; i < text.Length; i++)
        {
            // Fortran's fixed fields can leave no blank before a minus sign.
            bool startsNextNumber = text[i] == '-' && char.IsAsciiDigit(text[i - 1]);
            if (startsNextNumber || char.IsWhiteSpace(text[i]))
                return i;
        }

        return text.Length;
    }

    private void ReadPiece(LineReader piece)
    {
        if (!piece.EndsLine && piece.Text is not [.., ' ' or '\t'])
        {
            throw _text.Error(
                piece.Line,
                Invariant($"more than {LineReader.LongestPiece} characters follow each other without a blank, ")
                    + "which is the limit. Put blanks between the samples."
            );
        }

        ReadOnlySpan<char> rest = piece.Text.Trim();
        while (!rest.IsEmpty)
        {
            int length = LengthOfNumber(rest);
            Add(rest[..length], piece);
            rest = rest[length..].TrimStart();
        }

        if (piece.EndsLine)
            EndLine(piece);
    }

    private void EndLine(LineReader line)
    {
        int count = _values.Count - _countBeforeLine;
        _countBeforeLine = _values.Count;

        // A short row at the very end is reported later, as truncation.
        bool hasWrongCount = _columns > 1 && count > 0 && count != _columns;
        if (hasWrongCount && !line.EndsFile)
            throw _text.Error(line.Line, Invariant($"there are {count} numbers, where each row has {_columns}."));
    }

    private void Add(ReadOnlySpan<char> number, LineReader piece)
    {
        if (RecordText.Number(number) is not { } value)
            throw _text.Error(piece.Line, $"{Names.Quote(number)} is not a number.{piece.TruncationHint}");

        _text.RequireRoom(rows: _values.Count / _columns + 1, _columns);
        _values.Add(value);
        _shortestEarlierTail = Math.Min(_shortestEarlierTail, _lastTail);
        int mark = number.IndexOfAny('.', ',');
        _lastTail = mark >= 0 ? number.Length - mark : 0;
    }

    private void RequireCount(double promised)
    {
        int held = _values.Count / _columns;
        if (_values.Count < promised * _columns)
        {
            throw _text.Error(
                Invariant($"the file is truncated: its header promises {promised} samples, and it holds {held}.")
            );
        }

        // Zeros may follow the samples, to fill the last line.
        bool isCount = promised >= 0 && double.IsInteger(promised);
        if (!isCount || _values.Skip((int)promised * _columns).Any(value => value != 0))
            throw _text.Error(Invariant($"the header promises {promised} samples, but the file holds {held}."));
    }

    private void RequireWholeLastNumber(LineReader last)
    {
        bool endsAtNumber = last.Text is [.., not ' '];
        if (endsAtNumber && _values.Count > 1 && _lastTail < _shortestEarlierTail)
            throw _text.Error(last.Line, "the file is truncated in the middle of its last number.");
    }
}
