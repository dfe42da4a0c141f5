namespace GroundMotion.Models;

/// <summary>
/// The names that OpenQuake gives to our models. A name is here only if it stands for the same published model and
/// variant. A class for another component, region, site term or branch is left out, however near it is.
/// </summary>
internal static class OpenQuakeNames
{
    // A model's usual name comes first. The reference of each model says where the two programs differ on purpose.
    private static readonly Counterpart[] Counterparts =
    [
        new("AB03-INTER", "AtkinsonBoore2003SInter"),
        new("AB03-SLAB", "AtkinsonBoore2003SSlab"),
        new("AB10", "AkkarBommer2010"),
        new("AC10", "AkkarCagnan2010"),
        new("AS08", "AbrahamsonSilva2008"),
        new("AS97", "AbrahamsonSilva1997"),
        new("AS97-V", "AbrahamsonSilva1997Vertical"),
        new("ASB14", "AkkarEtAlRjb2014", "AkkarEtAl2013"),
        new("ASB14-REPI", "AkkarEtAlRepi2014"),
        new("ASB14-RHYP", "AkkarEtAlRhyp2014"),
        new("ASK14", "AbrahamsonEtAl2014"),
        new("BA08", "BooreAtkinson2008"),
        new("BCH16-INTER", "AbrahamsonEtAl2015SInter"),
        new("BCH16-SLAB", "AbrahamsonEtAl2015SSlab"),
        // These two classes step abruptly at the volcanic front unless they are given the taper of ESHM20, which ours
        // always have. The second name of each is that class with the taper.
        new("BCH16-INTER-ESHM20", "BCHydroESHM20SInter", "ESHM20SInterMidStressMidAtten"),
        new("BCH16-SLAB-ESHM20", "BCHydroESHM20SSlab", "ESHM20SSlabMidStressMidAtten"),
        new("BJF97", "BooreEtAl1997ArbitraryHorizontal"),
        new("BND14", "BindiEtAl2014Rjb"),
        // These three classes ignore Z1.0 unless they are asked for a basin term. Ours have California's term whenever
        // Z1.0 is given. The second name of each is that class with that term.
        new("BSSA14", "BooreEtAl2014", "BooreEtAl2014CaliforniaBasin"),
        new("BSSA14-CHTR", "BooreEtAl2014HighQ", "BooreEtAl2014HighQCaliforniaBasin"),
        new("BSSA14-ITJP", "BooreEtAl2014LowQ", "BooreEtAl2014LowQCaliforniaBasin"),
        new("C97", "Campbell1997"),
        new("CB08", "CampbellBozorgnia2008"),
        new("CB14", "CampbellBozorgnia2014"),
        new("CB14-ITJP", "CampbellBozorgnia2014LowQ"),
        new("CY08", "ChiouYoungs2008"),
        new("CY14", "ChiouYoungs2014"),
        new("CY14-IT", "ChiouYoungs2014Italy"),
        new("CZ15", "CauzziEtAl2014"),
        // OpenQuake's class must be told which model gives the PGA on rock. Ours always takes it from AS08.
        new("GA11-VH", "GulerceAbrahamson2011"),
        new("I14", "Idriss2014"),
        new("KAAH15", "KaleEtAl2015Turkey"),
        new("KAAH15-IR", "KaleEtAl2015Iran"),
        new("KO20-ESHM20", "KothaEtAl2020ESHM20"),
        new("LL08-INTER", "LinLee2008SInter"),
        new("LL08-SLAB", "LinLee2008SSlab"),
        new("SAD97", "SadighEtAl1997"),
        new("SBSA16-V", "StewartEtAl2016"),
        new("SBSA16-V-CHTR", "StewartEtAl2016RegCHN"),
        new("Y97-INTER", "YoungsEtAl1997SInter"),
        new("Y97-SLAB", "YoungsEtAl1997SSlab"),
        new("ZH06", "ZhaoEtAl2006Asc"),
        new("ZH06-INTER", "ZhaoEtAl2006SInter"),
        new("ZH06-SLAB", "ZhaoEtAl2006SSlab"),
    ];

    /// <summary>Our id for one of OpenQuake's names, in any letter case; null if we lack that model.</summary>
    public static string? IdOf(string name) => Array.Find(Counterparts, counterpart => counterpart.Has(name))?.Id;

    /// <summary>OpenQuake's usual name for the model with exactly this id; null if OpenQuake lacks the model.</summary>
    public static string? NameOf(string id) => Array.Find(Counterparts, counterpart => counterpart.Id == id)?.Names[0];

    private sealed record Counterpart(string Id, params string[] Names)
    {
        public bool Has(string name) => Names.Contains(name, StringComparer.OrdinalIgnoreCase);
    }
}
