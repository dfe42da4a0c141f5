namespace GroundMotion.Simulation;

/// <summary>
/// A stream of random numbers for each seed, site and trial, so that no result depends on the order of work. It is
/// SplitMix64 and the polar method, written out so that a seed gives the same motions in every release.
/// </summary>
internal sealed class Noise
{
    // SplitMix64 steps by 2^64 divided by the golden ratio.
    private const ulong Increment = 0x9E3779B97F4A7C15;
    private const int BitsOfDouble = 53;

    private ulong _state;

    public Noise(int seed, int site, int trial)
    {
        ulong ofSeed = Mix((uint)seed + Increment);
        ulong ofSite = Mix(ofSeed + (uint)site);
        _state = Mix(ofSite + (uint)trial);
    }

    public static int SeedOf(JsonFields fields) =>
        fields.Has("seed") ? fields.Integer("seed", min: int.MinValue, max: int.MaxValue) : 1;

    /// <summary>A number that is at least 0 and less than 1.</summary>
    public double Uniform()
    {
        _state += Increment;
        ulong topBits = Mix(_state) >> (64 - BitsOfDouble);
        return topBits * (1.0 / (1L << BitsOfDouble));
    }

    /// <summary>Draws standard normal values. Each random point within the unit circle gives two.</summary>
    public void FillNormal(Span<double> values)
    {
        int filled = 0;
        while (filled < values.Length)
        {
            double x = 2 * Uniform() - 1;
            double y = 2 * Uniform() - 1;
            double radiusSquared = x * x + y * y;
            if (radiusSquared is 0 or >= 1)
                continue;

            double scale = Math.Sqrt(-2 * Math.Log(radiusSquared) / radiusSquared);
            values[filled++] = x * scale;
            if (filled < values.Length)
                values[filled++] = y * scale;
        }
    }

    /// <summary>The output function of SplitMix64.</summary>
    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
