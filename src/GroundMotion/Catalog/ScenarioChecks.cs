namespace GroundMotion;

/// <summary>Finds the notices of a scenario, among the inputs that a model uses.</summary>
internal static class ScenarioChecks
{
    // Real flatfiles have Rrup up to 0.2 km under Rjb, from the earth's curvature and from rounding.
    private const double SlackKm = 1,
        SlackShare = 0.02;

    // Pairs of lengths of which the first cannot be the shorter.
    private static readonly (Input Longer, Input Shorter)[] Orders =
    [
        (Input.Rrup, Input.Rjb),
        (Input.Rrup, Input.Ztor),
        (Input.Rhypo, Input.Repi),
        (Input.Repi, Input.Rjb),
        (Input.Rhypo, Input.Rrup),
    ];

    public static IReadOnlyList<Notice> Run(ModelInfo model, in Scenario scenario)
    {
        scenario.Values.RequirePossible();
        List<Notice>? notices = null;
        Input noticed = Input.None;

        for (int i = 0; i < model.Ranges.Count; i++)
        {
            InputRange range = model.Ranges[i];
            if ((noticed & range.Input) == 0 && range.IsBrokenBy(scenario))
            {
                noticed |= range.Input;
                Add(
                    NoticeKind.OutOfRange,
                    range.Input,
                    $"{Show(scenario, range.Input)} is outside the range of {model.Id} ({range.Limits})"
                );
            }
        }

        foreach ((Input longer, Input shorter) in Orders)
        {
            if (Uses(longer | shorter) && scenario[longer] < scenario[shorter] * (1 - SlackShare) - SlackKm)
            {
                Add(
                    NoticeKind.InconsistentGeometry,
                    longer,
                    $"{Show(scenario, longer)} is less than {Show(scenario, shorter)}, which no rupture gives"
                );
            }
        }

        // Under soil, 1 km/s is not reached within 3 m; but 0.3 is an ordinary depth in km.
        if (Uses(Input.Z1p0Meters) && scenario is { Z1p0Meters: > 0 and < 3, Vs30: < 760 })
        {
            Add(
                NoticeKind.SuspectValue,
                Input.Z1p0Meters,
                $"{Show(scenario, Input.Z1p0Meters)} looks like kilometres; Z1.0 is in metres"
            );
        }

        if (Uses(Input.Vs30) && scenario.Vs30 < 10)
            Add(NoticeKind.SuspectValue, Input.Vs30, $"{Show(scenario, Input.Vs30)} looks like km/s; Vs30 is in m/s");
        if (Uses(Input.Rake) && scenario.Rake is < -360 or > 360)
        {
            Add(
                NoticeKind.SuspectValue,
                Input.Rake,
                $"{Show(scenario, Input.Rake)} is more than a full turn and was wrapped; leave an unknown rake unset"
            );
        }

        return notices ?? (IReadOnlyList<Notice>)[];

        bool Uses(Input inputs) => (model.UsedInputs & inputs) != 0;

        void Add(NoticeKind kind, Input input, string message) => (notices ??= []).Add(new(kind, input, message));
    }

    private static string Show(in Scenario scenario, Input input) =>
        $"{input} {input.Rule().Show(scenario[input].GetValueOrDefault())}";
}
