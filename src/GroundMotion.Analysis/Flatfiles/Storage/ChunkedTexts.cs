namespace GroundMotion.Analysis;

/// <summary>A growing list of texts, which are kept one after another in large arrays and not as strings.</summary>
internal sealed class ChunkedTexts
{
    private const int ChunkLength = 1 << 16;

    private readonly List<char[]> _chunks = [];
    private readonly ChunkedRows<Place> _places = new(width: 1);
    private int _usedOfLastChunk;
    private long _characters;

    public long Bytes => _places.Bytes + _characters * sizeof(char);

    public string this[int index]
    {
        get
        {
            Place place = _places[index][0];
            return new string(_chunks[place.Chunk], place.Start, place.Length);
        }
    }

    public void Add(string text)
    {
        if (_chunks.Count == 0 || _usedOfLastChunk + text.Length > _chunks[^1].Length)
        {
            _chunks.Add(new char[Math.Max(ChunkLength, text.Length)]);
            _characters += _chunks[^1].Length;
            _usedOfLastChunk = 0;
        }

        text.CopyTo(_chunks[^1].AsSpan(_usedOfLastChunk));
        _places.Add([new Place(_chunks.Count - 1, _usedOfLastChunk, text.Length)]);
        _usedOfLastChunk += text.Length;
    }

    private readonly record struct Place(int Chunk, int Start, int Length);
}
