using GroundMotion.Models;
using Branches = System.Collections.Generic.IEnumerable<(GroundMotion.IGmpe Model, double Weight)>;

namespace GroundMotion.Hazard;

/// <summary>The branches, weights and sources of each published tree.</summary>
internal static class PublishedTrees
{
    // The weight of a branch is the product of two weights, and ESHM20's file gives it to this many decimals.
    private const int WeightDecimals = 8;

    // ESHM20's faster and slower branches lie this far from the central one.
    private const double C3EpsilonStep = 1.732051;
    private const double Theta6Step = 0.0015;

    private const string Eshm20Source =
        "The branches and weights are confirmed from GEM's copy of the tree file; the original was not seen.";
    private const string Eshm20ArcNote =
        "Give each site's Xvf, or it is taken as in the forearc or backarc by its flag.";
    private const string Eshm13Note =
        "The models and weights are confirmed from GEM's copy of the tree file; the original was not seen. That EMME14 "
        + "has the same weights is inferred. That Türkiye's map of 2018 used them is not confirmed, so do not present "
        + "this as its tree. Vs30 760 and 800 m/s give different results. On soil, Y97 and LL08 differ from "
        + "OpenQuake's on purpose.";

    public static PublishedTree[] All { get; } =
    [
        new(
            "TR2018",
            "The shallow crustal models of Türkiye's national hazard map of 2018 (Akkar, Kale, Yakut & Çeken 2018). "
                + "The weights are second-hand: they come from one reader's notes on Table 5 of the paper, and no tree "
                + "file was found. It is not confirmed that ASB14 is the Rjb form, or how CY08's Z1.0, Ztor and Vs30 "
                + "flag were set. The tree alone does not reproduce the national map, which also needs its source "
                + "models.",
            () => ById(("ASB14", 0.3), ("CY08", 0.3), ("AC10", 0.3), ("ZH06", 0.1))
        ),
        new(
            "EMME14",
            "The shallow crustal models of the 2014 Earthquake Model of the Middle East (Danciu, Kale & Akkar 2018). "
                + "The models are those of the paper's abstract. The weights agree between a reader's notes and GEM's "
                + "later tree file, which has CY14 in place of CY08. The project's own file was not seen.",
            () => ById(("ASB14", 0.35), ("CY08", 0.35), ("AC10", 0.2), ("ZH06", 0.1))
        ),
        new(
            "ESHM20",
            "The shallow crustal tree of the 2020 European Seismic Hazard Model (Weatherill, Kotha & Cotton 2020). "
                + Eshm20Source
                + " Give each site's region, or it is taken as region 0. Iceland, the craton and volcanic areas have "
                + "other trees.",
            Eshm20Crust
        ),
        new(
            "USGS18-WUS",
            "The shallow crustal tree of the USGS's model of 2018 for the western United States (Petersen et al. "
                + "2020). The branches and weights are confirmed from the USGS's preliminary files; the released "
                + "weights were not seen. The USGS's versions of the four models differ from ours in their basin "
                + "terms, classes of faulting, use of Ry0 and floors, so the values match only where those do not "
                + "matter. The USGS cuts the scatter at 3 sigma above the median.",
            () => Usgs2018("ASK14", "BSSA14", "CB14", "CY14")
        ),
        new(
            "ESHM20-INTER",
            "The tree of the 2020 European Seismic Hazard Model for the subduction interface (Weatherill et al. 2024). "
                + $"{Eshm20Source} {Eshm20ArcNote}",
            Eshm20Interface
        ),
        new(
            "ESHM20-SLAB",
            "The tree of the 2020 European Seismic Hazard Model for the subducting slab (Weatherill et al. 2024). "
                + $"{Eshm20Source} {Eshm20ArcNote} Deep sources outside the arcs, such as Vrancea, have other weights.",
            Eshm20Slab
        ),
        new(
            "ESHM13-INTER",
            "The tree of the 2013 European Seismic Hazard Model (SHARE) for the subduction interface. " + Eshm13Note,
            () => ById(("ZH06-INTER", 0.4), ("AB03-INTER", 0.2), ("LL08-INTER", 0.2), ("Y97-INTER", 0.2))
        ),
        new(
            "ESHM13-SLAB",
            "The tree of the 2013 European Seismic Hazard Model (SHARE) for the subducting slab. " + Eshm13Note,
            () => ById(("ZH06-SLAB", 0.4), ("AB03-SLAB", 0.2), ("LL08-SLAB", 0.2), ("Y97-SLAB", 0.2))
        ),
    ];

    private static Branches ById(params (string Id, double Weight)[] branches) =>
        branches.Select(branch => (Gmpes.Get(branch.Id), branch.Weight));

    private static Branches Eshm20Crust() =>
        Eshm20((epsilon, c3) => new KothaEtAl2020Eshm20(epsilon, c3), C3EpsilonStep);

    private static Branches Eshm20Interface() =>
        Eshm20((epsilon, theta6) => new AbrahamsonEtAl2016InterfaceEshm20(epsilon, theta6), Theta6Step);

    private static Branches Eshm20Slab() =>
        Eshm20((epsilon, theta6) => new AbrahamsonEtAl2016SlabEshm20(epsilon, theta6), Theta6Step);

    /// <summary>
    /// Five values of the median by three of the attenuation. They are the Gauss-Hermite points of a normal
    /// distribution, rounded as ESHM20 rounds them.
    /// </summary>
    private static Branches Eshm20(Func<double, double, IGmpe> makeBranch, double attenuationStep)
    {
        Choice[] medians =
        [
            new(-2.85697, Weight: 0.01126),
            new(-1.35563, Weight: 0.22208),
            new(0, Weight: 0.53332),
            new(1.35563, Weight: 0.22208),
            new(2.85697, Weight: 0.01126),
        ];
        Choice[] attenuations =
        [
            new(-attenuationStep, Weight: 0.167),
            new(0, Weight: 0.666),
            new(attenuationStep, Weight: 0.167),
        ];

        foreach (Choice median in medians)
        {
            foreach (Choice attenuation in attenuations)
            {
                double weight = Math.Round(median.Weight * attenuation.Weight, WeightDecimals);
                yield return (makeBranch(median.Value, attenuation.Value), weight);
            }
        }
    }

    /// <summary>Models of equal weight, each split in three.</summary>
    private static Branches Usgs2018(params string[] ids)
    {
        Choice[] directions = [new(-1, Weight: 0.185), new(0, Weight: 0.63), new(1, Weight: 0.185)];
        foreach (string id in ids)
        {
            foreach (Choice direction in directions)
            {
                IGmpe branch = ShiftedMedian.Usgs2018(Gmpes.Get(id), (int)direction.Value);
                yield return (branch, direction.Weight / ids.Length);
            }
        }
    }

    /// <summary>One value of a setting, and its weight.</summary>
    private readonly record struct Choice(double Value, double Weight);
}

/// <summary>A published tree, whose models are made when it is first asked for.</summary>
internal sealed class PublishedTree(string name, string description, Func<Branches> makeBranches)
{
    public string Name => name;

    public LogicTree Tree => field ?? LazyInitializer.EnsureInitialized(ref field, Make)!;

    private LogicTree Make() => new(makeBranches()) { Name = name, Description = description };
}
