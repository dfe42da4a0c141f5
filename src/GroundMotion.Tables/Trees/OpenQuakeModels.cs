using System.Xml.Linq;
using GroundMotion.Models;

namespace GroundMotion.Tables;

/// <summary>
/// Finds our model for a class of OpenQuake with its settings. A setting that is left out has OpenQuake's default,
/// which is not always ours. Every error is an <see cref="ArgumentException"/>.
/// </summary>
internal static class OpenQuakeModels
{
    /// <summary>ESHM20 passes from the backarc to the forearc within this distance of the volcanic front.</summary>
    public const double HalfTaperKm = 100;

    // This is the class through which OpenQuake runs our own models.
    private const string OwnClass = "GroundMotionGMPE";

    private const int LongestName = 100;

    // These classes are the lower and upper branches of BC Hydro's paper.
    private static readonly Dictionary<string, string> BranchClasses = new(StringComparer.OrdinalIgnoreCase)
    {
        ["AbrahamsonEtAl2015SInterLow"] = "BCH16-INTER@dc1_shift=-0.2",
        ["AbrahamsonEtAl2015SInterHigh"] = "BCH16-INTER@dc1_shift=0.2",
        ["AbrahamsonEtAl2015SSlabLow"] = "BCH16-SLAB@dc1_shift=-0.2",
        ["AbrahamsonEtAl2015SSlabHigh"] = "BCH16-SLAB@dc1_shift=0.2",
    };

    // A setting at this value is switched off in each class that has it, so a file may spell it out.
    private static readonly Dictionary<string, double> Neutral = new()
    {
        ["sigma_mu_epsilon"] = 0,
        ["theta6_adjustment"] = 0,
        ["ergodic"] = 1,
        ["adjustment_factor"] = 1,
        ["sof"] = 1,
        ["SJ"] = 0,
        ["use_hw"] = 1,
        ["add_delta_c1"] = 0,
        ["estimate_ztor"] = 0,
        ["estimate_width"] = 0,
        ["estimate_hypo_depth"] = 0,
        ["usgs_basin_scaling"] = 0,
        ["cybershake_basin_adj"] = 0,
        ["cb14_basin_term"] = 0,
        ["m9_basin_term"] = 0,
    };

    /// <summary>The model of an <c>uncertaintyModel</c>: a bare name, or TOML with the name in brackets.</summary>
    public static IGmpe Find(XElement element)
    {
        (string name, string toml) = SplitName(element.Value.Trim());
        var settings = new ModelSettings(name);
        string className = OpenQuakeAliases.Expand(name, settings);

        // The class is checked first, because one that we lack may have settings that cannot be read.
        string id = IdOf(className);
        settings.AddToml(toml);
        settings.AddAttributes(element);

        IGmpe model = WithSettings(id, settings);
        RefuseLeftOver(settings);
        return model;
    }

    private static (string Name, string Toml) SplitName(string text)
    {
        if (!text.StartsWith('['))
            return (CheckedName(text), "");

        int end = text.IndexOf(']', StringComparison.Ordinal);
        string name = CheckedName(end < 0 ? text : text[1..end].Trim());
        if (OpenQuakeAliases.Contains(name))
        {
            throw new ArgumentException(
                $"{name} stands for a class with settings, which OpenQuake drops if the name is in brackets. Write "
                    + "the name without brackets, or write the class with its settings."
            );
        }

        return (name, text[(end + 1)..]);
    }

    private static string CheckedName(string name)
    {
        bool isName = name.Length is > 0 and <= LongestName && name.All(IsOfName);
        if (!isName)
        {
            throw new ArgumentException(
                $"{Names.Quote(name.ReplaceLineEndings(" "))} is not the name of a model. Write a class such as "
                    + "AkkarCagnan2010, or a class in brackets with each setting on a line under it."
            );
        }

        return name;

        static bool IsOfName(char letter) => char.IsLetterOrDigit(letter) || letter is '_' or '-' or '.';
    }

    private static string IdOf(string className)
    {
        if (className == OwnClass)
            return OwnClass;

        string? id = BranchClasses.GetValueOrDefault(className) ?? OpenQuakeNames.IdOf(className);
        return id ?? throw new ArgumentException($"we lack the model {className}.{AdviceFor(className)}");
    }

    private static string AdviceFor(string className)
    {
        bool isUsgsBranch = className == "NSHMP2014" || className.Contains("2014NSHMP", StringComparison.Ordinal);
        if (isUsgsBranch)
            return " It finds the USGS's shift by Rrup, and our setting usgs_shift finds it by Rjb, as the USGS does.";
        if (Gmpes.TryGet(className, out _))
            return $" To name one of our ids, write [{OwnClass}] with the line model = \"{className}\" under it.";
        return "";
    }

    private static IGmpe WithSettings(string id, ModelSettings settings) =>
        id switch
        {
            OwnClass => OwnModel(settings),
            "KO20-ESHM20" => Kotha(settings),
            "BCH16-INTER-ESHM20" or "BCH16-SLAB-ESHM20" => BcHydroEshm20(id, settings),

            // OpenQuake's BSSA14 ignores Z1.0 unless it is given a region.
            "BSSA14" or "BSSA14-CHTR" or "BSSA14-ITJP" => ByRegion(
                settings,
                ("nobasin", id + "@basin=no"),
                ("CAL", id)
            ),
            "CY14" => ByRegion(settings, ("CAL", id), ("ITA", "CY14-IT")),
            "SBSA16-V" => ByRegion(settings, ("CAL", id), ("CHN", "SBSA16-V-CHTR")),
            "GA11-VH" => GulerceAbrahamson(id, settings),
            "AS97" or "AS97-V" or "C97" => throw OtherClasses(id, settings.Model),
            _ => Gmpes.Get(id),
        };

    /// <summary>These papers give no numerical rules for their classes, and OpenQuake's are far from ours.</summary>
    private static ArgumentException OtherClasses(string id, string className) =>
        new(
            $"we lack OpenQuake's form of {className}, which classes sites and mechanisms differently. To use ours, "
                + $"write [{OwnClass}] with the line model = \"{id}\" under it."
        );

    private static IGmpe OwnModel(ModelSettings settings)
    {
        string id = settings.TakeText("model", ifAbsent: "");
        RefuseLeftOver(settings);
        if (id.Length is 0 or > 2 * LongestName)
            throw new ArgumentException($"{OwnClass} needs an id, as in model = \"BA08-TR\".");
        return Gmpes.Get(id);
    }

    private static KothaEtAl2020Eshm20 Kotha(ModelSettings settings) =>
        new(
            sigmaMuEpsilon: settings.TakeNumber("sigma_mu_epsilon", ifAbsent: 0),
            c3Epsilon: settings.TakeNumber("c3_epsilon", ifAbsent: 0),
            isErgodic: settings.TakeFlag("ergodic", ifAbsent: true)
        );

    private static IGmpe BcHydroEshm20(string id, ModelSettings settings)
    {
        string taper = settings.TakeText("faba_taper_model", ifAbsent: "Step");
        double start = settings.TakeNumber("a", ifAbsent: 0);
        double end = settings.TakeNumber("b", ifAbsent: 0);
        if (taper != "SFunc" || start != -HalfTaperKm || end != HalfTaperKm)
        {
            throw new ArgumentException(
                $"we have {settings.Model} only with ESHM20's smooth step at the volcanic front: faba_taper_model = "
                    + "\"SFunc\", a = -100 and b = 100. Without those settings OpenQuake's step is abrupt."
            );
        }

        double sigmaMuEpsilon = settings.TakeNumber("sigma_mu_epsilon", ifAbsent: 0);
        double deltaTheta6 = settings.TakeNumber("theta6_adjustment", ifAbsent: 0);
        if (id == "BCH16-SLAB-ESHM20")
            return new AbrahamsonEtAl2016SlabEshm20(sigmaMuEpsilon, deltaTheta6);
        return new AbrahamsonEtAl2016InterfaceEshm20(sigmaMuEpsilon, deltaTheta6);
    }

    /// <summary>The model for the setting <c>region</c>. The first choice is OpenQuake's default.</summary>
    private static IGmpe ByRegion(ModelSettings settings, params (string Region, string Id)[] choices)
    {
        string wanted = settings.TakeText("region", ifAbsent: choices[0].Region);
        foreach ((string region, string id) in choices)
        {
            if (region == wanted)
                return Gmpes.Get(id);
        }

        string known = string.Join(" and ", choices.Select(choice => choice.Region));
        throw settings.Lacking("region", wanted, $"We have {known}.");
    }

    private static IGmpe GulerceAbrahamson(string id, ModelSettings settings)
    {
        const string RockModel = "AbrahamsonSilva2008";
        string rockModel = settings.TakeText("gmpe_name", ifAbsent: "");
        if (rockModel != RockModel)
            throw settings.Lacking("gmpe_name", rockModel, $"Ours takes the PGA on rock from {RockModel}.");
        return Gmpes.Get(id);
    }

    private static void RefuseLeftOver(ModelSettings settings)
    {
        foreach ((string name, ModelSetting setting) in settings.Left)
        {
            bool isSwitchedOff = Neutral.TryGetValue(name, out double neutral) && setting.Number == neutral;
            if (isSwitchedOff)
                continue;

            string advice = name == "sigma_mu_epsilon" ? "It is not the same as our ay14_epsilon or usgs_shift." : "";
            throw settings.Lacking(name, setting.Text, advice);
        }
    }
}
