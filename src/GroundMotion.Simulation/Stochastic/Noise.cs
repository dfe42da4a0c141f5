namespace GroundMotion.Simulation;

/// <summary>
/// A stream of random numbers for each seed, site and trial, so that no result depends on the order of work. It is SplitMix64
/// and the polar method, written out so that a seed gives the same motions in every release.
/// </summary>
internal sealed class Noise(int seed, int site, int trial)
{
    private const ulong Golden = 0x9E3779B97F4A7C15;

    private ulong _state = Mix(Mix(Mix((uint)seed + Golden) + (uint)site) + (uint)trial);

    public static int SeedOf(JsonFields fields) =>
        fields.Has("seed") ? fields.Integer("seed", int.MinValue, int.MaxValue) : 1;

    public double Uniform() => (Mix(_state += Golden) >> 11) * (1.0 / (1L << 53));

    public void FillNormal(Span<double> values)
    {
        for (int i = 0; i < values.Length; )
        {
            double x = 2 * Uniform() - 1,
                y = 2 * Uniform() - 1,
                square = x * x + y * y;
            if (square is 0 or >= 1)
                continue;

            double scale = Math.Sqrt(-2 * Math.Log(square) / square);
            values[i++] = x * scale;
            if (i < values.Length)
                values[i++] = y * scale;
        }
    }

    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
