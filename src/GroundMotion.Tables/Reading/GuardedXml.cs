using System.Xml;

namespace GroundMotion.Tables;

/// <summary>
/// Steps through XML of any size in little memory. It resolves no entity or other file, and a node that is too long or
/// too deep is an <see cref="XmlException"/> before it has been read whole.
/// </summary>
internal sealed class GuardedXml : IDisposable
{
    private const int LongestNode = 1_000_000;
    private const int DeepestNesting = 100;
    private const int MostLettersInNames = 1_000_000;

    private readonly MeteredText _text;

    /// <summary>Starts to read a text, which is closed with this object.</summary>
    public GuardedXml(TextReader text)
    {
        _text = new MeteredText(text);

        // XML allows nothing before its declaration, but edited files have blank lines there.
        int linesSkipped = 0;
        while (text.Peek() is ' ' or '\t' or '\r' or '\n' or '\uFEFF')
        {
            if (text.Read() == '\n')
                linesSkipped++;
        }

        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            NameTable = new LimitedNames(),
            LineNumberOffset = linesSkipped,
        };
        Node = XmlReader.Create(_text, settings);
    }

    /// <summary>The current node. Only <see cref="Read"/> may move it to the next.</summary>
    public XmlReader Node { get; }

    /// <summary>The line of the current node, from 1.</summary>
    public int Line => ((IXmlLineInfo)Node).LineNumber;

    public bool Read()
    {
        _text.LettersInNode = 0;
        if (!Node.Read())
            return false;
        if (Node.Depth > DeepestNesting)
            throw new XmlException(Invariant($"Elements are nested deeper than the limit of {DeepestNesting}."));

        // The parser reads a long text only when its value is asked for, and that is where it is measured.
        if (Node.NodeType == XmlNodeType.Text)
            _ = Node.Value;
        return true;
    }

    /// <summary>Moves to the start of the next element, at any depth.</summary>
    public bool ReadElement()
    {
        while (Read())
        {
            if (Node.NodeType == XmlNodeType.Element)
                return true;
        }

        return false;
    }

    public void Dispose()
    {
        Node.Dispose();
        _text.Dispose();
    }

    /// <summary>Counts the letters that the parser takes for one node.</summary>
    private sealed class MeteredText(TextReader text) : TextReader
    {
        public int LettersInNode { get; set; }

        public override int Read(char[] buffer, int index, int count)
        {
            if (LettersInNode > LongestNode)
                throw new XmlException(Invariant($"A text is longer than the limit of {LongestNode:N0} characters."));

            int length = text.Read(buffer, index, count);
            LettersInNode += length;
            return length;
        }

        protected override void Dispose(bool disposing)
        {
            text.Dispose();
            base.Dispose(disposing);
        }
    }

    /// <summary>The parser keeps every name of an element or an attribute that it has met.</summary>
    private sealed class LimitedNames : NameTable
    {
        private int _letters;

        public override string Add(char[] key, int start, int len) =>
            Get(key, start, len) ?? Add(new string(key, start, len));

        public override string Add(string key)
        {
            if (Get(key) is { } known)
                return known;

            _letters += key.Length;
            if (_letters > MostLettersInNames)
                throw new XmlException(Invariant($"Its names pass the limit of {MostLettersInNames:N0} characters."));
            return base.Add(key);
        }
    }
}
