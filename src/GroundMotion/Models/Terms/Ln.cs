namespace GroundMotion.Models;

/// <summary>
/// The natural logarithms of the constants in equations, with "p" for the decimal point. Only the newer just-in-time
/// compilers work out <c>Math.Log(760)</c> in advance. Native AOT and .NET Framework would call it in the hot loop.
/// </summary>
internal static class Ln
{
    public const double Of0p03 = -3.506557897319982;
    public const double Of0p06 = -2.8134107167600364;
    public const double Of0p09 = -2.4079456086518722;
    public const double Of0p1 = -2.3025850929940455;
    public const double Of0p3825 = -0.9610266257155465;
    public const double Of1p2 = 0.1823215567939546;
    public const double Of2p1863 = 0.782210617300705;
    public const double Of10 = 2.302585092994046;
    public const double Of180 = 5.19295685089021;
    public const double Of225 = 5.41610040220442;
    public const double Of300 = 5.703782474656201;
    public const double Of500 = 6.214608098422191;
    public const double Of760 = 6.633318433280377;
    public const double Of1000 = 6.907755278982137;
    public const double Of1100 = 7.003065458786462;
}
