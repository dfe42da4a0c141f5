namespace GroundMotion;

/// <summary>The ways to make one value of two horizontals, named as in the table of their ratios.</summary>
internal enum Horizontal
{
    /// <summary>The geometric mean of the two as recorded. A random one of the two has the same median.</summary>
    GM,
    GMRotI50,
    RotD50,

    /// <summary>The larger of the two as recorded.</summary>
    Larger,
    RotD100,
}
