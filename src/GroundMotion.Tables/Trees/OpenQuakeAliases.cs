namespace GroundMotion.Tables;

/// <summary>OpenQuake's short names for a class with settings, where we have that model.</summary>
internal static class OpenQuakeAliases
{
    private const string BasinSuffix = "CaliforniaBasin";

    private static readonly Dictionary<string, Alias> ByName = List();

    public static bool Contains(string name) => ByName.ContainsKey(name);

    /// <summary>The class that a name stands for. If the name is an alias, its settings are added.</summary>
    public static string Expand(string name, ModelSettings settings)
    {
        if (!ByName.TryGetValue(name, out Alias? alias))
            return name;

        alias.AddSettings(settings);
        return alias.Class;
    }

    private static Dictionary<string, Alias> List()
    {
        Dictionary<string, Alias> aliases = new(StringComparer.OrdinalIgnoreCase)
        {
            ["ChiouYoungs2014Italy"] = InRegion("ChiouYoungs2014", "ITA"),
            ["StewartEtAl2016RegCHN"] = InRegion("StewartEtAl2016", "CHN"),

            // This alias sets a table of coefficients, which no setting of ours stands for.
            ["CampbellBozorgnia2014LowQ"] = new("CampbellBozorgnia2014LowQ", _ => { }),
        };

        foreach (string name in (string[])["BooreEtAl2014", "BooreEtAl2014HighQ", "BooreEtAl2014LowQ"])
            aliases[name + BasinSuffix] = InRegion(name, "CAL");

        AddEshm20Branches(aliases);
        return aliases;
    }

    private static void AddEshm20Branches(Dictionary<string, Alias> aliases)
    {
        const double C3Step = 1.732051;
        const double Theta6Step = 0.0015;
        Dictionary<string, double> stresses = new()
        {
            ["VLow"] = -2.85697,
            ["Low"] = -1.35563,
            ["Mid"] = 0,
            ["High"] = 1.35563,
            ["VHigh"] = 2.85697,
        };
        Dictionary<string, int> attenuations = new()
        {
            ["Fast"] = -1,
            ["Mid"] = 0,
            ["Slow"] = 1,
        };

        foreach ((string stress, double epsilon) in stresses)
        {
            foreach ((string attenuation, int steps) in attenuations)
            {
                string branch = $"{stress}Stress{attenuation}Atten";
                aliases["ESHM20ShallowCrust" + branch] = InCrust(epsilon, steps * C3Step);
                aliases["ESHM20SInter" + branch] = InArc("BCHydroESHM20SInter", epsilon, steps * Theta6Step);
                aliases["ESHM20SSlab" + branch] = InArc("BCHydroESHM20SSlab", epsilon, steps * Theta6Step);
            }
        }
    }

    private static Alias InRegion(string name, string region) => new(name, settings => settings.Add("region", region));

    private static Alias InCrust(double sigmaMuEpsilon, double c3Epsilon)
    {
        return new("KothaEtAl2020ESHM20", AddSettings);

        void AddSettings(ModelSettings settings)
        {
            settings.Add("sigma_mu_epsilon", sigmaMuEpsilon);
            settings.Add("c3_epsilon", c3Epsilon);
        }
    }

    private static Alias InArc(string name, double sigmaMuEpsilon, double theta6Adjustment)
    {
        return new(name, AddSettings);

        void AddSettings(ModelSettings settings)
        {
            settings.Add("sigma_mu_epsilon", sigmaMuEpsilon);
            settings.Add("theta6_adjustment", theta6Adjustment);
            settings.Add("faba_taper_model", "SFunc");
            settings.Add("a", -OpenQuakeModels.HalfTaperKm);
            settings.Add("b", OpenQuakeModels.HalfTaperKm);
        }
    }

    private sealed record Alias(string Class, Action<ModelSettings> AddSettings);
}
