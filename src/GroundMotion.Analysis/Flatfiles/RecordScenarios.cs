namespace GroundMotion.Analysis;

/// <summary>Reads each row's scenario, and completes it from the other columns and from the list of stations.</summary>
internal sealed class RecordScenarios(
    FlatfileHeader header,
    RoleCells cells,
    RecordSites sites,
    double? fallbackVs30,
    Remarks remarks
)
{
    private const double MetersPerKm = 1000;

    // NGA-West2 has this class for a Vs30 from a measured profile.
    private const double MeasuredVs30Class = 0;

    private readonly MechanismCodes _mechanisms = new(cells, remarks);

    /// <param name="listed">The station's row in the list of stations, if it has one.</param>
    public Scenario Read(ScenarioRow? listed)
    {
        // An impossible value in a plain file is refused, because its author can correct it. In a public file, the
        // value counts as unknown.
        Scenario scenario = header.Scenario.Read(refuseImpossible: header.Layout.IsPlain);
        if (header.SecondInputs is { } second)
            scenario = Filled(scenario, second.Read(refuseImpossible: false));
        scenario = WithRake(scenario);
        if (IsVs30Measured(scenario) is { } isMeasured)
            scenario = scenario with { IsVs30Measured = isMeasured };
        if (listed is not null)
            scenario = sites.WithListedSite(scenario, listed.Scenario);

        if (!header.Layout.IsPlain)
        {
            scenario = WithSecondColumns(scenario);
            scenario = WithVs30FromSlope(scenario);
            scenario = WithoutPlaceholderDip(scenario);
            scenario = WithoutImpossibleInputs(scenario);
            scenario = WithHypocentralDistance(scenario);
        }

        if (scenario.Vs30 is null && fallbackVs30 is { } fallback)
        {
            remarks.Add(TallyKind.Estimated, "Vs30 is the fallback");
            scenario = scenario with { Vs30 = fallback, IsVs30Measured = false };
        }

        if (!header.HasRupture && IsOtherScale(cells.Text(Role.MagnitudeType)))
            remarks.Add(TallyKind.Kept, "the magnitude is not a moment magnitude");
        return scenario;
    }

    /// <summary>Two letters name a scale, and any others its variant, as in MLv, Ms_20, mbLg or Mjma.</summary>
    private static bool IsOtherScale(string? magnitudeType) =>
        Names.Key(magnitudeType) is ['m', 's' or 'l' or 'b' or 'd' or 'c' or 'j', ..];

    private static Scenario Filled(Scenario scenario, in Scenario second)
    {
        foreach (Input input in (second.KnownInputs & ~scenario.KnownInputs).Each())
            scenario = scenario.With(input, second[input]);
        return scenario;
    }

    /// <summary>ESM has no Rhypo, so it is computed from Repi and the depth.</summary>
    private static Scenario WithHypocentralDistance(in Scenario scenario)
    {
        if (scenario is not { Rhypo: null, Repi: { } repi, HypocenterDepth: { } depth })
            return scenario;
        return scenario with { Rhypo = double.Hypot(repi, depth) };
    }

    /// <summary>A mechanism's code fills a missing rake, and is only a check on a given one.</summary>
    private Scenario WithRake(in Scenario scenario)
    {
        if (scenario.Rake is not { } rake)
            return scenario with { Rake = _mechanisms.Rake() };

        if (header.Scenario.RakeNotice is not null || _mechanisms.Contradicts(rake))
            remarks.Add(TallyKind.Kept, "the rake contradicts the mechanism, and comes before it");
        return scenario;
    }

    private Scenario WithSecondColumns(in Scenario scenario) =>
        scenario with
        {
            Magnitude = scenario.Magnitude ?? cells.Number(Role.SecondMw),
            Z1p0Meters = scenario.Z1p0Meters ?? cells.Number(Role.SecondZ1M),
            Z2p5Km = scenario.Z2p5Km ?? (cells.Number(Role.SecondZ25M) / MetersPerKm),
        };

    /// <summary>Whether Vs30 was measured, by its class or its method; null if neither is to decide.</summary>
    private bool? IsVs30Measured(in Scenario scenario)
    {
        if (header.Scenario.Inputs.HasFlag(Input.IsVs30Measured))
            return null;
        if (cells.Text(Role.Vs30Class) is { } vs30Class)
            return NumberText.TryParse(vs30Class, out double number) && number == MeasuredVs30Class;
        if (scenario.Vs30 is null || cells.Text(Role.Vs30Method) is not { } method)
            return null;

        bool? isMeasurement = Vs30Methods.IsMeasurement(method);
        if (isMeasurement is null)
            remarks.Add(TallyKind.Kept, "the method of Vs30 is not one that is known here, so Vs30 counts as inferred");
        return isMeasurement;
    }

    /// <summary>A missing Vs30 is replaced by the file's estimate from the topographic slope.</summary>
    private Scenario WithVs30FromSlope(in Scenario scenario)
    {
        if (scenario.Vs30 is not null || cells.Number(Role.Vs30FromSlope) is not { } fromSlope)
            return scenario;

        remarks.Add(TallyKind.Estimated, "Vs30 is the file's value from the slope");
        return scenario with { Vs30 = fromSlope, IsVs30Measured = false };
    }

    /// <summary>
    /// Where only the mechanism is known, eGSIM writes a strike of 0 and a standard dip and rake for that mechanism.
    /// </summary>
    private Scenario WithoutPlaceholderDip(in Scenario scenario)
    {
        bool hasStandardAngles = (scenario.Dip, scenario.Rake) is (90, 0) or (60, -90) or (35, 90);
        if (header.HasRupture || cells.Number(Role.Strike) != 0 || !hasStandardAngles)
            return scenario;

        remarks.Add(TallyKind.Kept, "the dip is a placeholder for the mechanism, and counts as unknown");
        return scenario with { Dip = null };
    }

    private Scenario WithoutImpossibleInputs(Scenario scenario)
    {
        foreach (Input input in scenario.KnownInputs.Each())
        {
            if (input.Allows(scenario[input]!.Value))
                continue;

            remarks.Add(TallyKind.Kept, $"{input} is impossible, and counts as unknown");
            scenario = scenario.With(input, null);
        }

        return scenario;
    }
}
