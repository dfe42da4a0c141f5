using System.Xml.Linq;
using GroundMotion.Hazard;

namespace GroundMotion.Tables;

/// <summary>
/// The models and weights of one tectonic region in a logic tree file. They are read only if it is chosen.
/// </summary>
internal sealed class BranchSet
{
    private const int MostBranches = 1000;
    private const int LongestRegion = 200;

    private readonly XElement _element;
    private readonly string _path;

    public BranchSet(XElement element, string path)
    {
        string type = element.Attribute("uncertaintyType")?.Value.Trim() ?? "";
        if (type != "gmpeModel")
        {
            throw element.Error(
                $"the uncertaintyType is {Names.Quote(type)}, so this is not a tree of ground motion models. In such a "
                    + "tree every branch set has \"gmpeModel\"."
            );
        }

        _element = element;
        _path = path;
        Region = element.Attribute("applyToTectonicRegionType")?.Value.Trim() ?? "";
        if (Region.Length > LongestRegion)
        {
            throw element.Error(
                Invariant($"the region's name is longer than the limit of {LongestRegion} characters.")
            );
        }
    }

    /// <summary>The file's own name for the tectonic region. It is free text.</summary>
    public string Region { get; }

    /// <summary>
    /// The setting that the region's name stands for; null for any other, such as a stable or volcanic one.
    /// </summary>
    public TectonicSetting? Setting
    {
        get
        {
            string key = Names.Key(Region);
            if (Has("interface"))
                return TectonicSetting.SubductionInterface;
            if (Has("slab"))
                return TectonicSetting.SubductionSlab;

            // "Shallow Default" is ESHM20's name for the active crust.
            bool isActiveCrust = key.StartsWith("active", StringComparison.Ordinal) && (Has("shallow") || Has("crust"));
            if ((isActiveCrust && !Has("deep")) || key == "shallowdefault")
                return TectonicSetting.ShallowCrust;
            return null;

            bool Has(string word) => key.Contains(word, StringComparison.Ordinal);
        }
    }

    public LogicTree Read()
    {
        XElement[] elements = [.. _element.Named("logicTreeBranch")];
        if (elements.Length is 0 or > MostBranches)
        {
            throw _element.Error(
                Invariant($"a branch set needs 1 to {MostBranches} branches, and has {elements.Length}.")
            );
        }

        (IGmpe Model, double Weight)[] branches = Array.ConvertAll(elements, ReadBranch);
        string description = $"The branch set for \"{Region}\" in the OpenQuake logic tree {_path}.";
        return _element.Make(() => new LogicTree(branches) { Name = Region, Description = description });
    }

    private static (IGmpe Model, double Weight) ReadBranch(XElement branch)
    {
        XElement model = branch.One("uncertaintyModel");
        IGmpe found = model.Make(() => OpenQuakeModels.Find(model));
        return (found, ReadWeight(branch));
    }

    private static double ReadWeight(XElement branch)
    {
        foreach (XElement weight in branch.Named("uncertaintyWeight"))
        {
            if (weight.Attribute("imt") is { } measure)
            {
                throw weight.Error(
                    $"this weight is only for imt {Names.Quote(measure.Value)}, but a branch here has one weight "
                        + "for all measures. Make a tree for each measure."
                );
            }
        }

        return branch.Number("uncertaintyWeight");
    }
}
