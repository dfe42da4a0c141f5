using System.Diagnostics.CodeAnalysis;
using GroundMotion.Models;

namespace GroundMotion;

/// <summary>The catalogue of built-in models. A model's coefficients are read when it is first asked for.</summary>
public static class Gmpes
{
    private static readonly (string Id, Func<IGmpe> Create)[] Catalog =
    [
        ("AC10", () => new AkkarCagnan2010()),
        ("AS08", () => new AbrahamsonSilva2008()),
        ("AS08-TR", () => new AbrahamsonSilva2008Turkey()),
        ("AS08-TRHAZ", () => new AbrahamsonSilva2008TurkeyHaz()),
        ("ASB14", () => new AkkarEtAl2014()),
        ("ASB14-REPI", () => new AkkarEtAl2014Repi()),
        ("ASB14-RHYP", () => new AkkarEtAl2014Rhypo()),
        ("BA08", () => new BooreAtkinson2008()),
        ("BA08-TR", () => new BooreAtkinson2008Turkey()),
        ("BA08-TRHAZ", () => new BooreAtkinson2008TurkeyHaz()),
        ("BJF97", () => new BooreEtAl1997()),
        ("BSSA14", () => new BooreEtAl2014()),
        ("BSSA14-CHTR", () => new BooreEtAl2014ChinaTurkey()),
        ("BSSA14-ITJP", () => new BooreEtAl2014ItalyJapan()),
        ("CB08", () => new CampbellBozorgnia2008()),
        ("CB08-TR", () => new CampbellBozorgnia2008Turkey()),
        ("CB08-TRHAZ", () => new CampbellBozorgnia2008TurkeyHaz()),
        ("CY08", () => new ChiouYoungs2008()),
        ("CY08-TR", () => new ChiouYoungs2008Turkey()),
        ("CY08-TRHAZ", () => new ChiouYoungs2008TurkeyHaz()),
        ("ID08", () => new Idriss2008()),
        ("ID08-TR", () => new Idriss2008Turkey()),
        ("ID08-TRHAZ", () => new Idriss2008TurkeyHaz()),
        ("KAAH15", () => new KaleEtAl2015()),
        ("KAAH15-IR", () => new KaleEtAl2015Iran()),
        ("KG04-V", () => new KalkanGulkan2004Vertical()),
        ("KG04-VH", () => new KalkanGulkan2004Ratio()),
        ("MS-IST", () => new MalciogluSafakIstanbul()),
        ("OZ04", () => new OzbeyEtAl2004()),
        ("SAD97", () => new SadighEtAl1997()),
    ];

    /// <summary>The id of every built-in model.</summary>
    public static IReadOnlyList<string> Ids => field ??= [.. Catalog.Select(entry => entry.Id)];

    /// <summary>Every built-in model, in the order of <see cref="Ids"/>.</summary>
    public static IReadOnlyList<IGmpe> All => field ??= [.. Catalog.Select(entry => entry.Create())];

    /// <summary>The model with this id, in any letter case.</summary>
    /// <exception cref="ArgumentException">There is no such model. The message suggests the nearest id.</exception>
    public static IGmpe Get(string id)
    {
        ArgumentNullException.ThrowIfNull(id);
        if (TryGet(id, out IGmpe? model))
            return model;

        string suggestion = Spelling.Nearest(id.Trim(), Ids, mostEdits: 2) is { } nearest
            ? $" Did you mean {nearest}?"
            : "";
        throw new ArgumentException(
            $"There is no model \"{id}\".{suggestion} The models are {string.Join(", ", Ids)}."
        );
    }

    /// <summary>Like <see cref="Get"/>, but returns false instead of throwing.</summary>
    public static bool TryGet(string? id, [NotNullWhen(true)] out IGmpe? model)
    {
        // Changing the case of "ID08" in a Turkish culture gives a dotless or a dotted i.
        string? wanted = id?.Trim().Replace('ı', 'I').Replace('İ', 'I');
        model = Array
            .Find(Catalog, entry => entry.Id.Equals(wanted, StringComparison.OrdinalIgnoreCase))
            .Create?.Invoke();
        return model is not null;
    }
}
