using static GroundMotion.Models.BranchSetting;

namespace GroundMotion.Models;

/// <summary>Reads the id of a branch, such as <c>KO20-ESHM20@sigma_mu_epsilon=-1.35563@ergodic=no</c>.</summary>
internal static class BranchId
{
    private static readonly BranchSetting[] Shifts = [Ay14Epsilon, UsgsShift];

    /// <summary>Whether an id has settings, whether or not they are valid.</summary>
    public static bool HasSettings(string id) => id.Contains(Branch.Separator);

    /// <exception cref="ArgumentException">The model or a setting is unknown, or a value is impossible.</exception>
    public static IGmpe Parse(string id)
    {
        string[] parts = id.Split(Branch.Separator);
        IGmpe plain = Gmpes.Get(parts[0]);
        try
        {
            return Make(plain, ReadSettings(plain, parts.Skip(1)));
        }
        catch (ArgumentException error)
        {
            throw new ArgumentException($"{id.Trim()}: {error.Message}", error);
        }
    }

    /// <summary>The branch that an id names; null if it names none.</summary>
    public static IGmpe? Find(string id)
    {
        try
        {
            return Parse(id);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    /// <summary>The settings of a model's own equations. Any model can also have its median shifted.</summary>
    private static BranchSetting[] OwnSettings(IGmpe model) =>
        model switch
        {
            KothaEtAl2020Eshm20 => [SigmaMuEpsilon, C3Epsilon, Ergodic],
            AbrahamsonEtAl2016Interface or AbrahamsonEtAl2016Slab => [DeltaC1Shift],
            AbrahamsonEtAl2016InterfaceEshm20 or AbrahamsonEtAl2016SlabEshm20 => [SigmaMuEpsilon, DeltaTheta6],
            Gmpe { Definition: Bssa14 } => [Basin],
            _ => [],
        };

    private static IGmpe Make(IGmpe plain, Dictionary<BranchSetting, double> given)
    {
        IGmpe model = plain switch
        {
            KothaEtAl2020Eshm20 => new KothaEtAl2020Eshm20(Get(SigmaMuEpsilon), Get(C3Epsilon), Get(Ergodic) != 0),
            AbrahamsonEtAl2016Interface => new AbrahamsonEtAl2016Interface(Get(DeltaC1Shift)),
            AbrahamsonEtAl2016Slab => new AbrahamsonEtAl2016Slab(Get(DeltaC1Shift)),
            AbrahamsonEtAl2016InterfaceEshm20 => new AbrahamsonEtAl2016InterfaceEshm20(
                Get(SigmaMuEpsilon),
                Get(DeltaTheta6)
            ),
            AbrahamsonEtAl2016SlabEshm20 => new AbrahamsonEtAl2016SlabEshm20(Get(SigmaMuEpsilon), Get(DeltaTheta6)),
            Gmpe { Definition: Bssa14 bssa14 } when Get(Basin) == 0 => new Branch(bssa14.WithoutBasin),
            _ => plain,
        };
        model = ShiftedMedian.AlAtikYoungs2014(model, Get(Ay14Epsilon));
        return ShiftedMedian.Usgs2018(model, (int)Get(UsgsShift));

        double Get(BranchSetting setting) => given.TryGetValue(setting, out double value) ? value : setting.Default;
    }

    private static Dictionary<BranchSetting, double> ReadSettings(IGmpe plain, IEnumerable<string> parts)
    {
        Dictionary<BranchSetting, double> given = [];
        foreach (string part in parts)
        {
            string[] nameAndValue = part.Split('=');
            if (nameAndValue.Length != 2)
                throw new ArgumentException($"\"{part}\" is not a setting. Write each one as @name=value.");

            BranchSetting setting = FindSetting(plain, nameAndValue[0].Trim());
            if (given.ContainsKey(setting))
                throw new ArgumentException($"{setting.Name} is given twice.");

            given[setting] = setting.Parse(nameAndValue[1].Trim()).Value;
        }

        return given;
    }

    private static BranchSetting FindSetting(IGmpe plain, string name)
    {
        BranchSetting[] settings = [.. OwnSettings(plain), .. Shifts];
        BranchSetting? found = Array.Find(settings, setting => Spelling.AreSame(setting.Name, name));
        if (found is not null)
            return found;

        string known = string.Join(", ", settings.Select(setting => setting.Name));
        throw new ArgumentException($"{plain.Info.Id} has no setting \"{name}\". Its settings are {known}.");
    }
}
