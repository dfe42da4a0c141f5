namespace GroundMotion;

// This part has the rule for each input. The order in which a rule gets its own inputs is the order of the notices.
internal sealed partial class Estimator
{
    private const string PointSourceDoubt = "Rjb and Repi are taken as equal, though above M 6 a rupture is no point";

    // The angle from the strike at which a site is placed when only its side of the fault is known, in degrees.
    private const double TypicalAzimuth = 50;

    private const double LargestPointSourceMagnitude = 6;

    private double Azimuth => _options.Side == FaultSide.Footwall ? -TypicalAzimuth : TypicalAzimuth;

    private string SideInWords => _options.Side == FaultSide.Footwall ? "on the footwall" : "on the hanging wall";

    private Estimate ApplyRule(Input input) =>
        input switch
        {
            Input.Rake => EstimateRake(),
            Input.Dip => EstimateDip(),
            Input.Width => EstimateWidth(),
            Input.HypocenterDepth => EstimateHypocenterDepth(),
            Input.Ztor => EstimateZtor(),
            Input.Rjb => EstimateRjb(),
            Input.Rx => EstimateRx(),
            Input.Rrup => EstimateRrup(),
            Input.Repi => EstimateRepi(),
            Input.Rhypo => EstimateRhypo(),
            Input.Z1p0Meters => EstimateZ1p0(),
            Input.Z2p5Km => EstimateZ2p5(),
            _ => throw InputRules.Missing(model, input, place: ""),
        };

    private Estimate EstimateRake()
    {
        bool isRequired = model.RequiredInputs.HasFlag(Input.Rake);
        return new(Mechanism.StrikeSlip, isRequired ? "as strike-slip" : "as strike-slip, for the geometry only");
    }

    private Estimate EstimateDip() => new(Relations.Dip(Get(Input.Rake)), "from the rake");

    private Estimate EstimateWidth()
    {
        double width = Relations.RuptureWidthKm(Get(Input.Magnitude), Get(Input.Rake));
        return new(width, "from the magnitude");
    }

    private Estimate EstimateHypocenterDepth()
    {
        double depth = Relations.HypocenterDepth(Get(Input.Magnitude), Get(Input.Rake));
        return new(depth, "from the magnitude");
    }

    private Estimate EstimateZtor()
    {
        double hypocenterDepth = Get(Input.HypocenterDepth);
        double width = Get(Input.Width);
        double dip = Get(Input.Dip);
        double ztor = Relations.Ztor(hypocenterDepth, width, dip, _options.HypocenterShareOfWidth);
        return new(ztor, "from the hypocentre");
    }

    private Estimate EstimateRjb()
    {
        // Rx without Rrup does not say how far along the strike the site lies, so Repi or Rhypo is preferred to it.
        bool hasPointDistance = _given.Repi is not null || _given.Rhypo is not null;
        bool prefersRx = _given.Rrup is not null || !hasPointDistance;
        if (prefersRx && _given.Rx is { } rx)
            return new(GetSection().RjbFromRx(rx, _given.Rrup), "from Rx");
        if (_given.Rrup is { } rrup)
            return new(GetSection().RjbFromRrup(rrup, Azimuth), "from Rrup, " + SideInWords);

        NotePointSource(Input.Repi);
        return new(Get(Input.Repi), "as Repi");
    }

    private Estimate EstimateRx()
    {
        CrossSection section = GetSection();
        double rjb = Get(Input.Rjb);
        string place = rjb > 0 ? SideInWords : "above the rupture";
        return new(section.Rx(rjb, Azimuth, _given.Rrup), "from Rjb, " + place);
    }

    private Estimate EstimateRrup()
    {
        CrossSection section = GetSection();
        double rjb = Get(Input.Rjb);

        // The distance to a vertical rupture does not depend on Rx, which then need not be estimated.
        double rx = section.IsVertical ? 0 : Get(Input.Rx);
        return new(section.Rrup(rjb, rx), "from Rjb");
    }

    private Estimate EstimateRepi()
    {
        if (_given.Rhypo is { } rhypo)
            return new(CrossSection.Leg(rhypo, Get(Input.HypocenterDepth)), "from Rhypo");

        NotePointSource(Input.Rjb);
        return new(Get(Input.Rjb), "as Rjb");
    }

    private Estimate EstimateRhypo() => new(double.Hypot(Get(Input.Repi), Get(Input.HypocenterDepth)), "from Repi");

    private Estimate EstimateZ1p0() => new(Relations.Z1p0Meters(Get(Input.Vs30), model.Z1Relation), "from Vs30");

    private Estimate EstimateZ2p5()
    {
        if (_given.Z1p0Meters is { } givenZ1p0)
            return new(Relations.Z2p5KmFromZ1p0(givenZ1p0), "from Z1.0");

        double z1p0 = Relations.Z1p0Meters(Get(Input.Vs30), Z1Relation.AbrahamsonSilva2008);
        return new(Relations.Z2p5KmFromZ1p0(z1p0), "from Vs30");
    }

    private CrossSection GetSection() => new(Get(Input.Ztor), Get(Input.Width), Get(Input.Dip));

    /// <summary>
    /// Adds a notice that Rjb and Repi are taken as equal, if the earthquake is too large to count as a point.
    /// </summary>
    private void NotePointSource(Input standIn)
    {
        if (_given.Magnitude > LargestPointSourceMagnitude)
            NoteDoubt(standIn, PointSourceDoubt);
    }

    /// <summary>An estimated value, and its rule in words that can follow "is estimated".</summary>
    private readonly record struct Estimate(double Value, string Rule)
    {
        // A smaller change comes from rounding, and leaves the rule as it is.
        private const double LeastMoveKm = 1e-9;

        /// <summary>The estimate with the value that the rest of the geometry demands.</summary>
        public Estimate MovedTo(double value) =>
            new(value, Math.Abs(value - Value) < LeastMoveKm ? Rule : "to fit the other depths and distances");
    }
}
