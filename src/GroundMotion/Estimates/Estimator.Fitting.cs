namespace GroundMotion;

// This part has the rules of the models that name relations of their own, and of the subduction models. Each starts
// from the value that is usual for the model, and moves it only as far as the given geometry demands.
internal sealed partial class Estimator
{
    private const string SubductionDepthDoubt =
        "the depth of a subduction earthquake is only guessed and may be far from the truth, so give it";
    private const string SubductionShapeDoubt =
        "the dip or width is from a rule for the shallow crust, which does not hold in a subduction zone";
    private const string DepthStepDoubt =
        "the motion near the source jumps at depths of 10 and 20 km, and an estimate may fall on the wrong side, "
        + "so give the depth of the hypocentre";

    // The US national maps fix the interface at the first depth, and BCH16 centres its slab term on the second.
    private const double TypicalInterfaceDepthKm = 20;
    private const double TypicalSlabDepthKm = 60;

    private static readonly (Input Longer, Input Shorter)[] OrderedLengths = [.. ScenarioChecks.AllOrders];

    private bool IsSubduction => model.TectonicSetting != TectonicSetting.ShallowCrust;

    private bool FitsGivenGeometry => IsSubduction || model.EstimateRules != EstimateRules.KaklamanosEtAl2011;

    private bool IsCampbell => model.EstimateRules == EstimateRules.CampbellBozorgnia2014;

    private bool HasMeanZtor =>
        model.EstimateRules
            is EstimateRules.AbrahamsonEtAl2014
                or EstimateRules.CampbellBozorgnia2014
                or EstimateRules.ChiouYoungs2014;

    private DepthLimits Limits => DepthLimits.Of(_given);

    /// <summary>The azimuth of a site that lies straight across the strike from the rupture.</summary>
    private double AzimuthAcrossStrike => Math.Sign(Azimuth) * 90;

    private Estimate ApplyFittingRule(Input input)
    {
        if (IsSubduction && input == Input.Dip)
            NoteDoubt(Input.Dip, SubductionShapeDoubt);

        Estimate estimate = input switch
        {
            Input.Ztor => FitZtor(),
            Input.Width => FitWidth(),
            Input.HypocenterDepth => FitHypocenterDepth(),
            Input.Rjb when _given.Ry0 is { } ry0 => FitRjb(ry0),
            Input.Rx when _given.Ry0 is { } ry0 => FitRx(ry0),
            Input.Z2p5Km when IsCampbell && _given.Z1p0Meters is null => EstimateZ2p5FromVs30(),
            _ => ApplyRule(input),
        };
        return KeepInOrder(input, estimate);
    }

    private Estimate FitZtor()
    {
        Estimate usual = HasMeanZtor ? MeanZtor() : ZtorAboveHypocenter();
        DepthLimits limits = Limits;

        double ztor = Math.Max(usual.Value, limits.LeastTop);
        if (ztor < limits.LeastBottom)
            ztor = Math.Max(ztor, limits.LeastBottom - GetUsualWidth() * GetSinDip());

        return usual.MovedTo(Math.Min(ztor, limits.GreatestTop));
    }

    private Estimate MeanZtor()
    {
        double magnitude = Get(Input.Magnitude);
        double rake = InputRules.WrapRake(Get(Input.Rake));
        double ztor = IsCampbell
            ? NgaWest2Relations.ZtorCampbell(magnitude, rake)
            : NgaWest2Relations.ZtorChiouYoungs(magnitude, rake);
        return new(ztor, "from the magnitude");
    }

    private Estimate ZtorAboveHypocenter()
    {
        double hypocenterDepth = Limits.Hypocenter ?? UsualHypocenterDepth().Value;
        double ztor = Relations.Ztor(hypocenterDepth, GetUsualWidth(), Get(Input.Dip), _options.HypocenterShareOfWidth);
        return new(ztor, "from the hypocentre");
    }

    private Estimate FitWidth()
    {
        double width = GetUsualWidth();

        // Eq. 39 of CB14 ends the rupture at the base of the seismogenic crust, unless it starts there or deeper.
        if (IsCampbell && Get(Input.Ztor) < _options.SeismogenicDepth)
            width = Math.Min(width, WidthDownTo(_options.SeismogenicDepth));

        var usual = new Estimate(width, "from the magnitude");
        return usual.MovedTo(Math.Max(width, WidthDownTo(Limits.LeastBottom)));
    }

    /// <summary>The given width, or else the one that the model's relation gives without regard to depth.</summary>
    private double GetUsualWidth()
    {
        if (_given.Width is { } width)
            return width;
        if (IsSubduction)
            NoteDoubt(Input.Width, SubductionShapeDoubt);

        double magnitude = Get(Input.Magnitude);
        return model.EstimateRules switch
        {
            EstimateRules.AbrahamsonEtAl2014 => NgaWest2Relations.WidthAbrahamson(magnitude, GetSinDip()),
            EstimateRules.CampbellBozorgnia2014 => NgaWest2Relations.WidthCampbell(magnitude),
            _ => Relations.RuptureWidthKm(magnitude, Get(Input.Rake)),
        };
    }

    private Estimate FitHypocenterDepth()
    {
        if (Limits.Hypocenter is { } fromDistances)
            return new(fromDistances, "from Rhypo and Repi");
        if (model.EstimateRules == EstimateRules.KothaEtAl2020)
            NoteDoubt(Input.HypocenterDepth, DepthStepDoubt);

        // A rupture that would be built around this hypocentre need not be estimated.
        Estimate usual = UsualHypocenterDepth();
        if (!HasMeanZtor && _given.Ztor is null && Limits.AreMetAt(usual.Value))
            return usual;

        double ztor = Get(Input.Ztor);
        return usual.MovedTo(Math.Clamp(usual.Value, ztor, ztor + GetHeight()));
    }

    private Estimate UsualHypocenterDepth()
    {
        if (IsSubduction)
        {
            NoteDoubt(Input.HypocenterDepth, SubductionDepthDoubt);
            bool isSlab = model.TectonicSetting == TectonicSetting.SubductionSlab;
            return new(isSlab ? TypicalSlabDepthKm : TypicalInterfaceDepthKm, "as a typical depth");
        }

        if (!IsCampbell)
            return EstimateHypocenterDepth();

        double ztor = Get(Input.Ztor);
        double belowTop = NgaWest2Relations.HypocenterBelowTop(Get(Input.Magnitude), Get(Input.Dip), GetHeight());
        return new(ztor + belowTop, "from Ztor and the magnitude");
    }

    // Ry0 is the part of a distance that lies along the strike. What is left of it lies within the cross-section.
    private Estimate FitRjb(double ry0)
    {
        if (_given.Rx is { } rx)
            return new(double.Hypot(GetSection().RjbFromRx(rx, rrup: null), ry0), "from Rx and Ry0");
        if (_given.Rrup is not { } rrup)
            return EstimateRjb();

        double acrossStrike = GetSection().RjbInSection(CrossSection.Leg(rrup, ry0), _options.Side);
        return new(double.Hypot(acrossStrike, ry0), "from Rrup and Ry0, " + SideInWords);
    }

    private Estimate FitRx(double ry0)
    {
        CrossSection section = GetSection();
        double acrossStrike = CrossSection.Leg(Get(Input.Rjb), ry0);
        double? rrupInSection = _given.Rrup is { } rrup ? CrossSection.Leg(rrup, ry0) : null;
        string place = acrossStrike > 0 ? SideInWords : "in line with the rupture";
        return new(section.Rx(acrossStrike, AzimuthAcrossStrike, rrupInSection), "from Rjb and Ry0, " + place);
    }

    private Estimate EstimateZ2p5FromVs30() => new(Relations.Z2p5KmFromVs30(Get(Input.Vs30)), "from Vs30");

    /// <summary>Holds an estimated length between the known ones that must be shorter and longer than it.</summary>
    private Estimate KeepInOrder(Input input, Estimate estimate)
    {
        double value = estimate.Value;
        foreach ((Input longer, Input shorter) in OrderedLengths)
        {
            if (input == longer && _values[shorter] is { } least)
                value = Math.Max(value, least);
            if (input == shorter && _values[longer] is { } greatest)
                value = Math.Min(value, greatest);
        }

        return estimate.MovedTo(value);
    }

    private double GetSinDip() => double.SinPi(Get(Input.Dip) / 180);

    private double GetHeight() => Get(Input.Width) * GetSinDip();

    private double WidthDownTo(double depth) => (depth - Get(Input.Ztor)) / GetSinDip();
}
