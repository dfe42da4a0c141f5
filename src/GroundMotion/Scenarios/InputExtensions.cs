namespace GroundMotion;

/// <summary>What a program must know of an <see cref="Input"/> to ask for it, show it or read it from a file.</summary>
public static class InputExtensions
{
    /// <summary>The single inputs of a set, in the order in which <see cref="Input"/> lists them.</summary>
    public static IEnumerable<Input> Each(this Input set)
    {
        for (Input rest = set & InputRules.All; rest != Input.None; rest = rest.WithoutFirst())
            yield return rest.FirstInput();
    }

    /// <summary>
    /// The input's unit, such as <c>km</c> or <c>m/s</c>. It is empty for the magnitude, the region and a flag.
    /// </summary>
    /// <exception cref="ArgumentException"><paramref name="input"/> is not exactly one input.</exception>
    public static string UnitSymbol(this Input input) => input.RequireSingle().Rule().Unit;

    /// <summary>Whether the value is physically possible. Every model refuses a value that is not.</summary>
    /// <exception cref="ArgumentException"><paramref name="input"/> is not exactly one input.</exception>
    public static bool Allows(this Input input, double value) => input.RequireSingle().Rule().Allows(value);
}
