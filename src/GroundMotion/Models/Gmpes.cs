using System.Diagnostics.CodeAnalysis;
using GroundMotion.Models;

namespace GroundMotion;

/// <summary>The catalogue of built-in models. A model's coefficients are read when it is first asked for.</summary>
public static class Gmpes
{
    private const int ModelsOfFirstRelease = 30;

    // New models go at the end, so that each released one keeps its position.
    private static readonly Entry[] Catalog =
    [
        new("AC10", () => new AkkarCagnan2010()),
        new("AS08", () => new AbrahamsonSilva2008()),
        new("AS08-TR", () => new AbrahamsonSilva2008Turkey()),
        new("AS08-TRHAZ", () => new AbrahamsonSilva2008TurkeyHaz()),
        new("ASB14", () => new AkkarEtAl2014()),
        new("ASB14-REPI", () => new AkkarEtAl2014Repi()),
        new("ASB14-RHYP", () => new AkkarEtAl2014Rhypo()),
        new("BA08", () => new BooreAtkinson2008()),
        new("BA08-TR", () => new BooreAtkinson2008Turkey()),
        new("BA08-TRHAZ", () => new BooreAtkinson2008TurkeyHaz()),
        new("BJF97", () => new BooreEtAl1997()),
        new("BSSA14", () => new BooreEtAl2014()),
        new("BSSA14-CHTR", () => new BooreEtAl2014ChinaTurkey()),
        new("BSSA14-ITJP", () => new BooreEtAl2014ItalyJapan()),
        new("CB08", () => new CampbellBozorgnia2008()),
        new("CB08-TR", () => new CampbellBozorgnia2008Turkey()),
        new("CB08-TRHAZ", () => new CampbellBozorgnia2008TurkeyHaz()),
        new("CY08", () => new ChiouYoungs2008()),
        new("CY08-TR", () => new ChiouYoungs2008Turkey()),
        new("CY08-TRHAZ", () => new ChiouYoungs2008TurkeyHaz()),
        new("ID08", () => new Idriss2008()),
        new("ID08-TR", () => new Idriss2008Turkey()),
        new("ID08-TRHAZ", () => new Idriss2008TurkeyHaz()),
        new("KAAH15", () => new KaleEtAl2015()),
        new("KAAH15-IR", () => new KaleEtAl2015Iran()),
        new("KG04-V", () => new KalkanGulkan2004Vertical()),
        new("KG04-VH", () => new KalkanGulkan2004Ratio()),
        new("MS-IST", () => new MalciogluSafakIstanbul()),
        new("OZ04", () => new OzbeyEtAl2004()),
        new("SAD97", () => new SadighEtAl1997()),
        new("AB03-INTER", () => new AtkinsonBoore2003Interface()),
        new("AB03-SLAB", () => new AtkinsonBoore2003Slab()),
        new("AB10", () => new AkkarBommer2010()),
        new("AS97", () => new AbrahamsonSilva1997()),
        new("AS97-V", () => new AbrahamsonSilva1997Vertical()),
        new("ASK14", () => new AbrahamsonEtAl2014()),
        new("BCH16-INTER", () => new AbrahamsonEtAl2016Interface()),
        new("BCH16-INTER-ESHM20", () => new AbrahamsonEtAl2016InterfaceEshm20()),
        new("BCH16-SLAB", () => new AbrahamsonEtAl2016Slab()),
        new("BCH16-SLAB-ESHM20", () => new AbrahamsonEtAl2016SlabEshm20()),
        new("BND14", () => new BindiEtAl2014()),
        new("C97", () => new Campbell1997()),
        new("C97-V", () => new Campbell1997Vertical()),
        new("CB14", () => new CampbellBozorgnia2014()),
        new("CB14-ITJP", () => new CampbellBozorgnia2014ItalyJapan()),
        new("CY14", () => new ChiouYoungs2014()),
        new("CY14-IT", () => new ChiouYoungs2014Italy()),
        new("CZ15", () => new CauzziEtAl2015()),
        new("GA11-VH", () => new GulerceAbrahamson2011Ratio()),
        new("I14", () => new Idriss2014()),
        new("KG04-H", () => new KalkanGulkan2004Horizontal()),
        new("KO20-ESHM20", () => new KothaEtAl2020Eshm20()),
        new("LL08-INTER", () => new LinLee2008Interface()),
        new("LL08-SLAB", () => new LinLee2008Slab()),
        new("SBSA16-V", () => new StewartEtAl2016Vertical()),
        new("SBSA16-V-CHTR", () => new StewartEtAl2016VerticalChinaTurkey()),
        new("Y97-INTER", () => new YoungsEtAl1997Interface()),
        new("Y97-SLAB", () => new YoungsEtAl1997Slab()),
        new("ZH06", () => new ZhaoEtAl2006()),
        new("ZH06-INTER", () => new ZhaoEtAl2006Interface()),
        new("ZH06-SLAB", () => new ZhaoEtAl2006Slab()),
    ];

    /// <summary>The id of every built-in model.</summary>
    public static IReadOnlyList<string> Ids { get; } = [.. Catalog.Select(entry => entry.Id)];

    /// <summary>Every built-in model, in the order of <see cref="Ids"/>.</summary>
    public static IReadOnlyList<IGmpe> All => field ?? LazyInitializer.EnsureInitialized(ref field, CreateAll)!;

    /// <summary>
    /// The model with this id, in any letter case. The id of a branch has its settings after the model's id, as in
    /// <c>KO20-ESHM20@sigma_mu_epsilon=-1.35563@ergodic=no</c> or <c>CY14@ay14_epsilon=1.645</c>.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// There is no such model, and the message suggests the nearest id. Or a setting is unknown, repeated or
    /// impossible.
    /// </exception>
    public static IGmpe Get(string id)
    {
        ArgumentNullException.ThrowIfNull(id);
        if (BranchId.HasSettings(id))
            return BranchId.Parse(id);
        if (TryGet(id, out IGmpe? model))
            return model;

        string? nearest = Spelling.Nearest(id.Trim(), Ids, mostEdits: 2);
        string suggestion = nearest is null ? "" : $" Did you mean {nearest}?";
        string known = string.Join(", ", Ids);
        throw new ArgumentException($"There is no model \"{id}\".{suggestion} The models are {known}.");
    }

    /// <summary>Like <see cref="Get"/>, but returns false instead of throwing.</summary>
    public static bool TryGet(string? id, [NotNullWhen(true)] out IGmpe? model)
    {
        id ??= "";
        model = BranchId.HasSettings(id) ? BranchId.Find(id) : FindPlain(id);
        return model is not null;
    }

    /// <summary>
    /// OpenQuake's class name for a built-in model, such as <c>BooreAtkinson2008</c>, or null if OpenQuake lacks the
    /// model. <see cref="Get"/> takes that name as well as the id.
    /// </summary>
    public static string? OpenQuakeName(IGmpe model)
    {
        ArgumentNullException.ThrowIfNull(model);
        string id = model.Info.Id;
        bool isBuiltIn = TryGet(id, out IGmpe? builtIn) && builtIn.GetType() == model.GetType();
        return isBuiltIn ? OpenQuakeNames.NameOf(id) : null;
    }

    /// <summary>
    /// Whether no fitted model may take this id. Only the ids of the first release are kept, because users have been
    /// free to save models under any other name.
    /// </summary>
    internal static bool IsReservedId(string id)
    {
        string wanted = id.Trim();
        return Ids.Take(ModelsOfFirstRelease).Any(reserved => Spelling.AreSame(reserved, wanted));
    }

    private static IGmpe? FindPlain(string name)
    {
        string wanted = Spelling.WithPlainI(name.Trim());
        if (FindEntry(wanted) is { } entry)
            return entry.Create();

        string? id = OpenQuakeNames.IdOf(wanted);
        return id is null ? null : FindEntry(id)?.Create();
    }

    private static Entry? FindEntry(string id) => Array.Find(Catalog, entry => Spelling.AreSame(entry.Id, id));

    private static IReadOnlyList<IGmpe> CreateAll() => [.. Catalog.Select(entry => entry.Create())];

    private sealed record Entry(string Id, Func<IGmpe> Create);
}
