using System.Numerics;
using GroundMotion.Simulation;
using GroundMotion.Tables;

namespace GroundMotion.Tests;

public class MediumTests
{
    private const string ReferredToFiveHertz = """
        { "layers": [{ "vp_km_s": 6, "vs_km_s": 3, "density_g_cm3": 2.7 }], "q_reference_hz": 5 }
        """;

    // Kjartansson's phase velocity is c (f / f₀)^γ. A Q of 20 gives γ = 0.01590225, and 10^γ = 1.037295.
    [Theory]
    [InlineData(5, 3)]
    [InlineData(50, 3 * 1.037295)]
    [InlineData(0.5, 3 / 1.037295)]
    public void A_velocity_holds_at_the_reference_frequency_and_grows_with_frequency(double hertz, double expected)
    {
        Medium medium = JsonFields.ReadText(ReferredToFiveHertz, "case.json", fields => new Medium(fields));

        Complex slowness = 1 / medium.Dispersed(velocity: 3, q: 20, omega: 2 * Math.PI * hertz);

        (1 / slowness.Real).Should().BeApproximately(expected, 1e-5);
    }
}
