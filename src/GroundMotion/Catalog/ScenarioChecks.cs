namespace GroundMotion;

/// <summary>Finds the notices of a scenario, among the inputs that a model uses.</summary>
internal static partial class ScenarioChecks
{
    // Real flatfiles have Rrup up to 0.2 km under Rjb, from the earth's curvature and from rounding.
    private const double SlackKm = 1;
    private const double SlackShare = 0.02;

    // Under soil, a velocity of 1 km/s is never reached within 3 m. A smaller Z1.0, such as 0.3, is probably in km.
    private const double ShallowestZ1UnderSoil = 3;
    private const double RockVs30 = 760;

    // No ground is as slow as 10 m/s or as fast as 10 km/s, so a smaller Vs30 is probably in km/s.
    private const double SlowestVs30 = 10;

    private const double FullTurn = 360;

    // In each of these pairs of lengths, the first cannot be the shorter.
    private static readonly (Input Longer, Input Shorter)[] OrderedLengths =
    [
        (Input.Rrup, Input.Rjb),
        (Input.Rrup, Input.Ztor),
        (Input.Rhypo, Input.Repi),
        (Input.Repi, Input.Rjb),
        (Input.Rhypo, Input.Rrup),
    ];

    // These pairs are ordered too, but each concerns only a model that uses the third input.
    private static readonly (Input Longer, Input Shorter, Input IfUsed)[] FurtherOrders =
    [
        (Input.Rhypo, Input.HypocenterDepth, Input.Rhypo),
        (Input.Rjb, Input.Ry0, Input.Ry0),
    ];

    /// <summary>Every pair of lengths in which the first cannot be the shorter.</summary>
    public static IEnumerable<(Input Longer, Input Shorter)> AllOrders =>
        FurtherOrders.Select(order => (order.Longer, order.Shorter)).Concat(OrderedLengths);

    public static IReadOnlyList<Notice> Run(ModelInfo model, in Scenario scenario)
    {
        scenario.Values.RequirePossible();

        // Most scenarios get no notice, so the list is made only when the first one is added.
        List<Notice>? notices = null;
        CheckRanges(model, scenario, ref notices);
        CheckGeometry(model.UsedInputs, scenario, ref notices);
        CheckSuspectValues(model.UsedInputs, scenario, ref notices);
        CheckAftershock(model, scenario, ref notices);
        CheckArc(model, scenario, ref notices);
        foreach ((Input longer, Input shorter, Input ifUsed) in FurtherOrders)
        {
            if (model.UsedInputs.HasAny(ifUsed))
                CheckOrder(longer, shorter, scenario, ref notices);
        }

        if (notices is null)
            return [];

        return notices;
    }

    /// <summary>The notices about geometry and units, which hold for any model; null if there are none.</summary>
    public static List<Notice>? Doubts(in Scenario scenario)
    {
        List<Notice>? notices = null;
        CheckGeometry(InputRules.All, scenario, ref notices);
        CheckSuspectValues(InputRules.All, scenario, ref notices);
        return notices;
    }

    /// <summary>By how much another length may fall short of this one, and still count as no shorter.</summary>
    public static double SlackOf(double length) => SlackKm + SlackShare * length;

    /// <summary>An input can have several ranges, and gets a notice only for the first that it breaks.</summary>
    private static void CheckRanges(ModelInfo model, in Scenario scenario, ref List<Notice>? notices)
    {
        Input noticed = Input.None;
        for (int i = 0; i < model.Ranges.Count; i++)
        {
            InputRange range = model.Ranges[i];
            if (noticed.HasAny(range.Input) || !range.IsBrokenBy(scenario))
                continue;

            noticed |= range.Input;
            string message = $"{Show(scenario, range.Input)} is outside the range of {model.Id} ({range.Limits})";
            Add(ref notices, NoticeKind.OutOfRange, range.Input, message);
        }
    }

    private static void CheckGeometry(Input used, in Scenario scenario, ref List<Notice>? notices)
    {
        foreach ((Input longer, Input shorter) in OrderedLengths)
        {
            if (used.HasAny(longer | shorter))
                CheckOrder(longer, shorter, scenario, ref notices);
        }
    }

    private static void CheckOrder(Input longer, Input shorter, in Scenario scenario, ref List<Notice>? notices)
    {
        // The comparison is false where either length is unknown.
        double? least = scenario[shorter] * (1 - SlackShare) - SlackKm;
        if (scenario[longer] < least)
        {
            string message = $"{Show(scenario, longer)} is less than {Show(scenario, shorter)}, which no rupture gives";
            Add(ref notices, NoticeKind.InconsistentGeometry, longer, message);
        }
    }

    /// <summary>Looks for values that are possible, but are more likely another unit or a code for "unknown".</summary>
    private static void CheckSuspectValues(Input used, in Scenario scenario, ref List<Notice>? notices)
    {
        bool isZ1TooShallow = scenario.Vs30 < RockVs30 && scenario.Z1p0Meters is > 0 and < ShallowestZ1UnderSoil;
        if (used.HasAny(Input.Z1p0Meters) && isZ1TooShallow)
        {
            string message = $"{Show(scenario, Input.Z1p0Meters)} looks like kilometres; Z1.0 is in metres";
            Add(ref notices, NoticeKind.SuspectValue, Input.Z1p0Meters, message);
        }

        if (used.HasAny(Input.Vs30) && scenario.Vs30 < SlowestVs30)
        {
            string message = $"{Show(scenario, Input.Vs30)} looks like km/s; Vs30 is in m/s";
            Add(ref notices, NoticeKind.SuspectValue, Input.Vs30, message);
        }

        if (used.HasAny(Input.Xvf) && scenario.Xvf == InputRules.MissingCode)
        {
            string message = $"{Show(scenario, Input.Xvf)} is taken as far in the backarc; leave an unknown Xvf unset";
            Add(ref notices, NoticeKind.SuspectValue, Input.Xvf, message);
        }

        if (used.HasAny(Input.Rake) && scenario.Rake is < -FullTurn or > FullTurn)
        {
            string message =
                $"{Show(scenario, Input.Rake)} is more than a full turn and was wrapped; leave an unknown rake unset";
            Add(ref notices, NoticeKind.SuspectValue, Input.Rake, message);
        }
    }

    private static void Add(ref List<Notice>? notices, NoticeKind kind, Input input, string message)
    {
        notices ??= [];
        notices.Add(new Notice(kind, input, message));
    }

    private static string Show(in Scenario scenario, Input input) =>
        $"{input} {input.Rule().Show(scenario[input].GetValueOrDefault())}";
}
