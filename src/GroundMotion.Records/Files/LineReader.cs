using System.Buffers;

namespace GroundMotion.Records;

/// <summary>
/// Reads a text line by line in a fixed amount of memory. A long line comes in pieces, which end at a blank where the
/// line has one.
/// </summary>
internal sealed class LineReader(TextReader reader) : IDisposable
{
    public const int LongestPiece = 20_000;

    private const char ByteOrderMark = '\uFEFF';

    // Some programs fill the end of a file with zeros, or with the end-of-file mark of DOS.
    private const string Filling = "\0\u001A";

    private static readonly SearchValues<char> LineBreaks = SearchValues.Create("\r\n\f\u0085\u2028\u2029");

    // The buffer holds a piece and its line break, and more so that it is seldom refilled.
    private readonly char[] _buffer = new char[2 * LongestPiece];
    private int _start;
    private int _end;
    private bool _isDrained;
    private Range _piece;

    /// <summary>The line of the current piece, from 0.</summary>
    public int Line { get; private set; } = -1;

    /// <summary>The current piece, without its line break. It is valid until the next.</summary>
    public ReadOnlySpan<char> Text
    {
        get
        {
            ReadOnlySpan<char> text = _buffer.AsSpan(_piece);
            if (Line == 0)
                text = text.TrimStart(ByteOrderMark);
            return EndsFile ? text.TrimEnd(Filling) : text;
        }
    }

    public bool EndsLine { get; private set; } = true;

    /// <summary>Whether this is the last piece. It is empty if the file ends with a line break, as most do.</summary>
    public bool EndsFile { get; private set; }

    /// <summary>What to add to an error in this line: a question about truncation, if the file ends in it.</summary>
    public string TruncationHint => EndsFile ? " Is the file truncated?" : "";

    public bool MoveNext()
    {
        if (EndsFile)
            return false;
        if (EndsLine)
            Line++;

        Refill();
        ReadOnlySpan<char> ahead = _buffer.AsSpan(_start.._end);
        ReadOnlySpan<char> longest = ahead[..Math.Min(ahead.Length, LongestPiece)];
        int lineBreak = longest.IndexOfAny(LineBreaks);
        EndsFile = lineBreak < 0 && ahead.Length <= LongestPiece;
        EndsLine = lineBreak >= 0 || EndsFile;
        if (lineBreak >= 0)
            Take(lineBreak, breakLength: ahead[lineBreak..].StartsWith("\r\n") ? 2 : 1);
        else
            Take(EndsFile ? longest.Length : LengthToLastBlank(longest), breakLength: 0);
        return true;
    }

    public void Dispose() => reader.Dispose();

    /// <summary>The length up to and including the last blank; the whole length if there is none.</summary>
    private static int LengthToLastBlank(ReadOnlySpan<char> text)
    {
        int blank = text.LastIndexOfAny(' ', '\t');
        return blank >= 0 ? blank + 1 : text.Length;
    }

    private void Take(int length, int breakLength)
    {
        _piece = _start..(_start + length);
        _start += length + breakLength;
    }

    /// <summary>Makes sure that more than a whole piece lies ahead, unless the text ends before that.</summary>
    private void Refill()
    {
        int ahead = _end - _start;
        if (_isDrained || ahead > LongestPiece)
            return;

        _buffer.AsSpan(_start, ahead).CopyTo(_buffer);
        _start = 0;
        _end = ahead + reader.ReadBlock(_buffer.AsSpan(ahead));
        _isDrained = _end < _buffer.Length;
    }
}
