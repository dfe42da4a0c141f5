namespace GroundMotion.Analysis;

/// <summary>
/// A hash of 64 bits, by which equal rows are found without keeping them. Among five million different rows, the chance
/// that any two get the same hash is under one in a million.
/// </summary>
internal struct Fingerprint
{
    // These are the constants of the SplitMix64 generator, whose output depends on every bit of its state.
    private const ulong Increment = 0x9E3779B97F4A7C15;
    private const ulong FirstFactor = 0xBF58476D1CE4E5B9;
    private const ulong SecondFactor = 0x94D049BB133111EB;

    private const int BitsPerCharacter = 16;
    private const int CharactersPerWord = 4;

    public ulong Value { get; private set; }

    public void Add(double number) => Mix(BitConverter.DoubleToUInt64Bits(number));

    public void Add(ReadOnlySpan<char> text)
    {
        ulong word = 0;
        for (int i = 0; i < text.Length; i++)
        {
            word = (word << BitsPerCharacter) | text[i];
            if ((i + 1) % CharactersPerWord == 0)
                Mix(word);
        }

        Mix(word);
        Mix((ulong)text.Length);
    }

    private void Mix(ulong word)
    {
        ulong state = (Value ^ word) + Increment;
        state = (state ^ (state >> 30)) * FirstFactor;
        state = (state ^ (state >> 27)) * SecondFactor;
        Value = state ^ (state >> 31);
    }
}
