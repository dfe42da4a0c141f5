namespace GroundMotion.Analysis;

/// <summary>Reads each row's scenario, and completes it from the other columns that a public layout has.</summary>
internal sealed class RecordScenarios(FlatfileHeader header, RoleCells cells, double? fallbackVs30, Remarks remarks)
{
    private const double MetersPerKm = 1000;

    // NGA-West2 has this class for a Vs30 from a measured profile.
    private const string MeasuredVs30Class = "0";

    public Scenario Read()
    {
        // An impossible value in a plain file is refused, because its author can correct it. In a public file, the
        // value counts as unknown.
        Scenario scenario = header.Scenario.Read(refuseImpossible: header.Layout.IsPlain);
        if (!header.Layout.IsPlain)
        {
            scenario = WithSecondColumns(scenario);
            scenario = WithVs30Source(scenario);
            scenario = WithoutPlaceholderDip(scenario);
            scenario = WithoutImpossibleInputs(scenario);
            scenario = WithHypocentralDistance(scenario);
        }

        if (scenario.Vs30 is null && fallbackVs30 is { } fallback)
        {
            if (!Input.Vs30.Allows(fallback))
                throw new ArgumentException(Input.Vs30.Refusal(fallback));

            remarks.Add(TallyKind.Estimated, "Vs30 is the fallback");
            scenario = scenario with { Vs30 = fallback, IsVs30Measured = false };
        }

        if (Names.Key(cells.Text(Role.MagnitudeType)) is "ms" or "ml" or "mb" or "md")
            remarks.Add(TallyKind.Kept, "the magnitude is not a moment magnitude");
        return scenario;
    }

    /// <summary>ESM has no Rhypo, so it is computed from Repi and the depth.</summary>
    private static Scenario WithHypocentralDistance(in Scenario scenario)
    {
        if (scenario is not { Rhypo: null, Repi: { } repi, HypocenterDepth: { } depth })
            return scenario;
        return scenario with { Rhypo = double.Hypot(repi, depth) };
    }

    private Scenario WithSecondColumns(in Scenario scenario) =>
        scenario with
        {
            Magnitude = scenario.Magnitude ?? cells.Number(Role.SecondMw),
            Z1p0Meters = scenario.Z1p0Meters ?? cells.Number(Role.SecondZ1M),
            Z2p5Km = scenario.Z2p5Km ?? (cells.Number(Role.SecondZ25M) / MetersPerKm),
        };

    /// <summary>
    /// Sets whether Vs30 was measured. A missing Vs30 is replaced by the file's estimate from the topographic slope.
    /// </summary>
    private Scenario WithVs30Source(in Scenario scenario)
    {
        bool isMeasured = scenario.IsVs30Measured;
        if (header.Has(Role.Vs30Method))
            isMeasured = scenario.Vs30 is not null && Names.Key(cells.Text(Role.Vs30Method)) != "topo";
        if (header.Has(Role.Vs30Class))
            isMeasured = cells.Text(Role.Vs30Class) == MeasuredVs30Class;

        double? vs30 = scenario.Vs30;
        if (vs30 is null && cells.Number(Role.Vs30FromSlope) is { } fromSlope)
        {
            remarks.Add(TallyKind.Estimated, "Vs30 is the file's value from the slope");
            vs30 = fromSlope;
        }

        return scenario with
        {
            Vs30 = vs30,
            IsVs30Measured = isMeasured,
        };
    }

    /// <summary>
    /// Where only the mechanism is known, eGSIM writes a strike of 0 and a standard dip and rake for that mechanism.
    /// </summary>
    private Scenario WithoutPlaceholderDip(in Scenario scenario)
    {
        bool hasStandardAngles = (scenario.Dip, scenario.Rake) is (90, 0) or (60, -90) or (35, 90);
        if (cells.Number(Role.Strike) != 0 || !hasStandardAngles)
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
