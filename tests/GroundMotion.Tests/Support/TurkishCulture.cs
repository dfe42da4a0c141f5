namespace GroundMotion.Tests;

/// <summary>Runs a block of a test in the Turkish culture.</summary>
internal sealed class TurkishCulture : IDisposable
{
    private readonly CultureInfo _before = CultureInfo.CurrentCulture;

    public TurkishCulture()
    {
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo("tr-TR");
        1.5.ToString(CultureInfo.CurrentCulture).Should().Be("1,5", "the machine must have the Turkish culture's data");
    }

    public void Dispose() => CultureInfo.CurrentCulture = _before;
}
