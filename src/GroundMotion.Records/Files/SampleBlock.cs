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
    public static double[] Read(RecordText text, int firstLine, double promised, int columns = 1)
    {
        var block = new SampleBlock(text, columns);
        for (int line = firstLine; line < text.Lines.Length; line++)
            block.ReadLine(line);

        block.RequireCount(promised);
        block.RequireWholeLastNumber();
        return [.. block._values.Take((int)promised * columns)];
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

    private void ReadLine(int line)
    {
        int countBefore = _values.Count;
        ReadOnlySpan<char> rest = _text.Lines[line].AsSpan().Trim();
        while (!rest.IsEmpty)
        {
            int length = LengthOfNumber(rest);
            Add(rest[..length], line);
            rest = rest[length..].TrimStart();
        }

        // A short row at the very end is reported later, as truncation.
        int count = _values.Count - countBefore;
        bool hasWrongCount = _columns > 1 && count > 0 && count != _columns;
        if (hasWrongCount && line < _text.Last)
            throw _text.Error(line, Invariant($"there are {count} numbers, where each row has {_columns}."));
    }

    private void Add(ReadOnlySpan<char> number, int line)
    {
        if (RecordText.Number(number) is not { } value)
            throw _text.Error(line, $"{Names.Quote(number)} is not a number.{_text.TruncationHint(line)}");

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

    private void RequireWholeLastNumber()
    {
        bool endsAtNumber = _text.Lines[^1] is [.., not ' '];
        if (endsAtNumber && _values.Count > 1 && _lastTail < _shortestEarlierTail)
            throw _text.Error(_text.Last, "the file is truncated in the middle of its last number.");
    }
}
