using GroundMotion.Geometry;

namespace GroundMotion.Records;

/// <summary>
/// Puts a recording's scenario together. Each source replaces what the ones before it give: the header, the list of
/// stations, the user's own values, and the rupture.
/// </summary>
internal sealed class RecordingScenario
{
    // Two sources of one station's position or Vs30 may differ by this much through rounding.
    private const double PositionToleranceKm = 1;
    private const double Vs30Tolerance = 1;

    private readonly RecordMetadata _header;
    private readonly bool _isOneOfMany;

    public RecordingScenario(RecordMetadata header, RecordingOptions options, bool isOneOfMany)
    {
        _header = header;
        _isOneOfMany = isOneOfMany;
        Scenario = header.Scenario;
        Position = header.StationPosition;
        if (options.Stations is not null)
            TakeStation(options.FindStation(header));
        TakeGiven(options.Scenario);
        if (options.Rupture is { } rupture)
            TakeRupture(rupture);

        bool isMeantForModels = options.Rupture is not null || options.Stations is not null;
        if (isMeantForModels && Scenario.Vs30 is null)
        {
            Notices.Add(
                $"{Station} has no Vs30, so models that need one cannot use it; "
                    + "add it to the list of stations, or give --vs30 for the stations that have none"
            );
        }
    }

    public Scenario Scenario { get; private set; }

    public GeoPoint? Position { get; private set; }

    public List<string> Notices { get; } = [];

    private string Station => _header.StationId ?? _header.FileName;

    /// <summary>The inputs of the earthquake that a rupture knows.</summary>
    public static Scenario SourceOf(Rupture rupture)
    {
        // The earthquake's inputs are the same at every site.
        Scenario anywhere = rupture.ScenarioAt(default);
        return Replace(default, anywhere, InputText.Source);
    }

    /// <summary>An id made of a rupture's magnitude and place, such as M7.8-37.22N-37.02E.</summary>
    public static string EventIdOf(Rupture rupture)
    {
        GeoPoint place = rupture.Hypocenter ?? rupture.Planes[0].TopLeft;
        return Invariant($"M{rupture.Magnitude:0.0#}-{place.Latitude:0.00N;0.00S}-{place.Longitude:0.00'E';0.00W}");
    }

    private static Scenario Replace(Scenario scenario, Scenario newer, Input inputs)
    {
        foreach (Input input in (newer.KnownInputs & inputs).Each())
            scenario = scenario.With(input, newer[input]);
        return scenario;
    }

    private void TakeStation(ScenarioRow? listed)
    {
        if (listed is null)
        {
            Notices.Add($"{Station} is not in the list of stations, so it has only what its header gives");
            return;
        }

        if (HeaderValues.Distance(Position, listed.Position) is { } km and > PositionToleranceKm)
            Notices.Add(Invariant($"{Station} is listed {km:F1} km from its header's position, and the list is used"));
        if (Scenario.Vs30 is { } own && listed.Scenario.Vs30 is { } vs30 && Math.Abs(vs30 - own) > Vs30Tolerance)
            Notices.Add(Invariant($"{Station} is listed with a Vs30 of {vs30} m/s, which replaces its header's {own}"));

        Position = listed.Position ?? Position;
        Scenario = Replace(Scenario, listed.Scenario, InputText.Site);
    }

    private void TakeGiven(Scenario given)
    {
        // One site cannot be right for many stations, so its values then serve only where a station has none.
        Input kept = _isOneOfMany ? Scenario.KnownInputs & InputText.Site : Input.None;
        Scenario = Replace(Scenario, given, ~kept);
        if (given.Rhypo is null)
            UpdateRhypo();
    }

    /// <summary>What the rupture does not know, such as a rake, stays as it is.</summary>
    private void TakeRupture(Rupture rupture)
    {
        if (Position is not { } position)
        {
            Notices.Add(
                $"{Station} has no position, so the rupture gives it no distances; add it to the list of stations"
            );
            Scenario = Replace(Scenario, SourceOf(rupture), RuptureSites.Inputs);
            UpdateRhypo();
            return;
        }

        var sites = new RuptureSites(rupture);
        Scenario = Replace(Scenario, sites.Apply(default, position), RuptureSites.Inputs);
        if (!_isOneOfMany)
            Notices.AddRange(sites.Notices);
    }

    /// <summary>The header's Rhypo follows from its Repi and depth, and must not contradict new ones.</summary>
    private void UpdateRhypo()
    {
        if (HeaderValues.ImpliedRhypo(Scenario) is { } rhypo)
            Scenario = Scenario with { Rhypo = rhypo };
    }
}
