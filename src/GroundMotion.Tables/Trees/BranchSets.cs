using System.Xml;
using System.Xml.Linq;
using GroundMotion.Hazard;

namespace GroundMotion.Tables;

/// <summary>The branch sets of a logic tree file, of which one is chosen and read.</summary>
internal sealed class BranchSets
{
    private const int MostRegionsListed = 30;

    private readonly BranchSet[] _sets;

    /// <exception cref="XmlException">The document is not a tree of ground motion models.</exception>
    public BranchSets(XElement root, string path)
    {
        // NRML 0.4 has a branching level around each set, so they are looked for at any depth.
        _sets = [.. root.Named("logicTreeBranchSet").Select(element => new BranchSet(element, path))];
        if (_sets.Length == 0)
            throw new XmlException("this is not a logic tree of OpenQuake, since it has no logicTreeBranchSet.");
    }

    public LogicTree Only()
    {
        if (_sets.Length > 1)
        {
            throw new XmlException(
                $"the file has several branch sets. Choose a tectonic setting, or one of {List(_sets)}."
            );
        }
        return _sets[0].Read();
    }

    public LogicTree For(TectonicSetting setting)
    {
        BranchSet[] found = Array.FindAll(_sets, set => set.Setting == setting);
        if (found.Length == 0 && _sets is [{ Setting: null } only])
        {
            // The region's name does not say what the set is for, so its models must.
            LogicTree tree = only.Read();
            if (tree.Branches.All(branch => branch.Model.Info.TectonicSetting == setting))
                return tree;
        }

        return ReadOne(found, InWords(setting));
    }

    public LogicTree Named(string region)
    {
        BranchSet[] found = Array.FindAll(_sets, set => set.Region == region);
        if (found.Length == 0)
            found = Array.FindAll(_sets, set => Names.AreAlike(set.Region, region));
        return ReadOne(found, Names.Quote(region));
    }

    private static string InWords(TectonicSetting setting) =>
        setting switch
        {
            TectonicSetting.ShallowCrust => "the active shallow crust",
            TectonicSetting.SubductionInterface => "the subduction interface",
            TectonicSetting.SubductionSlab => "the subduction slab",
            _ => throw new ArgumentOutOfRangeException(nameof(setting)),
        };

    private static string List(BranchSet[] sets)
    {
        // A region is quoted whole, since the user may have to type it.
        IEnumerable<string> regions = sets.Take(MostRegionsListed).Select(set => $"\"{set.Region}\"");
        string more = sets.Length > MostRegionsListed ? Invariant($" and {sets.Length - MostRegionsListed} more") : "";
        return $"these regions: {string.Join(", ", regions)}{more}";
    }

    private LogicTree ReadOne(BranchSet[] found, string choice)
    {
        if (found.Length == 0)
            throw new XmlException($"no branch set is named for {choice}. Choose one of {List(_sets)}.");
        if (found.Length > 1)
            throw new XmlException($"several branch sets are for {choice}. Choose one of {List(found)}.");
        return found[0].Read();
    }
}
