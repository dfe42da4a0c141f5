using GroundMotion.Geometry;

namespace GroundMotion.Tables;

/// <summary>
/// Gives one site after another the earthquake and the distances of a rupture, and watches for signs that the two do
/// not belong together. It belongs to one thread at a time.
/// </summary>
internal sealed class RuptureSites(Rupture rupture)
{
    /// <summary>The inputs that a rupture gives. It knows nothing of a main shock before it.</summary>
    public const Input Inputs = (InputText.Source | InputText.Path) & ~(Input.IsAftershock | Input.CRjb);

    // An epicentre that lies farther than this from the rupture's outline is probably wrong.
    private const double MostEpicenterOffsetKm = 5;

    // Few crustal models reach beyond the first distance, and hardly any model beyond the second.
    private const double NearKm = 300;
    private const double FarKm = 1000;

    // In Turkey the two coordinates are alike, so a swap can move a site by less than NearKm. It is suspected there
    // when no site is within this distance, and the swap brings one that many times nearer.
    private const double CloseKm = 50;
    private const double SuspectRatio = 5;

    private static readonly Input[] EachInput = [.. Inputs.Each()];

    private double _nearestKm = double.PositiveInfinity;
    private double _nearestIfSwappedKm = double.PositiveInfinity;

    /// <summary>What to tell the user, once the last site has been given to <see cref="Apply"/>.</summary>
    public IReadOnlyList<string> Notices => [.. new[] { EpicenterNotice(), PositionNotice() }.OfType<string>()];

    /// <summary>
    /// Replaces the earthquake's inputs and all distances in a scenario, and keeps those of the site.
    /// </summary>
    public Scenario Apply(Scenario scenario, GeoPoint site)
    {
        Scenario earthquake = rupture.ScenarioAt(site);
        Watch(site, earthquake.Rjb!.Value);
        foreach (Input input in EachInput)
            scenario = scenario.With(input, earthquake[input]);
        return scenario;
    }

    private void Watch(GeoPoint site, double rjb)
    {
        _nearestKm = Math.Min(_nearestKm, rjb);
        bool canBeSwapped = Math.Abs(site.Longitude) <= 90;
        if (_nearestKm <= CloseKm || !canBeSwapped)
            return;

        var swapped = new GeoPoint(longitude: site.Latitude, latitude: site.Longitude);
        _nearestIfSwappedKm = Math.Min(_nearestIfSwappedKm, rupture.ScenarioAt(swapped).Rjb!.Value);
    }

    private string? EpicenterNotice()
    {
        if (rupture.Hypocenter is not { } hypocenter)
            return null;

        double offset = rupture.ScenarioAt(hypocenter).Rjb!.Value;
        if (offset <= MostEpicenterOffsetKm)
            return null;

        string problem = Invariant($"the epicentre lies {offset:F0} km off the rupture's outline");
        return $"{problem}; check it, if a model takes Repi or Rhypo";
    }

    private string? PositionNotice()
    {
        bool hasNoSites = double.IsInfinity(_nearestKm);
        if (hasNoSites || _nearestKm <= CloseKm)
            return null;

        string nearest = Invariant($"the nearest site is {_nearestKm:F0} km from the rupture");
        if (_nearestIfSwappedKm <= NearKm && _nearestIfSwappedKm * SuspectRatio <= _nearestKm)
        {
            return Invariant($"{nearest}, and would be {_nearestIfSwappedKm:F0} km from it with longitude and ")
                + "latitude swapped; check their order in both files";
        }

        if (_nearestKm > FarKm)
            return $"{nearest}; check that the sites belong to this earthquake, and the signs of their coordinates";
        return null;
    }
}
