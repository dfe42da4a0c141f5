using System.Text.Json.Nodes;

namespace GroundMotion.Tests;

/// <summary>Invented simulation cases that run in a moment, and ways to vary them.</summary>
internal static class SmallCases
{
    /// <summary>A stochastic point source 12 km deep. Site A is 5 km from its epicentre, and B is 35 km.</summary>
    public const string Point = """
        {
          "magnitude": 5.5, "depth_km": 12, "rake_deg": 90, "stress_bar": 100, "density_g_cm3": 2.8, "beta_km_s": 3.5,
          "q0": 180, "q_exponent": 0.45, "kappa_s": 0.04, "dt_s": 0.01, "pad_before_s": 10, "pad_after_s": 5,
          "sites": [{ "name": "A", "north_km": 3, "east_km": -4 }, { "name": "B", "north_km": 21, "east_km": 28 }]
        }
        """;

    /// <summary>
    /// A stochastic fault that strikes north and dips east, under 0 to 8 km north and 0 to 3 km east. Its site lies
    /// 12 km west of the top edge.
    /// </summary>
    public const string StochasticFault = """
        {
          "magnitude": 5.8, "strike_deg": 0, "dip_deg": 60, "rake_deg": 140, "top_depth_km": 2,
          "length_km": 8, "width_km": 6, "hypocentre_along_strike_km": 2, "hypocentre_down_dip_km": 4,
          "subfault_length_km": 2, "subfault_width_km": 2, "stress_bar": 80, "density_g_cm3": 2.7, "beta_km_s": 3.5,
          "q0": 150, "q_exponent": 0.6, "kappa_s": 0.04, "dt_s": 0.02,
          "sites": [{ "name": "W", "north_km": 5, "east_km": -12 }]
        }
        """;

    /// <summary>The same fault and site in a half-space. It is the low band of <see cref="Broadband"/>.</summary>
    public const string LayeredFault = """
        {
          "layers": [{ "vp_km_s": 6, "vs_km_s": 3.5, "density_g_cm3": 2.7 }],
          "fault": {
            "magnitude": 5.8, "strike_deg": 0, "dip_deg": 60, "rake_deg": 140, "top_depth_km": 2,
            "length_km": 8, "width_km": 6, "hypocentre_along_strike_km": 2, "hypocentre_down_dip_km": 4,
            "rupture_velocity_km_s": 2.8
          },
          "moment_rate": { "boxcar_s": 0.6 }, "max_frequency_hz": 0.65, "dt_s": 0.02, "duration_s": 20,
          "sites": [{ "name": "W", "north_km": 5, "east_km": -12 }]
        }
        """;

    /// <summary>The same fault and site for both methods, matched near 0.5 Hz.</summary>
    public static string Broadband { get; } =
        StochasticFault.WithKeys(
            """
            "layers": [{ "vp_km_s": 6, "vs_km_s": 3.5, "density_g_cm3": 2.7 }],
            "boxcar_s": 0.6, "duration_s": 20, "matching": { "frequency_hz": 0.5 }
            """
        );

    /// <summary>The path of a case that another program has computed too, such as "layered-loh1".</summary>
    public static string ReferencePath(string name) => Repository.Data($"simulation/{name}.json");

    public static string Reference(string name) => File.ReadAllText(ReferencePath(name));

    /// <summary>What the other program gave for that case.</summary>
    public static Csv[] ReferenceResults(string name) => Csv.Read(Repository.Data($"simulation/{name}.csv"));

    /// <summary>
    /// A case with some of its outermost keys added or replaced. A key that is null counts as absent.
    /// </summary>
    public static string WithKeys(this string json, string keys)
    {
        JsonObject changed = JsonNode.Parse(json).AsObject();
        foreach ((string key, JsonNode value) in JsonNode.Parse($"{{ {keys} }}").AsObject())
            changed[key] = value?.DeepClone();
        return changed.ToJsonString();
    }
}
