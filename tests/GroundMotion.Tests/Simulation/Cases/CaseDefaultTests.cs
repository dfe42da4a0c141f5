using GroundMotion.Simulation;

namespace GroundMotion.Tests;

/// <summary>
/// A key that is left out has the value that the manual gives. The cases of other programs state their keys, so they
/// do not check this.
/// </summary>
public class CaseDefaultTests
{
    private const string LayeredPoint = """
        {
          "layers": [{ "vp_km_s": 6, "vs_km_s": 3.5, "density_g_cm3": 2.7, "qp": 40, "qs": 20 }],
          "sources": [
            { "north_km": 0, "east_km": 0, "depth_km": 5, "moment_tensor_n_m": [1e17, 1e17, 1e17, 0, 0, 0] }
          ],
          "moment_rate": { "gaussian_sigma_s": 0.5 }, "duration_s": 12, "dt_s": 0.1,
          "sites": [{ "name": "A", "north_km": 0, "east_km": 4 }]
        }
        """;

    [Theory]
    [InlineData("rupture_velocity_over_beta", "0.8")]
    [InlineData("pulsing_percent", "50")]
    [InlineData("rise_time", "\"inverse-corner\"")]
    [InlineData("spreading", """{ "from_km": [1], "exponent": [-1] }""")]
    [InlineData("path_duration", """{ "distance_km": [0], "duration_s": [0], "final_slope_s_km": 0.05 }""")]
    [InlineData("radiation", "0.55")]
    [InlineData("free_surface", "2")]
    [InlineData("partition", "0.707")]
    [InlineData("low_cut_hz", "0.05")]
    [InlineData("low_cut_order", "8")]
    [InlineData("window", """{ "epsilon": 0.2, "eta": 0.2, "taper": 0.02 }""")]
    [InlineData("dt_s", "0.005")]
    [InlineData("pad_before_s", "50")]
    [InlineData("pad_after_s", "20")]
    [InlineData("seed", "1")]
    public void A_stochastic_key_has_its_documented_default(string key, string value)
    {
        // With 16 columns, a small change in the pulsing percentage changes the number of active subfaults. The
        // length is rounded up to a power of two, so a long first pad would hide the second.
        string fault = SmallCases.StochasticFault.WithKeys(
            """ "subfault_length_km": 0.5, "subfault_width_km": 6, "pad_before_s": 5 """
        );

        var omitted = StochasticSimulation.Parse(fault.WithKeys($"\"{key}\": null"));
        var stated = StochasticSimulation.Parse(fault.WithKeys($"\"{key}\": {value}"));

        omitted.Motion(0, 0).Values.Should().Equal(stated.Motion(0, 0).Values);
    }

    [Theory]
    [InlineData(""" "moment_rate": { "gaussian_sigma_s": 0.5, "gaussian_centre_s": 3 } """)]
    [InlineData(""" "moment_rate": { "gaussian_sigma_s": 0.5, "boxcar_s": 0 } """)]
    [InlineData(""" "q_reference_hz": 1 """)]
    public void A_layered_key_has_its_documented_default(string keys) =>
        UpwardVelocity(LayeredPoint).Should().Equal(UpwardVelocity(LayeredPoint.WithKeys(keys)));

    private static double[] UpwardVelocity(string json) =>
        [.. LayeredSimulation.Parse(json).Run()[0].Velocity(Direction.Up)];
}
